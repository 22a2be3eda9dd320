using System.Text.Json.Nodes;
using Coupling.Cli.Lists;
using Coupling.Cli.Sizes;
using Coupling.ListQuoting;
using Coupling.Wording;
using Google.Protobuf;

namespace Coupling.Cli.Quotes;

/// <summary>The quote that was made of a list, and by name each row that is not on it.</summary>
internal sealed class QuotedListReport(Terminal terminal, Uri platform)
{
    private readonly Phrasebook book = Book;

    public void Write(QuotedList quoted)
    {
        if (terminal.Json)
        {
            var line = new JsonObject { ["rows"] = new JsonArray([.. quoted.Rows.Select(JsonOf)]) };
            terminal.Out.WriteLine(
                quoted.Quote is null ? RowJson.Format(line) : RowJson.Format(line, "quote", quoted.Quote)
            );
        }
        else if (quoted.Quote is not null)
        {
            terminal.Out.WriteLine();
            new QuoteReport(terminal).Write(quoted.Quote, platform);
            terminal.Out.WriteLine();
        }

        foreach (var row in quoted.Rows.Where(row => row.UnknownMachine is not null))
        {
            terminal.WriteRemark(
                Say($"{ListInput.NameOf(row.Row, terminal)}: sized as a heavy load. {row.UnknownMachine}"),
                ink: Ink.Yellow
            );
        }

        var held = quoted.Rows.Where(row => row.State != RowState.Ready).ToList();
        foreach (var row in held)
        {
            terminal.WriteRemark(
                $"{ListInput.NameOf(row.Row, terminal)} {Say($"is held back")}: {Why(row)}",
                ink: row.State is RowState.NeedsReview or RowState.Unseen ? Ink.Yellow : Ink.Red
            );
            WriteHolds(row);
            if (row.Sizing is not null)
            {
                terminal.WriteRemark(new Uri(platform, row.Sizing).ToString(), "  ");
            }
        }

        var (ready, all) = (quoted.Rows.Count - held.Count, quoted.Rows.Count);
        terminal.WriteRemark(
            quoted.Quote is null
                ? Say($"No drive is ready, so no quote was made.")
                : Say($"{ready} of {all} drives quoted, {held.Count} held back."),
            ink: Ink.Bold
        );
    }

    private void WriteHolds(RowOutcome row)
    {
        foreach (var hold in row.Row.Holds)
        {
            terminal.WriteRemark(Say(hold.Said), "  ");
        }

        if (row.Row.Remarks is { Length: > 0 } remarks)
        {
            terminal.WriteRemark(Say($"Remarks: {remarks}"), "  ");
        }
    }

    private string Why(RowOutcome row) =>
        row switch
        {
            { State: RowState.Unseen } => Say($"read what follows, then give --seen {row.Row.Number} to quote it."),
            { State: RowState.Faulty } => string.Join("; ", row.Faults.Select(fault => Say(fault.Said))),
            { Choice: { } choice } =>
                $"{choice.Coupling}, {book.Say(choice.Verdict)}. {string.Join(' ', Report.NotPassed(choice).Select(book.Explain))}",
            _ => Say($"no coupling carries it."),
        };

    private JsonObject JsonOf(RowOutcome row)
    {
        var json = RowJson.Start(row.Row, row.Faults);
        json["row"] = row.Row.Number;
        json["state"] = row.State switch
        {
            RowState.Ready => "quoted",
            RowState.NeedsReview or RowState.Unseen => "needs-review",
            RowState.NoCoupling => "no-coupling",
            _ => "error",
        };
        var optional = new[]
        {
            ("coupling", row.Choice?.Coupling),
            ("sizing", row.Sizing),
            ("selection", row.Selection),
            ("enquiryRow", row.EnquiryRow),
            ("unknownMachine", row.UnknownMachine?.In(Language.Current)),
        };
        foreach (var (name, value) in optional)
        {
            if (value is not null)
            {
                json[name] = value;
            }
        }

        if (row.Choice is not null && Report.NotPassed(row.Choice).ToList() is [_, ..] checks)
        {
            json["checks"] = new JsonArray([
                .. checks.Select(check => JsonNode.Parse(JsonFormatter.Default.Format(check))),
            ]);
        }

        return json;
    }
}
