using System.Text.RegularExpressions;

namespace Coupling.Enquiries.Values;

/// <summary>What free text can say that enlarges a coupling or rules one out.</summary>
internal enum Topic
{
    Cancelled,
    Explosion,
    Zone,
    Ambient,
    Heat,
    Engine,
    OtherDriver,
    BrakeMotor,
    Brake,
    Gear,
    Spacer,
    Inverter,
    Reversing,
    Starts,
    Shocks,
    ServiceFactor,
    Overload,
    BacklashFree,
    FailSafe,
    Vertical,
    Intermittent,
    EngineMaker,
    Shaft,
    Harmless,
    Power,
    PowerUnit,
    Torque,
    Speed,
    FluidTemperature,
    Temperature,
}

/// <param name="Topic">What is spoken of.</param>
/// <param name="Words">The words that do so, folded.</param>
/// <param name="Figure">The figure that goes with them, with its unit; empty if there is none.</param>
/// <param name="IsDenied">As in "no brake" and "non-hazardous".</param>
internal sealed record Mention(Topic Topic, string Words, string Figure, bool IsDenied);

/// <summary>What a remark, a title or any other free text speaks of, in English or German.</summary>
/// <param name="All">In the order of the topics.</param>
/// <param name="SaysMore">What is left of the text looks technical too.</param>
internal sealed record Mentions(IReadOnlyList<Mention> All, bool SaysMore)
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
    private static readonly (Topic Topic, Regex Pattern)[] Patterns =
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

    // Numbers and tags such as P-101A, which most cells are, say nothing.
    private static readonly Regex Plain = Spellings.Pattern(
        @"^[-0-9.,\s]*$|^([0-9]{1,4}-)?[A-Z]{1,3}-[0-9]{1,6}[AB]?$|^[A-SUW-Z][0-9]{2,6}$"
    );

    private static readonly Regex Denial = Spellings.Pattern(
        """
        ^(no|n|0|false|falsch|nein|none|nil|keine?[rs]?|ohne|without|not~(required|applicable|classified|fitted)|entfaellt|direct(~(drive|coupled))?|direkt(antrieb)?
        |safe(~(area|zone))?|unclassified|general~purpose|ordinary|sicher(er~bereich)?|ex~frei|zonenfrei|nha|nh
        |(no|non|not|nicht|keine?[rn]?|ohne)~(ex|atex|haz(ardous)?|classified|zone|brake|bremse|gear(box)?|getriebe|spacer|explosions\w+)(~(area|zone|bereich|schutz))?)\.?$
        """
    );

    private static readonly Regex Hedge = Spellings.Pattern(
        @"\?|\b(bypass|dol|direct|direkt\w*|netz\w*|future|later|option\w*|may|might|possibl\w+|suitable|ready|rated|or|oder|spaeter|evtl|eventuell|ggf|geeignet|\w*tauglich|vorbereitet|some|einige|teilweise)\b"
    );

    private static readonly Regex DenialBefore = Spellings.Pattern(
        @"\b(no|non|not|without|w/o|kein\w{0,2}|nicht|ohne)(\s(an?|in|im|for|einem|einer)){0,2}~$"
    );
    private static readonly Regex DenialAfter = Spellings.Pattern(
        @"^\w*(\s?[:=]\s?(no|none|nein|keine?|n/a)\s*($|[,;.])|\W{0,3}(not\s(required|needed|applicable|fitted)|nicht\s(erforderlich|noetig|vorhanden))|-(free|frei))"
    );

    private static readonly Regex Technical = Spellings.Pattern(
        """
        [0-9]\s?(off|pcs|pieces|stueck|stk|sets)\b|[0-9]\s?(mm|cm|kn|lbf|kgm|°|%|"|inch|zoll|h/d|[x×]\s?(tn|mn))|[ø⌀]\s?[0-9]|\b(im~)?v(1|3|5|6|15|18|19|36)\b
        |torque|moment\b|speed|drehzahl|\bpower\b(?!~(plant|station|supply|house))|leistung(?!sverzeichnis)|temperat|ambient|umgebung|\bratio\b|inertia|traegheit
        |shaft|welle|\bbores?\b|bohrung|key(way|less)|passfeder|\bnut\b|spline|taper|konus|konisch|\bhubs?\b|nabe|flange|flansch|flywheel|schwungrad
        |misalign|(not\sin|out\sof)\sline|versatz|verlagerung|axial|radial|thrust|end~float|vibrat|schwing|resonan|torsion|pulsat|balanc|wucht|backlash|\brigid|starr|stiff|steif
        |shock|stoss|stoesse|impact|\bjam|stall(s|ing|ed)?\b(?<!install\w*)|blockier|overload|ueberlast|\bpeak|spitze|uprat|upgrad|\bstarts\b|start~stop|anlauf|anlaeuf|frequent|haeufig|\bheavy|schwer
        |corros|korros|acid|saeure|caustic|lauge|solvent|loesemittel|chemi(?!cals|e\b)|sea~water|seewasser|\bsalt|salz|offshore|marine|submer|unter~wasser|wash~down|outdoor|im\sfreien|\bdust|staub|\boil(y|~mist)|oelnebel|ozon|radiat|vacuum|vakuum|flammab|brennbar|zuend
        |stainless|edelstahl|rostfrei|\bfood|\bfda\b|lebensmittel|hygien|insulat(ed|ing)|isolier(t|end)|antistat|spark|funken|resistant|bestaendig|\bhot\b|\bheat|heiss|\bcold|frost|kaelte
        |\bapi~\d{3}|\bagma|\bdnv|certif|zeugnis|shear~pin|limiter|rutsch|clutch|\bcyl|zylinder|turbine|hydrauli|hoist|\blift(ing)?\b|hubwerk|underground|untertage|\binch|\bzoll|\bspace\b|bauraum|platzverh
        |coupling|kupplung|\bfail|broke|\bcrack|\bw(ear|orn)|bruch|gebrochen|defekt|verschl[ei]+ss|ausf[ae]+ll|rotex|eupex|\bdisc\b|lamellen|\bgrid\b|\btyre|elastomer|shore|\bhold\b|\bhidden\b|ausgeblendet|entfaellt
        """
    );

    private static Mentions None { get; } = new([], false);

    /// <summary>It says something that an engineer should see.</summary>
    public bool IsTechnical => SaysMore || HasTopic;

    /// <summary>It has a word that is neither of a topic, nor plain, nor a name.</summary>
    public bool HasUnknownWords { get; private init; }

    public bool HasTopic => Affirmed.Any();

    public IEnumerable<Mention> Affirmed => All.Where(mention => !mention.IsDenied && mention.Topic != Topic.Harmless);

    /// <summary>A cell that says no to its header: "none", "safe area", "direct".</summary>
    public static bool IsDenial(string text) => Denial.IsMatch(Spellings.Fold(text));

    /// <summary>It speaks of what may be, or of a way round.</summary>
    public static bool IsHedged(string text) => Hedge.IsMatch(Spellings.Fold(text));

    public static Mentions In(string text)
    {
        if (Plain.IsMatch(text))
        {
            return None;
        }

        var rest = Spellings.Fold(text);
        List<Mention> all = [];
        foreach (var (topic, pattern) in Patterns)
        {
            var whole = rest;
            rest = pattern.Replace(whole, match =>
            {
                var before = whole.AsSpan(0, match.Index)[Math.Max(0, match.Index - 20)..];
                var isDenied =
                    DenialBefore.IsMatch(before) || DenialAfter.IsMatch(whole.AsSpan(match.Index + match.Length));
                all.Add(new Mention(topic, match.Value, match.Groups["figure"].Value, isDenied));
                return "¦";
            });
        }

        var unknown = PlainWords.In(text).Where(word => word.Kind == WordKind.Other).Select(word => word.Key);
        var left = PlainWords.In(rest).Select(word => word.Key);
        return new Mentions(all, Technical.IsMatch(rest)) { HasUnknownWords = unknown.Intersect(left).Any() };
    }

    private static (Topic, Regex) For(Topic topic, string pattern) => (topic, Spellings.Pattern(pattern));
}
