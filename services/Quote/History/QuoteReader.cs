using Coupling.Contracts.Quote.V1;
using Coupling.EventLog;

namespace Coupling.Quotes.History;

/// <summary>
/// Answers questions about one quote by folding its own events, so the size of the store does not matter.
/// </summary>
internal sealed class QuoteReader(QuoteStreams quotes)
{
    public async Task<Quote> GetAsync(GetQuoteRequest request, CancellationToken cancellation)
    {
        var fields = new RequestFields();
        fields.Violations.Check(!request.HasRevision || request.Revision >= 1, "revision", $"must be 1 or more");
        fields.View(request.View);
        fields.Violations.Check(!request.HasVersion || request.Version >= 1, "version", $"must be 1 or more");
        var moment = fields.Violations.Moment("read_time", request.ReadTime);
        fields.Violations.Check(
            new[] { request.HasRevision, request.HasVersion, request.ReadTime is not null }.Count(given => given) <= 1,
            request.HasRevision ? "revision" : "version",
            $"give at most one of revision, version and read_time"
        );
        var soFar = await ReadAsync(fields, "name", request.Name, Scrutiny.Usual, cancellation);
        var quote = request switch
        {
            { HasRevision: true } => await RevisionAsync(soFar, request.Revision, cancellation),
            { HasVersion: true } => await VersionAsync(soFar.Quote, request.Version, cancellation),
            _ when moment is { } time => await AsOfAsync(soFar.Quote, time, cancellation),
            _ => soFar.Quote,
        };
        return quote.In(request.View);
    }

    /// <summary>A revision as it last stood, to be printed or copied; by default the latest.</summary>
    public async Task<FoldedQuote> RevisionAsync(
        RequestFields fields,
        string name,
        int? revision,
        CancellationToken cancellation
    )
    {
        fields.Violations.Check(revision is null or >= 1, "revision", $"must be 1 or more");
        var soFar = await ReadAsync(fields, "name", name, Scrutiny.EveryRow, cancellation);
        return await RevisionAsync(soFar, revision ?? soFar.Quote.Revision, cancellation);
    }

    public async Task<ListQuoteRevisionsResponse> ListRevisionsAsync(
        ListQuoteRevisionsRequest request,
        CancellationToken cancellation
    )
    {
        var fields = new RequestFields();
        var size = fields.Violations.PageSize(request.PageSize);
        var skip = fields.Violations.PageNumber(request.PageToken, request.Parent) ?? 0;
        var soFar = await ReadAsync(fields, "parent", request.Parent, Scrutiny.Usual, cancellation);
        var revisions = soFar.Revisions.ToList();
        return new()
        {
            Revisions = { revisions.Skip((int)skip).Take(size) },
            NextPageToken = skip + size < revisions.Count ? PageToken.For(skip + size, request.Parent) : "",
        };
    }

    public async Task<CompareQuoteRevisionsResponse> CompareAsync(
        CompareQuoteRevisionsRequest request,
        CancellationToken cancellation
    )
    {
        var fields = new RequestFields();
        fields.Violations.Check(
            !request.HasFromRevision || request.FromRevision >= 1,
            "from_revision",
            $"must be 1 or more"
        );
        fields.Violations.Check(!request.HasToRevision || request.ToRevision >= 1, "to_revision", $"must be 1 or more");
        var soFar = await ReadAsync(fields, "name", request.Name, Scrutiny.Usual, cancellation);
        var to = request.HasToRevision ? request.ToRevision : soFar.Quote.Revision;
        var from = request.HasFromRevision ? request.FromRevision : Math.Max(1, to - 1);
        var after = await RevisionAsync(soFar, to, cancellation);
        var before = await RevisionAsync(soFar, from, cancellation);
        return new()
        {
            FromRevision = before.Revision,
            ToRevision = after.Revision,
            Differences = { RevisionComparison.Between(before, after) },
            SamplePrices = before.AsOffered().HasSamplePrices || after.AsOffered().HasSamplePrices,
        };
    }

    private async Task<QuoteSoFar> ReadAsync(
        RequestFields fields,
        string field,
        string name,
        Scrutiny scrutiny,
        CancellationToken cancellation
    )
    {
        fields.QuoteName(field, name);
        fields.Violations.ThrowIfAny();
        return await quotes.FindAsync(name, scrutiny, cancellation) ?? throw QuoteRefusals.NoSuchQuote(name);
    }

    private async Task<FoldedQuote> RevisionAsync(QuoteSoFar soFar, int revision, CancellationToken cancellation)
    {
        var latest = soFar.Quote;
        if (revision >= latest.Revision)
        {
            return revision == latest.Revision
                ? latest
                : throw Refusal.NotFound(
                    "REVISION_NOT_FOUND",
                    $"The latest revision of quote {latest.Number} is {latest.Revision}."
                );
        }

        var version = soFar.EarlierRevisions[revision - 1].Version;
        return (soFar.AtHand(version) ?? await quotes.ReadAtAsync(latest.Name, version, cancellation)).Left();
    }

    private async Task<FoldedQuote> VersionAsync(FoldedQuote latest, int version, CancellationToken cancellation) =>
        version <= latest.Version
            ? await quotes.ReadAtAsync(latest.Name, version, cancellation)
            : throw Refusal.NotFound("VERSION_NOT_FOUND", $"{latest.Name} has versions 1 to {latest.Version}.");

    private async Task<FoldedQuote> AsOfAsync(
        FoldedQuote latest,
        DateTimeOffset moment,
        CancellationToken cancellation
    ) =>
        moment >= latest.UpdateTime
            ? latest
            : (await quotes.WhileAsync(latest.Name, recorded => recorded.Time <= moment, cancellation))?.Quote
                ?? throw Refusal.NotFound(
                    "VERSION_NOT_FOUND",
                    $"{latest.Name} did not exist before {latest.CreateTime.UtcDateTime:O}."
                );
}
