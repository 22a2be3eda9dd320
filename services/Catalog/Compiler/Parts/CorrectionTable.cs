using Coupling.CatalogCompiler.Reading;
using Google.Protobuf.Collections;

namespace Coupling.CatalogCompiler.Parts;

/// <summary>
/// Hangs each correction on the narrowest part that its row names, so that only results which rest on that part cite
/// it. The tables hold the values used; a correction that no longer agrees with its cell is an error.
/// </summary>
internal static class CorrectionTable
{
    private static readonly string[] Columns = ["column", "printed", "used", "reason_en", "reason_de", "source"];
    private static readonly TableShape OfMachines = new(["machine", .. Columns], ["doubtful"]);
    private static readonly TableShape OfSeries = new(
        Columns,
        ["variant", "size", "hub", "shaft_mm", "bush", "doubtful"]
    );

    public static void ApplyToMachines(Section root, RepeatedField<Machine> machines, Origins origins)
    {
        foreach (var row in root.OptionalTable("machine_corrections", OfMachines).Where(_ => machines.Count > 0))
        {
            var named = machines.Where(machine => machine.Id == row["machine"]);
            Addresses
                .Found(named, row, "machine", $"the table of machines")
                .ForEach(machine => machine.Corrections.Add(Read(row, machine, origins)));
        }
    }

    public static void ApplyToSeries(Section tables, Series series, Origins origins)
    {
        foreach (var row in tables.OptionalTable("corrections", OfSeries))
        {
            if (row.Has("bush"))
            {
                var named = series.Bushes.Where(bush => bush.Id == row["bush"]);
                Addresses
                    .Found(named, row, "bush", $"the table of bushes")
                    .ForEach(bush => bush.Corrections.Add(Read(row, bush, origins)));
            }
            else if (row.OptionalNumber("shaft_mm") is { } shaft)
            {
                var named = Addresses
                    .Hubs(series, row)
                    .SelectMany(hub => hub.Grip)
                    .Where(grip => grip.ShaftMm == shaft);
                Addresses
                    .Found(named, row, "shaft_mm", $"the table of grip")
                    .ForEach(grip => grip.Corrections.Add(Read(row, grip, origins)));
            }
            else if (row.Has("hub"))
            {
                Addresses.Hubs(series, row).ForEach(hub => hub.Corrections.Add(Read(row, hub, origins)));
            }
            else if (row.Has("size"))
            {
                Addresses.Sizes(series, row).ForEach(size => size.Corrections.Add(Read(row, size, origins)));
            }
            else
            {
                Addresses
                    .Variants(series, row)
                    .ForEach(variant => variant.Corrections.Add(Read(row, variant, origins)));
            }
        }
    }

    private static Correction Read(Row row, object part, Origins origins)
    {
        var column = row.Text("column");
        var correction = new Correction
        {
            Source = row.Text("source"),
            Figure = $"{Describe(row)}: {column}".TrimStart(':', ' '),
            Printed = row.Printed("printed"),
            Used = row.Printed("used"),
            Reason = row.LocalText("reason"),
            Doubtful = row.Flag("doubtful"),
        };
        if (correction.Doubtful != (correction.Printed == correction.Used))
        {
            row.Error(
                "used",
                $"must equal the printed value where the figure is only doubtful, and differ from it otherwise"
            );
        }

        var cell = origins[part];
        var comparable =
            column == "load_class"
            || (row.NumberTextOf("used").Problem is null && cell.NumberTextOf(column).Problem is null);
        if (comparable && !cell.Printed(column).Equals(correction.Used, StringComparison.OrdinalIgnoreCase))
        {
            var place = cell.PlaceOf(column);
            row.Error(
                "used",
                $"is {correction.Used}, but {place.File}, row {place.Row}, has {cell[column]}; change or remove this correction"
            );
        }

        if (correction.Doubtful)
        {
            origins.Doubt(part, column);
        }

        return correction;
    }

    /// <summary>
    /// The part's address without words, to read alike in both languages: <c>55/1</c>, <c>W160, Ø 155</c>.
    /// </summary>
    private static string Describe(Row row)
    {
        var names = new[] { row["machine"], row["bush"], row["variant"], row["size"], row["hub"] }.Where(name =>
            name is not ("" or "standard")
        );
        return string.Join('/', names) + (row.Has("shaft_mm") ? $", Ø {row.Printed("shaft_mm")}" : "");
    }
}
