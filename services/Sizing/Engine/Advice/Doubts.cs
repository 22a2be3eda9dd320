namespace Coupling.Engine.Advice;

/// <summary>Questions about given figures that do not go together. They leave every verdict as it is.</summary>
internal static class Doubts
{
    private const double HighestShearMpa = 100;
    private const double LowestShearMpa = 1;

    // How far a power may lie outside those that the motor tables list for a frame.
    private const double IecLeeway = 2;
    private const double NemaLeeway = 3;

    // The tables list IEC motors only. A NEMA frame is held against those whose shafts are this near its own.
    private const double SimilarShaft = 0.25;

    /// <summary>At most one for each field.</summary>
    public static IEnumerable<Question> Of(Drive drive)
    {
        Question?[] doubts = [OfFrame(drive), Of(drive.DriverShaft, drive), Of(drive.DrivenShaft, drive)];
        return doubts.OfType<Question>().DistinctBy(doubt => doubt.Field);
    }

    /// <summary>A solid shaft's shear stress, τ = 16 T_N / (π d³).</summary>
    private static Question? Of(Shaft shaft, Drive drive)
    {
        if (shaft.Mm is not { } mm || drive.Duty.HollowBoreMm > 0)
        {
            return null;
        }

        var shearMpa = 16_000 * drive.TorqueNm / (Math.PI * mm * mm * mm);
        var field = shaft.IsDrivers && !drive.Duty.HasDriverShaftMm ? "motor_frame" : shaft.Field;
        return shearMpa switch
        {
            > HighestShearMpa => Doubt(
                field,
                Code.DoubtThinShaft.With(mm, drive.TorqueNm, shearMpa).Naming(shaft.Side)
            ),
            < LowestShearMpa => Doubt(
                field == "motor_frame" || drive.Speeds.HasGearbox ? field : "gear_ratio",
                Code.DoubtThickShaft.With(mm, drive.TorqueNm, shearMpa).Naming(shaft.Side)
            ),
            _ => null,
        };
    }

    private static Question? OfFrame(Drive drive)
    {
        var (frame, duty) = (drive.Frame, drive.Duty);
        if (frame.Frame is null || frame.ShaftMm(duty, drive.Speeds) is not { } shaftMm || drive.Speeds.TopStandsIn)
        {
            return null;
        }

        var rpm = drive.Speeds.DriverRpm;
        var inFrame = frame.IsNema
            ? WithShaftNear(shaftMm, drive.Index)
            : [.. drive.Index.MotorFrames[frame.Frame.Frame]];
        var atSpeed = inFrame.FindAll(known => StandardMotors.RunsAt(known.Row.Assignment, rpm));
        var listed = atSpeed.Count > 0 ? atSpeed : inFrame;
        if (listed.Count == 0)
        {
            return null;
        }

        var powerKw = drive.DriverTorqueNm * drive.Speeds.RatedRpm / Drive.NmPerKwAtOneRpm;
        var (leastKw, mostKw) = (listed.Min(known => known.LeastKw), listed.Max(known => known.MostKw));
        var leeway = frame.IsNema ? NemaLeeway : IecLeeway;
        return powerKw < leastKw / leeway || powerKw > mostKw * leeway
            ? Doubt("motor_frame", Code.DoubtFrame.With(powerKw, leastKw, mostKw).Naming(duty.MotorFrame))
            : null;
    }

    private static List<ListedFrame> WithShaftNear(double shaftMm, CatalogIndex index) =>
        [
            .. index
                .MotorFrames.SelectMany(listed => listed)
                .Where(listed => Math.Abs(listed.Row.ShaftMm / shaftMm - 1 ?? 1) <= SimilarShaft),
        ];

    private static Question Doubt(string field, Note text) =>
        new()
        {
            Field = field,
            Text = text,
            Doubt = true,
        };
}
