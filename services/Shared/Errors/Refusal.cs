using Google.Protobuf;
using Google.Protobuf.Reflection;
using Google.Protobuf.WellKnownTypes;
using Google.Rpc;
using Grpc.Core;

namespace Coupling.Errors;

/// <summary>
/// Errors as <c>google.rpc.Status</c>. The reason is a stable UPPER_SNAKE word that a program may branch on; the
/// message is a sentence for a person, in English. A caller who asks for another language also gets a
/// <see cref="LocalizedMessage"/>.
/// </summary>
public static class Refusal
{
    /// <summary>The <c>domain</c> of every <see cref="Google.Rpc.ErrorInfo"/>.</summary>
    public const string Domain = "coupling";

    // A message travels in an HTTP header, and may quote what the caller sent.
    private const int MaxMessageLength = 1000;

    /// <summary>A JSON formatter can print a status only if it knows the types of its details.</summary>
    public static TypeRegistry DetailTypes { get; } = TypeRegistry.FromFiles(ErrorDetailsReflection.Descriptor);

    public static RpcException Invalid(string field, Phrase description)
    {
        var violations = new Violations();
        violations.Add(field, description);
        return violations.ToRefusal();
    }

    public static RpcException NotFound(string reason, Phrase message, params (string Key, string Value)[] metadata) =>
        Of(StatusCode.NotFound, reason, message, metadata);

    public static RpcException FailedPrecondition(
        string reason,
        Phrase message,
        params (string Key, string Value)[] metadata
    ) => Of(StatusCode.FailedPrecondition, reason, message, metadata);

    public static RpcException Aborted(string reason, Phrase message, params (string Key, string Value)[] metadata) =>
        Of(StatusCode.Aborted, reason, message, metadata);

    public static RpcException AlreadyExists(
        string reason,
        Phrase message,
        params (string Key, string Value)[] metadata
    ) => Of(StatusCode.AlreadyExists, reason, message, metadata);

    public static RpcException PermissionDenied(
        string reason,
        Phrase message,
        params (string Key, string Value)[] metadata
    ) => Of(StatusCode.PermissionDenied, reason, message, metadata);

    public static RpcException Unavailable(
        string reason,
        Phrase message,
        params (string Key, string Value)[] metadata
    ) => Of(StatusCode.Unavailable, reason, message, metadata);

    public static RpcException ResourceExhausted(
        string reason,
        Phrase message,
        params (string Key, string Value)[] metadata
    ) => Of(StatusCode.ResourceExhausted, reason, message, metadata);

    public static RpcException DataLoss(string reason, Phrase message, params (string Key, string Value)[] metadata) =>
        Of(StatusCode.DataLoss, reason, message, metadata);

    public static RpcException Of(
        StatusCode code,
        string reason,
        Phrase message,
        params (string Key, string Value)[] metadata
    ) => WithDetail(code, reason, message, null, metadata);

    /// <summary>A refusal with one more detail, of a type from <c>google/rpc/error_details.proto</c>.</summary>
    public static RpcException WithDetail(
        StatusCode code,
        string reason,
        Phrase message,
        IMessage? detail,
        params (string Key, string Value)[] metadata
    )
    {
        var info = new ErrorInfo { Reason = reason, Domain = Domain };
        foreach (var (key, value) in metadata)
        {
            info.Metadata[key] = Shorten(value, MaxMessageLength);
        }

        var status = new Google.Rpc.Status
        {
            Code = (int)code,
            Message = Shorten(message.ToString(), MaxMessageLength),
            Details = { Any.Pack(info) },
        };
        if (detail is not null)
        {
            status.Details.Add(Any.Pack(detail));
        }

        if (Localize(message, Language.Current) is { } localized)
        {
            status.Details.Add(Any.Pack(localized));
        }

        return status.ToRpcException();
    }

    public static ErrorInfo? ErrorInfo(this RpcException refusal) => refusal.GetRpcStatus()?.GetDetail<ErrorInfo>();

    public static string? Reason(this RpcException refusal) => refusal.ErrorInfo()?.Reason;

    public static IReadOnlyList<BadRequest.Types.FieldViolation> FieldViolations(this RpcException refusal) =>
        refusal.GetRpcStatus()?.GetDetail<BadRequest>()?.FieldViolations ?? [];

    public static Phrase Said(this RpcException refusal) =>
        Relay(refusal.Status.Detail, refusal.GetRpcStatus()?.GetDetail<LocalizedMessage>());

    public static Phrase Said(this BadRequest.Types.FieldViolation violation) =>
        Relay(violation.Description, violation.LocalizedMessage);

    internal static LocalizedMessage? Localize(Phrase message, Language language) =>
        language == Language.English
            ? null
            : new() { Locale = language.Tag, Message = Shorten(message.In(language), MaxMessageLength) };

    internal static string Shorten(string text, int length)
    {
        if (text.Length <= length)
        {
            return text;
        }

        var splitsAPair = char.IsHighSurrogate(text[length - 1]);
        return text[..(splitsAPair ? length - 1 : length)] + "...";
    }

    private static Phrase Relay(string english, LocalizedMessage? localized) =>
        Phrase.From(language => localized?.Locale == language.Tag ? localized.Message : english);
}
