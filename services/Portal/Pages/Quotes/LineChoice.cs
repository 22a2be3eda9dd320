using Coupling.Contracts.Quote.V1;
using Coupling.Portal.Pages.Common;

namespace Coupling.Portal.Pages.Quotes;

/// <summary>
/// The line for which someone is choosing other goods, carried from page to page: to swap it, or to give it an
/// alternative.
/// </summary>
public sealed class LineChoice(QuoteService.QuoteServiceClient quotes, Form form)
{
    public const string Swap = "swap";
    public const string Alternative = "alternative";

    private Task<(Quote Quote, Line Line)>? loading;

    /// <summary><c>quotes/ID/lines/POSITION</c>; empty where no line is in hand.</summary>
    public string Name => form["line"];

    public bool IsInHand => Name.Length > 0;

    public bool IsForAlternative => form["placement"] == Alternative;

    public Task<(Quote Quote, Line Line)> LoadAsync(CancellationToken cancellation) =>
        loading ??= ReadAsync(Name, cancellation);

    public async Task<(Quote Quote, Line Line)> ReadAsync(string name, CancellationToken cancellation)
    {
        var quote = await quotes.GetQuoteAsync(
            new() { Name = name.Split("/lines/")[0] },
            cancellationToken: cancellation
        );
        var line = quote.Lines.FirstOrDefault(line => line.Name == name);
        return (quote, line ?? throw Refusal.NotFound("LINE_NOT_FOUND", $"There is no {name}."));
    }

    /// <summary>
    /// An alternative gets the quantity, reference and discount of its line, so that their amounts compare.
    /// </summary>
    /// <param name="goods">Its selection or its item.</param>
    /// <param name="cancellation">The request's.</param>
    /// <returns>The address of the line, without its first slash.</returns>
    public async Task<string> PlaceAsync(NewLine goods, CancellationToken cancellation)
    {
        var (quote, line) = await LoadAsync(cancellation);
        if (IsForAlternative)
        {
            var alternative = new NewLine(goods)
            {
                Quantity = line.Quantity,
                Reference = line.Reference,
                Discount = line.Discount is { } given ? new() { Percent = given.Percent, Reason = given.Reason } : null,
                AlternativeTo = line.AlternativeTo > 0 ? line.AlternativeTo : line.Position,
            };
            var add = new AddLinesRequest { Parent = quote.Name, Lines = { alternative } };
            form.Identify(add);
            await quotes.AddLinesAsync(add, cancellationToken: cancellation);
        }
        else
        {
            var swap = new SwapLineRequest
            {
                Name = line.Name,
                Selection = goods.Selection,
                Item = goods.Item,
            };
            form.Identify(swap);
            await quotes.SwapLineAsync(swap, cancellationToken: cancellation);
        }

        return $"{quote.Name}#line-{line.Position}";
    }
}
