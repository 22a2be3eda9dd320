using System.Globalization;
using Coupling.Contracts.Audit.V1;
using Coupling.Contracts.Quote.V1;
using Coupling.EventLog;
using Coupling.EventLog.Checkpoints;
using Coupling.RecordFiles;
using Google.Api;
using Grpc.Core;

namespace Coupling.Quotes.Audit;

internal sealed class QuoteAuditApi(
    QuoteRecords records,
    RecordExport export,
    RecordKey key,
    QuoteUses uses,
    StreamWalk walk,
    ReadModels readModels,
    ParkedPriceMessages parked
) : QuoteAuditService.QuoteAuditServiceBase
{
    private const string RecordType = "application/json";

    [Requires(Role.Audit), LongDownload]
    public override async Task<HttpBody> ExportQuoteRecord(ExportQuoteRecordRequest request, ServerCallContext context)
    {
        var record = await OpenRecordAsync(request.Name, context);
        return await context.FileAsync(record.FileName, RecordType, record.Pieces)
            ?? throw Refusal.ResourceExhausted(
                "RECORD_TOO_LARGE",
                $"The record of {request.Name} is too large for one reply. Call StreamQuoteRecord, which has no limit."
            );
    }

    [Requires(Role.Audit)]
    public override async Task StreamQuoteRecord(
        StreamQuoteRecordRequest request,
        IServerStreamWriter<HttpBody> responseStream,
        ServerCallContext context
    )
    {
        var record = await OpenRecordAsync(request.Name, context);
        await context.StreamFileAsync(record.FileName, RecordType, record.Pieces, responseStream);
    }

    [Requires(Role.Read)]
    public override Task<SigningKey> GetSigningKey(GetSigningKeyRequest request, ServerCallContext context)
    {
        using var signer = key.Open();
        return Task.FromResult(
            new SigningKey
            {
                PublicKey = signer.ExportSubjectPublicKeyInfoPem() + "\n",
                Fingerprint = Signatures.Fingerprint(signer),
            }
        );
    }

    [Requires(Role.Read)]
    public override Task<ChainReport> CheckQuote(CheckQuoteRequest request, ServerCallContext context) =>
        records.CheckAsync(request.Name, context.CancellationToken);

    [Requires(Role.Audit)]
    public override Task<CheckQuotesResponse> CheckQuotes(CheckQuotesRequest request, ServerCallContext context) =>
        records.CheckPageAsync(request, context.CancellationToken);

    [Requires(Role.Audit)]
    public override Task<ListQuoteUsesResponse> ListQuoteUses(
        ListQuoteUsesRequest request,
        ServerCallContext context
    ) => uses.ListAsync(request, context.CancellationToken);

    [Requires(Role.Audit)]
    public override async Task<RebuildQuotesResponse> RebuildQuotes(
        RebuildQuotesRequest request,
        ServerCallContext context
    )
    {
        var (names, next) = await walk.NextAsync(
            request.PageSize,
            defaultSize: 20,
            request.PageToken,
            context.CancellationToken
        );
        await readModels.RebuildPageAsync(names, isLast: next.Length == 0, context.CancellationToken);
        return new RebuildQuotesResponse { StreamCount = names.Count, NextPageToken = next };
    }

    [Requires(Role.Read)]
    public override async Task<CountParkedMessagesResponse> CountParkedMessages(
        CountParkedMessagesRequest request,
        ServerCallContext context
    ) => new() { Counts = { await parked.CountAsync(context.CancellationToken) } };

    [Requires(Role.ManagePrices)]
    public override async Task<ReplayParkedMessagesResponse> ReplayParkedMessages(
        ReplayParkedMessagesRequest request,
        ServerCallContext context
    ) => new() { Messages = { await parked.ReplayAsync(request.Queue, request.Count, context.CancellationToken) } };

    [Requires(Role.ManagePrices)]
    public override async Task<DiscardParkedMessagesResponse> DiscardParkedMessages(
        DiscardParkedMessagesRequest request,
        ServerCallContext context
    ) => new() { Messages = { await parked.DiscardAsync(request.Queue, request.Count, context.CancellationToken) } };

    private async Task<ExportedRecord> OpenRecordAsync(string quote, ServerCallContext context)
    {
        var record = await export.OpenAsync(quote, context.Caller().ActorId, context.CancellationToken);
        var headers = context.GetHttpContext().Response.Headers;
        headers[RecordCheck.FlawCountHeader] = record.FlawCount.ToString(CultureInfo.InvariantCulture);
        return record;
    }
}
