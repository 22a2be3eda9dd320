using Coupling.Wording;
using CsCheck;
using Google.Protobuf;

namespace Coupling.Engine.Tests.Results;

public class PropertyTests
{
    private static readonly Dictionary<string, string[]> SizesOf = BuiltIn
        .Series.SelectMany(series =>
            series.Variants.Select(variant =>
                ($"{series.Id}/{variant.Id}", variant.Sizes.Select(size => size.Id).ToArray())
            )
        )
        .ToDictionary();

    [Fact]
    public void More_load_never_lowers_the_smallest_size() => ForDuties(300, duty =>
        {
            var heavier = duty.Clone();
            heavier.TorqueNm *= 1.4;

            // A softer or stiffer spring moves the resonance either way, so vibration is not monotonic in the load.
            // Nor is a gap, which is judged on whichever size the load gives.
            (duty, heavier) = (WithoutGap(duty), WithoutGap(heavier));
            WithoutExcitation(duty);
            WithoutExcitation(heavier);
            var before = Sizer.Evaluate(duty);
            foreach (var after in Sizer.Evaluate(heavier).Candidates)
            {
                var variant = $"{after.Series}/{after.Variant}";
                Assert.True(
                    Array.IndexOf(SizesOf[variant], before.Of(variant).SmallestSize)
                        <= Array.IndexOf(SizesOf[variant], after.SmallestSize),
                    variant
                );
            }
        });

    [Fact]
    public void Swapping_the_shafts_changes_no_bore_verdict() => ForDuties(20, duty =>
        {
            duty.DriverShaftMm = duty.HasDriverShaftMm ? duty.DriverShaftMm : 42;
            duty.DrivenShaftMm = duty.HasDrivenShaftMm ? duty.DrivenShaftMm : 48;
            duty.DrivenHub = "";
            var swapped = duty.Clone();
            (swapped.DriverShaftMm, swapped.DrivenShaftMm) = (duty.DrivenShaftMm, duty.DriverShaftMm);

            // A flange has one hub only, and that is on the driver.
            foreach (
                var coupling in SizesOf
                    .Where(variant => variant.Key != "hexaflex/hub-flange")
                    .SelectMany(variant => variant.Value.Select(size => $"{variant.Key}/{size}"))
            )
            {
                Assert.Equal(
                    (coupling, Ask(duty, coupling).Check("bore").Status),
                    (coupling, Ask(swapped, coupling).Check("bore").Status)
                );
            }
        });

    [Fact]
    public void A_candidate_has_no_failed_check_and_is_suitable_only_without_an_open_one() =>
        ForDuties(500, duty => Assert.All(Sizer.Evaluate(duty).Candidates, candidate =>
            {
                Assert.DoesNotContain(candidate.Checks, check => check.Status == Fail);
                Assert.Equal(
                    candidate.Checks.Any(check => check.Status == Open) ? Verdict.NeedsReview : Verdict.Suitable,
                    candidate.Verdict
                );
                Assert.Superset(
                    new HashSet<string> { "rated-torque", "speed", "temperature", "starts", "bore" },
                    candidate.Checks.Select(check => check.Kind).ToHashSet()
                );
            }));

    [Fact]
    public void Every_variant_is_a_candidate_or_excluded_by_a_failed_check() => ForDuties(300, duty =>
        {
            var evaluation = Sizer.Evaluate(duty);

            Assert.Equal(SizesOf.Count, evaluation.Candidates.Count + evaluation.Exclusions.Count);
            Assert.All(evaluation.Exclusions, exclusion =>
                Assert.Equal([Fail], exclusion.Checks.Select(check => check.Status).Distinct())
            );
        });

    [Fact]
    public void The_search_finds_what_asking_about_every_size_would() => ForDuties(40, duty =>
        {
            var found = Sizer
                .Evaluate(duty)
                .Candidates.ToDictionary(c => $"{c.Series}/{c.Variant}", c => (c.SmallestSize, c.Size));
            foreach (var (variant, sizes) in SizesOf)
            {
                var viable = Viable(duty, variant, sizes);

                // A gap is judged on the size that the other checks give.
                var best = duty.HasShaftGapMm ? Best(Viable(WithoutGap(duty), variant, sizes)) : Best(viable);
                var expected = viable.Exists(c => c.Size == best) ? (viable[0].Size, best) : default;
                Assert.Equal((variant, expected), (variant, found.GetValueOrDefault(variant)));
            }
        });

    [Fact]
    public void Verdicts_without_the_working_are_the_same() =>
        ForDuties(300, duty =>
            Assert.Equal(
                Sizer.Evaluate(duty).Candidates.Select(c => (c.Coupling, c.Verdict)).Order(),
                Sizer.Verdicts(duty).Order()
            )
        );

    [Fact]
    public void Ranked_verdicts_stand_in_the_order_of_the_candidates() =>
        ForDuties(300, duty =>
            Assert.Equal(
                Sizer.Evaluate(duty).Candidates.Select(c => (c.Coupling, c.Verdict)),
                Sizer.RankedVerdicts(duty)
            )
        );

    [Fact]
    public void The_best_alone_is_the_first_admitted_candidate() => ForDuties(200, duty =>
        {
            var all = Sizer.Evaluate(duty);
            var best = Sizer.EvaluateBest(duty, series => series != "habix");

            Assert.Equal(all.Candidates.Where(candidate => candidate.Series != "habix").Take(1), best.Candidates);
            Assert.Equal(
                best.Candidates.Count > 0 ? [] : all.Exclusions.Where(exclusion => exclusion.Series != "habix"),
                best.Exclusions
            );
        });

    [Fact]
    public void The_same_input_gives_the_same_bytes()
    {
        var another = new SizingEngine(
            Catalog.Parser.ParseFrom(BuiltIn.ToByteArray()),
            Sizer.Evaluate(PlainDuty()).CatalogVersion
        );

        ForDuties(200, duty =>
            Assert.Equal(Sizer.Evaluate(duty).ToByteArray(), another.Evaluate(duty.Clone()).ToByteArray())
        );
    }

    [Fact]
    public void Every_check_has_a_source_finite_figures_and_when_open_a_reason_in_words() => ForDuties(300, duty =>
        {
            var evaluation = Sizer.Evaluate(duty);
            foreach (
                var check in evaluation
                    .Candidates.SelectMany(c => c.Checks)
                    .Concat(evaluation.Exclusions.SelectMany(e => e.Checks))
            )
            {
                Assert.NotEmpty(check.Source);
                Assert.True(
                    check
                        .Factors.Select(f => f.Value)
                        .Append(check.Required)
                        .Append(check.Permitted)
                        .All(double.IsFinite),
                    check.ToString()
                );
                Assert.True(check.Status != Open || check.Reason is not null, check.ToString());
                Assert.DoesNotMatch(@"[{}]|  | [.,]", Phrasebook.For("de").Say(check.Reason));
            }
        });

    private static Candidate Ask(Duty duty, string coupling) => Sizer.Evaluate(duty, coupling).Candidates[0];

    private static List<Candidate> Viable(Duty duty, string variant, string[] sizes) =>
        [.. sizes.Select(size => Ask(duty, $"{variant}/{size}")).Where(c => c.Verdict != Verdict.Unsuitable)];

    private static string? Best(List<Candidate> viable) =>
        viable.MinBy(c => c.Checks.Count(check => check.Status == Open))?.Size;

    private static Duty WithoutGap(Duty duty)
    {
        var without = duty.Clone();
        without.ClearShaftGapMm();
        return without;
    }

    private static void WithoutExcitation(Duty duty)
    {
        duty.ClearExcitationTorqueNm();
        duty.ClearExcitationOrder();
        duty.ExcitationSide = ExcitationSide.Unspecified;
    }

    /// <summary>
    /// CsCheck's own seed fixes the first sample only, so every sample is drawn here from one seeded stream.
    /// </summary>
    private static void ForDuties(int count, Action<Duty> property)
    {
        var stream = new PCG(stream: 1, seed: 740);
        var duties = Gen.Int[0, int.MaxValue].Select(VariedDuties.WithDriveTrain);
        for (var i = 0; i < count; i++)
        {
            duties.Sample(
                property,
                seed: new PCG(stream: 1, stream.Next64()).ToString(),
                iter: 1,
                threads: 1,
                print: duty => duty.ToString()
            );
        }
    }
}
