using System.Collections;
using System.Globalization;
using System.Text.Json;
using Google.Protobuf;

namespace Coupling.ProtobufJson;

/// <summary>
/// Goes through a message as <see cref="JsonFormatter.Default"/> does. It knows the plain texts, numbers and names of
/// which messages mostly consist, and hands all else to that formatter. A derived class lays the JSON out.
/// </summary>
public abstract class MessageWriter
{
    public void Write(IMessage message)
    {
        if (SetMembers.WriterOf(message) is not { } writeMembers)
        {
            WriteByFormatter(message);
            return;
        }

        StartObject();
        writeMembers(this, message);
        EndObject();
    }

    internal void WriteMember(JsonMember member, string text)
    {
        WriteName(member.Name);
        WriteValue(text);
    }

    internal void WriteMember(JsonMember member, double number)
    {
        WriteName(member.Name);
        WriteValue(number);
    }

    internal void WriteMember(JsonMember member, object value)
    {
        WriteName(member.Name);
        if (member.IsList)
        {
            WriteList(member, (IList)value);
        }
        else
        {
            WriteValue(member, value);
        }
    }

    protected abstract void StartObject();

    protected abstract void EndObject();

    protected abstract void StartList();

    protected abstract void EndList();

    protected abstract void WriteName(JsonEncodedText name);

    /// <returns>False, with nothing written, for a text that is left to the formatter.</returns>
    protected abstract bool TryWriteText(string text);

    protected abstract void WriteInteger(int number);

    /// <param name="number">A finite one.</param>
    protected abstract void WriteNumber(double number);

    protected abstract void WriteFlag(bool flag);

    /// <param name="formatted">A value as the formatter wrote it.</param>
    protected abstract void WriteRaw(string formatted);

    private void WriteList(JsonMember member, IList list)
    {
        StartList();
        for (var at = 0; at < list.Count; at++)
        {
            WriteValue(member, list[at]!);
        }

        EndList();
    }

    private void WriteValue(JsonMember member, object value)
    {
        switch (value)
        {
            case IMessage inner:
                Write(inner);
                break;
            case string text:
                WriteValue(text);
                break;
            case double number:
                WriteValue(number);
                break;
            case int count:
                WriteInteger(count);
                break;
            case bool flag:
                WriteFlag(flag);
                break;
            case Enum when member.NameOf((int)value) is { } name:
                WriteValue(name);
                break;
            default:
                WriteByFormatter(value);
                break;
        }
    }

    private void WriteValue(string text)
    {
        if (!TryWriteText(text))
        {
            WriteByFormatter(text);
        }
    }

    private void WriteValue(double number)
    {
        // Most of a catalogue's figures are whole, and need no search for their shortest digits.
        if (number is > 0 and < int.MaxValue && double.IsInteger(number))
        {
            WriteInteger((int)number);
        }
        else if (double.IsFinite(number))
        {
            WriteNumber(number);
        }
        else
        {
            WriteByFormatter(number);
        }
    }

    private void WriteByFormatter(object value)
    {
        using var text = new StringWriter(CultureInfo.InvariantCulture);
        JsonFormatter.Default.WriteValue(text, value);
        WriteRaw(text.ToString());
    }
}
