using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text.Json;
using Coupling.Audit.Chains;
using Coupling.Audit.Merkle;
using Coupling.Contracts.Audit.V1;
using Coupling.Contracts.Sizing.V1;
using Coupling.EventLog;
using Coupling.EventLog.Checkpoints;
using Coupling.RecordFiles;
using Google.Protobuf;
using Grpc.Core;

namespace Coupling.Quotes.Audit;

/// <param name="FlawCount">What a check of the file will find.</param>
/// <param name="Pieces">Each is valid until the next is asked for.</param>
public sealed record ExportedRecord(string FileName, int FlawCount, IAsyncEnumerable<ReadOnlyMemory<byte>> Pieces);

/// <summary>
/// Exports a record in two passes, so that memory does not grow with it. The first checks it and learns what it rests
/// on; the second writes it. A damaged record is the one that an auditor needs most, so it goes out as it is.
/// </summary>
public sealed class RecordExport(
    QuoteRecords records,
    StoredEvents stored,
    LoggedStreams logged,
    BothLogs logs,
    SizingAuditService.SizingAuditServiceClient sizing,
    RecordKey key,
    TimeProvider clock
)
{
    /// <summary>Indentation more than doubles a file, and nobody reads a larger one by eye.</summary>
    private const int MostBytesToIndent = 16 << 20;

    private const int BytesOfCatalog = 2 << 20;
    private const int BytesOfEnvelope = 500;
    private const int BytesAtOnce = 8 << 20;

    public async Task<ExportedRecord> OpenAsync(string quote, string actor, CancellationToken cancellation)
    {
        key.Require();
        var survey = new Survey(quote);
        var streams = await records.ReadQuoteAsync(quote, survey.See, cancellation);
        var checkpoint = await logs.CheckpointAsync(cancellation);

        // The proof of an event that was removed or replaced shows that to whoever checks the file.
        var disputed = (await logged.FlawsAsync([quote], cancellation)).Select(flaw => new EventName
        {
            Stream = flaw.Stream,
            Version = flaw.Version,
        });
        var proofs = await logs.ProveAsync(checkpoint, RecordProofs.LastEvents(streams).Concat(disputed), cancellation);
        var flaws = RecordCheck.Flaws(quote, streams).With(RecordProofs.Flaws(checkpoint, proofs, streams));

        var time = ChainedEvent.FormatTime(clock.GetUtcNow());
        var heading = new QuoteRecord(QuoteRecord.CurrentFormat, quote, time, actor, [], [], checkpoint, proofs);
        var pieces = PiecesAsync(heading, streams, survey, cancellation);
        return new ExportedRecord($"{survey.Number ?? quote}-record.json", flaws.Count, pieces);
    }

    private async IAsyncEnumerable<ReadOnlyMemory<byte>> PiecesAsync(
        QuoteRecord heading,
        List<ChainLinks> chains,
        Survey survey,
        [EnumeratorCancellation] CancellationToken cancellation
    )
    {
        var (quote, heads) = (chains[0], chains.ToDictionary(chain => chain.Name, chain => chain.Head));
        var own = new StreamedChain(quote.Name, quote.Length, quote.Head, EventsAsync(quote, survey, cancellation));
        var streams = records
            .SizingsAsync(quote, cancellation)
            .Select(each => new StreamedChain(
                each.Last.Stream,
                each.Last.Version,
                heads[each.Last.Stream],
                each.Events
            ))
            .Prepend(own);
        var catalogs = CatalogsAsync(survey.CatalogVersions, cancellation);
        var indented = survey.Bytes + (survey.CatalogVersions.Count * (long)BytesOfCatalog) <= MostBytesToIndent;
        using var signer = key.Open();
        await foreach (var piece in RecordWriter.PiecesAsync(heading, catalogs, streams, signer, indented))
        {
            yield return piece;
        }
    }

    /// <summary>In pages, so that a slow reader holds no connection to the database.</summary>
    private async IAsyncEnumerable<ChainedEvent> EventsAsync(
        ChainLinks quote,
        Survey survey,
        [EnumeratorCancellation] CancellationToken cancellation
    )
    {
        foreach (var page in quote.Events.Chunk(Math.Max(1, BytesAtOnce / survey.LargestBytes)))
        {
            var events = stored.StreamAsync(quote.Name, page[0].Version, page[^1].Version, cancellation);
            foreach (var chained in await events.ToListAsync(cancellation))
            {
                yield return chained;
            }
        }
    }

    private async IAsyncEnumerable<ExportedCatalog> CatalogsAsync(
        IEnumerable<string> versions,
        [EnumeratorCancellation] CancellationToken cancellation
    )
    {
        foreach (var version in versions)
        {
            if (await TablesAsync(version, cancellation) is { } tables)
            {
                yield return new ExportedCatalog(version, tables);
            }
        }
    }

    /// <returns>
    /// Null for a version that a damaged event names. The replay will say that its tables are missing.
    /// </returns>
    private async Task<JsonElement?> TablesAsync(string version, CancellationToken cancellation)
    {
        try
        {
            var request = new GetSizingTablesRequest { CatalogVersion = version };
            var tables = await sizing.GetSizingTablesAsync(request, cancellationToken: cancellation);
            return JsonElement.Parse(JsonFormatter.Default.Format(tables));
        }
        catch (RpcException unknown) when (unknown.StatusCode == StatusCode.InvalidArgument)
        {
            return null;
        }
    }

    /// <summary>What the first pass learns from the stored JSON, which may be too damaged for its class.</summary>
    private sealed class Survey(string quote)
    {
        public SortedSet<string> CatalogVersions { get; } = new(StringComparer.Ordinal);

        public string? Number { get; private set; }

        public long Bytes { get; private set; }

        public int LargestBytes { get; private set; } = BytesOfEnvelope;

        public void See(ChainedEvent chained)
        {
            var bytes = JsonMarshal.GetRawUtf8Value(chained.Data).Length + BytesOfEnvelope;
            (Bytes, LargestBytes) = (Bytes + bytes, Math.Max(LargestBytes, bytes));
            var isOwn = chained.Stream == quote;
            Number ??= isOwn && chained.Version == 1 ? SelectionBinding.Text(chained.Data, "number") : null;
            var named = isOwn ? VersionsOfItems(chained.Data) : [SelectionBinding.Text(chained.Data, "catalogVersion")];
            CatalogVersions.UnionWith(named.OfType<string>());
        }

        private static IEnumerable<string?> VersionsOfItems(JsonElement json) =>
            json.ValueKind switch
            {
                JsonValueKind.Object => json.EnumerateObject()
                    .SelectMany(member =>
                        member.NameEquals("item")
                            ? [SelectionBinding.Text(member.Value, "catalogVersion")]
                            : VersionsOfItems(member.Value)
                    ),
                JsonValueKind.Array => json.EnumerateArray().SelectMany(VersionsOfItems),
                _ => [],
            };
    }
}
