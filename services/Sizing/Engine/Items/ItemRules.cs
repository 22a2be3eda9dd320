namespace Coupling.Engine.Items;

/// <summary>What a named item must be like before its bores are checked. Nothing that it says is passed over.</summary>
internal static class ItemRules
{
    public static List<ItemFault> Faults(NamedItem item, CatalogIndex index)
    {
        var ofFields = DutyRules
            .Violations(Specification.Unloaded(item), item.Coupling, index)
            .ConvertAll(found =>
                Fault(found.Field.Replace("_shaft_", "_bore_", StringComparison.Ordinal), found.Reason)
            );
        if (ofFields.Count > 0)
        {
            return ofFields;
        }

        var size = index.Couplings.GetValueOrDefault(item.Coupling);
        return OfPart(item, size, index) is { } fault ? [fault] : [.. OfSides(item, size)];
    }

    private static ItemFault? OfPart(NamedItem item, SizeEntry? size, CatalogIndex index) =>
        (item.Part, size) switch
        {
            (PartKind.TaperBush, null) when !IsBush(item.DriverHub, index) => Fault(
                "driver_hub",
                Code.BushNotNamed.With()
            ),
            (PartKind.TaperBush, _) when !item.HasDriverBoreMm => Fault("driver_bore_mm", Code.BushNeedsBore.With()),
            (PartKind.TaperBush, not null) when !size.Hubs.Any(hub => hub.Bush is not null && hub.Is(item.DriverHub)) =>
                Fault(
                    "driver_hub",
                    Code.NoSuchHub.With().Naming(item.DriverHub is "" ? HubEntry.AnyTaperBush : item.DriverHub)
                ),
            (PartKind.TaperBush, _) => null,
            (_, null) => Fault("coupling", Code.Required.With()),
            (PartKind.SpareElement, { Variant.IsElastic: false }) => Fault(
                "part",
                Code.NoElement.With().Naming(size.Size.Designation)
            ),
            (PartKind.Hub, { Variant.Series.Kind: SeriesKind.Rigid }) => Fault(
                "part",
                Code.NoHubAlone.With().Naming(size.Size.Designation)
            ),
            (PartKind.Hub, { HasHalves: true }) when !NamesOneHalf(item.DriverHub, size) => Fault(
                "driver_hub",
                Code.HalfNotNamed.With().Naming(size.Hubs.Select(hub => hub.Hub.Id))
            ),
            (PartKind.Unspecified or PartKind.Coupling or PartKind.SpareElement or PartKind.Hub, _) => null,
            _ => Fault("part", Code.NotAPartAlone.With()),
        };

    private static IEnumerable<ItemFault> OfSides(NamedItem item, SizeEntry? size)
    {
        var isWhole = item.Part is PartKind.Unspecified or PartKind.Coupling;
        var hasFirst = item.Part != PartKind.SpareElement;
        var hasSecond = isWhole && !size!.Variant.IsFlanged;
        (string Field, bool Broken, Code Code)[] rules =
        [
            ("driver_bore_mm", item.HasDriverBoreMm && !hasFirst, Code.NoSuchSide),
            ("driver_hub", item.DriverHub.Length > 0 && !hasFirst, Code.NoSuchSide),
            ("driven_bore_mm", item.HasDrivenBoreMm && !hasSecond, Code.NoSuchSide),
            ("driven_hub", item.DrivenHub.Length > 0 && !hasSecond, Code.NoSuchSide),
            ("driver_bore_mm", item.HasDriverBoreMm && IsPilotBored(item.DriverHub), Code.BoreOfPilotBoredHub),
            ("driven_bore_mm", item.HasDrivenBoreMm && IsPilotBored(item.DrivenHub), Code.BoreOfPilotBoredHub),
        ];
        return rules.Where(rule => rule.Broken).Select(rule => Fault(rule.Field, rule.Code.With()));
    }

    private static bool NamesOneHalf(string choice, SizeEntry size) =>
        size.Hubs.Where(hub => hub.Is(choice)).DistinctBy(hub => hub.Hub.Half).Count() <= 1;

    private static bool IsBush(string number, CatalogIndex index) =>
        index.Couplings.Values.Any(size => size.Hubs.Any(hub => hub.Bush?.Id == number));

    private static bool IsPilotBored(string hub) => hub.Equals(HubEntry.PilotBored, StringComparison.OrdinalIgnoreCase);

    private static ItemFault Fault(string field, Note reason) => new() { Field = field, Reason = reason };
}
