using System.CommandLine;
using Coupling.Cli.Audit;
using Coupling.Contracts.Quote.V1;
using Grpc.Core;

namespace Coupling.Cli.Quotes;

/// <summary><c>coupling quote list</c>.</summary>
internal static class ListQuotesCommand
{
    private const int DefaultLimit = 50;

    public static Command Create()
    {
        var words = WordsArgument($"Words of a number, customer, reference, tag or designation.");
        var waiting = new Option<string>("--waiting")
        {
            Description = Say($"Only the quotes on this list of 'coupling quote today'."),
        }.AcceptOnlyFromAmong([.. TodayCommand.Lists.Keys]);
        var customer = Flag.Taking<string>("--customer", "TEXT", $"A customer's number, or the start of its name.");
        var state = new Option<string>("--state")
        {
            Description = Say($"Only quotes in this state."),
        }.AcceptOnlyFromAmong("draft", "issued", "accepted", "declined", "expired", "withdrawn");
        var reference = Flag.Taking<string>(
            "--reference",
            "TEXT",
            $"A quote's number or reference, a line's reference, or an order number."
        );
        var from = Flag.Taking<string>("--from", "YYYY-MM-DD", $"Created on or after this day.");
        var until = Flag.Taking<string>("--until", "YYYY-MM-DD", $"Created on or before this day.");
        var changes = new ChangeFlags();
        var limit = Flag.Taking<int?>("--limit", "N", $"At most this many. Default: {DefaultLimit}.");
        var command = QuoteCommand.Subcommand(
            "list",
            Say($"Lists quotes, newest first."),
            words,
            customer,
            state,
            waiting,
            reference,
            from,
            until,
            changes.Since,
            changes.Before,
            changes.Order,
            limit
        );
        command.SetAction(
            (parse, cancellation) =>
                ListAsync(
                    parse,
                    new ListQuotesRequest
                    {
                        Query = string.Join(' ', parse.GetValue(words) ?? []),
                        Waiting = TodayCommand.Lists.GetValueOrDefault(parse.GetValue(waiting) ?? ""),
                        Customer = parse.GetValue(customer) ?? "",
                        State = parse.GetValue(state) is { } word
                            ? Enum.Parse<QuoteState>(word, ignoreCase: true)
                            : QuoteState.Unspecified,
                        Reference = parse.GetValue(reference) ?? "",
                        CreatedFrom = parse.GetValue(from) ?? "",
                        CreatedUntil = parse.GetValue(until) ?? "",
                    },
                    changes,
                    parse.GetValue(limit) ?? DefaultLimit,
                    cancellation
                )
        );
        return command.WithExample("coupling quote list --customer Example --state draft");
    }

    /// <summary>A mistyped flag is refused, and not searched for.</summary>
    public static Argument<string[]> WordsArgument(Phrase description)
    {
        var words = new Argument<string[]>("WORDS")
        {
            Description = Say(description),
            Arity = ArgumentArity.ZeroOrMore,
        };
        words.Validators.Add(given =>
        {
            if (given.Tokens.FirstOrDefault(token => token.Value.StartsWith('-') && token.Value.Length > 1) is { } flag)
            {
                given.AddError(Say($"{flag.Value} is no option of this command."));
            }
        });
        return words;
    }

    /// <summary>The quotes of every page, fetched as they are needed.</summary>
    public static IAsyncEnumerable<Quote> AllAsync(
        QuoteService.QuoteServiceClient client,
        ListQuotesRequest request,
        CancellationToken cancellation
    ) => PagedCall.AllAsync(client.ListQuotesAsync, request, cancellation).SelectMany(page => page.Quotes);

    private static async Task<int> ListAsync(
        ParseResult parse,
        ListQuotesRequest request,
        ChangeFlags changes,
        int limit,
        CancellationToken cancellation
    )
    {
        if (limit is < 1 or int.MaxValue)
        {
            throw new CommandException($"--limit must be 1 or more.");
        }

        using var platform = await PlatformConnection.OpenAsync(parse, cancellation);
        var zone = await ZoneAsync(platform, cancellation);
        changes.Fill(request, parse, zone);
        request.PageSize = limit + 1;
        var (quotes, damaged) = (new List<Quote>(), new List<string>());
        await foreach (var page in PagedCall.AllAsync(platform.Quotes.ListQuotesAsync, request, cancellation))
        {
            quotes.AddRange(page.Quotes);
            damaged.AddRange(page.Unreachable);
            if (quotes.Count > limit)
            {
                break;
            }
        }

        var terminal = Terminal.Of(parse);
        new QuoteReport(terminal).WriteList([.. quotes.Take(limit)], zone, ChangeFlags.AreIn(request));
        terminal.WriteDamaged(damaged);
        if (quotes.Count > limit)
        {
            terminal.WriteRemark(
                request.OrderBy == ChangeFlags.OldestChangeFirst
                    ? Say($"These are the first {limit}; --limit shows more.")
                    : Say($"These are the newest {limit}; --limit shows more.")
            );
        }

        return ExitCode.Done;
    }

    /// <summary>
    /// The seller's, in which the filters count their days. A server of release 1.0 does not tell it.
    /// </summary>
    public static async Task<TimeZoneInfo> ZoneAsync(PlatformConnection platform, CancellationToken cancellation)
    {
        try
        {
            var seller = await platform.Sellers.GetSellerAsync(new(), cancellationToken: cancellation);
            return TimeZoneInfo.TryFindSystemTimeZoneById(seller.TimeZone, out var zone) ? zone : TimeZoneInfo.Utc;
        }
        catch (RpcException refusal) when (refusal.StatusCode is StatusCode.Unimplemented or StatusCode.NotFound)
        {
            return TimeZoneInfo.Utc;
        }
    }
}
