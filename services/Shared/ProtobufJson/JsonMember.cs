using System.Collections.Concurrent;
using System.Text.Json;
using Google.Protobuf.Reflection;

namespace Coupling.ProtobufJson;

/// <summary>A message's field, with all that is the same for each of its values worked out once.</summary>
internal sealed class JsonMember(FieldDescriptor descriptor)
{
    private static readonly ConcurrentDictionary<MessageDescriptor, JsonMember[]?> Known = new();

    public FieldDescriptor Field => descriptor;

    public IFieldAccessor Accessor { get; } = descriptor.Accessor;

    public JsonEncodedText Name { get; } = JsonEncodedText.Encode(descriptor.JsonName);

    public FieldType Type { get; } = descriptor.FieldType;

    public bool IsList { get; } = descriptor is { IsRepeated: true, IsMap: false };

    /// <summary>An enum's values by their names.</summary>
    public (JsonEncodedText Name, object Value)[] Choices { get; } =
        descriptor.FieldType == FieldType.Enum
            ? [.. descriptor.EnumType.Values.Select(choice => ChoiceOf(descriptor.EnumType, choice))]
            : [];

    /// <summary>Null for one of protobuf's own types, which have forms of their own.</summary>
    public static JsonMember[]? Of(MessageDescriptor message) =>
        Known.GetOrAdd(message, static type =>
            IsProtobufs(type)
            || type.Fields.InFieldNumberOrder()
                .Any(field => field.FieldType == FieldType.Enum && IsProtobufs(field.EnumType))
                ? null
                : [.. type.Fields.InFieldNumberOrder().Select(field => new JsonMember(field))]
        );

    public static bool IsProtobufs(IDescriptor type) => type.File.Package == "google.protobuf";

    /// <summary>Null for a number that its enum has no name for.</summary>
    public string? NameOf(int number)
    {
        foreach (var (name, value) in Choices)
        {
            if ((int)value == number)
            {
                return name.Value;
            }
        }

        return null;
    }

    private static (JsonEncodedText, object) ChoiceOf(EnumDescriptor type, EnumValueDescriptor choice) =>
        (JsonEncodedText.Encode(choice.Name), Enum.ToObject(type.ClrType, choice.Number));
}
