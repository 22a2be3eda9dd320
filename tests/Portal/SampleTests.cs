using Coupling.Contracts.Quote.V1;

namespace Coupling.Portal.Tests;

/// <summary>What the first page offers a newcomer who has no enquiry at hand.</summary>
public sealed class SampleTests(Site site)
{
    [Theory]
    [InlineData("en-GB", "An e-mail", "Ribbon mixer", "Make the quote")]
    [InlineData("de-DE", "Eine E-Mail", "Bandmischer", "Angebot erstellen")]
    public async Task The_sample_mail_is_one_click_away_and_is_quoted_whole(
        string locale,
        string link,
        string machine,
        string make
    )
    {
        await using var visit = await site.OpenAsync("/", locale);

        await visit.FollowAsync(link);
        await Expect(visit["#reading mark"].First).ToHaveTextAsync(machine);
        var quote = await QuoteAsync(visit, make);

        Assert.Equal(
            [("Habix 42 92 ShA, (2) Ø48 H7 / (2) Ø50 H7", 2), ("Habix 28 92 ShA, (2) Ø38 H7 / (2) Ø32 H7", 3)],
            quote.Lines.Select(line => (line.Designation, line.Quantity))
        );
        Assert.Empty(quote.EnquiryRows);
    }

    [Theory]
    [InlineData("en-GB", "A drive list", "Make the quote")]
    [InlineData("de-DE", "Eine Antriebsliste", "Angebot erstellen")]
    public async Task The_sample_list_is_one_click_away_and_holds_back_a_missing_shaft_and_a_remark(
        string locale,
        string link,
        string make
    )
    {
        await using var visit = await site.OpenAsync("/", locale);

        await visit.FollowAsync(link);
        var quote = await QuoteAsync(visit, make);

        Assert.Equal(["M-101", "C-201", "P-301", "P-302", "B-401"], quote.Lines.Select(line => line.Reference));
        Assert.Equal(["S-501", "F-601"], quote.EnquiryRows.Select(row => row.Tag));
        await Expect(visit[".title .primary"]).ToHaveAttributeAsync("href", $"/{quote.Name}");
    }

    [Fact]
    public async Task A_sample_that_there_is_not_gives_the_empty_form()
    {
        await using var visit = await site.OpenAsync("/drive-lists?sample=../portal.css");

        await Expect(visit.Field("text")).ToBeEmptyAsync();
    }

    [Fact]
    public async Task Without_Quote_the_first_page_still_offers_the_mail_and_the_list()
    {
        await using var portal = await site.StartPortalWithoutAsync(ServiceNames.Quote);
        await using var visit = await site.OpenAsync("/", portal: portal);

        await Expect(visit["#samples a"]).ToHaveTextAsync(["An e-mail", "A drive list"]);
    }

    private async Task<Quote> QuoteAsync(Visit visit, string make)
    {
        var customer = Site.NewCustomer();
        await visit.Field("customer.name").FillAsync(customer);
        await visit.PressAsync(make);
        return await site.PricedAsync(Assert.Single(await site.QuotesOfAsync(customer)).Name);
    }
}
