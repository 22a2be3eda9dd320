using Coupling.CatalogCompiler.Reading;

namespace Coupling.CatalogCompiler.Parts;

/// <summary>
/// Reads factors that change in steps. Each row gives both ends of its step, so that a lost or moved row shows.
/// </summary>
internal static class StepTables
{
    /// <summary>By starts an hour. More starts never lower the factor.</summary>
    public static StepTable? Starts(Section section, string key, Bounds factors) =>
        Read(section, key, "per_hour", Bounds.NotNegative, factors, (before, after) =>
            after < before ? Phrase.Of($"must not fall as the starts rise") : null
        );

    /// <summary>By temperature. The factor may rise towards both ends.</summary>
    public static StepTable? Temperatures(Section section, string key) =>
        Read(section, key, "c", Bounds.Temperature, Bounds.Surcharge, (_, _) => null);

    /// <summary>By speed. A higher speed never allows more offset.</summary>
    public static StepTable? Speeds(Section section, string key) =>
        Read(section, key, "rpm", Bounds.NotNegative, Bounds.Factor, (before, after) =>
            after > before ? Phrase.Of($"must not rise with the speed") : null
        );

    private static StepTable? Read(
        Section section,
        string key,
        string unit,
        Bounds range,
        Bounds factors,
        Func<double, double, Phrase?> faultOfTrend
    )
    {
        var (from, upTo) = ($"from_{unit}", $"up_to_{unit}");
        var rows = section.OptionalTable(key, new TableShape([from, upTo, "factor", "source"], []));
        if (rows.Count == 0)
        {
            return null;
        }

        var table = new StepTable { Start = rows[0].Number(from, range), Source = rows[0].Text("source") };
        if (range.Min == 0 && table.Start != 0)
        {
            rows[0].Error(from, $"the first step must begin at 0");
        }

        foreach (var row in rows)
        {
            var before = table.Steps.LastOrDefault();
            var step = new Step { UpTo = row.Number(upTo, range), Value = row.Number("factor", factors) };
            if (before is not null && row.Number(from, range) != before.UpTo)
            {
                row.Error(
                    from,
                    $"must be {Entry.Spell(before.UpTo)}, where the step before ends: steps ascend without a gap"
                );
            }

            if (step.UpTo <= row.Number(from, range))
            {
                row.Error(upTo, $"must be above {from}");
            }

            if (before is not null && faultOfTrend(before.Value, step.Value) is { } fault)
            {
                row.Error("factor", fault);
            }

            table.Steps.Add(step);
        }

        return table;
    }
}
