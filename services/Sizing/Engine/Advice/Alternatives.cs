namespace Coupling.Engine.Advice;

/// <summary>A candidate that may be offered, with the catalogue's size behind it.</summary>
internal readonly record struct Peer(Candidate Candidate, SizeEntry Entry);

/// <summary>
/// Finds the softest, the smallest and the easiest to mount, each only where it beats the recommendation by printed
/// figures.
/// </summary>
internal static class Alternatives
{
    private const string ChangesInPlace = "element-change-in-place";

    public static void Add(Recommendation recommendation, Peer first, List<Peer> peers)
    {
        if (
            !first.Entry.Variant.Series.HighlyElastic
            && Least(peers, first, peer => peer.Entry.Variant.Series.HighlyElastic ? 0 : 1) is { } soft
        )
        {
            Add(recommendation, soft, Code.SoftestByDesign.With());
        }
        else if (Least(peers, first, StiffnessOf) is { } softer)
        {
            Add(
                recommendation,
                softer,
                Code.SoftestByStiffness.With(StiffnessOf(softer)!.Value, StiffnessOf(first)!.Value)
            );
        }

        if (Least(peers, first, peer => peer.Entry.OuterDiameterMm) is { } small)
        {
            var diameters = Code.SmallestDiameter.With(
                small.Candidate.OuterDiameterMm,
                first.Candidate.OuterDiameterMm
            );
            Add(recommendation, small, diameters);
        }

        if (Least(peers, first, peer => HasBushes(peer) ? 0 : 1) is { } bushed)
        {
            Add(recommendation, bushed, Code.EasiestWithBushes.With());
        }
        else if (Least(peers, first, peer => ChangesItsElementInPlace(peer) ? 0 : 1) is { } open)
        {
            Add(recommendation, open, Code.EasiestElementChange.With());
        }
    }

    /// <summary>
    /// The first with the least figure, if that is below the recommendation's. A missing figure beats nothing.
    /// </summary>
    private static Peer? Least(List<Peer> peers, Peer first, Func<Peer, double?> figureOf)
    {
        var (best, least) = (default(Peer?), figureOf(first));
        foreach (var peer in peers)
        {
            var figure = figureOf(peer);
            (best, least) = figure < least ? (peer, figure) : (best, least);
        }

        return best;
    }

    private static double? StiffnessOf(Peer peer) =>
        peer.Entry.Size.StiffnessNmPerRad is [.., var atRatedTorque] ? atRatedTorque : null;

    private static bool HasBushes(Peer peer) =>
        peer.Candidate is { DriverSeat.Kind: HubKind.TaperBush, DrivenSeat.Kind: HubKind.TaperBush };

    private static bool ChangesItsElementInPlace(Peer peer) =>
        peer.Entry.Variant.Variant.Features.Any(feature => feature is { Word: ChangesInPlace, Limited: false });

    private static void Add(Recommendation recommendation, Peer peer, Note reason)
    {
        var coupling = peer.Candidate.Coupling;
        if (recommendation.Alternatives.FirstOrDefault(known => known.Coupling == coupling) is { } alternative)
        {
            alternative.Reasons.Add(reason);
        }
        else
        {
            recommendation.Alternatives.Add(new Alternative { Coupling = coupling, Reasons = { reason } });
        }
    }
}
