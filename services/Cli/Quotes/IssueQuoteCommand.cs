using System.CommandLine;
using Coupling.Contracts;
using Coupling.Contracts.Quote.V1;

namespace Coupling.Cli.Quotes;

internal static class IssueQuoteCommand
{
    public static Command Create()
    {
        var command = QuoteCommand.Subcommand(
            "issue",
            Say($"Issues a draft, which freezes its prices and text. A quote that is already issued is left as it is."),
            QuoteCommand.QuoteArgument(),
            Flag.Taking<string>(
                "--valid-until",
                "YYYY-MM-DD",
                $"Its last day. Default: the seller's period of validity."
            ),
            Flag.Switch(
                "--require-settled",
                $"Refuse while a row of the enquiry is unsettled. Default: issue, and warn."
            )
        );
        command.SetAction(IssueAsync);
        return command.WithExample("coupling quote issue Q-2027-000042");
    }

    private static async Task<int> IssueAsync(ParseResult parse, CancellationToken cancellation)
    {
        var lastDay = DayOf(parse.GetValue<string>("--valid-until"), "--valid-until");
        using var platform = await PlatformConnection.OpenAsync(parse, cancellation);
        var name = await QuoteCommand.NameOfAsync(platform.Quotes, QuoteCommand.QuoteGiven(parse), cancellation);
        var header = new GetQuoteRequest { Name = name, View = QuoteView.Basic };
        var current = await platform.Quotes.GetQuoteAsync(header, cancellationToken: cancellation);
        current = await ArrivingPrices.AwaitAsync(platform.Quotes, current, cancellation);
        if (current.State != QuoteState.Issued || (lastDay is not null && !lastDay.Equals(current.ValidUntil)))
        {
            var request = new IssueQuoteRequest
            {
                Name = name,
                Etag = current.Etag,
                ValidUntil = lastDay,
                RequireSettledRows = parse.GetValue<bool>("--require-settled"),
                RequestId = Guid.NewGuid().ToString(),
            };
            current = await platform.Quotes.IssueQuoteAsync(request, cancellationToken: cancellation);
        }
        else
        {
            current = await platform.Quotes.GetQuoteAsync(new() { Name = name }, cancellationToken: cancellation);
        }

        var terminal = Terminal.Of(parse);
        new QuoteReport(terminal).Write(current, platform.Address);
        if (current.UnsettledRowCount is > 0 and var count)
        {
            var remark = Say($"Rows of the enquiry that were neither quoted nor set aside: {count}.");
            terminal.WriteRemark(remark, ink: Ink.Yellow);
        }

        return ExitCode.Done;
    }

    private static Google.Type.Date? DayOf(string? text, string flag) =>
        text is null ? null
        : DateOnly.TryParseExact(text, "yyyy-MM-dd", out var day) ? day.ToDate()
        : throw new CommandException($"{flag}: {Phrase.Quote(text)} is not a day written as YYYY-MM-DD.");
}
