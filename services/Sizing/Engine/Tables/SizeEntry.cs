using Coupling.Contracts;

namespace Coupling.Engine.Tables;

/// <summary>A size with its hubs and its public names at hand.</summary>
internal sealed class SizeEntry
{
    public SizeEntry(Catalog catalog, VariantEntry variant, Size size, int position)
    {
        var (seriesId, variantId) = (variant.Series.Id, variant.Variant.Id);
        Variant = variant;
        Size = size;
        Position = position;
        Hubs = [.. size.Hubs.Select(hub => new HubEntry(catalog, variant.Series, hub))];
        NominalMm = size.NominalMm;
        RatedTorqueNm = Printed.If(size.HasRatedTorqueNm, size.RatedTorqueNm);
        MaxTorqueNm = Printed.If(size.HasMaxTorqueNm, size.MaxTorqueNm);
        BacklashFreeTorqueNm = Printed.If(size.HasBacklashFreeTorqueNm, size.BacklashFreeTorqueNm);
        SizeFactor = size.HasSizeFactor ? size.SizeFactor : 1;
        MaxSpeedRpm = Printed.If(size.HasMaxSpeedRpm, size.MaxSpeedRpm);
        PlainSpeedRpm = Printed.If(size.HasPlainSpeedRpm, size.PlainSpeedRpm);
        OuterDiameterMm = Printed.If(size.HasOuterDiameterMm, size.OuterDiameterMm);
        Offsets = size.Offsets?.Clone() ?? new();
        OrderInSeries = variant.Series.Variants.Max(other => other.Sizes.Select(s => s.Id).ToList().IndexOf(size.Id));
        Title = size.Designation.Any(char.IsLetter) ? size.Designation : $"{NameOf(variant.Series)} {size.Id}";
        Coupling = $"{seriesId}/{variantId}/{size.Id}";
        Article = Articles.Coupling(seriesId, variantId, size.Id);
        BoringArticle = Articles.FinishBoring(seriesId, size.Id);
        ElementArticle = Articles.SpareElement(seriesId, variantId, size.Id);
        WidestShaftMm = BoreFit.WidestMm(variant.Seating, size);
        HasHalves = size.Hubs.Any(hub => hub.Half != 0);
        HasTaperBushes = size.Hubs.Any(hub => hub.Kind == HubKind.TaperBush);
    }

    public VariantEntry Variant { get; }

    public Size Size { get; }

    public int Position { get; }

    /// <summary>The same for this size in every variant, though some variants lack the smallest sizes.</summary>
    public int OrderInSeries { get; }

    /// <summary>Its designation, unless that is an order key of mere digits.</summary>
    public string Title { get; }

    /// <summary><c>series/variant/size</c>.</summary>
    public string Coupling { get; }

    public string Article { get; }

    public string BoringArticle { get; }

    public string ElementArticle { get; }

    public HubEntry[] Hubs { get; }

    public double WidestShaftMm { get; }

    /// <summary>It is made of two different halves, one of each.</summary>
    public bool HasHalves { get; }

    public bool HasTaperBushes { get; }

    public double NominalMm { get; }

    public double? RatedTorqueNm { get; }

    public double? MaxTorqueNm { get; }

    public double? BacklashFreeTorqueNm { get; }

    /// <summary>1 where it has none.</summary>
    public double SizeFactor { get; }

    public double? MaxSpeedRpm { get; }

    /// <summary>Above it, the series' conditions for high speeds apply.</summary>
    public double? PlainSpeedRpm { get; }

    public double? VibratoryTorqueNm => Printed.If(Size.HasVibratoryTorqueNm, Size.VibratoryTorqueNm);

    public double? OuterDiameterMm { get; }

    /// <summary>A limit that is not printed reads as 0.</summary>
    public OffsetLimits Offsets { get; }

    public SizeEntry? Previous => Position > 0 ? Variant.Sizes[Position - 1] : null;

    /// <summary>Without the type number, which would run into the size's.</summary>
    private static string NameOf(Series series) =>
        string.Join(' ', series.Title.En.Split(' ').Where(word => !word.All(char.IsAsciiDigit)));
}
