using Coupling.CatalogTables;
using Coupling.Engine;
using Coupling.Enquiries.Prose;
using Coupling.TableFiles;

namespace Coupling.Benchmarks.Enquiries;

/// <summary>
/// Text of an eighth of a megabyte and of a whole one, ordinary and hostile. Linear time makes the one take 8 times the
/// other.
/// </summary>
public static class EnquiryBenchmark
{
    private const string Mail =
        "Please quote a coupling for a centrifugal pump. The motor is 22 kW at 1470 rpm, on an inverter.\n"
        + "Motor shaft 48 mm, pump shaft 42 mm, 6 bar, ambient 40 C. Tel. 01632 960123.\n\n";

    private static readonly (string Name, string Piece)[] Texts =
    [
        ("Mails", Mail),
        ("Numbered drives", "Item 1: fan, 15 kW, 1460 rpm, shafts 42 mm\n"),
        ("One sentence", "the motor shaft 38 mm and pump between gearbox not 5 kW with a brake "),
        ("Numbers", "1/2 - 3, "),
        ("One word", "a"),
    ];

    public static Task RunAsync()
    {
        var reader = new EnquiryReader(new SizingEngine(BuiltInCatalog.Load().Content, "").Machines);
        foreach (var (name, piece) in Texts)
        {
            var eighth = Repeated(piece, EnquiryReader.MostTextBytes / 8);
            Milliseconds(reader, eighth);
            var (small, large) = (
                Milliseconds(reader, eighth),
                Milliseconds(reader, Repeated(piece, EnquiryReader.MostTextBytes))
            );
            Figures.AtMost($"{name}: 1 MB takes {large:0} ms; against an eighth of it", large / small, 12, "times");
        }

        Figures.Note($"One mail: {Enumerable.Range(0, 200).Average(_ => Milliseconds(reader, Mail)):0.00} ms");
        Figures.Note($"Refusing 8 MB: {Milliseconds(reader, Repeated(Mail, 8 << 20)):0.00} ms");
        return Task.CompletedTask;
    }

    private static string Repeated(string piece, int length) =>
        string.Concat(Enumerable.Repeat(piece, length / piece.Length));

    /// <summary>Processor time, which other work on the machine disturbs less than it does the clock.</summary>
    private static double Milliseconds(EnquiryReader reader, string text)
    {
        var start = Environment.CpuUsage.TotalTime;
        try
        {
            reader.Read(text);
        }
        catch (TableFileException) when (text.Length > EnquiryReader.MostTextBytes)
        {
            // The refusal is what is timed.
        }

        return (Environment.CpuUsage.TotalTime - start).TotalMilliseconds;
    }
}
