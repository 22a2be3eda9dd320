using System.CommandLine;
using Coupling.Contracts.Quote.V1;

namespace Coupling.Cli.Quotes;

/// <summary><c>coupling quote</c>: quotes on a running platform.</summary>
internal static class QuoteCommand
{
    public static Command Create() =>
        new(
            "quote",
            Say(
                $"Makes a quote of a drive list, and lists, shows, settles, issues and downloads quotes, on a running platform."
            )
        )
        {
            CreateQuoteCommand.Create(),
            ListQuotesCommand.Create(),
            TodayCommand.Create(),
            TodayCommand.Values(),
            CustomersCommand.Create(),
            Show(),
            SettleRowCommand.Create(),
            AddItemCommand.Create(),
            ReworkCommands.Discount(),
            ReworkCommands.Spares(),
            ReworkCommands.Reorder(),
            ReworkCommands.Breaks(),
            IssueQuoteCommand.Create(),
            AcceptQuoteCommand.Create(),
            ReworkCommands.Copy(),
            DownloadQuoteCommand.Create(),
        };

    /// <summary>A subcommand with the options that every one of them has.</summary>
    public static Command Subcommand(string name, string description, params Symbol[] own)
    {
        var command = new Command(name, description) { CommonOptions.Server, CommonOptions.Token, CommonOptions.Json };
        own.OfType<Argument>().ToList().ForEach(command.Add);
        own.OfType<Option>().ToList().ForEach(command.Add);
        return command;
    }

    private static Command Show()
    {
        var command = Subcommand(
            "show",
            Say($"Shows a quote with its lines and prices."),
            QuoteArgument(),
            RevisionOption()
        );
        command.SetAction(ShowAsync);
        return command.WithExample("coupling quote show Q-2027-000042");
    }

    private static async Task<int> ShowAsync(ParseResult parse, CancellationToken cancellation)
    {
        using var platform = await PlatformConnection.OpenAsync(parse, cancellation);
        var request = new GetQuoteRequest
        {
            Name = await NameOfAsync(platform.Quotes, PrintedNumber.Split(QuoteGiven(parse)).Number, cancellation),
        };
        if (RevisionGiven(parse) is { } number)
        {
            request.Revision = number;
        }

        var quote = await platform.Quotes.GetQuoteAsync(request, cancellationToken: cancellation);
        new QuoteReport(Terminal.Of(parse)).Write(quote, platform.Address);
        return ExitCode.Done;
    }

    public static Argument<string> QuoteArgument() =>
        new("QUOTE") { Description = Say($"Its number, or its name quotes/ID.") };

    public static string QuoteGiven(ParseResult parse) => parse.GetRequiredValue<string>("QUOTE");

    public static int? RevisionGiven(ParseResult parse) =>
        parse.GetValue<int?>("--revision") ?? PrintedNumber.Split(QuoteGiven(parse)).Revision;

    public static Option<int?> RevisionOption() =>
        Flag.Taking<int?>("--revision", "N", $"An earlier revision. Default: the latest.");

    public static async Task<string> NameOfAsync(
        QuoteService.QuoteServiceClient client,
        string quote,
        CancellationToken cancellation
    )
    {
        if (quote.StartsWith("quotes/", StringComparison.Ordinal))
        {
            return quote;
        }

        // The filter also finds references that happen to read the same; only the number itself counts here.
        await foreach (
            var found in ListQuotesCommand.AllAsync(client, new ListQuotesRequest { Reference = quote }, cancellation)
        )
        {
            if (found.Number.Equals(quote, StringComparison.OrdinalIgnoreCase))
            {
                return found.Name;
            }
        }

        throw new CommandException(
            $"there is no quote with the number {Phrase.Quote(quote)}; see 'coupling quote list'.",
            ExitCode.Refused
        );
    }
}
