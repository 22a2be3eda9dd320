using Coupling.Contracts.Audit.V1;
using Coupling.Contracts.Quote.V1;
using Coupling.Contracts.Sizing.V1;

namespace Coupling.EndToEnd.Tests.Faults.Rig;

/// <summary>
/// What an earlier reconciliation found in order: the events up to these numbers, and these requests.
/// </summary>
internal sealed record Settled(long Sizing, long Quote, IReadOnlySet<string> Requests)
{
    public static Settled Nothing { get; } = new(long.MinValue, long.MinValue, new HashSet<string>());

    /// <summary>Taken before the reconciliation that vouches for it, and while no clerk works.</summary>
    public static async Task<Settled> NowAsync(Site site, Erp erp) =>
        new(
            await site.NumberAsync("select coalesce(max(seq_id), 0) from sizing.mt_events"),
            await site.NumberAsync("select coalesce(max(seq_id), 0) from quote.mt_events"),
            erp.Receipts.Keys.ToHashSet()
        );
}

/// <summary>
/// Holds the client's receipts against what is stored and what was announced. Events are read straight from the tables,
/// so that no service vouches for itself, except for the chains, which the services' own check walks.
/// </summary>
internal sealed record Reconciliation(
    int Writes,
    int Events,
    int Chains,
    int Lines,
    int Announcements,
    int RepeatedAnnouncements,
    int FeedEvents,
    IReadOnlyList<string> Findings
)
{
    // Marten keeps the sequence numbers of failed saves in a stream of its own.
    private const string Read = """
        select stream_id, version, type, headers #>> '{envelope,requestId}', headers #>> '{envelope,hash}', data ->> 'number', (data ->> 'round')::int,
            array(select jsonb_path_query(data, '$.lines[*].position')::int)
        from (
            select stream_id, version, type, headers, '{}'::jsonb as data from sizing.mt_events
            where stream_id in (select stream_id from sizing.mt_events where seq_id > $1)
            union all select stream_id, version, type, headers, data from quote.mt_events
            where stream_id in (select stream_id from quote.mt_events where seq_id > $2)) events
        where stream_id <> 'mt_tombstone'
        """;

    /// <summary>Whether a finding may be no more than a message that is still on its way.</summary>
    public bool AwaitsMessages =>
        Findings.Any(finding =>
            finding.Contains("priced 0 times", StringComparison.Ordinal)
            || finding.Contains("not announced", StringComparison.Ordinal)
        );

    /// <summary>Everything since the site was new, with the services' check of every chain.</summary>
    public static async Task<Reconciliation> OfAllAsync(Drill drill)
    {
        var (books, checking) = (SinceAsync(drill, Settled.Nothing), CheckChainsAsync(drill.Site, drill.Erp));
        var (found, reports) = (await books, await checking);
        var walked = reports.Sum(report => report.StreamCount);
        return found with
        {
            Findings =
            [
                .. found.Findings,
                .. reports
                    .SelectMany(report => report.Flaws)
                    .Select(flaw => $"The chain of {flaw.Stream} is broken at {flaw.Version}: {flaw.Detail}"),
                .. walked == found.Chains
                    ? Array.Empty<string>()
                    : [$"The check walked {walked} chains of {found.Chains}."],
            ],
        };
    }

    /// <summary>The new receipts, and the whole of each stream that has a new event. It walks no chain.</summary>
    public static async Task<Reconciliation> SinceAsync(Drill drill, Settled settled)
    {
        var (site, erp, subscriber) = (drill.Site, drill.Erp, drill.Subscriber);
        var events = await site.QueryAsync(
            Read,
            row => new Stored(
                row.GetString(0),
                row.GetInt64(1),
                row.GetString(2),
                row[3] as string ?? "",
                row.GetString(4),
                row[5] as string,
                row[6] as int?,
                row.GetFieldValue<int[]>(7)
            ),
            settled.Sizing,
            settled.Quote
        );
        var streams = events.Select(stored => stored.Stream).ToHashSet();
        var receipts = erp
            .Receipts.Where(kept => !settled.Requests.Contains(kept.Key) || streams.Contains(kept.Value.Stream))
            .ToDictionary();
        var asked = Rounds(events, "prices-requested");
        await subscriber.CollectAsync();
        var heard = subscriber.Deliveries.ToLookup(delivery => delivery.Subject, delivery => delivery.Id);
        return new(
            receipts.Count,
            events.Count,
            streams.Count,
            asked.Count,
            heard.Count,
            subscriber.Deliveries.Count - heard.Count,
            drill.Feed.Count,
            [
                .. erp.Complaints,
                .. drill.Feed.Findings(receipts.Values),
                .. OnceEach(receipts, events),
                .. events
                    .Where(stored => stored.Number is not null)
                    .CountBy(stored => stored.Number!)
                    .Where(number => number.Value > 1)
                    .Select(number => $"Two quotes are {number.Key}."),
                .. PricedOnce(asked, Rounds(events, "lines-priced")),
                .. receipts
                    .Values.Select(Subscriber.SubjectOf)
                    .OfType<string>()
                    .Where(subject => !heard.Contains(subject))
                    .Select(subject => $"{subject} was not announced."),
                .. heard
                    .Where(ids => ids.Distinct().Count() > 1)
                    .Select(ids => $"{ids.Key} was announced under two ids."),
            ]
        );
    }

    public override string ToString() =>
        string.Join(
            '\n',
            [
                $"{Writes} acknowledged writes, {Events} events in {Chains} chains, {Lines} lines, {Announcements} announcements and {RepeatedAnnouncements} repeats of them, {FeedEvents} events read from the feed: {Findings.Count} findings",
                .. Findings.Take(20),
            ]
        );

    private static IEnumerable<string> OnceEach(Dictionary<string, Receipt> receipts, List<Stored> events)
    {
        var byRequest = events.Where(stored => stored.RequestId.Length > 0).ToLookup(stored => stored.RequestId);
        foreach (var receipt in receipts.Values)
        {
            var left = byRequest[receipt.RequestId].OrderBy(stored => stored.Version).ToList();
            if (left.Count(stored => stored.Type == receipt.Type) is not 1 and var times)
            {
                yield return $"{receipt} is stored {times} times.";
            }
            else if (
                left[^1] is var last
                && (last.Stream != receipt.Stream || (last.Version != receipt.Version && last.Hash != receipt.Hash))
            )
            {
                yield return $"{receipt} is stored as event {last.Version} of {last.Stream}.";
            }
        }

        // The client never gives up, so it has a receipt for all that it caused.
        foreach (var request in byRequest.Where(request => !receipts.ContainsKey(request.Key)))
        {
            yield return $"Request {request.Key} is stored, and was not acknowledged.";
        }
    }

    /// <summary>A line takes the answer to its last request once, and that to an earlier one once at most.</summary>
    private static IEnumerable<string> PricedOnce(
        ILookup<(string Quote, int Position), int> asked,
        ILookup<(string Quote, int Position), int> priced
    ) =>
        from line in asked.Concat(priced).Select(rounds => rounds.Key).Distinct()
        from round in asked[line].Union(priced[line])
        let times = priced[line].Count(answered => answered == round)
        where times > asked[line].Count(request => request == round) || (times == 0 && round == asked[line].Max())
        select $"Line {line.Position} of {line.Quote} was priced {times} times in round {round}.";

    private static ILookup<(string Quote, int Position), int> Rounds(List<Stored> events, string type) =>
        events
            .Where(stored => stored.Type == type)
            .SelectMany(stored =>
                stored.Positions.Select(position => (Line: (stored.Stream, position), Round: stored.Round!.Value))
            )
            .ToLookup(entry => entry.Line, entry => entry.Round);

    private static async Task<List<ChainReport>> CheckChainsAsync(Site site, Erp erp)
    {
        var (sizings, quotes) = (
            new SizingAuditService.SizingAuditServiceClient(site.Portal.Channel),
            new QuoteAuditService.QuoteAuditServiceClient(site.Portal.Channel)
        );
        var walks = await Task.WhenAll(
            WalkAsync(async token =>
            {
                var page = await erp.CallAsync(options =>
                    sizings.CheckSizingsAsync(new() { PageToken = token }, options)
                );
                return (page.Report, page.NextPageToken);
            }),
            WalkAsync(async token =>
            {
                var page = await erp.CallAsync(options =>
                    quotes.CheckQuotesAsync(new() { PageToken = token }, options)
                );
                return (page.Report, page.NextPageToken);
            })
        );
        return [.. walks.SelectMany(reports => reports)];
    }

    private static async Task<List<ChainReport>> WalkAsync(Func<string, Task<(ChainReport, string)>> page)
    {
        List<ChainReport> reports = [];
        var token = "";
        do
        {
            (var report, token) = await page(token);
            reports.Add(report);
        } while (token.Length > 0);

        return reports;
    }

    private sealed record Stored(
        string Stream,
        long Version,
        string Type,
        string RequestId,
        string Hash,
        string? Number,
        int? Round,
        int[] Positions
    );
}
