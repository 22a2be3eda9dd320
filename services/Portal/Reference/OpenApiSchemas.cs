using System.Text.Json.Nodes;
using Google.Protobuf.Reflection;
using Google.Rpc;

namespace Coupling.Portal.Reference;

/// <summary>
/// The JSON schemas of protobuf messages as the transcoder writes them, which is not quite protobuf's JSON mapping.
/// Those that are referred to are collected.
/// </summary>
internal sealed class OpenApiSchemas(ContractComments comments)
{
    private readonly SortedDictionary<string, JsonNode?> named = new(StringComparer.Ordinal);

    public JsonObject Collected => new(named);

    public static bool IsScalar(FieldDescriptor field) =>
        field.FieldType != FieldType.Message || field.MessageType.File.Package == "google.protobuf";

    public JsonObject Of(MessageDescriptor message) =>
        message.FullName switch
        {
            "google.protobuf.Timestamp" => Plain("string", "date-time"),
            "google.protobuf.Duration" or "google.protobuf.FieldMask" => Plain("string"),
            "google.protobuf.Empty" => Plain("object"),
            "google.protobuf.Struct" => new() { ["type"] = "object", ["additionalProperties"] = true },
            "google.protobuf.ListValue" => new() { ["type"] = "array", ["items"] = new JsonObject() },
            "google.protobuf.Value" => [],

            // Only a refusal has one.
            "google.protobuf.Any" => Refer("coupling.ErrorDetail", ErrorDetail),
            _ when message.File.Name == "google/protobuf/wrappers.proto" => OfValue(message.Fields[1]),
            _ => Refer(message.FullName, () => Object(message, message.Fields.InDeclarationOrder())),
        };

    /// <summary>
    /// A request less the fields in its path. With a name of its own, a generator need not invent one.
    /// </summary>
    public JsonObject BodyOf(MessageDescriptor request, IEnumerable<FieldDescriptor> fields, string suffix) =>
        Refer($"{request.FullName}Body{suffix}", () => Object(request, fields));

    private JsonObject Object(MessageDescriptor message, IEnumerable<FieldDescriptor> fields) =>
        new()
        {
            ["type"] = "object",
            ["description"] = comments.Of(message),
            ["properties"] = new JsonObject(
                fields.Select(field => KeyValuePair.Create<string, JsonNode?>(field.JsonName, Described(field)))
            ),
        };

    public JsonObject Of(FieldDescriptor field) =>
        field switch
        {
            { IsMap: true } => new()
            {
                ["type"] = "object",
                ["additionalProperties"] = OfValue(field.MessageType.Fields[2]),
            },
            { IsRepeated: true } => new() { ["type"] = "array", ["items"] = OfValue(field) },
            _ => OfValue(field),
        };

    private static JsonObject Plain(string type, string? format = null) =>
        format is null ? new() { ["type"] = type } : new() { ["type"] = type, ["format"] = format };

    private JsonObject Described(FieldDescriptor field)
    {
        // OpenAPI 3.0 ignores whatever stands beside a reference.
        var schema = Of(field);
        schema = schema.ContainsKey("$ref") ? new() { ["allOf"] = new JsonArray(schema) } : schema;
        schema["description"] = comments.Of(field);

        // Otherwise a generated client sends 0 for a number that was not given, and 0 °C is a temperature.
        if (field.HasPresence && IsScalar(field))
        {
            schema["nullable"] = true;
        }

        return schema;
    }

    /// <summary>
    /// One object with the members of every kind of detail, since generators fail at a choice by <c>@type</c>.
    /// </summary>
    private JsonObject ErrorDetail()
    {
        MessageDescriptor[] kinds = [ErrorInfo.Descriptor, BadRequest.Descriptor, LocalizedMessage.Descriptor];
        var members = new JsonObject { ["@type"] = Plain("string") };
        foreach (var field in kinds.SelectMany(kind => kind.Fields.InDeclarationOrder()))
        {
            members[field.JsonName] = Of(field);
        }

        var names = string.Join(", ", kinds.Select(kind => $"`{kind.FullName}`"));
        return new()
        {
            ["type"] = "object",
            ["description"] = $"One of {names}, as `@type` says. It has the members of that kind only.",
            ["properties"] = members,
        };
    }

    private string Describe(EnumDescriptor type)
    {
        var values = type.Values.Select(value => $"\n- `{value.Name}`: {comments.Of(value)}");
        return $"{comments.Of(type)}\n{string.Concat(values)}";
    }

    private JsonObject OfValue(FieldDescriptor field) =>
        field.FieldType switch
        {
            FieldType.Message => Of(field.MessageType),
            FieldType.Enum => Refer(field.EnumType.FullName, () => new()
                {
                    ["type"] = "string",
                    ["enum"] = new JsonArray([.. field.EnumType.Values.Select(value => (JsonNode)value.Name)]),
                    ["description"] = Describe(field.EnumType),
                }),
            FieldType.String => Plain("string"),
            FieldType.Bytes => Plain("string", "byte"),
            FieldType.Bool => Plain("boolean"),
            FieldType.Double or FieldType.Float => Plain("number", "double"),
            FieldType.Int32 or FieldType.SInt32 or FieldType.SFixed32 => Plain("integer", "int32"),
            FieldType.UInt64 or FieldType.Fixed64 => Plain("integer", "uint64"),

            // protobuf's mapping has these as text, but the transcoder writes numbers.
            _ => Plain("integer", "int64"),
        };

    private JsonObject Refer(string name, Func<JsonObject> build)
    {
        // The name is taken first, since a message may contain itself.
        if (named.TryAdd(name, null))
        {
            named[name] = build();
        }

        return new() { ["$ref"] = $"#/components/schemas/{name}" };
    }
}
