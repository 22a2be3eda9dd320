using Coupling.Contracts.Sizing.V1;
using Coupling.EventLog.Checkpoints;

namespace Coupling.Quotes.Audit;

internal static class QuoteAuditSetup
{
    public static void AddQuoteAudit(this WebApplicationBuilder builder)
    {
        builder.AddPeerClient<SizingAuditService.SizingAuditServiceClient>(ServiceNames.Sizing, CallAs.Caller);
        builder.AddPeerClient<SizingLogService.SizingLogServiceClient>(ServiceNames.Sizing, CallAs.Caller);
        builder.AddMerkleLog(RecordKey.From(builder.Configuration));
        builder
            .Services.AddSingleton<BothLogs>()
            .AddSingleton<RecordExport>()
            .AddSingleton<QuoteRecords>()
            .AddSingleton<ParkedPriceMessages>()
            .AddSingleton<QuoteUses>();
    }
}
