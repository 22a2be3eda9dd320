using System.Text.Json.Nodes;
using Coupling.CatalogTables;

namespace Coupling.Engine.Tests;

/// <summary>
/// The built-in catalogue, and duties written as <c>"torque_nm=100 speed_rpm=1500 requires=atex+vertical"</c>.
/// </summary>
internal static class Given
{
    /// <summary>A small, even drive in a mild room, to which a test adds what it is about.</summary>
    private const string Plain = "torque_nm=100 speed_rpm=1000 load_class=uniform ambient_c=20 hours_per_day=24";

    private static readonly CompiledCatalog Compiled = BuiltInCatalog.Load();

    public static Catalog BuiltIn => Compiled.Content;

    public static SizingEngine Sizer { get; } = new(Compiled.Content, Compiled.Version);

    /// <summary>
    /// A later field replaces an earlier one, <c>name=</c> removes it, and <c>shafts=</c> sets both shafts.
    /// </summary>
    public static Duty DutyOf(string fields)
    {
        var json = new JsonObject();
        foreach (var pair in fields.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(field => field.Split('=')))
        {
            foreach (var name in pair[0] == "shafts" ? ["driver_shaft_mm", "driven_shaft_mm"] : new[] { pair[0] })
            {
                json[name] = ValueOf(name, pair[1]);
            }
        }

        return Duty.Parser.ParseJson(json.ToJsonString());
    }

    public static Duty PlainDuty(string fields = "") => DutyOf($"{Plain} {fields}");

    /// <summary>One coupling against the plain duty with these changes.</summary>
    public static Candidate Try(string coupling, string fields = "") =>
        Assert.Single(Sizer.Evaluate(PlainDuty(fields), coupling).Candidates);

    /// <summary>The governing check of a kind.</summary>
    public static Check Check(this Candidate candidate, string kind, string? subject = null) =>
        candidate.Checks.First(check => check.Kind == kind && (subject is null || check.Subject == subject));

    public static bool Has(this Candidate candidate, string kind) => candidate.Checks.Any(check => check.Kind == kind);

    public static double Factor(this Check check, string symbol) =>
        check.Factors.Single(factor => factor.Symbol == symbol).Value;

    public static Candidate Of(this Evaluation evaluation, string variant) =>
        evaluation.Candidates.Single(c => $"{c.Series}/{c.Variant}" == variant);

    public static string[] Codes(this IEnumerable<Note> notes) => [.. notes.Select(note => note.Code)];

    public static void Is(this Check check, CheckStatus status, string reason = "") =>
        Assert.Equal((status, reason), (check.Status, check.Reason?.Code ?? ""));

    private static JsonNode? ValueOf(string name, string value) =>
        (name, value) switch
        {
            (_, "") => null,
            (_, "yes") => true,
            ("requires" or "prefer", _) => new JsonArray([.. value.Split('+').Select(word => JsonValue.Create(word))]),
            ("driver" or "load_class" or "shock_class" or "excitation_side" or "brake_side", _) =>
                $"{name}_{value.Replace('-', '_')}".ToUpperInvariant(),
            _ => value.Replace('_', ' '),
        };
}
