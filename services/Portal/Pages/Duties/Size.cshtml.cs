using Coupling.Contracts.Quote.V1;
using Coupling.Contracts.Sizing.V1;
using Coupling.Portal.Pages.Catalogs;
using Coupling.Portal.Pages.Common;
using Coupling.Portal.Pages.Prices;
using Coupling.Portal.Pages.Samples;
using Coupling.Portal.Pages.Sheets;

namespace Coupling.Portal.Pages.Duties;

public sealed class SizeModel(
    SizingService.SizingServiceClient sizings,
    CatalogCache catalogs,
    ListPrices prices,
    QuoteChoice quote,
    SampleQuoteFinder samples
) : PortalPage
{
    public Duty Duty { get; private set; } = new();

    public CatalogIndex Catalog { get; private set; } = CatalogIndex.Empty;

    public CandidateList? Candidates { get; private set; }

    public EnquiryRow? Row { get; private set; }

    public Quote? SampleQuote { get; private set; }

    /// <summary>Nothing is being sized yet, so the page also offers to read an enquiry.</summary>
    public bool IsBlank => Candidates is null && Row is null && Form.IsValid;

    /// <summary>The script asks, while someone is typing.</summary>
    public bool IsLive => Request.Headers.ContainsKey("Live-Update");

    /// <summary>
    /// A summary has all that the page shows but the exclusions. The script says when those are unfolded.
    /// </summary>
    private EvaluationView View =>
        IsLive && Request.Headers["Live-Update"] != "exclusions" ? EvaluationView.Summary : EvaluationView.Full;

    public async Task OnGetAsync()
    {
        Duty = DutyAddress.Read(Form, L);
        Row = IsLive ? null : await quote.RowAsync(Aborted);

        // A field that someone has not reached yet is no mistake.
        var hasSpeed =
            Duty.HasSpeedRpm || Duty.HasDriverSpeedRpm || Duty.HasPoles || (Duty.VariableSpeed && Duty.HasMaxSpeedRpm);
        var isReady = IsLive ? hasSpeed && (Duty.HasPowerKw || Duty.HasTorqueNm) : DutyAddress.IsGiven(Form);
        var evaluation = isReady
            ? await TryAsync(() =>
                sizings.EvaluateDutyAsync(new() { Duty = Duty, View = View }, cancellationToken: Aborted).ResponseAsync
            )
            : null;
        Catalog = await catalogs.GetOrEmptyAsync(evaluation?.CatalogVersion ?? "", Aborted);
        if (evaluation is not null)
        {
            Candidates = new(
                Duty,
                evaluation,
                Catalog,
                await prices.OfAsync(evaluation.Candidates, Aborted),
                DutyAddress.Query(Duty).For(Form)
            )
            {
                IsInForm = true,
                IsSummary = View == EvaluationView.Summary,
            };
        }

        SampleQuote = IsBlank && !IsLive ? await samples.FindAsync(Aborted) : null;
    }
}
