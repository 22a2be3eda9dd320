using System.Text.Json;
using Google.Protobuf.Collections;

namespace Coupling.Engine.Working;

/// <summary>
/// What the checks write their outcomes on. While sizes are searched it only counts, and hands back no
/// <see cref="Check"/> to fill in. For a candidate, the same code writes the working, so the two cannot disagree.
/// </summary>
internal sealed class Worksheet
{
    private static readonly string[] KindNames = Array.ConvertAll(
        Enum.GetNames<CheckKind>(),
        JsonNamingPolicy.KebabCaseLower.ConvertName
    );

    private readonly List<Check> checks = new(16);
    private readonly List<CheckKind> kinds = new(16);
    private CheckStatus writeFrom;
    private int giveUpAtOpen;
    private int beforeFailure;
    private (MaybeFigure Required, MaybeFigure Permitted) firstFailure;

    public int Open { get; private set; }

    public bool Failed { get; private set; }

    /// <inheritdoc cref="Outcome.ExceedsALimit"/>
    public bool ExceedsALimit { get; private set; }

    /// <summary>
    /// How near a failed size came: the checks before its first failure, and a fraction for a narrow miss.
    /// </summary>
    public double Progress =>
        beforeFailure + (Failed ? 1 - Outcome.Distance(firstFailure.Required, firstFailure.Permitted) : 0);

    /// <summary>While counting: no further check can make this size the candidate.</summary>
    public bool Decided { get; private set; }

    public Verdict Verdict => VerdictOf(Failed, Open);

    /// <summary>Takes the conditions, assumptions and findings; none unless a candidate is worked out.</summary>
    public Candidate? Candidate { get; private set; }

    private bool OnlyCounts => writeFrom == CheckStatus.Unspecified;

    public static Verdict VerdictOf(bool failed, int open) =>
        failed ? Verdict.Unsuitable
        : open > 0 ? Verdict.NeedsReview
        : Verdict.Suitable;

    public void StartCounting(int giveUpAtOpen = int.MaxValue) => Start(CheckStatus.Unspecified, giveUpAtOpen, null);

    /// <summary>Writes out only the checks that are at least as bad as <paramref name="status"/>.</summary>
    public void StartWriting(CheckStatus status) => Start(status, int.MaxValue, null);

    /// <summary>
    /// As <see cref="StartWriting"/>, and gives the candidate its utilisation, conditions, assumptions and findings.
    /// </summary>
    public void StartWorking(Candidate of, CheckStatus status) => Start(status, int.MaxValue, of);

    /// <summary>Counts the outcome, and hands back its check where that is to be written out.</summary>
    public Check? Add(CheckKind kind, in Outcome outcome, string unit = "")
    {
        Count(outcome);
        return OnlyCounts ? null : Write(kind, outcome, unit);
    }

    public void Assume(Code code, params ReadOnlySpan<double> numbers) =>
        Candidate?.Assumptions.Add(code.With(numbers));

    /// <summary>Says beside the verdict that something went unchecked.</summary>
    public void Caveat(Code code)
    {
        if (Candidate is { Caveats: var caveats } && !caveats.Contains(code.With()))
        {
            caveats.Add(code.With());
        }
    }

    /// <summary>
    /// The checks written since the start: by kind, and within a kind the governing one first. The next start reuses
    /// the list.
    /// </summary>
    public List<Check> Checks()
    {
        // An insertion sort, because it keeps ties in order and the list is nearly sorted.
        for (var i = 1; i < checks.Count; i++)
        {
            for (var j = i; j > 0 && Precedes(j, j - 1); j--)
            {
                (checks[j], checks[j - 1], kinds[j], kinds[j - 1]) = (checks[j - 1], checks[j], kinds[j - 1], kinds[j]);
            }
        }

        return checks;
    }

    public void CopyChecksTo(RepeatedField<Check> target)
    {
        target.Capacity = checks.Count;
        foreach (var check in Checks())
        {
            target.Add(check);
        }
    }

    private bool Precedes(int a, int b) =>
        kinds[a] != kinds[b] ? kinds[a] < kinds[b]
        : checks[a].Status != checks[b].Status ? checks[a].Status > checks[b].Status
        : checks[a].Ratio() > checks[b].Ratio();

    private void Start(CheckStatus writeFrom, int giveUpAtOpen, Candidate? candidate)
    {
        (this.writeFrom, this.giveUpAtOpen, Candidate) = (writeFrom, giveUpAtOpen, candidate);
        (Open, Failed, ExceedsALimit, beforeFailure, Decided) = (0, false, false, 0, false);
        if (!OnlyCounts)
        {
            checks.Clear();
            kinds.Clear();
        }
    }

    private void Count(in Outcome outcome)
    {
        if (outcome.Passes)
        {
            beforeFailure += Failed ? 0 : 1;
        }
        else if (outcome.Fails)
        {
            firstFailure = Failed ? firstFailure : (outcome.Required, outcome.Permitted);
            (Failed, Decided) = (true, OnlyCounts);
        }
        else
        {
            beforeFailure += Failed ? 0 : 1;
            ExceedsALimit |= outcome.ExceedsALimit;
            Open++;
            Decided = OnlyCounts && (Failed || Open >= giveUpAtOpen);
        }
    }

    private Check? Write(CheckKind kind, in Outcome outcome, string unit)
    {
        if (Candidate is { } candidate && unit == "Nm")
        {
            candidate.Utilisation = Math.Max(candidate.Utilisation, outcome.Ratio);
        }

        if (outcome.Status < writeFrom)
        {
            return null;
        }

        var check = new Check
        {
            Kind = KindNames[(int)kind],
            Status = outcome.Status,
            Unit = unit,
        };
        if (outcome.Required.Value is { } required)
        {
            check.Required = required;
        }

        if (outcome.Permitted.Value is { } permitted)
        {
            check.Permitted = permitted;
        }

        if (!outcome.Passes && outcome.Reason != Code.None)
        {
            var reason = outcome.Reason.With();
            check.Reason = outcome.Unknowns == Unknowns.None ? reason : reason.Naming(outcome.Unknowns.Fields());
        }

        checks.Add(check);
        kinds.Add(kind);
        return check;
    }
}
