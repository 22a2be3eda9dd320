using System.Text.RegularExpressions;

namespace Coupling.Enquiries.Values;

/// <summary>What a remark, a title or any other free text speaks of, in English or German.</summary>
/// <param name="All">In the order of the topics.</param>
/// <param name="SaysMore">What is left of the text looks technical too.</param>
internal sealed record Mentions(IReadOnlyList<Mention> All, bool SaysMore)
{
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
        foreach (var (topic, pattern) in TopicPatterns.InOrder)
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
}
