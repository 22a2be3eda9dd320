namespace Coupling.Portal.Tests;

public sealed class LiveResultsTests(Site site)
{
    [Theory]
    [InlineData("machine=mixer&motor_frame=225M&driven_shaft_mm=55&ambient_c=50")]
    [InlineData("machine=piston+pump&shaft_gap_mm=30&lang=de")]
    [InlineData("load_class=heavy&driver_shaft_mm=60&driven_shaft_mm=60&max_outer_diameter_mm=20")]
    public async Task Typed_results_read_the_same_as_the_page_of_their_address(string duty)
    {
        await using var visit = await site.OpenAsync($"/?power_kw=45&speed_rpm=1485&{duty}");
        var whole = await ResultsAsync(visit);

        await visit.Field("power_kw").FillAsync("");
        await Expect(visit["#exclusions"]).ToHaveCountAsync(0);
        await visit.Field("power_kw").FillAsync("45");
        await Expect(visit["#candidates:not([aria-busy]) #exclusions"]).ToHaveCountAsync(1);
        Assert.Equal(whole with { Exclusions = "" }, await ResultsAsync(visit) with { Exclusions = "" });

        await visit["#exclusions"].EvaluateAsync("details => details.open = true");
        await Expect(visit["#exclusions tr"].First).ToBeVisibleAsync();
        Assert.Equal(whole, await ResultsAsync(visit));
    }

    [Fact]
    public async Task Exclusions_are_fetched_once_they_are_unfolded_and_then_follow_the_typing()
    {
        await using var visit = await site.OpenAsync($"/?{Site.Mixer}");
        await visit.Field("power_kw").FillAsync("30");
        await Expect(visit["#tally"]).ToContainTextAsync("192.9 Nm");
        await Expect(visit["#exclusions tr"]).ToHaveCountAsync(0);
        var folded = await ResultsAsync(visit);

        await visit["#exclusions summary"].PressAsync("Enter");
        await Expect(visit["#exclusions"]).ToContainTextAsync("Bore");
        await Expect(visit["#exclusions summary"]).ToBeFocusedAsync();
        Assert.Equal(folded with { Exclusions = "" }, await ResultsAsync(visit) with { Exclusions = "" });

        await visit.Field("ambient_c").FillAsync("110");
        await Expect(visit["#exclusions"]).ToContainTextAsync("110 °C");
    }

    [Fact]
    public async Task Results_fade_while_their_successors_are_slow_to_come()
    {
        await using var visit = await site.OpenAsync($"/?{Site.Mixer}");
        var released = new TaskCompletionSource();
        await visit.Page.RouteAsync(
            address => address.Contains("power_kw=30", StringComparison.Ordinal),
            async route =>
            {
                await released.Task;
                await route.ContinueAsync();
            }
        );

        await visit.Field("power_kw").FillAsync("30");
        await Expect(visit["#candidates"]).ToHaveCSSAsync("opacity", "0.45");

        released.SetResult();
        await Expect(visit["#tally"]).ToContainTextAsync("192.9 Nm");
        await Expect(visit["#candidates"]).ToHaveCSSAsync("opacity", "1");
    }

    /// <summary>With the text that is folded away.</summary>
    private static async Task<Results> ResultsAsync(Visit visit) =>
        new(
            string.Join('\n', await visit["#candidates > :not(#exclusions)"].AllTextContentsAsync()),
            await visit["#exclusions .count"].TextContentAsync(),
            await visit["#exclusions table"].TextContentAsync()
        );

    private sealed record Results(string Text, string? Count, string? Exclusions);
}
