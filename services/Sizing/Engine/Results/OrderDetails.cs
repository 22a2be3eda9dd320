using System.Globalization;
using Coupling.Contracts;

namespace Coupling.Engine.Results;

/// <summary>What to order for a candidate: its two seats, its parts and its designation.</summary>
internal static class OrderDetails
{
    /// <summary>The id of a hub that the catalogue does not name.</summary>
    private const string PlainHub = "standard";

    public static void Fill(Candidate candidate, in Trial trial, in HubPair hubs)
    {
        var (entry, name) = (trial.Entry, trial.Size.Designation);
        candidate.DriverSeat = SeatOf(trial, hubs.Driver);
        candidate.DrivenSeat = trial.IsFlanged ? null : SeatOf(trial, hubs.Driven);
        candidate.Designation = Designation(trial, candidate.DriverSeat, candidate.DrivenSeat);

        candidate.Parts.Add(One(PartKind.Coupling, entry.Article, name));
        AddPart(candidate, PartFor(trial, candidate.DriverSeat));
        AddPart(candidate, PartFor(trial, candidate.DrivenSeat));
        candidate.SpareElement = entry.Variant.IsElastic
            ? One(PartKind.SpareElement, entry.ElementArticle, name)
            : null;
    }

    /// <summary>Cuts a filled order down to its element, or to the hub or bush on the driver's side.</summary>
    public static void Narrow(Candidate order, in Trial trial, PartKind part)
    {
        var (variant, name, seat) = (trial.Entry.Variant, trial.Size.Designation, order.DriverSeat);
        var hub = Articles.Hub(variant.Series.Id, variant.Variant.Id, trial.Size.Id, seat.Hub);
        var finish = PartFor(trial, seat);
        order.Parts.Clear();
        (order.DriverSeat, order.DrivenSeat) = (part == PartKind.SpareElement ? null : seat, null);
        switch (part)
        {
            case PartKind.SpareElement:
                order.Designation = name;
                order.Parts.Add(order.SpareElement);
                break;
            case PartKind.TaperBush:
                (seat.Hub, seat.Material) = (PlainHub, Material.Unspecified);
                order.Designation = Side(seat);
                order.Parts.Add(finish);
                break;
            default:
                order.Designation = Designation(trial, seat, driven: null);
                order.Parts.Add(One(PartKind.Hub, hub, name));
                AddPart(order, finish);
                break;
        }
    }

    private static Part One(PartKind kind, string article, string designation) =>
        new()
        {
            Article = article,
            Kind = kind,
            Quantity = 1,
            Designation = designation,
        };

    private static Seat SeatOf(in Trial trial, in Mounting mounting)
    {
        var (hub, shaft) = (mounting.Hub.Hub, mounting.Shaft);
        var seat = new Seat
        {
            Hub = hub.Id,
            Kind = hub.Kind,
            Material = mounting.Hub.MaterialWhen(trial.RulesOutGreyIron),
            Bush = hub.Bush,
        };
        if (shaft is { Mm: { } mm, IsPilotBored: false })
        {
            seat.Inch = shaft.IsInch;
            seat.BoreMm = mm;
            seat.BoreTolerance =
                hub.Kind == HubKind.TaperBush ? ""
                : trial.Duty.BoreTolerance.Length > 0 ? trial.Duty.BoreTolerance
                : hub.BoreTolerance;
            seat.FlatKeyway = mounting.Hub.FlatKeywayBoresMm.Contains(mm);
            seat.Key =
                hub.Kind == HubKind.Friction || seat.FlatKeyway || shaft.End != ShaftEnd.Unspecified ? null : shaft.Key;
        }

        return seat;
    }

    /// <summary>A bush, or the boring of a hub that does not come with this bore anyway.</summary>
    private static Part? PartFor(in Trial trial, Seat? seat)
    {
        var variant = trial.Entry.Variant;
        if (
            seat is not { HasBoreMm: true }
            || variant.IsSleeve
            || (variant.NeedsShafts && seat.BoreMm == trial.Size.NominalMm)
        )
        {
            return null;
        }

        var part =
            seat.Kind == HubKind.TaperBush
                ? One(PartKind.TaperBush, Articles.TaperBush(seat.Bush), seat.Bush)
                : One(PartKind.FinishBoring, trial.Entry.BoringArticle, trial.Size.Designation);
        (part.BoreMm, part.Inch) = (seat.BoreMm, seat.Inch);
        return part;
    }

    private static void AddPart(Candidate candidate, Part? part)
    {
        if (part is null)
        {
            return;
        }

        if (
            candidate.Parts[^1] is var last
            && last.Article == part.Article
            && (last.BoreMm, last.Inch) == (part.BoreMm, part.Inch)
        )
        {
            last.Quantity++;
        }
        else
        {
            candidate.Parts.Add(part);
        }
    }

    /// <summary>
    /// The size's own designation, then each side, the driver's first: <c>HRC 180, (B) Ø60 H7 / (F) 2517 Ø55</c>.
    /// </summary>
    private static string Designation(in Trial trial, Seat driver, Seat? driven)
    {
        var name = trial.Size.Designation;
        if (
            trial.Entry.Variant.IsSleeve
            && driver is { HasBoreMm: true, Inch: false }
            && driven is { HasBoreMm: true, Inch: false }
        )
        {
            return string.Create(
                CultureInfo.InvariantCulture,
                $"{name}/{driver.BoreMm:000.###}/{driven.BoreMm:000.###}"
            );
        }

        return !driver.HasBoreMm && driven is not { HasBoreMm: true } && trial.Entry.Hubs.Length == 1 ? name
            : driven is null ? $"{name}, {Side(driver)}"
            : $"{name}, {Side(driver)} / {Side(driven)}";
    }

    /// <summary>A side without a bore is its hub alone, or a dash where the hub has no name.</summary>
    private static string Side(Seat seat)
    {
        var hub = seat.Hub == PlainHub ? "" : $"({seat.Hub}) ";
        var bush = seat.Bush.Length == 0 ? "" : $"{seat.Bush} ";
        var diameter =
            seat.Inch ? $"{Inches.Text(seat.BoreMm)} in"
            : double.IsInteger(seat.BoreMm) ? ((long)seat.BoreMm).ToString(CultureInfo.InvariantCulture)
            : Math.Round(seat.BoreMm, 4).ToString(CultureInfo.InvariantCulture);
        var bore = seat.HasBoreMm ? $"Ø{diameter} {seat.BoreTolerance}" : "";
        return $"{hub}{bush}{bore}".TrimEnd() is { Length: > 0 } side ? side : "–";
    }
}
