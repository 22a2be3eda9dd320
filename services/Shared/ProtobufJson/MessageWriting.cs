using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using Google.Protobuf;

namespace Coupling.ProtobufJson;

/// <summary>Writes the JSON value that <see cref="JsonFormatter.Default"/> gives, straight to UTF-8.</summary>
public static class MessageWriting
{
    private static readonly JsonWriterOptions Unescaped = new()
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    /// <summary>For a body of its own, and not for a page: markup in it is not escaped.</summary>
    public static string ToJson(IMessage message)
    {
        var bytes = new ArrayBufferWriter<byte>(4096);
        using (var json = new Utf8JsonWriter(bytes, Unescaped))
        {
            json.WriteMessage(message);
        }

        return Encoding.UTF8.GetString(bytes.WrittenSpan);
    }

    public static void WriteMessage(this Utf8JsonWriter json, IMessage message) => new Utf8Writer(json).Write(message);

    private sealed class Utf8Writer(Utf8JsonWriter json) : MessageWriter
    {
        protected override void StartObject() => json.WriteStartObject();

        protected override void EndObject() => json.WriteEndObject();

        protected override void StartList() => json.WriteStartArray();

        protected override void EndList() => json.WriteEndArray();

        protected override void WriteName(JsonEncodedText name) => json.WritePropertyName(name);

        protected override bool TryWriteText(string text)
        {
            // The formatter refuses half a surrogate pair, where this writer would replace it.
            if (text.AsSpan().ContainsAnyInRange('\ud800', '\udfff'))
            {
                return false;
            }

            json.WriteStringValue(text);
            return true;
        }

        protected override void WriteInteger(int number) => json.WriteNumberValue(number);

        protected override void WriteNumber(double number) => json.WriteNumberValue(number);

        protected override void WriteFlag(bool flag) => json.WriteBooleanValue(flag);

        protected override void WriteRaw(string formatted) => json.WriteRawValue(formatted, skipInputValidation: true);
    }
}
