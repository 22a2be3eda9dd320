using Coupling.Contracts.Catalog.V1;
using Coupling.Contracts.Quote.V1;
using Coupling.Contracts.Sizing.V1;

namespace Coupling.Contracts;

/// <summary>
/// How to ask the <see cref="DrawingService"/> for what a duty, a selection or a quoted item describes.
/// </summary>
internal static class DrawingRequests
{
    /// <summary>The name of the drawing of <c>series/variant/size</c>.</summary>
    public static string DrawingName(string coupling) => $"couplings/{coupling}/drawing";

    /// <summary>The name of the installation sheet of <c>series/variant/size</c>.</summary>
    public static string InstallationSheetName(string coupling) => $"couplings/{coupling}/installationSheet";

    /// <summary>The shafts and hubs as a duty gives them.</summary>
    public static Bores Bores(this Duty duty)
    {
        var bores = new Bores
        {
            DriverShaftInch = duty.DriverShaftInch,
            DrivenShaftInch = duty.DrivenShaftInch,
            DriverHub = duty.DriverHub,
            DrivenHub = duty.DrivenHub,
            BoreTolerance = duty.BoreTolerance,
        };
        If(duty.HasDriverShaftMm, () => bores.DriverShaftMm = duty.DriverShaftMm);
        If(duty.HasDrivenShaftMm, () => bores.DrivenShaftMm = duty.DrivenShaftMm);
        return bores;
    }

    /// <summary>The hubs and bores that a sizing came to for this duty.</summary>
    public static Bores Bores(this Candidate candidate, Duty duty)
    {
        var (driver, driven) = (candidate.DriverSeat ?? new(), candidate.DrivenSeat ?? new());
        var bores = new Bores
        {
            DriverShaftInch = driver.Inch,
            DrivenShaftInch = driven.Inch,
            DriverHub = driver.Hub,
            DrivenHub = driven.Hub,
            BoreTolerance = duty.BoreTolerance,
            DriverWithoutKey = driver is { HasBoreMm: true, Key: null, FlatKeyway: false, Kind: not HubKind.Friction },
        };
        If(driver.HasBoreMm, () => bores.DriverShaftMm = driver.BoreMm);
        If(driven.HasBoreMm, () => bores.DrivenShaftMm = driven.BoreMm);
        return bores;
    }

    /// <summary>The hubs and bores of a whole coupling that was quoted by name.</summary>
    public static Bores Bores(this QuotedItem item)
    {
        var (driver, driven) = (item.DriverBore ?? new(), item.DrivenBore ?? new());
        var tolerances = new[] { driver.Tolerance, driven.Tolerance }.Where(tolerance => tolerance.Length > 0);
        var bores = new Bores
        {
            DriverShaftInch = driver.Inch,
            DrivenShaftInch = driven.Inch,
            DriverHub = driver.Hub,
            DrivenHub = driven.Hub,

            // Two that differ are the hubs' own.
            BoreTolerance = tolerances.Distinct().ToList() is [var only] ? only : "",
        };
        If(driver.HasDiameterMm, () => bores.DriverShaftMm = driver.DiameterMm);
        If(driven.HasDiameterMm, () => bores.DrivenShaftMm = driven.DiameterMm);
        return bores;
    }

    /// <summary>How a duty says that the coupling will run.</summary>
    public static Operation Operation(this Duty duty)
    {
        var operation = new Operation { Tag = duty.Tag };
        If(duty.HasSpeedRpm || duty.HasMaxSpeedRpm, () =>
            operation.SpeedRpm = Math.Max(duty.SpeedRpm, duty.MaxSpeedRpm)
        );
        If(duty.HasAmbientC, () => operation.AmbientC = duty.AmbientC);
        If(duty.HasScrewTorqueShare, () => operation.ScrewTorqueShare = duty.ScrewTorqueShare);
        return operation;
    }

    /// <summary>
    /// How a sized coupling will run: at the speed that it was checked for, and with the screw torque that it was
    /// checked with.
    /// </summary>
    public static Operation Operation(this Candidate candidate, Duty duty)
    {
        var operation = duty.Operation();
        foreach (var check in candidate.Checks.Where(check => check is { Kind: "speed", HasRequired: true }))
        {
            operation.SpeedRpm = Math.Max(operation.SpeedRpm, check.Required);
        }

        If(!candidate.Checks.Any(check => check.Subject == "screw-torque"), operation.ClearScrewTorqueShare);
        return operation;
    }

    /// <summary>Asks for a selection's drawing, from the catalogue version that it rests on.</summary>
    public static DownloadDrawingRequest DrawingRequest(
        this Selection selection,
        DrawingFormat format,
        string language
    ) =>
        new()
        {
            Name = DrawingName(selection.Candidate.Coupling),
            CatalogVersion = selection.CatalogVersion,
            Bores = selection.Candidate.Bores(selection.Duty),
            LanguageCode = language,
            Format = format,
        };

    /// <summary>Asks for a selection's installation sheet, from the catalogue version that it rests on.</summary>
    public static DownloadInstallationSheetRequest InstallationSheetRequest(
        this Selection selection,
        string language
    ) =>
        new()
        {
            Name = InstallationSheetName(selection.Candidate.Coupling),
            CatalogVersion = selection.CatalogVersion,
            Bores = selection.Candidate.Bores(selection.Duty),
            LanguageCode = language,
            Operation = selection.Candidate.Operation(selection.Duty),
        };

    /// <summary>Asks for the drawing of a whole coupling that was quoted by name.</summary>
    public static DownloadDrawingRequest DrawingRequest(this QuotedItem item, DrawingFormat format, string language) =>
        new()
        {
            Name = DrawingName(item.Coupling),
            CatalogVersion = item.CatalogVersion,
            Bores = item.Bores(),
            LanguageCode = language,
            Format = format,
        };

    /// <summary>
    /// Asks for the installation sheet of a whole coupling that was quoted by name, whose speed is not known.
    /// </summary>
    public static DownloadInstallationSheetRequest InstallationSheetRequest(this QuotedItem item, string language) =>
        new()
        {
            Name = InstallationSheetName(item.Coupling),
            CatalogVersion = item.CatalogVersion,
            Bores = item.Bores(),
            LanguageCode = language,
        };

    private static void If(bool condition, Action set)
    {
        if (condition)
        {
            set();
        }
    }
}
