using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Coupling.Enquiries;
using Google.Protobuf;

namespace Coupling.Cli.Lists;

/// <summary>A row of a list as one line of JSON.</summary>
internal static class RowJson
{
    private static readonly JsonSerializerOptions Readable = new()
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    /// <summary>
    /// <c>tag</c> and <c>duty</c>, and then <c>evaluation</c>, or <c>error</c> with <c>row</c> and <c>faults</c>.
    /// </summary>
    public static StringBuilder AppendRow(this StringBuilder json, SizedRow sized, Action<JsonObject>? addMore = null)
    {
        var line = Start(sized.Row, sized.Faults);
        line["duty"] = JsonNode.Parse(new StringBuilder().AppendJson(sized.Duty).ToString());
        addMore?.Invoke(line);
        return sized.Evaluation is null
            ? json.Append(Format(line))
            : json.AppendWith(line, "evaluation", sized.Evaluation);
    }

    public static JsonObject Start(DriveRow row, IReadOnlyList<RowFault> faults)
    {
        var line = new JsonObject { ["tag"] = row.Duty.Tag };
        if (faults.Count > 0)
        {
            line["error"] = Say($"row {row.Number}: {Phrase.Join("; ", faults.Select(fault => fault.Said))}");
            line["row"] = row.Number;
            line["faults"] = Causes(faults);
        }

        if (row.Position is not null)
        {
            line["position"] = ListInput.SideOf(row);
        }

        if (row.Remarks.Length > 0)
        {
            line["remarks"] = row.Remarks;
        }

        if (row.Holds.Count > 0)
        {
            line["holds"] = Causes(row.Holds);
        }

        return line;
    }

    public static string Format(JsonObject line) => line.ToJsonString(Readable);

    public static string Format(JsonObject line, string name, IMessage message) =>
        new StringBuilder().AppendWith(line, name, message).ToString();

    /// <summary>
    /// The object with one more member, in protobuf's own JSON, which is not parsed again on the way.
    /// </summary>
    private static StringBuilder AppendWith(this StringBuilder json, JsonObject line, string name, IMessage message) =>
        json.Append(Format(line)[..^1] + $",\"{name}\":").AppendJson(message).Append('}');

    private static JsonArray Causes(IEnumerable<RowFault> faults) =>
        [.. faults.Select(fault => new JsonObject { ["column"] = fault.Column, ["cause"] = Say(fault.Cause) })];
}
