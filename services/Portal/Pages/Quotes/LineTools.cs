using Coupling.Contracts.Quote.V1;
using Coupling.Portal.Pages.Common;
using Grpc.Core;

namespace Coupling.Portal.Pages.Quotes;

/// <summary>
/// All that was entered in the form around a draft's lines, as writes. Whichever button sends the form, none of it is
/// lost. Each write carries the etag that the one before left, so sending the form again repeats nothing.
/// </summary>
internal sealed class LineTools(QuoteService.QuoteServiceClient quotes, Quote quote, Form form, PageLocale l)
{
    public const string Ticks = "ticked";
    public const string Quantity = "all.quantity";
    public const string Place = "all.place";
    public const string End = "end";

    private const string QuantityPrefix = "quantity-";

    private readonly List<Func<string, CallOptions, Task<Quote>>> writes = [];

    private IReadOnlyList<int> Ticked =>
        field ??= [
            .. form.Values(Ticks).Select(tick => int.TryParse(tick, out var position) ? position : 0).Distinct(),
        ];

    /// <summary>Reads the fields, and rejects on the form what is wrong with them.</summary>
    public LineTools Read()
    {
        ReadQuantities();
        ReadDiscount();
        ReadPlace();
        return this;
    }

    public LineTools AndReprice() => Then(quotes.RepriceQuoteAsync, new RepriceQuoteRequest());

    public LineTools AndAddSpares() =>
        Then(quotes.AddSpareElementsAsync, new AddSpareElementsRequest { Positions = { Ticked } });

    public LineTools AndMakeOptions()
    {
        form.Problem ??= Ticked.Count == 0 ? l[$"Tick the lines that are to be options."] : null;
        foreach (var position in Ticked)
        {
            Then(
                quotes.UpdateLineAsync,
                new UpdateLineRequest { Name = $"{quote.Name}/lines/{position}", Optional = true }
            );
        }

        return this;
    }

    /// <returns>The name of the quote.</returns>
    public async Task<string> WriteAsync(string etag, CancellationToken cancellation)
    {
        foreach (var write in writes)
        {
            etag = (await write(etag, new(cancellationToken: cancellation))).Etag;
        }

        return quote.Name;
    }

    private LineTools Then<T>(Func<T, CallOptions, AsyncUnaryCall<Quote>> method, T request)
        where T : IQuoteWrite
    {
        writes.Add(
            (etag, options) =>
            {
                (request.Name, request.Etag) = (request.Name is "" ? quote.Name : request.Name, etag);
                form.Identify(request);
                return method(request, options).ResponseAsync;
            }
        );
        return this;
    }

    /// <summary>A quantity that was typed on its own line wins over the one for several.</summary>
    private void ReadQuantities()
    {
        SortedDictionary<int, int> quantities = [];
        if (form[Quantity].Length > 0)
        {
            var goods = quote.Lines.Where(line => line.Kind != LineKind.Text).Select(line => line.Position);
            var quantity = form.Quantity(Quantity);
            quantities = new((Ticked.Count > 0 ? Ticked : goods).ToDictionary(position => position, _ => quantity));
        }

        foreach (var name in form.PostedNames.Where(name => name.StartsWith(QuantityPrefix, StringComparison.Ordinal)))
        {
            if (form.IsChanged(name) && int.TryParse(name[QuantityPrefix.Length..], out var position))
            {
                quantities[position] = form.Quantity(name);
            }
        }

        if (quantities.Count > 0)
        {
            var lines = quantities.Select(line => new LineQuantity { Position = line.Key, Quantity = line.Value });
            Then(quotes.SetQuantitiesAsync, new SetQuantitiesRequest { Quantities = { lines } });
        }
    }

    private void ReadDiscount()
    {
        var change = new SetDiscountRequest { Positions = { Ticked } };
        switch (form.Number("discount.percent"))
        {
            case null when form["discount.reason"].Length > 0:
                form.Reject("discount.percent", l[$"Give the figure that the reason is for, or clear the reason."]);
                break;
            case 0:
                Then(
                    quotes.SetDiscountAsync,
                    new SetDiscountRequest(change) { RemoveDiscount = true, Reason = form["discount.reason"] }
                );
                break;
            case { } percent:
                change.Discount = new() { Percent = (double)percent, Reason = form.Required("discount.reason") };
                Then(quotes.SetDiscountAsync, change);
                break;
        }
    }

    /// <summary>A line takes its alternatives along.</summary>
    private void ReadPlace()
    {
        if (form[Place].Length == 0)
        {
            return;
        }

        if (Ticked.Count == 0)
        {
            form.Reject(Place, l[$"Tick the lines to move."]);
            return;
        }

        var shown = quote.Lines.WithAlternatives().SelectMany(group => group).ToList();
        var moved = shown.FindAll(line => Ticked.Contains(line.Position) || Ticked.Contains(line.AlternativeTo));
        var before = shown.TakeWhile(line => $"{line.Position}" != form[Place]).Except(moved);
        var order = before.Concat(moved).Select(line => line.Position);
        Then(quotes.ReorderLinesAsync, new ReorderLinesRequest { Positions = { order } });
    }
}
