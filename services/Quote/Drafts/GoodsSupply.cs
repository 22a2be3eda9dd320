using Coupling.Contracts.Quote.V1;
using Coupling.Contracts.Sizing.V1;
using Coupling.Wording;
using PartKind = Coupling.Contracts.Catalog.V1.PartKind;

namespace Coupling.Quotes.Drafts;

/// <summary>Gets the goods that a request names, selected or by name, before its decision is made.</summary>
internal sealed class GoodsSupply(SelectedGoods selected, NamedGoods named)
{
    /// <summary>
    /// Gives each of <paramref name="lines"/> the goods that its <paramref name="requested"/> twin names.
    /// </summary>
    public async Task<IReadOnlyList<AddedLine>> SupplyAsync(
        IReadOnlyList<AddedLine> lines,
        IReadOnlyList<NewLine> requested,
        CancellationToken cancellation
    )
    {
        var selections = await selected.FetchAsync(
            requested.Select(line => line.Selection),
            SelectionView.Basic,
            cancellation
        );
        var items = await named.SpecifyAsync(requested.Select(ItemOf).OfType<NamedItem>(), cancellation);
        var violations = new Violations();
        var supplied = lines.Select((line, index) => line with { Goods = GoodsOf(line.Kind, index) }).ToList();
        violations.ThrowIfAny();
        return supplied;

        Goods? GoodsOf(LineKind kind, int index) =>
            kind switch
            {
                LineKind.Text => null,
                LineKind.Item => Checked(items[ItemOf(requested[index])!], $"lines[{index}].", violations),
                _ => Checked(
                    selections.GetValueOrDefault(requested[index].Selection),
                    kind,
                    $"lines[{index}].",
                    violations
                ),
            };
    }

    /// <summary>The goods that a swap names, and their coupling's element if it has one.</summary>
    public async Task<(Goods Goods, Goods? Element)> SupplyAsync(
        SwapLineRequest request,
        CancellationToken cancellation
    )
    {
        var violations = new Violations();
        if (request.Item is { } item)
        {
            var element = NamedGoods.ElementOf(item.Coupling);
            var items = await named.SpecifyAsync([item, element], cancellation);
            return (Checked(items[item], "", violations) ?? throw violations.ToRefusal(), items[element].Goods);
        }

        var found = await selected.FetchAsync([request.Selection], SelectionView.Basic, cancellation);
        var selection = found.GetValueOrDefault(request.Selection);
        var goods = Checked(selection, LineKind.Coupling, "", violations) ?? throw violations.ToRefusal();
        return (goods, SelectedGoods.ElementOf(selection!));
    }

    /// <summary>
    /// The elements of these lines' couplings, by selection or by the named coupling; null where there is none.
    /// </summary>
    public async Task<Dictionary<string, Goods?>> ElementsAsync(
        IReadOnlyList<QuoteLine> couplings,
        CancellationToken cancellation
    )
    {
        var names = couplings.Select(line => line.Goods!.Selection).OfType<string>().Distinct().ToList();
        var selections = await selected.FetchAsync(names, SelectionView.Basic, cancellation);
        var wanted = couplings.Select(line => line.Goods!.Item?.Coupling).OfType<string>().Select(NamedGoods.ElementOf);
        var items = await named.SpecifyAsync(wanted, cancellation);

        var elements = items.ToDictionary(item => item.Key.Coupling, item => item.Value.Goods);
        foreach (var name in names)
        {
            elements[name] = SelectedGoods.ElementOf(
                selections.GetValueOrDefault(name) ?? throw QuoteRefusals.Lost(name)
            );
        }

        return elements;
    }

    private static NamedItem? ItemOf(NewLine line) =>
        line is { SpareElement: true, Item: { } item } ? new(item) { Part = PartKind.SpareElement } : line.Item;

    private static Goods? Checked(Specified specified, string prefix, Violations violations)
    {
        foreach (var fault in specified.Faults)
        {
            var reason = fault.Reason.AsReason();
            violations.Add($"{prefix}item.{fault.Field}", Phrasebook.Defer(book => book.Say(fault.Reason)), reason);
        }

        return specified.Goods;
    }

    private static Goods? Checked(Selection? selection, LineKind kind, string prefix, Violations violations)
    {
        if (selection is null)
        {
            Phrase rule = $"must be the name of a selection that exists, sizings/ID/selections/N";
            violations.Add($"{prefix}selection", rule, "UNKNOWN_SELECTION");
            return null;
        }

        var goods =
            kind == LineKind.Coupling ? SelectedGoods.GoodsOf(selection, kind) : SelectedGoods.ElementOf(selection);
        violations.Check(goods is not null, $"{prefix}spare_element", $"{selection.Candidate.Coupling} has no element");
        return goods;
    }
}
