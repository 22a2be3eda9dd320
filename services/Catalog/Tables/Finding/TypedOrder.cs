using System.Globalization;

namespace Coupling.CatalogTables.Finding;

/// <summary>All that one text asks for, and what is left of it that was not understood.</summary>
internal sealed class TypedOrder
{
    private readonly TypedText text;
    private readonly List<string> secondOrder = [];

    public TypedOrder(string query, CatalogNames names)
    {
        text = new TypedText(query);
        Named = new NamedSize(text, names);
        InSeries = names.Sizes.FindAll(size => Named.Series.Exists(series => ReferenceEquals(series, size.Series)));
        Sizes = InSeries.FindAll(size => Named.IsSize(size) && Named.IsVariant(size));
        Design = Named.Series.SelectMany(series => series.DesignsOnRequest).FirstOrDefault(IsNamed);

        var part = new NamedPart(text, names, Named.End);
        if (part.SecondOrder < text.Count)
        {
            secondOrder.Add(text.Written(part.SecondOrder, text.Count - 1));
            text.Strike(part.SecondOrder, text.Count - part.SecondOrder);
        }

        ReadSides(part, names);
        part.Strike();
        foreach (var at in text.Unread.Where(IsFiller))
        {
            text.Strike(at);
        }

        Quantity = Named.Quantity ?? TakeLeadingCount();
    }

    public NamedSize Named { get; }

    /// <summary>Every coupling of the series that it names.</summary>
    public List<CatalogSize> InSeries { get; }

    /// <summary>Those of them with its size and variant.</summary>
    public List<CatalogSize> Sizes { get; }

    /// <summary>A design without figures, such as ROTEX GS.</summary>
    public DesignOnRequest? Design { get; }

    /// <summary>Unspecified where it names neither a series nor a bush.</summary>
    public PartKind Kind { get; private set; }

    public List<OrderedSide> Sides { get; private set; } = [];

    public int? Quantity { get; }

    public List<string> Unread => [.. text.Leftovers(), .. secondOrder];

    /// <summary>Unknown words before the series' name, which may be another maker's: "Sure-Flex 50".</summary>
    public List<string> UnknownMaker =>
        Wordy(text.Leftovers(before: Named.Series.Count > 0 ? Named.Start : text.Count));

    /// <summary>Unknown words between that name and the size, which may be another design's: "ROTEX ZR 38".</summary>
    public List<string> UnknownDesign => Wordy(text.Leftovers(Named.Start, Named.End));

    private static List<string> Wordy(List<string> leftovers) => leftovers.FindAll(words => words.Any(char.IsLetter));

    private bool IsNamed(DesignOnRequest design)
    {
        var name = new NameTable<bool>([
            (design.Id, true),
            (design.Id.Replace("Sh", "Shore", StringComparison.Ordinal), true),
        ]);
        return Enumerable.Range(0, text.Count).Any(at => name.At(text, at, unreadOnly: false) is not null);
    }

    private bool IsFiller(int at) =>
        OrderWords.Fillers.Contains(text[at].Text)
        || OrderWords.With.Contains(text[at].Text)
        || (text[at].Text is "and" or "und" or "x" && Sides.Count == 2 && at >= Named.End)
        || (text[at].Text == "a" && (at < Named.Start || OrderWords.With.Contains(text[at - 1].Text)));

    /// <summary>The 2 of "2 Habix 55". More digits would be an item's or an article's number.</summary>
    private int? TakeLeadingCount()
    {
        if (
            Kind == PartKind.Unspecified
            || !text.IsUnread(0)
            || text[0] is not { IsNumber: true, Text.Length: <= 3 }
            || text[1].IsSign
        )
        {
            return null;
        }

        text.Strike(0);
        return int.Parse(text[0].Text, CultureInfo.InvariantCulture);
    }

    private void ReadSides(NamedPart part, CatalogNames names)
    {
        if (Named.Series.Count == 0)
        {
            var bush = text.Unread.FirstOrDefault(at => names.Bushes.Contains(text[at].Text), -1);
            Kind =
                bush >= 0 && part.Kind is PartKind.Coupling or PartKind.TaperBush
                    ? PartKind.TaperBush
                    : PartKind.Unspecified;
            Sides = Kind == PartKind.TaperBush ? new NamedSides(text, bush, [], names.Bushes).Take(1) : [];
            return;
        }

        var bushes = Named.Series.Exists(series => series.Bushes.Count > 0) ? names.Bushes : [];
        var sides = new NamedSides(text, Named.End, Sizes, bushes);
        var isOneSided = Sizes.Count > 0 && Sizes.TrueForAll(size => size.Variant.Flanged);

        // In "HRC 180 hub F 55 / hub B 60", "HRC 180 Taper" and "Habix 55 red spider Ø42", the part's word only
        // describes.
        var isAlone = part.Kind switch
        {
            PartKind.SpareElement => part.Leads(Named.Start) || sides.Count == 0,
            PartKind.Hub => part.Leads(Named.Start) || sides.Count < 2,
            PartKind.TaperBush => part.Leads(Named.Start),
            _ => false,
        };
        Kind = isAlone ? part.Kind : PartKind.Coupling;
        Sides = Kind == PartKind.SpareElement ? [] : sides.Take(isAlone || isOneSided ? 1 : 2);

        var saysBushes = part.MentionsBush && !Sides.Exists(side => side.Bush.Length > 0);
        var hubKind = saysBushes ? HubKind.TaperBush : Named.HubKind;
        if (hubKind != HubKind.Unspecified && Kind is PartKind.Coupling or PartKind.Hub)
        {
            var count = Kind == PartKind.Hub ? 1 : 2;
            Sides.AddRange(Enumerable.Range(0, count - Sides.Count).Select(_ => new OrderedSide()));
            Sides.FindAll(side => side.Hub.Length == 0).ForEach(side => side.Kind = hubKind);
        }
    }
}
