using System.Collections.Concurrent;
using System.Linq.Expressions;
using System.Reflection;
using Google.Protobuf;
using Google.Protobuf.Reflection;
using static System.Linq.Expressions.Expression;

namespace Coupling.ProtobufJson;

/// <summary>
/// Protobuf's accessors box every field, set or not. So this compiles, for each type of message, what one would write:
/// <code>
/// if (check.Kind.Length != 0) writer.WriteMember(kind, check.Kind);
/// if (check.HasRequired) writer.WriteMember(required, check.Required);
/// </code>
/// </summary>
internal static class SetMembers
{
    private static readonly ConcurrentDictionary<Type, Action<MessageWriter, IMessage>?> Writers = new();

    /// <summary>Null for a message that is left to the formatter as a whole.</summary>
    public static Action<MessageWriter, IMessage>? WriterOf(IMessage message) =>
        Writers.GetOrAdd(message.GetType(), static (_, first) => Compile(first.Descriptor), message);

    private static Action<MessageWriter, IMessage>? Compile(MessageDescriptor type)
    {
        if (JsonMember.Of(type) is not { } members)
        {
            return null;
        }

        var (writer, untyped) = (Parameter(typeof(MessageWriter)), Parameter(typeof(IMessage)));
        var message = Variable(type.ClrType);
        var steps = members.Select(member => IfThen(IsSet(message, member.Field), Write(writer, message, member)));
        var body = Block([message], [Assign(message, Convert(untyped, type.ClrType)), .. steps]);
        return Lambda<Action<MessageWriter, IMessage>>(body, writer, untyped).Compile();
    }

    private static Expression IsSet(Expression message, FieldDescriptor field)
    {
        var value = ValueOf(message, field);
        return field switch
        {
            { IsRepeated: true } => IsNotDefault(Property(value, "Count")),
            { FieldType: FieldType.Message } => IsNotDefault(value),
            { HasPresence: true } => Property(message, $"Has{field.PropertyName}"),
            { FieldType: FieldType.String or FieldType.Bytes } => IsNotDefault(Property(value, "Length")),
            _ => IsNotDefault(value),
        };
    }

    private static MethodCallExpression Write(Expression writer, Expression message, JsonMember member)
    {
        var value = ValueOf(message, member.Field);
        var passedAs = value.Type == typeof(string) || value.Type == typeof(double) ? value.Type : typeof(object);
        var overload = typeof(MessageWriter).GetMethod(
            nameof(MessageWriter.WriteMember),
            BindingFlags.Instance | BindingFlags.NonPublic,
            [typeof(JsonMember), passedAs]
        );
        return Call(writer, overload!, Constant(member), Convert(value, passedAs));
    }

    private static MemberExpression ValueOf(Expression message, FieldDescriptor field) =>
        Property(message, message.Type.GetProperty(field.PropertyName)!);

    private static BinaryExpression IsNotDefault(Expression value) => NotEqual(value, Default(value.Type));
}
