using System.Text.RegularExpressions;

namespace Coupling.Enquiries.Columns;

internal enum UnreadKind
{
    /// <summary>A colour, a cost centre, a voltage: known to have no bearing on a coupling.</summary>
    Ordinary,

    /// <summary>A name or a model, which may give away a brake or an engine.</summary>
    Label,

    /// <summary>Its header speaks of a <see cref="Topic"/>.</summary>
    Topical,

    /// <summary>Its header sounds technical in another way.</summary>
    Technical,

    /// <summary>Nothing is known of it, so a figure in it could be anything.</summary>
    Unknown,
}

/// <summary>
/// What the header of a column that is not read gives away. Only what is known to be harmless is taken to be.
/// </summary>
/// <param name="Kind">How its cells are looked at.</param>
/// <param name="Topic">Of a topical column.</param>
/// <param name="Unit">The unit in its header, as written; empty if there is none.</param>
internal sealed record UnreadColumn(UnreadKind Kind, Topic Topic = default, string Unit = "")
{
    private static readonly Regex Fluid = Spellings.Pattern(
        $@"\b({TopicPatterns.Fluids})|\b(flow|head|foerder(hoehe|strom|menge)|viscosity|density|dichte)\b"
    );

    private static readonly Regex Qualifier = Spellings.Pattern(
        $"""
        brake|brems|gear|getriebe|output|abtrieb|absorbed|required|bedarf|peak|max|min\b|start|anlauf|load|last|driven|pump|fan|machine|maschine|bearing|lager|winding|wicklung|{TopicPatterns.Fluids}
        """
    );

    private static readonly Regex Units = Spellings.Pattern(
        @"(?<=[\s(\[,])(kw|mw|w|b?hp|ps|k?nm|lb~(ft|in)|(ft|in)~lbs?|rpm|[1u]/min|°\s?[cf]|%|mm|in(?=\s*[\])]))(?![a-z])"
    );

    // The first that matches decides.
    private static readonly (Regex Header, UnreadKind Kind, Topic Topic)[] Rules =
    [
        Topical(
            Topic.Explosion,
            @"\b(ex|atex|iecex|hazard\w*|explosi\w*|zuendschutz\w*|gas~group|gasgruppe|geraete(gruppe|kategorie))\b"
        ),
        Topical(
            Topic.Brake,
            @"\b(?<!press~)(brak(es?|ed|ing)(?!~(h\.?p|horse|power|kw))|\w*brems\w*|back~stop|ruecklaufsperre|frein|freno)\b"
        ),
        Topical(
            Topic.Spacer,
            @"spacer|dbse|\bbse\b|shaft~(gap|distance|separation)|between~shaft|(ausbau|zwischen|distanz)(stueck|huelse|laenge)|wellen(end)?abstand"
        ),
        Plain(UnreadKind.Label, @"(power|energy)~source|energietraeger"),
        Plain(
            UnreadKind.Ordinary,
            """
            power~(factor|supply|cable|feed)|leistungs(faktor|schalter|kabel)|(foerder|schall|heiz|kaelte)leistung|sound|noise|heater|heizung|temp\w*\.?~(class|rise|sensor|klasse|fuehler)
            |(pressure|compression|current|turndown)~ratio|\bi[as]~in\b|m/s\b|m/min|fpm|(belt|band|tip)~(speed|geschw)|encoder|sensor|(shaft|centre|center)~height|shaft~seal|wellendicht|cable|kabel
            """
        ),
        Topical(
            Topic.Overload,
            @"\b[mt]\w{1,3}\s?/\s?[mt](n|r|fl)\b|(torque|moment|overload|ueberlast).*%|%.*(torque|moment)|overload|ueberlast"
        ),
        Topical(
            Topic.Torque,
            @"torque|(?<!traegheits|inertia\s)moment\b(?!\sof)|\bk?nm\b|\blbf?~(ft|in)\b(?!\W?[2²])|\b(couple|coppia|koppel|m2|t2)\b"
        ),
        Topical(Topic.Power, @"power|leistung|\b(kw|mw|b?hp|ps|puissance|potencia|potenza|vermogen)\b"),
        Topical(Topic.Inverter, $@"\b({DriveSpellings.Inverter})\b"),
        Topical(
            Topic.Speed,
            @"speed(?!~(reduc|increas|ratio))|drehzahl|\b(rpm|upm|[1u]/min|tr/min|vitesse|velocidad|giri|toerental)\b"
        ),
        Topical(
            Topic.Gear,
            @"gear|getriebe|\bratio\b|setzung|reduc(er|tion)|r[eé]duct|riduttore|\brapport|transmission|\b(belt|chain)~drive|riemen|(drive[rn]?|motor)~(pulley|sheave|sprocket)"
        ),
        Topical(Topic.Engine, @"\bengine\b(?!~room)|diesel|\bfuel\b|kraftstoff|verbrennung"),
        Topical(Topic.Ambient, @"ambient|umgebung|\b(site|room|air|raum|luft|aussen)~temp"),
        Topical(
            Topic.FluidTemperature,
            $@"({TopicPatterns.Fluids}|bearing|lager|winding|wicklung|inlet|outlet|suction|discharge|pumping).*(temp|°)|temp.*({TopicPatterns.Fluids})"
        ),
        Topical(Topic.Temperature, @"\btemp(\b|[eé]rat)|temperatur|°\s?[cf]\b"),
        Topical(Topic.ServiceFactor, @"^s\.?f\b|(service|safety)~factor|(service|sicherheits|betriebs)faktor"),
        Plain(
            UnreadKind.Technical,
            @"inertia|traegheit|\b(wk|wr|gd)~[2²]|kg~m[2²]|coupling|kupplung|thrust|misalign|versatz|\bstarts|anlaeufe|shock|stoss"
        ),
        Plain(UnreadKind.Label, @"\b(type?|model|modell|series|baureihe|duty|betriebsart)\b|typ\b"),
        Plain(
            UnreadKind.Ordinary,
            $"""
            colou?r|farb|\bral\b|paint|lack|anstrich|coating|cost|kosten|price|preis|budget|\b(eur|usd|gbp|chf)\b|[€$£]|discount|rabatt|currency|waehrung|account|konto|\b(wbs|psp|sap|erp)\b
            |volt|spannung|\b(k?v|u|un|a|amps?|fla|flc|lra|kva|ph|hz)\b|current|strom|amper|phase|cos\W?(phi|φ)|\bpf\b|efficien|wirkungsgrad|\beff\b|\bie\d?\b|\bip\s?\d*\b|protection|schutz(art|klasse)|enclosure|insulation|iso(lier|lations)?~(stoff)?klasse|waermeklasse|cooling|kuehl(art|ung)|\bic\b|\bptc|kaltleiter|terminal|klemm|\bmcc|panel|feeder|breaker|fuse|sicherung|schalt(schrank|anlage|ung)|supply|netz
            |make|manufactur|\bmf[rg]|brand|vendor|supplier|hersteller|fabrikat|lieferant|\boem\b|customer|kunde|client|owner|contact|author|bearbeiter|responsible|verantwort|\bby\b|phone|telefon|mail
            |plant|werk\b|anlage|site|standort|location|\bort\b|einbauort|area|bereich|building|gebaeude|floor|level|ebene|etage|room|raum|hall|\bline\b|linie|\bunit\b|einheit|section|abschnitt|department|\bdept|abteilung|system|package|paket|\blot\b|\blos\b|project|projekt|group|gruppe|country|\bland\b|city|address
            |\b(no|nr|num|number|id|code|ref|row|zeile|index|item|pos|page|seite|sheet|blatt|p&id|r&i)\b|nummer|nr\b|\#|serial|asset|inventar|article|artikel|material|order|bestell|auftrag|drawing|zeichnung|document|dokument|\brev|version|status|stand\b|priorit|critical|spare|reserve|stock|bestand|warrant
            |date|datum|termin|deliver|liefer|week|woche|year|jahr|weight|gewicht|\bmass|\bkg\b|mounting|bauform|\bim\b|rotation|drehrichtung|bearing|lager|lubric|schmier|grease|seal|dichtung
            |flow|capacity|volum|durchsatz|foerder|\bhead\b|npsh|pressure|druck|\b(pn|dn|bar|psi|gpm|m3|m³|t/h|l/s)\b|density|dichte|viscos|viskos|impeller|laufrad|nozzle|stutzen|suction|discharge|pipe|rohr|(belt|band|gurt)~(width|breite)|\b({TopicPatterns.Fluids})
            """
        ),
        Topical(Topic.Shaft, @"shaft|welle|\bbore|bohrung|diam|durchmesser|\bdia\b|[ø⌀∅]"),
    ];

    /// <param name="header">With its cell in a row of units, if there is one.</param>
    /// <param name="index">The column's place.</param>
    /// <param name="outranked">The field that it would be read as, but for a better column.</param>
    /// <param name="hasAmbient">Another column has the ambient temperature.</param>
    public static UnreadColumn Of(string header, int index, DutyField? outranked, bool hasAmbient)
    {
        var folded = Spellings.Fold(header);

        // Programs write their row numbers into a first column that has no header.
        if (outranked?.Name is "tag" or "driver" || (index == 0 && folded.Length == 0))
        {
            return new(UnreadKind.Label);
        }

        var unit = Units.Match(" " + folded).Value;
        return Array.Find(Rules, rule => rule.Header.IsMatch(folded)) switch
        {
            { Header: null } => new(Mentions.In(header).IsTechnical ? UnreadKind.Technical : UnreadKind.Unknown),
            { Topic: Topic.Temperature } when hasAmbient => new(UnreadKind.Topical, Topic.FluidTemperature, unit),
            var rule => new(rule.Kind, rule.Topic, unit),
        };
    }

    public static bool NamesFluid(string header) => Fluid.IsMatch(Spellings.Fold(header));

    /// <summary>
    /// Whether a figure under this group is another than the same figure alone: the brake's Nm, the pump's kW.
    /// </summary>
    public static bool Qualifies(string group) => Qualifier.IsMatch(Spellings.Fold(group));

    private static (Regex, UnreadKind, Topic) Topical(Topic topic, string header) =>
        (Spellings.Pattern(header), UnreadKind.Topical, topic);

    private static (Regex, UnreadKind, Topic) Plain(UnreadKind kind, string header) =>
        (Spellings.Pattern(header), kind, default);
}
