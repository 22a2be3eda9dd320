using System.Buffers;
using System.Globalization;
using System.Text;
using System.Text.Json;
using Coupling.ProtobufJson;
using Google.Protobuf;

namespace Coupling.Cli.Conventions;

/// <summary>
/// Writes what <see cref="JsonFormatter.Default"/> does, character for character, but quickly enough for a long list.
/// </summary>
internal static class MessageJson
{
    private static readonly SearchValues<char> PlainAscii = SearchValues.Create([
        .. Enumerable.Range(' ', '~' - ' ' + 1).Select(code => (char)code).Except("\"\\<>"),
    ]);

    public static StringBuilder AppendJson(this StringBuilder json, IMessage message)
    {
        new SpacedWriter(json).Write(message);
        return json;
    }

    private static bool IsPlain(ReadOnlySpan<char> text)
    {
        while (text.IndexOfAnyExcept(PlainAscii) is >= 0 and var next)
        {
            if (!IsLetterOrSign(text[next]))
            {
                return false;
            }

            text = text[(next + 1)..];
        }

        return true;
    }

    /// <summary>
    /// Latin, Greek and Cyrillic; dashes and quotes; mathematical signs. The formatter escapes none of these.
    /// </summary>
    private static bool IsLetterOrSign(char c) =>
        c
            is (>= '\u00a0' and <= '\u052f' and not '\u00ad')
                or (>= '\u2010' and <= '\u2027')
                or (>= '\u2070' and <= '\u22ff');

    /// <summary>The formatter's layout: <c>{ "code": "x", "numbers": [ 1, 2 ] }</c>.</summary>
    private sealed class SpacedWriter(StringBuilder json) : MessageWriter
    {
        private bool followsValue;

        protected override void StartObject() => Open("{ ");

        protected override void EndObject() => Close('}');

        protected override void StartList() => Open("[ ");

        protected override void EndList() => Close(']');

        protected override void WriteName(JsonEncodedText name)
        {
            Next().Append('"').Append(name.Value).Append('"').Append(": ");
            followsValue = false;
        }

        protected override bool TryWriteText(string text)
        {
            if (!IsPlain(text))
            {
                return false;
            }

            Next().Append('"').Append(text).Append('"');
            return true;
        }

        protected override void WriteInteger(int number) => Next().Append(CultureInfo.InvariantCulture, $"{number}");

        protected override void WriteNumber(double number) =>
            Next().Append(CultureInfo.InvariantCulture, $"{number:r}");

        protected override void WriteFlag(bool flag) => Next().Append(flag ? "true" : "false");

        protected override void WriteRaw(string formatted) => Next().Append(formatted);

        private StringBuilder Next()
        {
            if (followsValue)
            {
                json.Append(", ");
            }

            followsValue = true;
            return json;
        }

        private void Open(string bracket)
        {
            Next().Append(bracket);
            followsValue = false;
        }

        private void Close(char bracket)
        {
            json.Append(followsValue ? " " : "").Append(bracket);
            followsValue = true;
        }
    }
}
