using System.Globalization;
using System.Text;

namespace Coupling.Drawings.Cad;

/// <summary>
/// The text of a DXF file: pairs of a group code and a value, and the handles that its objects are known by.
/// </summary>
internal sealed class DxfTags
{
    private readonly StringBuilder text = new();
    private int handles = 0x20;

    public string NewHandle() => (++handles).ToString("X", CultureInfo.InvariantCulture);

    public void Add(params ReadOnlySpan<(int Code, object Value)> tags)
    {
        foreach (var (code, value) in tags)
        {
            var spelt = value is double number
                ? (Math.Round(number, 6) + 0.0).ToString("0.0#####", CultureInfo.InvariantCulture)
                : Convert.ToString(value, CultureInfo.InvariantCulture)!.ReplaceLineEndings(" ");
            text.Append(CultureInfo.InvariantCulture, $"{code, 3}\r\n{spelt}\r\n");
        }
    }

    public void Section(string name, Action content)
    {
        Add((0, "SECTION"), (2, name));
        content();
        Add((0, "ENDSEC"));
    }

    public override string ToString() => text.ToString();
}
