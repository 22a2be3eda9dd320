using Coupling.Engine.Seats;
using Coupling.Engine.Tables;
using Coupling.Engine.Working;

namespace Coupling.Engine.Checks;

/// <summary>Each shaft against the hub that was found for it, by <see cref="BoreFit"/>.</summary>
internal static class BoreCheck
{
    public static void Run(in Trial trial, in Assembly assembly, Sheet sheet)
    {
        if (trial.Drive.NeedsTaperBushes)
        {
            sheet.Add(Kind.Requirement, trial.Entry.HasTaperBushes ? CheckStatus.Pass : CheckStatus.Fail)
                ?.About(HubEntry.AnyTaperBush).From(assembly.Driver.Hub.Hub.Source).Because(Code.NotStated);
        }

        if (trial.Method.Seating == Seating.MotorTable)
        {
            sheet.Assumptions?.Add(Code.AssumedPilotBore.With());
        }

        Run(trial, assembly.Driver, sheet);
        if (!trial.Variant.Flanged)
        {
            Run(trial, assembly.Driven, sheet);
        }
    }

    /// <summary>While counting, fails a size whose only hub does not take the driver's shaft, before anything else is worked out.</summary>
    public static bool RulesOutAtOnce(in Trial trial, Sheet sheet)
    {
        var shaft = trial.Drive.DriverShaft;
        if (sheet.OnlyCounts && trial.Entry.Hubs is [var hub] && BoreFit.Of(trial, hub, shaft) is { Status: CheckStatus.Fail } fit)
        {
            sheet.Add(Kind.Bore, fit.Status, shaft.Mm, fit.LimitMm, "mm");
        }

        return sheet.Decided;
    }

    private static void Run(in Trial trial, in Mounting mounting, Sheet sheet)
    {
        var (shaft, hub, fit) = (mounting.Shaft, mounting.Hub.Hub, mounting.Bore);
        if (trial.Method.Seating == Seating.MotorTable && hub.Material == Material.Steel)
        {
            sheet.Conditions?.Add(Code.SteelHub.With().Naming(shaft.Side));
        }

        if (sheet.Add(Kind.Bore, fit.Status, shaft.Mm, fit.LimitMm, "mm") is not { } check)
        {
            return;
        }

        check.About(shaft.Side).From(hub.Source).Because(fit.Reason switch
        {
            Code.None => null,
            Code.NoSuchHub => fit.Reason.With().Naming(shaft.HubChoice.Length > 0 ? shaft.HubChoice : HubEntry.AnyTaperBush),
            Code.NotAStockBore or Code.PastCutOffRow => fit.Reason.With().Naming(hub.Bush),
            Code.RigidNeedsShafts or Code.ShaftNotGiven or Code.OtherTolerance => fit.Reason.With(),
            _ => fit.Reason.With(fit.LimitMm),
        });

        if (hub.HasMinBoreMm)
        {
            check.By("d_min ≤ d ≤ d_max").Factor("d_min", hub.MinBoreMm, "mm");
        }
        else if (hub.HasPilotBoreMm)
        {
            check.By("d_pilot < d ≤ d_max").Factor("d_pilot", hub.PilotBoreMm, "mm");
        }
        else
        {
            check.By("d ≤ d_max");
        }

        check.Factor("d_max", hub.MaxBoreMm, "mm");
    }
}
