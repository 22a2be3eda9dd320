namespace Coupling.CatalogTables.Finding;

/// <summary>
/// The everyday words of an order, in English and German. Names of makers and series come from the catalogue.
/// </summary>
internal static class OrderWords
{
    public static readonly HashSet<string> Coupling = Set("coupling couplings kupplung kupplungen");

    /// <summary>They say nothing that changes what is meant.</summary>
    public static readonly HashSet<string> Fillers = Set(
        "coupling couplings kupplung kupplungen size sz gr groesse grosse baugroesse ng type typ bauart form series serie "
            + "model modell for fuer fur of von from the an in please bitte quote need we complete komplett kpl cpl spare "
            + "replacement ersatz ersatzteil als set satz flexible elastic elastische jaw klauen gear zahn wellen shaft "
            + "colour color farbe hardness haerte no nr r tm"
    );

    public static readonly HashSet<string> With = Set("with mit incl inkl including inklusive");

    public static readonly HashSet<string> Without = Set("without ohne less excl");

    public static readonly HashSet<string> And = Set("and und sowie plus + & or oder");

    public static readonly HashSet<string> Pieces = Set("stk stck stueck stuck pcs pc pieces piece off ea");

    public static readonly HashSet<string> Quantity = Set("qty quantity menge anzahl");

    public static readonly HashSet<string> Bore = Set("ø bore bores bored bohrung bohrungen fertigbohrung gebohrt dia");

    public static readonly HashSet<string> BothSides = Set("both beidseitig beide");

    public static readonly HashSet<string> Hub = Set(
        "hub hubs nabe naben kupplungsnabe flange flanges flansch flansche half halves haelfte kupplungshaelfte teil"
    );

    public static readonly string[] Element =
    [
        .. Set(
            "spider spiders element elements insert inserts tyre tyres tire tires buffer buffers pad pads disc discs"
        ),
        .. Set(
            "stern sterne ersatzstern kupplungssterne zahnkraenze ersatzzahnkranz reifen ersatzreifen puffer pakete"
        ),
        .. Set("elastomer elastomerpakete einsatz"),
    ];

    public static readonly string[] Bush =
    [
        .. from first in (string[])["", "taper ", "taper lock "]
        from last in Set("bush bushes bushing buchse buchsen spannbuchse spannbuchsen")
        select first + last,
        "taper lock",
        "taper",
        "TB",
    ];

    public static readonly NameTable<bool> PilotBored = new(
        "pilot bored,pilot bore,unbored,vorgebohrt,ungebohrt,Vorbohrung".Split(',').Select(name => (name, true))
    );

    public static readonly NameTable<int> Counts = new(
        "one ein eine einen,two zwei,three drei,four vier,five fünf,six sechs,seven sieben,eight acht,nine neun,ten zehn"
            .Split(',')
            .SelectMany((names, index) => names.Split(' ').Select(name => (name, index + 1)))
    );

    public static readonly NameTable<ElementColour> Colours = new(ColourNames.All);

    private static HashSet<string> Set(string words) => [.. words.Split(' ')];
}
