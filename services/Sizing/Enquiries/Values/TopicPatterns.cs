using System.Text.RegularExpressions;

namespace Coupling.Enquiries.Values;

/// <summary>The words by which free text speaks of each <see cref="Topic"/>, for folded text.</summary>
internal static class TopicPatterns
{
    public const string Fluids = """
        fluid|liquid|medium|media|product|produkt|process|prozess|water|wasser|oil|oel|gas|steam|dampf|slurry|foerdergut|foerdermedium|pumpage
        """;

    private const string Number = @"(?<![\w.,])[0-9]{1,9}([.,][0-9]{1,9}|\s[0-9]{3}\b){0,3}";
    private const string Signed = @"[-+]?[0-9]{1,4}([.,][0-9]{1,3})?";
    private const string Degrees =
        @"\s?((°|deg(rees?)?\.?|grad)\s?(celsius|fahrenheit|[cf]\b)|celsius|fahrenheit|[cf]\b|grad\b)";
    private const string Torques = @"\s?(k?n[-\s·.]?m|lbf?s?~(ft|in)|(ft|in)~lbf?s?|oz~in)\b";
    private const string Lengths = @"\s?(mm|cm|inch(es)?|in\b|zoll|"")";
    private const string Air =
        @"ambient|amb\b|t~amb|umgebung\w*|umg\b|(site|room|air|outdoor|outside)~temp\w*|(raum|aussen|luft|hallen)temp\w*";
    private const string Span =
        $@"{Signed}({Degrees})?(\s?(-|…|\.{{2,3}}|to|bis|/(?=\s?\+)|[,/]?\s?max\.?)\s?{Signed})?";
    private const string Is = @"(\s|[:=,.()\[\]<≤]|-\s|\b(of|is|von|ca|approx|min|max|mind)\b){0,8}";

    // Each pattern takes its words out of the text, so the particular ones come before the general.
    public static readonly (Topic Topic, Regex Pattern)[] InOrder =
    [
        For(
            Topic.Cancelled,
            @"\b(cancell?ed|on\shold|deleted|withdrawn|superseded|struck\sthrough|storniert|storno|geloescht|(durch)?gestrichen)\b|^(entfaellt|entfallen|void|obsolete|not\srequired)\b|\b(pos\w*|antrieb)\.?\sentfaellt"
        ),
        For(
            Topic.Explosion,
            """
            \b(atex|antid[eé]flagrant\w*|iec~ex|ukex|hazloc|haz(ardous)?~(area|loc\w*|zone)|(?<=non~)(hazardous|ex)|explosi\w+(~proof)?|(combustible|flammable)~(dusts?|gas(es)?|vapou?rs?|atmospheres?)|flame~proof|non~sparking|druckfest\w*|(staub|gas)~ex
            |ex~(zone|area|proof|rated|motor|bereich|schutz|geschuetzt|ausfuehrung)\w*|e?ex[-\s]?(d[be]?|e[bc]?|n[a]?|p|t[bcd]|h|ii[abc]?)|tefc~xp|xpfc|texp
            |ii\s?[123]\s?(gd?|d)|i{2,3}[abc]\s?t[1-6]\d*|class~(i{1,3}|[123])\W{0,3}(div\w*|zone|gr\w*)|cl?~[i12]{1,2}\W{0,2}d(iv)?~[12]|div(ision)?~[12](?=\W{0,3}gr))\b
            (\W{0,3}(zone\s?)?(2[012]|[012])\b)?|^(ex|xp|hazardous|div~[12]|t[1-6])$
            """
        ),
        For(Topic.Zone, @"\bzone~(2[012]|[012])\b"),
        For(
            Topic.Ambient,
            $@"\b({Air})(\s|[:=,.()\[\]<≤]|-\s|°\s?[cf]|\b(temp\w*|max\w*|min\w*|design|range|air|up\sto|bis|zu|is|of|from|von|in|ca|approx|deg\s?[cf]?|[cf])\b){{0,16}}(?<figure>{Span}({Degrees})?)(?![0-9]|\s?(%|m\b))"
        ),
        For(Topic.Ambient, $@"(?<![\w.,])(?<figure>{Span}{Degrees})\s?(max\.?\s)?({Air})"),
        For(
            Topic.Heat,
            @"\b((hot|high|elevated|extreme|low|cold)~(ambient|environment|area|surroundings|temp\w*)|radiant~heat|heat~radiation|(near|next\sto|beside|inside)\s(the\s|an?\s)?(furnace|kiln|oven)|strahlungs(waerme|hitze)|hitze\w*|(hohe|heisse|erhoehte|tiefe)\w?\s(umgebung|temperatur)\w*|ofennaehe|tiefkuehl\w*|arctic|freezer)\b"
        ),
        For(
            Topic.Engine,
            @"\b(diesel(?!~(oil|fuel|transfer|supply|tank|storage|(un)?loading|forwarding|oel|kraftstoff))(motor|antrieb|aggregat|betrieben)?|engines?(?!~(room|oil|shop|plant|hall|cooling))|(verbrennungs|otto|benzin|gas|kolben)motor\w*|genset|(notstrom|schiffs)diesel|pto|tractor|zapfwelle\w*)\b"
        ),
        For(
            Topic.OtherDriver,
            @"\b(turbine~driven?|driven\sby\s(an?\s)?(\w+\s)?turbine|hydraulic~(motor|drive)|hydraulik(motor|antrieb)|hydromotor|turbinenantrieb|servo\w*|stepper|schrittmotor)\b"
        ),
        For(
            Topic.BrakeMotor,
            $@"\b(brake~motors?|motor~(with~)?brake|brems(getriebe)?motor\w*|motorbremse|motor\smit\sbremse)\b({Is}(?<figure>{Number}{Torques}))?"
        ),
        For(
            Topic.Brake,
            $@"(?<figure>{Number}{Torques})\s(\w+\s)?(brake|bremse)\b|\b(?<!press~)(brak(es?|ed|ing)(?!~(h\.?p|horse|power|kw))|\w{{0,20}}brems\w*|frein|freno|back~stop|ruecklaufsperre)\b(~torque)?({Is}(?<figure>{Number}{Torques}))?"
        ),
        // An inverter's "10:1" is the range of its speeds.
        For(
            Topic.Inverter,
            $@"\b({DriveSpellings.Inverter}|turn~down|speed~range|(regel|stell)bereich)\b(~(duty|rated|range|ratio|betrieb|[cv]t|(constant|variable)~torque))*[\s,:(]{{0,3}}[0-9]{{1,4}}\s?:\s?[0-9]{{1,4}}\b"
        ),
        For(
            Topic.Gear,
            $@"\b(i\s?=|(?<!(turndown|pressure|compression|mixing)\s)ratio|(ueber|unter)setzung\w*){Is}(?<figure>[0-9]+([.,][0-9]+)?(\s?:\s?[0-9]+([.,][0-9]+)?)?)"
        ),
        For(
            Topic.Gear,
            @"\b(gear~(box(es)?|motors?|unit|reducer|drive)|geared|reducer|(low|slow)~speed~(shaft|side)|(speed~)?increaser|reduction~gear|\w{0,20}getriebe(motor\w*)?|(moto)?r[eé]duct(eur|or)|(moto)?riduttore|vorgelege|v~belts?|(belt|chain)~driven?|\w*riemen(an)?trieb|keilriemen\w*|ketten(an)?trieb)\b|^(belt|chain|gear|riemen)$|(?<![\w:.,])[0-9]+([.,][0-9]+)?\s?:\s?1(?![\w:])"
        ),
        For(Topic.Spacer, $@"(?<figure>{Number}{Lengths})\s(spacer|dbse|ausbaustueck|zwischenstueck)\b"),
        For(
            Topic.Spacer,
            $@"\b(spacer|dbse|bse|(shaft~)gap|distance\sbetween\sshaft(s|\sends)|back~pull~out|floating~shaft|(ausbau|zwischen|distanz)(stueck|huelse|welle|kupplung|laenge)|wellen(end)?abstand)\b(~(coupling|type|length|required))*({Is}(?<figure>[0-9][-0-9.,/\s]{{0,8}}?{Lengths}))?"
        ),
        For(Topic.Inverter, $@"\b({DriveSpellings.Inverter})\b"),
        For(
            Topic.Reversing,
            @"\b(revers(ing|ible|als?)|reversier\w*|bi~directional|both\sdirections|drehrichtungswechsel|beide\sdrehrichtungen|wendebetrieb)\b"
        ),
        For(
            Topic.Starts,
            $@"(?<figure>{Number})\s?(starts?|anlaeufe|schaltungen|schaltspiele|cycles)\s?(/|per|an|pro|je)\s?(h|hr|hour|std|stunde)\b"
        ),
        For(
            Topic.Shocks,
            @"\b((heavy|severe|high)~(shocks?|impacts?)|shock~load\w*|(starke|schwere|heftige)\w?\sstoesse\w?|stossbelastung\w*|stossartig\w*)\b"
        ),
        For(
            Topic.ServiceFactor,
            $@"\b(s\.?f|(service|safety|application)~factor|(betriebs|sicherheits|service)faktor)\b[>≥\s]*{Is}(?<figure>[0-9]([.,][0-9]+)?)\b"
        ),
        For(
            Topic.Overload,
            $@"\b(peak|overload|(starting|breakdown|stall|max\w*\.?)~torque|ueberlast\w*|(anlauf|kipp|spitzen)\w*moment)\b[^0-9;]{{0,20}}(?<figure>{Number}\s?(%|[x×]|-?fach|times))|(?<figure>{Number}\s?(%|[x×]|-?fach\w*|times))\s?(peak|overload|ueberlast|(rated|starting)~torque|nennmoment|flt|[mt]n\b)"
        ),
        For(Topic.BacklashFree, @"\b(backlash~free|zero~backlash|spielfrei\w*)\b"),
        For(Topic.FailSafe, @"\b(fail~safe|durchschlagsicher\w*)\b"),
        For(Topic.Vertical, @"\b(vertical(ly)?|vertikal\w*|senkrecht\w*|im~v[0-9]{1,2})\b|^v(1|3|5|6|15|18|19|36)$"),
        For(Topic.Intermittent, @"\bs[3-9]\b|\b(intermittent|aussetzbetrieb|tippbetrieb|inching|jogging)\b"),
        For(
            Topic.EngineMaker,
            @"\b(deutz|hatz|kubota|yanmar|lombardini|caterpillar|john~deere|volvo~penta)\b|\b(perkins|cummins)\s?[a-z]{0,3}[0-9]"
        ),
        For(
            Topic.Shaft,
            $@"\b(shaft|\w*welle(nende|ndurchmesser)?)\b(~(dia(meter)?|end))?{Is}(ø\s?(?<figure>{Number}({Lengths})?)|(?<figure>{Number}{Lengths}))"
        ),
        For(
            Topic.Harmless,
            @"\b(shaft~couplings?|wellenkupplung(en)?|couplings|kupplungen|coupling~(list|data|enquiry|inquiry|schedule|selection|request)|kupplungs(liste|anfrage|auswahl)|heat~(exchanger|treatment|pump|recovery))\b"
        ),
        For(Topic.Harmless, $@"\b(total|sum|summe|gesamt\w*|insgesamt)\b[^0-9;]{{0,30}}{Number}\s?[km]w\b"),
        For(Topic.Power, $@"(?<figure>{Number}\s?(kw|mw|b?hp|ps))\b"),
        For(Topic.PowerUnit, @"\b(in\s|[\[(])(mw|b?hp|ps|horsepower|megawatts?)\b|^(mw|b?hp|ps)$"),
        For(Topic.Torque, $"(?<figure>{Number}{Torques})"),
        For(
            Topic.Speed,
            $@"(?<figure>{Number}\s?(rpm|upm|[1ur]?/min|min\^?(-1|⁻¹)))|\b(two|2|dual)~speed\b|\bpolumschalt\w*|\bpole~chang\w*|\bdahlander"
        ),
        For(
            Topic.FluidTemperature,
            $@"({Fluids})[^0-9;]{{0,25}}?(?<figure>{Signed}{Degrees})|(?<figure>{Signed}{Degrees})\s(hot\s)?({Fluids})"
        ),
        For(Topic.Temperature, $@"(?<![\w.,])(?<figure>{Signed}(?=\s?(°|deg|grad|cels|fahr)|\s[cf]\b){Degrees})"),
    ];

    private static (Topic, Regex) For(Topic topic, string pattern) => (topic, Spellings.Pattern(pattern));
}
