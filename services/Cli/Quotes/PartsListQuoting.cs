using System.CommandLine;
using System.Text.Json.Nodes;
using Coupling.Cli.Lists;
using Coupling.Contracts.Quote.V1;
using Coupling.Enquiries.Parts;
using Coupling.ListQuoting.Parts;
using Coupling.TableFiles;

namespace Coupling.Cli.Quotes;

/// <summary>What <c>coupling quote create</c> does with a list of designations and quantities.</summary>
internal sealed class PartsListQuoting(
    ParseResult parse,
    string path,
    CreateQuoteFromListRequest heading,
    Func<int, bool> isSeen
)
{
    private readonly Terminal terminal = Terminal.Of(parse);

    /// <summary>For a table, or for plain lines in a <c>.txt</c> file or on standard input.</summary>
    public async Task<int> RunAsync(CancellationToken cancellation)
    {
        IReadOnlyList<PartRow> rows;
        try
        {
            // On a thread of its own, because a read from a pipe or the keyboard cannot be cancelled.
            rows = await Task.Run(ReadTextOrTable, cancellation).WaitAsync(cancellation);
        }
        catch (TableFileException unreadable)
        {
            throw new CommandException($"{unreadable.FileName}: {Say(unreadable.Problem)}", cause: unreadable);
        }

        using var platform = await PlatformConnection.OpenAsync(parse, cancellation);
        return await QuoteAsync(await ReviewAsync(rows, platform, cancellation), platform, cancellation);
    }

    /// <summary>
    /// For a file that is no drive list. Null unless it is a table that names something in the catalogue.
    /// </summary>
    public async Task<int?> RunIfItIsOneAsync(CancellationToken cancellation)
    {
        IReadOnlyList<PartRow> rows;
        try
        {
            rows = path == "-" ? [] : ReadTable();
        }
        catch (TableFileException)
        {
            return null;
        }

        if (rows.Count == 0)
        {
            return null;
        }

        using var platform = await PlatformConnection.OpenAsync(parse, cancellation);
        var reviewed = await ReviewAsync(rows, platform, cancellation);
        return reviewed.Any(row => row.IsRecognised) ? await QuoteAsync(reviewed, platform, cancellation) : null;
    }

    private IReadOnlyList<PartRow> ReadTextOrTable() =>
        path == "-" ? PartsList.Read(Console.In.ReadToEnd(), "stdin")
        : path.EndsWith(".txt", StringComparison.OrdinalIgnoreCase) && File.Exists(path)
            ? PartsList.Read(TextFile.Decode(File.ReadAllBytes(path)), path)
        : ReadTable();

    private IReadOnlyList<PartRow> ReadTable() =>
        PartsList.Read(options => TableFile.Open(path, TableFileOptions.Apply(parse, options)));

    private async Task<IReadOnlyList<PartOutcome>> ReviewAsync(
        IReadOnlyList<PartRow> rows,
        PlatformConnection platform,
        CancellationToken cancellation
    )
    {
        var reviewed = await new PartsReview(platform.Catalogs, platform.Sizings).ReviewAsync(rows, cancellation);
        return [.. reviewed.Select(row => row with { IsSeen = isSeen(row.Row.Number) })];
    }

    private async Task<int> QuoteAsync(
        IReadOnlyList<PartOutcome> rows,
        PlatformConnection platform,
        CancellationToken cancellation
    )
    {
        Quote? quote = null;
        if (rows.Count > 0)
        {
            (quote, rows) = await PartsQuoter.QuoteAsync(platform.Quotes, rows, heading, cancellation);
            quote = quote is null ? null : await ArrivingPrices.ReadAsync(platform.Quotes, quote, cancellation);
        }

        Write(quote, rows, platform.Address);
        return quote is not null && rows.All(row => row.IsReady) ? ExitCode.Done : ExitCode.Findings;
    }

    private static JsonObject JsonOf(PartOutcome row) =>
        new()
        {
            ["row"] = row.Row.Number,
            ["designation"] = row.Row.Designation,
            ["state"] = row switch
            {
                { IsReady: true } => "quoted",
                { Item: not null } => "needs-review",
                _ => "error",
            },
            ["coupling"] = row.Item?.Coupling,
            ["causes"] = new JsonArray([.. row.Faults.Concat(row.Holds).Select(cause => JsonValue.Create(Say(cause)))]),
        };

    private void Write(Quote? quote, IReadOnlyList<PartOutcome> rows, Uri platform)
    {
        if (terminal.Json)
        {
            var line = new JsonObject { ["rows"] = new JsonArray([.. rows.Select(JsonOf)]) };
            terminal.Out.WriteLine(quote is null ? RowJson.Format(line) : RowJson.Format(line, "quote", quote));
        }
        else if (quote is not null)
        {
            new QuoteReport(terminal).Write(quote, platform);
            terminal.Out.WriteLine();
        }

        var held = rows.Where(row => !row.IsReady).ToList();
        foreach (var row in held)
        {
            var causes = Phrase.Join(" ", row.Faults.Concat(row.Holds));
            terminal.WriteRemark(
                Say($"row {row.Row.Number} ({Phrase.Quote(row.Row.Designation)}) is held back: {causes}"),
                ink: Ink.Yellow
            );
            if (row.Row.Remarks is { Length: > 0 } remarks)
            {
                terminal.WriteRemark(Say($"Remarks: {remarks}"), "  ");
            }

            if (row.Item is not null)
            {
                terminal.WriteRemark(Say($"To quote it all the same, give --seen {row.Row.Number}."), "  ");
            }
        }

        terminal.WriteRemark(
            quote is null
                ? Say($"No row is ready, so no quote was made.")
                : Say($"{rows.Count - held.Count} of {rows.Count} rows quoted by name, {held.Count} held back."),
            ink: Ink.Bold
        );
    }
}
