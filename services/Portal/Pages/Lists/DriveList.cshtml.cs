using Coupling.Contracts.Quote.V1;
using Coupling.Contracts.Sizing.V1;
using Coupling.Enquiries;
using Coupling.ListQuoting;
using Coupling.ListQuoting.Parts;
using Coupling.Portal.Pages.Common;
using Coupling.Portal.Pages.Items;
using Coupling.Portal.Pages.Samples;
using Coupling.TableFiles;
using Microsoft.AspNetCore.Mvc;

namespace Coupling.Portal.Pages.Lists;

/// <summary>
/// From an uploaded list, through its review, to a quote. The form carries the file from step to step.
/// </summary>
[RequestFormLimits(
    ValueLengthLimit = Upload.MostCharacters,
    ValueCountLimit = (4 * TableLimits.Columns) + (ControlsOfARow * ListQuoter.MostRows)
)]
public sealed class DriveListModel(
    SizingService.SizingServiceClient sizings,
    QuoteService.QuoteServiceClient quotes,
    PartsReview parts,
    SampleEnquiries samples
) : ReviewPage
{
    private const int ControlsOfARow = 100;

    public ReviewEdits Edits => field ??= new(Form, L);

    public IReadOnlyList<ReviewedRow> Reviewed => [.. Rows!.Select(row => new ReviewedRow(row, Edits, L))];

    public ListReading? Reading { get; private set; }

    /// <summary>In place of <see cref="Reading"/>, for an e-mail or pasted prose.</summary>
    public MessageReading? Message { get; private set; }

    public IReadOnlyList<RowOutcome>? Rows { get; private set; }

    public Quote? Quote { get; private set; }

    public override string[] KeptFields =>
        [
            .. base.KeptFields,
            "reason",
            .. Form.PostedNames.Where(name => name.StartsWith("out-", StringComparison.Ordinal)),
        ];

    public async Task OnGetAsync()
    {
        Upload = await samples.ReadAsync(Form[SampleEnquiries.Parameter], L.Language, Aborted);
        if (Upload is not null)
        {
            await ReviewAsync(await ReadAsync(Upload));
        }
    }

    public async Task<IActionResult> OnPostAsync()
    {
        var drives = await ReadPostedAsync();
        if (drives is null && Upload is not null && await PartsListModel.IsOneAsync(Upload, parts, Aborted))
        {
            return LocalRedirectPreserveMethod("/parts-lists");
        }

        await ReviewAsync(drives);
        return Page();
    }

    public async Task<IActionResult> OnPostQuoteAsync()
    {
        await ReviewAsync(await ReadPostedAsync());
        if (Rows is null)
        {
            return Page();
        }

        var (reviewed, heading) = (Rows, ReadHeading());
        var quoter = new ListQuoter(sizings, quotes)
        {
            IsSeen = row => Form[$"seen-{ReviewEdits.KeyOf(row)}"] == "yes",
            IsLeftOut = row => Form[$"out-{ReviewEdits.KeyOf(row)}"] == "yes",
        };
        if (Form["accept_open_checks"] == "yes")
        {
            (heading.AcceptOpenChecks, heading.Reason) = (true, Form.Required("reason"));
        }
        else if (Form["reason"].Length > 0)
        {
            Form.Reject(
                "accept_open_checks",
                L[$"Tick this to accept the open checks for your reason, or clear the reason."]
            );
        }

        if (await TryAsync(() => quoter.QuoteAsync(reviewed, heading, Aborted)) is not { } quoted)
        {
            return Page();
        }

        (Quote, Rows) = quoted;
        if (Quote is null)
        {
            Form.Problem = L[$"No row is ready, so no quote was made."];
        }

        // Rows that were held back, or sized on a guess, stay in view.
        return
            Quote is not null
            && Rows.All(row => row is { State: RowState.Ready, UnknownMachine: null } or { State: RowState.LeftOut })
            ? LocalRedirect($"/{Quote.Name}")
            : Page();
    }

    private async Task<IReadOnlyList<DriveRow>?> ReadPostedAsync()
    {
        Upload = MessageReading.Pasted(Request, Form, L) ?? await Upload.ReadAsync(Request, Form, L);
        return Upload is null || Form.IsRejected(MessageReading.TextField) ? null : await ReadAsync(Upload);
    }

    /// <summary>The enquiry's rows with the person's changes; null if it cannot be read.</summary>
    private async Task<IReadOnlyList<DriveRow>?> ReadAsync(Upload upload)
    {
        if (MessageReading.MayBe(upload))
        {
            var request = MessageReading.RequestFor(upload, Edits, L);
            var control = upload.Name.Length == 0 ? MessageReading.TextField : Upload.Field;
            var read = await TryAsync(
                async () => new MessageReading(await sizings.ReadEnquiryAsync(request, cancellationToken: Aborted)),
                _ => control,
                evenIfRejected: true
            );
            if (read is not { IsOnlyTable: true } || !MessageReading.IsText(upload))
            {
                return (Message = read)?.Rows;
            }
        }

        Reading = new ListReading(upload, Form);
        try
        {
            using var list = Reading.Open();
            return ListQuoter.RowsOf(list, Edits.For);
        }
        catch (TableFileException unreadable)
        {
            Form.Reject(Upload.Field, L.Say(unreadable.Problem));
            return null;
        }
    }

    private async Task ReviewAsync(IReadOnlyList<DriveRow>? drives)
    {
        // The rows stay in view beside a fault of the form, since they carry what was typed into them.
        var outcomes = await TryAsync(
            () => new ListQuoter(sizings, quotes).ReviewAsync(drives!, Aborted),
            evenIfRejected: drives is not null
        );
        Rows = outcomes?.Select(row => row with { Changes = new ReviewedRow(row, Edits, L).Changes }).ToList();
        Fingerprint = Form.IdOf([.. Rows?.Select(row => row.Fingerprint) ?? []]);

        // A tick was for what was shown beside it.
        if (!IsAsReviewed)
        {
            Form.Respell("accept_open_checks", "");
        }

        foreach (var row in Rows is null ? [] : Reviewed.Where(row => Form[$"holds-{row.Key}"] != Form.IdOf(row.Holds)))
        {
            Form.Respell($"seen-{row.Key}", "");
        }
    }
}
