namespace Coupling.Enquiries.Prose.Words;

/// <summary>
/// Parts a sentence that goes on to another drive: "a 15 kW pump at 2900 rpm and a 30 kW fan at 1470 rpm".
/// </summary>
internal static class Clauses
{
    private const int Reach = 16;

    public static List<Sentence> Of(Sentence sentence)
    {
        List<Sentence> parts = [new Sentence(sentence.Before) { Numbering = sentence.Numbering }];
        var (hasPower, hasSpeed, hasMachine) = (false, false, false);
        foreach (var token in sentence.Tokens)
        {
            var isNumbered = token.Key is "item" or "pos" && token.Next.Figure is { Measure: Measure.None };
            if (hasPower && (isNumbered || (hasSpeed && hasMachine && OpensDrive(token))))
            {
                parts.Add(new Sentence(Break.FullStop));
                (hasPower, hasSpeed, hasMachine) = (false, false, false);
            }

            parts[^1].Tokens.Add(token);
            hasPower |= IsPower(token);
            hasSpeed |= IsSpeed(token);
            hasMachine |= token.Machine is not null;
        }

        parts.ForEach(part => part.Link());
        return parts;
    }

    private static bool OpensDrive(Token token)
    {
        var rest = token.Has(Cue.And) ? token.After(Reach).TakeWhile(next => !next.Has(Cue.And)).ToList() : [];
        return rest.Exists(IsPower) && rest.Exists(IsSpeed) && rest.Exists(next => next.Machine is not null);
    }

    private static bool IsPower(Token token) => token.Figure is { Measure: Measure.Power };

    private static bool IsSpeed(Token token) => token.Figure is { Measure: Measure.Speed or Measure.Poles };
}
