using Coupling.Contracts;
using Coupling.Contracts.Pricing.V1;
using Coupling.Contracts.Sizing.V1;
using Coupling.Wording;

namespace Coupling.Cli.Sizes;

/// <summary>
/// The recommendation for one duty, what to ask, and the alternatives. What several couplings share is said once.
/// </summary>
internal sealed class ShortlistReport(Terminal terminal, Phrasebook book) : Report(terminal, book)
{
    public void Write(
        Duty duty,
        Evaluation evaluation,
        Dictionary<string, ListPrice> prices,
        bool all,
        bool listsCandidates
    )
    {
        WriteDuty(duty, evaluation);
        Terminal.Out.WriteLine();
        if (evaluation.Recommendation is not { } recommendation)
        {
            Terminal.WriteText(Say($"No coupling carries this duty."), ink: Ink.Red);
            WriteWhatIsAsked(evaluation);
            WriteList(Say($"Assumed"), evaluation.Assumptions.WithoutMisprints().Select(Book.Say));
            WriteExclusions(evaluation);
            return;
        }

        var first = evaluation.Candidates[0];
        WriteRecommended(first, recommendation, prices);
        WriteWhatIsAsked(evaluation);

        var candidates = evaluation.Candidates.ToDictionary(candidate => candidate.Coupling);
        WriteList(
            Say($"Alternatives"),
            recommendation.AlternativesAt(prices).Select(each => Describe(each, candidates[each.Coupling], prices))
        );

        List<Candidate> shown = listsCandidates ? [.. evaluation.Candidates] : [first];
        if (listsCandidates)
        {
            Terminal.WriteHeading(Say($"The right size in every series"));
            WriteCandidates(shown);
        }

        var assumptions = all ? evaluation.Assumptions : evaluation.DecisiveAssumptions();
        var ofCandidates = Shared(shown, candidate => candidate.Assumptions.Select(Book.Say));
        WriteList(Say($"Open checks"), Shared(shown, candidate => NotPassed(candidate).Select(Book.Explain)));
        WriteList(Say($"Conditions"), Shared(shown, candidate => candidate.Conditions.Select(Book.Say)));
        WriteList(Say($"Assumed"), assumptions.WithoutMisprints().Select(Book.Say).Concat(ofCandidates));

        var picks = evaluation.MotorPicks.Where(pick =>
            all || pick.Coupling.StartsWith($"{first.Series}/{first.Variant}/", StringComparison.Ordinal)
        );
        WriteList(Say($"The makers' motor tables"), picks.Select(Describe));
        if (all)
        {
            WriteExclusions(evaluation);
        }

        WriteFootnote(Say($"For the working: --explain {first.Coupling}"));
        if (!listsCandidates)
        {
            Terminal.WriteText(
                Say($"--all shows every assumption, and the candidates of all series: {candidates.Count}."),
                ink: Ink.Faint
            );
        }
    }

    private void WriteRecommended(Candidate first, Recommendation recommendation, Dictionary<string, ListPrice> prices)
    {
        Terminal.WriteText(Say($"Recommended: {first.Title} by {first.Maker}"), ink: Ink.Bold);
        Terminal.WriteText(string.Join(' ', recommendation.Reasons.Select(Book.Say)), "  ");
        var facts = new TextTable("", "") { Indent = "  " };
        facts.Add(Say($"Verdict"), VerdictOf(first));
        facts.Add(Say($"Order as"), first.Designation);
        facts.Add(Say($"Utilisation"), UtilisationOf(first));
        if (prices.TryGetValue(first.Coupling, out var price))
        {
            facts.Add(Say($"List price"), Describe(price));
        }

        facts.WriteTo(Terminal);
    }

    private void WriteWhatIsAsked(Evaluation evaluation)
    {
        WriteList(Say($"Further results"), evaluation.Findings.Select(Book.Say));
        WriteList(Say($"What we still need to know"), evaluation.Questions.Select(Describe));
    }

    /// <summary>With the flags that answer it.</summary>
    private string Describe(Question question)
    {
        var values = question.Answers.ToLookup(answer => answer.Field, answer => answer.Value);
        var fields = values.Select(field => field.Key).Prepend(question.Field).Distinct();
        var flags = fields.Select(field =>
            $"{DutyFlags.FlagOf(field)} {string.Join(", ", values[field].Except(["yes"]))}".TrimEnd()
        );
        return $"{Book.Say(question.Text)} ({string.Join(" | ", flags)})";
    }

    private string Describe(Alternative alternative, Candidate candidate, Dictionary<string, ListPrice> prices)
    {
        var price = prices.TryGetValue(candidate.Coupling, out var known) ? $", {Describe(known)}" : "";
        var reasons = string.Join(' ', alternative.Reasons.Select(Book.Say));
        return $"{candidate.Title} ({candidate.Coupling}), {VerdictOf(candidate).Text}{price}. {reasons}";
    }

    private string Describe(ListPrice price)
    {
        if (price.UnitPrice is not { } money)
        {
            return Say($"on request");
        }

        var amount =
            $"{(price.Sample ? Say($"sample ") : "")}{money.ToDecimal().ToString("#,0.00##", Book.Language.Culture)} {money.CurrencyCode}";
        var days = price.LeadTimeDays;
        return price.HasLeadTimeDays
            ? $"{amount}, {Say(Phrase.Plural(days, $"lead time {days} day", $"lead time {days} days"))}"
            : amount;
    }

    private static IEnumerable<string> Shared(
        List<Candidate> shown,
        Func<Candidate, IEnumerable<string>> sentencesOf
    ) =>
        shown
            .SelectMany(
                (candidate, index) =>
                    sentencesOf(candidate).Distinct().Select(sentence => new { sentence, number = index + 1 })
            )
            .GroupBy(item => item.sentence, item => item.number)
            .OrderByDescending(group => group.Count() == shown.Count)
            .Select(group => group.Count() == shown.Count ? group.Key : $"#{Runs(group)}: {group.Key}");

    private void WriteCandidates(List<Candidate> shown)
    {
        var table = new TextTable(">#", Say($"Coupling"), ">" + Say($"Utilisation"), Say($"Verdict"), Say($"Order as"));
        foreach (var candidate in shown)
        {
            var verdict = VerdictOf(candidate);
            table.Add(
                $"{table.Count + 1}",
                candidate.Coupling,
                UtilisationOf(candidate),
                verdict,
                candidate.Designation
            );
        }

        table.WriteTo(Terminal);
    }

    private string Describe(MotorPick pick) =>
        $"{pick.Coupling} ({pick.Frame}): {Book.Say(pick.Verdict)}"
        + (
            pick.Verdict == Verdict.Unsuitable
                ? ". "
                    + string.Join(
                        ' ',
                        pick.Checks.Where(check => check.Status == CheckStatus.Fail).Select(Book.Explain)
                    )
                : ""
        );

    private void WriteExclusions(Evaluation evaluation)
    {
        if (evaluation.Exclusions.Count == 0)
        {
            return;
        }

        Terminal.WriteHeading(Say($"Excluded, with the size that came nearest"));
        var table = new TextTable("", "") { Indent = "  " };
        foreach (var exclusion in evaluation.Exclusions)
        {
            table.Add(
                $"{exclusion.Series}/{exclusion.Variant}/{exclusion.Size}",
                string.Join(' ', exclusion.Checks.Select(Book.Explain))
            );
        }

        table.WriteTo(Terminal);
    }
}
