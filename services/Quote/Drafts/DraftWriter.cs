using Coupling.Contracts;
using Coupling.Contracts.Quote.V1;
using Coupling.EventLog;
using Coupling.Quotes.Enquiries;
using Grpc.Core;

namespace Coupling.Quotes.Drafts;

/// <summary>Reads the requests that make and change a draft, and takes each to its decision.</summary>
internal sealed class DraftWriter(
    QuoteWriter writer,
    QuoteStreams quotes,
    GoodsSupply goods,
    QuoteNumbers numbers,
    DraftHeadings headings,
    QuoteSettings settings
)
{
    public async Task<Quote> CreateAsync(CreateQuoteRequest request, ServerCallContext context)
    {
        var fields = new RequestFields();
        var heading = await headings.ReadAsync(request, fields, context.CancellationToken);
        var lines = fields.Lines(request.Lines, atLeast: 0);
        var held = fields.HeldRows(request.HeldRows);
        var answers = fields.RowAnswers(request.Lines, quote: null);
        fields.CheckCurrencies(heading.Currency);
        var origin = QuoteWriter.Admit(request, fields, context);

        // A retry is answered even while Sizing is down, and draws no number.
        if (await quotes.RepeatedAsync(origin, context.CancellationToken) is { } earlier)
        {
            return earlier.In(request.View);
        }

        lines = await goods.SupplyAsync(lines, request.Lines, context.CancellationToken);
        var serial = await numbers.NextAsync(context.CancellationToken);
        var name = EventStreams.NewName(RequestFields.Collection);
        return (await quotes.StartAsync(name, origin, Decide, context.CancellationToken)).In(request.View);

        IReadOnlyList<object> Decide(DateTimeOffset now) =>
            heading.Open(serial, lines, settings.Locale.DayAt(now)).And(Settling.Begin(held, answers)).EventsOrThrow();
    }

    public Task<Quote> UpdateAsync(UpdateQuoteRequest request, ServerCallContext context)
    {
        var fields = new RequestFields();
        var customer = request.Customer is null ? null : fields.Customer(request.Customer);
        var reference = request.HasReference ? fields.Reference("reference", request.Reference) : null;
        var language = request.HasLanguageCode ? fields.LanguageCode(request.LanguageCode) : null;
        var payment = request.HasPaymentTerms ? fields.Terms("payment_terms", request.PaymentTerms) : null;
        var delivery = request.HasDeliveryTerms ? fields.Terms("delivery_terms", request.DeliveryTerms) : null;
        var note = request.HasNote ? fields.Note(request.Note) : null;
        var validUntil = fields.Violations.Day("valid_until", request.ValidUntil);
        decimal? tax = request.HasTaxPercent ? fields.TaxPercent(request.TaxPercent) : null;
        fields.Violations.Check(!request.RemoveTax || tax is null, "remove_tax", $"cannot be given with tax_percent");
        return writer.StepAsync(request, fields, context, (quote, reason, today) =>
            Drafting.ChangeDetails(quote, Changed(quote.Details), reason, today, request.RepriceForCustomer)
        );

        Details Changed(Details old) =>
            new(
                customer ?? old.Customer,
                reference ?? old.Reference,
                language ?? old.Language,
                payment ?? old.PaymentTerms,
                delivery ?? old.DeliveryTerms,
                note ?? old.Note,
                validUntil ?? old.ValidUntil,
                request.RemoveTax ? null : tax ?? old.TaxPercent,
                request.HasBreaksAcrossLines ? (request.BreaksAcrossLines ? true : null) : old.BreaksAcrossLines
            );
    }

    public async Task<Quote> AddLinesAsync(AddLinesRequest request, ServerCallContext context)
    {
        var fields = new RequestFields();
        var (name, reason) = (fields.QuoteName("parent", request.Parent), fields.Reason(request.Reason));
        var lines = fields.Lines(request.Lines, atLeast: 1);
        var answers = fields.RowAnswers(request.Lines, name);
        var origin = QuoteWriter.Admit(request, fields, context);
        if (await quotes.RepeatedAsync(origin, context.CancellationToken) is { } earlier)
        {
            return earlier.In(request.View);
        }

        lines = await goods.SupplyAsync(lines, request.Lines, context.CancellationToken);
        return await writer.AppendAsync(name, request, fields, context, (quote, today) =>
            Drafting.AddLines(quote, lines, reason, today).And(Settling.Answer(quote, answers))
        );
    }

    public Task<Quote> UpdateLineAsync(UpdateLineRequest request, ServerCallContext context)
    {
        var fields = new RequestFields();
        var (name, position) = fields.LineName(request.Name);
        var edit = new LineEdit(position)
        {
            Quantity = request.HasQuantity ? fields.Quantity("quantity", request.Quantity) : null,
            Reference = request.HasReference ? fields.Reference("reference", request.Reference) : null,
            Text = request.HasText ? fields.LineText("text", request.Text) : null,
            ManualPrice = fields.ManualPrice("manual_price", request.ManualPrice, needsReason: false),
            Discount = fields.Discount("discount", request.Discount),
            RemoveManualPrice = request.RemoveManualPrice,
            RemoveDiscount = request.RemoveDiscount,
            AlternativeTo = request.HasAlternativeTo ? request.AlternativeTo : null,
            Optional = request.HasOptional ? request.Optional : null,
            Reason = fields.Reason(request.Reason),
        };
        fields.Placement("", request.AlternativeTo, request.Optional);
        var onePrice = !edit.RemoveManualPrice || edit.ManualPrice is null;
        var oneDiscount = !edit.RemoveDiscount || edit.Discount is null;
        fields.Violations.Check(onePrice, "remove_manual_price", $"cannot be given with manual_price");
        fields.Violations.Check(oneDiscount, "remove_discount", $"cannot be given with discount");
        return writer.AppendAsync(name, request, fields, context, (quote, today) =>
            Drafting.ChangeLine(quote, edit, today)
        );
    }

    public Task<Quote> SetQuantitiesAsync(SetQuantitiesRequest request, ServerCallContext context)
    {
        var fields = new RequestFields();
        var edits = fields.Quantities(request.Quantities);
        return writer.StepAsync(request, fields, context, (quote, reason, today) =>
            Drafting.ChangeQuantities(quote, [.. edits.Select(edit => edit with { Reason = reason })], today)
        );
    }

    public Task<Quote> RemoveLineAsync(RemoveLineRequest request, ServerCallContext context)
    {
        var fields = new RequestFields();
        var (name, position) = fields.LineName(request.Name);
        var reason = fields.Reason(request.Reason);
        return writer.AppendAsync(name, request, fields, context, (quote, today) =>
            Drafting.RemoveLine(quote, position, reason, today)
        );
    }
}
