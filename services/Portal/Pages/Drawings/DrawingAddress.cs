using Coupling.Contracts;
using Coupling.Contracts.Catalog.V1;
using Coupling.Contracts.Quote.V1;
using Coupling.Contracts.Sizing.V1;
using Coupling.Portal.Pages.Common;
using Coupling.Portal.Pages.Duties;

namespace Coupling.Portal.Pages.Drawings;

/// <summary>
/// A coupling with its bores and its speed, as the query of an address. The parameters are named as a duty's.
/// </summary>
public sealed record DrawingAddress(string Coupling, string CatalogVersion, Bores Bores, Operation Operation)
{
    private const string WithoutKey = "driver_without_key";

    public static IReadOnlyList<string> Parameters { get; } =
    [
        "coupling",
        "catalog_version",
        .. Bores.Descriptor.Fields.InDeclarationOrder().Select(field => field.Name),
        .. Operation.Descriptor.Fields.InDeclarationOrder().Select(field => field.Name),
    ];

    public QueryString Query
    {
        get
        {
            // Both messages name their fields as a duty does, so their JSON is a duty's.
            var bores = new Bores(Bores) { DriverWithoutKey = false };
            var duty = Duty.Parser.ParseJson(bores.ToString());
            duty.MergeFrom(Duty.Parser.ParseJson(Operation.ToString()));
            var query = QueryString.Create("coupling", Coupling).Add(DutyAddress.Query(duty));
            query = Bores.DriverWithoutKey ? query.Add(WithoutKey, "yes") : query;
            return CatalogVersion.Length > 0 ? query.Add("catalog_version", CatalogVersion) : query;
        }
    }

    public static DrawingAddress Of(Candidate candidate, Duty duty, string catalogVersion) =>
        new(candidate.Coupling, catalogVersion, candidate.Bores(duty), candidate.Operation(duty));

    public static DrawingAddress Of(QuotedItem item) => new(item.Coupling, item.CatalogVersion, item.Bores(), new());

    public static DrawingAddress Read(Form form, PageLocale l)
    {
        var duty = DutyAddress.Read(form, l);

        // The form has one speed, and the page names every other parameter as not used.
        duty.ClearMaxSpeedRpm();
        var bores = duty.Bores();
        bores.DriverWithoutKey = form[WithoutKey] == "yes";
        return new(form["coupling"], form["catalog_version"], bores, duty.Operation());
    }

    public GetDrawingRequest Drawing() =>
        new()
        {
            Name = DrawingRequests.DrawingName(Coupling),
            CatalogVersion = CatalogVersion,
            Bores = Bores,
        };

    public DownloadDrawingRequest DrawingFile(DrawingFormat format, bool sectionOnly = false) =>
        new()
        {
            Name = DrawingRequests.DrawingName(Coupling),
            CatalogVersion = CatalogVersion,
            Bores = Bores,
            Format = format,
            SectionOnly = sectionOnly,
        };

    public GetInstallationSheetRequest Sheet() =>
        new()
        {
            Name = DrawingRequests.InstallationSheetName(Coupling),
            CatalogVersion = CatalogVersion,
            Bores = Bores,
            Operation = Operation,
        };

    public DownloadInstallationSheetRequest SheetFile() =>
        new()
        {
            Name = DrawingRequests.InstallationSheetName(Coupling),
            CatalogVersion = CatalogVersion,
            Bores = Bores,
            Operation = Operation,
        };
}
