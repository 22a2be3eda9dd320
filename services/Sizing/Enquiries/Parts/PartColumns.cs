using Coupling.TableFiles;

namespace Coupling.Enquiries.Parts;

/// <summary>
/// Which column of a parts list is which; -1 where it has none. Of several headers with one meaning, the earlier word
/// wins.
/// </summary>
internal sealed class PartColumns
{
    private static readonly string[] Designations = Keys(
        "designation, order designation, Bestellbezeichnung, Bezeichnung, Artikelbezeichnung, coupling, Kupplung, part, Teil, "
            + "description, Beschreibung, Benennung, product, Produkt, type, Typ, article, Artikel, item"
    );

    private static readonly string[] Quantities = Keys(
        "quantity, qty, pieces, pcs, Menge, Anzahl, Stück, Stückzahl, Stk"
    );

    private static readonly string[] References = Keys(
        "reference, ref, Referenz, tag, position, pos, item, line, no, Nr"
    );

    private static readonly string[] FirstBores = Keys(
        "driver bore, bore 1, d1, bore, Bohrung 1, Bohrung Antrieb, Bohrung"
    );

    private static readonly string[] SecondBores = Keys("driven bore, bore 2, d2, Bohrung 2, Bohrung Abtrieb");

    // They say nothing of what is to be supplied.
    private static readonly string[] Commercial = Keys(
        "unit, uom, Einheit, ME, price, unit price, Preis, Einzelpreis, material no, material number, Materialnummer, Material Nr, "
            + "article no, article number, Artikelnummer, Artikel Nr, Art Nr, part no, part number, Teilenummer, cost centre, Kostenstelle"
    );

    private readonly string[] headers;
    private readonly HashSet<int> taken = [];

    public PartColumns(IEnumerable<string> columns)
    {
        headers = [.. columns.Select(KeyOf)];
        Designation = Take(Designations);
        Quantity = Take(Quantities);
        Reference = Take(References);
        FirstBore = Take(FirstBores);
        SecondBore = Take(SecondBores);
    }

    public static TableOptions Options { get; } =
        new(header => new PartColumns([header]).taken.Count > 0)
        {
            IsNumberColumn = header => Quantities.Contains(KeyOf(header)),
            IsCompleteHeader = names => new PartColumns(names).Designation >= 0,
            ExpectedColumns = "designation, quantity",
        };

    public int Designation { get; }

    public int Quantity { get; }

    public int Reference { get; }

    public int FirstBore { get; }

    public int SecondBore { get; }

    public bool IsRead(int column) => taken.Contains(column);

    public bool IsHarmless(int column) =>
        column < headers.Length && (Commercial.Contains(headers[column]) || References.Contains(headers[column]));

    private int Take(string[] words)
    {
        var column = words
            .Select(word => Array.IndexOf(headers, word))
            .FirstOrDefault(at => at >= 0 && !taken.Contains(at), -1);
        taken.UnionWith(column < 0 ? [] : [column]);
        return column;
    }

    /// <summary>A header may end in mm. One in any other unit is not understood.</summary>
    private static string KeyOf(string header) =>
        ColumnName.Key(header) is [.. var name, 'm', 'm'] ? name : ColumnName.Key(header);

    private static string[] Keys(string words) => [.. words.Split(',').Select(word => ColumnName.Key(word))];
}
