using Coupling.Drawings.Shapes;

namespace Coupling.Drawings.Outlines;

/// <summary>One solid of an outline, turned about the axis. Lengths count from the driver's end.</summary>
/// <param name="Name">What it is.</param>
/// <param name="OuterEndMm">The end at which its shaft comes in; for the middle body, its start.</param>
/// <param name="InnerEndMm">Its other end.</param>
/// <param name="DiameterMm">Where it is widest.</param>
/// <param name="Side">Null for the middle body.</param>
public sealed record Body(Phrase Name, double OuterEndMm, double InnerEndMm, double DiameterMm, BoredHub? Side = null)
{
    public double StartMm => Math.Min(OuterEndMm, InnerEndMm);

    public double EndMm => Math.Max(OuterEndMm, InnerEndMm);

    public double LengthMm => EndMm - StartMm;

    /// <summary>Finished, or else the pilot bore; null where neither is known.</summary>
    public double? BoreMm =>
        Side switch
        {
            { Seat.HasBoreMm: true } => Side.Seat.BoreMm,
            { Hub.HasPilotBoreMm: true } => Side.Hub.PilotBoreMm,
            _ => null,
        };

    /// <summary>The hub's own diameter, where it is printed and less than the coupling's.</summary>
    public double? HubDiameterMm =>
        Side?.Hub is { HasDiameterMm: true } hub && hub.DiameterMm < DiameterMm ? hub.DiameterMm : null;

    /// <summary>
    /// Where the boss meets the flange. Null where that is not known: the body is then at full diameter throughout.
    /// </summary>
    public double? ShoulderMm =>
        HubDiameterMm is not null && Side!.Hub.HasFlangeWidthMm && Side.Hub.FlangeWidthMm < LengthMm
            ? InnerEndMm + Math.CopySign(Side.Hub.FlangeWidthMm, OuterEndMm - InnerEndMm)
            : null;

    public Colour Colour => Colour.Of(Side is null ? 0xf9d9c8 : 0xdde3ea);

    /// <summary>
    /// Half of its section, as length and radius. The corners run anticlockwise where the radius points up.
    /// </summary>
    public Point[] Profile(double boreRadiusMm)
    {
        var (rim, boss) = (DiameterMm / 2, (HubDiameterMm ?? 0) / 2);
        Point[] outside = ShoulderMm is { } shoulder
            ? [new(InnerEndMm, rim), new(shoulder, rim), new(shoulder, boss), new(OuterEndMm, boss)]
            : [new(InnerEndMm, rim), new(OuterEndMm, rim)];
        Point[] corners = [new(OuterEndMm, boreRadiusMm), new(InnerEndMm, boreRadiusMm), .. outside];
        return OuterEndMm < InnerEndMm ? corners : [.. Enumerable.Reverse(corners)];
    }

    public Point[] Profile() => Profile((BoreMm ?? 0) / 2);
}
