using Coupling.Contracts.Pricing.V1;
using Coupling.Contracts.Quote.V1;
using Coupling.Contracts.Sizing.V1;
using Coupling.Portal.Pages.Catalogs;
using Coupling.Portal.Pages.Common;
using Coupling.Portal.Pages.Duties;
using Coupling.Portal.Pages.Prices;
using Microsoft.AspNetCore.Mvc;

namespace Coupling.Portal.Pages.Sheets;

/// <summary>
/// The calculation of one coupling for the duty in the address, or for a recorded sizing's; and selecting it.
/// </summary>
public sealed class SheetModel(
    SizingService.SizingServiceClient sizings,
    CatalogCache catalogs,
    ListPrices prices,
    QuoteChoice quote
) : PortalPage
{
    /// <summary>The fields that vary the calculation.</summary>
    private static readonly string[] Variations = ["coupling", "driver_hub", "driven_hub", "bore_tolerance"];

    public CalculationSheet? Sheet { get; private set; }

    public IEnumerable<Note> Findings { get; private set; } = [];

    public EnquiryRow? Row { get; private set; }

    public ListPrice? Price { get; private set; }

    public IReadOnlyList<Choice> Quotes { get; private set; } = [];

    /// <summary>The address of this sheet without its coupling.</summary>
    public QueryString Query { get; private set; }

    public string Recorded => Form["sizing"];

    /// <summary>What the person saw rests on these, and what they accept must too.</summary>
    public string Basis => $"{Sheet?.CatalogVersion} {Sheet?.RulesVersion}";

    /// <summary>The coupling, hubs and tolerance that the calculation is for.</summary>
    public IEnumerable<(string Name, string Value)> Calculated =>
        Variations.Zip([
            Sheet!.Candidate.Coupling,
            Sheet.Duty.DriverHub,
            Sheet.Duty.DrivenHub,
            Sheet.Duty.BoreTolerance,
        ]);

    public async Task<IActionResult> OnGetAsync()
    {
        if (Form["coupling"].Length == 0)
        {
            return LocalRedirect($"/{Request.QueryString}");
        }

        var duty = await DutyAsync();
        if (await TryAsync(() => EvaluateAsync(duty, Form["coupling"])) is { } evaluation)
        {
            await ShowAsync(duty, evaluation);
        }

        return Page();
    }

    public async Task<IActionResult> OnPostAsync()
    {
        if (Form["coupling"].Length == 0)
        {
            return NotFound();
        }

        var duty = await DutyAsync();
        RejectClearedChoices(duty);
        if (await TryAsync(() => EvaluateAsync(duty, Form["coupling"])) is not { } evaluation)
        {
            await ShowAsBeforeAsync(duty);
            return Page();
        }

        // The form is sent on to the address of what it now shows, which can then be bookmarked or passed on.
        if (Variations.Any(name => Form[name] != Request.Query[name].ToString()))
        {
            return LocalRedirectPreserveMethod($"/sheet{VariedAddress()}");
        }

        await ShowAsync(duty, evaluation);
        var unseen = WhatIsUnseen();
        if (unseen is not null)
        {
            Form.Respell("accept_open_checks", "");
        }

        if (Form.Has("calculate"))
        {
            return Page();
        }

        Form.Problem = unseen;
        quote.Check();
        if (unseen is null && Sheet!.OpenChecks.Count > 0)
        {
            RequireAcceptance();
        }

        return await SubmitAsync(
            async () => await quote.AddAsync(await SelectAsync(duty), Row, Aborted),
            field => field == "parent" ? "quote" : field
        );
    }

    private QueryString VariedAddress()
    {
        var others = Request.Query.Where(pair => !Variations.Contains(pair.Key, StringComparer.OrdinalIgnoreCase));
        var varied = Variations
            .Where(name => Form[name].Length > 0)
            .Select(name => KeyValuePair.Create(name, (string?)Form[name]));
        return QueryString.Create(others) + QueryString.Create(varied);
    }

    /// <summary>Null if this is the calculation that the person saw, and so may be selected.</summary>
    private string? WhatIsUnseen()
    {
        if (Calculated.Any(choice => choice.Value != Form[Form.ShownPrefix + choice.Name]))
        {
            return L[
                $"You chose another size, hub or tolerance. This is its calculation: check it, then select again."
            ];
        }

        return Form["basis"] == Basis
            ? null
            : L[
                $"The catalogue changed while this page was open, or the rules did. This is the new calculation: check it, then select again."
            ];
    }

    private void RequireAcceptance()
    {
        Form.Required("reason");
        if (Form["accept_open_checks"] != "yes")
        {
            Form.Reject("accept_open_checks", L[$"Accept the open checks, or settle them first."]);
        }
    }

    /// <summary>A selection can replace a recorded sizing's hub or tolerance, but not take it away.</summary>
    private void RejectClearedChoices(Duty duty)
    {
        foreach (var (name, value) in Variations.Skip(1).Zip([duty.DriverHub, duty.DrivenHub, duty.BoreTolerance]))
        {
            if (Form.Has(name) && Form[name].Length == 0 && value.Length > 0)
            {
                Form.Reject(name, L[$"The recorded sizing asks for {value}. Choose that or another."]);
            }
        }
    }

    /// <summary>
    /// What was chosen cannot be calculated, so the page comes back as it was, with the input and its error.
    /// </summary>
    private async Task ShowAsBeforeAsync(Duty duty)
    {
        string Shown(string name) => Form[Form.ShownPrefix + name];
        var before = new Duty(duty)
        {
            DriverHub = Shown("driver_hub"),
            DrivenHub = Shown("driven_hub"),
            BoreTolerance = Shown("bore_tolerance"),
        };
        await ShowAsync(before, await EvaluateAsync(before, Shown("coupling")));
    }

    private async Task<Duty> DutyAsync()
    {
        var duty = DutyAddress.Read(Form, L);
        if (Recorded.Length == 0)
        {
            Query = DutyAddress.Query(duty).For(Form);
            return duty;
        }

        // Under a recorded sizing, only the hubs and their tolerance are still to be chosen.
        var hubs = new Duty
        {
            DriverHub = duty.DriverHub,
            DrivenHub = duty.DrivenHub,
            BoreTolerance = duty.BoreTolerance,
        };
        Query = DutyAddress.Query(hubs).Add("sizing", Recorded).For(Form);
        duty = (await sizings.GetSizingAsync(new() { Name = Recorded }, cancellationToken: Aborted)).Duty;
        duty.MergeFrom(hubs);
        return duty;
    }

    private Task<Evaluation> EvaluateAsync(Duty duty, string coupling) =>
        sizings.EvaluateDutyAsync(new() { Duty = duty, Coupling = coupling }, cancellationToken: Aborted).ResponseAsync;

    private async Task ShowAsync(Duty duty, Evaluation evaluation)
    {
        var candidate = evaluation.Candidates[0];
        var (price, drafts) = (prices.OfAsync([candidate], Aborted), quote.OptionsAsync(Aborted));
        var catalog = await catalogs.GetOrEmptyAsync(evaluation.CatalogVersion, Aborted);
        Sheet = new(
            duty,
            candidate,
            evaluation.Assumptions,
            evaluation.TorqueNm,
            evaluation.SpeedRpm,
            evaluation.CatalogVersion,
            evaluation.RulesVersion,
            catalog
        );
        Findings = evaluation.Findings.Except(candidate.Findings);
        Row = await quote.RowAsync(Aborted);
        Price = (await price)?.GetValueOrDefault(candidate.Coupling);
        Quotes = [.. await drafts, new(QuoteChoice.None, L[$"No quote: only record the selection"])];
    }

    private async Task<string> SelectAsync(Duty duty)
    {
        var sizing = new CreateSizingRequest { Duty = duty };
        sizing.RequestId = Form.IdOf(sizing);
        var selection = new CreateSelectionRequest
        {
            Parent =
                Recorded.Length > 0
                    ? Recorded
                    : (await sizings.CreateSizingAsync(sizing, cancellationToken: Aborted)).Name,
            Coupling = Sheet!.Candidate.Coupling,
            AcceptOpenChecks = Sheet.OpenChecks.Count > 0,
            Reason = Sheet.OpenChecks.Count > 0 ? Form["reason"] : "",
            DriverHub = duty.DriverHub,
            DrivenHub = duty.DrivenHub,
            BoreTolerance = duty.BoreTolerance,
        };
        selection.RequestId = Form.IdOf(selection);
        return (await sizings.CreateSelectionAsync(selection, cancellationToken: Aborted)).Name;
    }
}
