using Coupling.Calls;
using Coupling.Errors;
using Google.Protobuf;
using Grpc.Core;
using UglyToad.PdfPig;
using static Coupling.Quotes.Tests.Support.Desk;

namespace Coupling.Quotes.Tests.Sellers;

[NeedsServers]
public class SellerTests(Platform platform)
{
    private static readonly byte[] Jpeg = Fixture("logo.jpg");

    /// <summary>The shared platform's seller comes from settings. These tests leave it as it is.</summary>
    private readonly SellerService.SellerServiceClient configured = new(platform.Group[ServiceNames.Quote].Channel);

    public static TheoryData<string, string> BadLogos { get; } =
        new()
        {
            { "empty", "PNG or JPEG" },
            { "svg", "PNG or JPEG" },
            { "heavy", "512 KB" },
            { "wide", "2000 pixels" },
            { "half a png", "damaged" },
            { "half a jpeg", "damaged" },
            { "turned by its camera", "cannot be printed" },
            { "4 bits and transparent", "cannot be printed" },
            { "fewer rows than stated", "damaged" },
            { "far more rows than stated", "damaged" },
        };

    [Fact]
    public async Task New_quotes_follow_a_change_and_an_issued_one_keeps_what_it_had()
    {
        await using var alone = new QuoteAlone(platform);
        await alone.InitializeAsync();
        var (desk, sellers) = (alone.Desk, new SellerService.SellerServiceClient(alone.Service.Channel));
        var first = new SellerProfile
        {
            Name = "First Drives",
            Street = "Hall 2\n1 First Street",
            Phone = "+00 111",
            PaymentTerms = "14 days net",
            TaxPercent = 7.7,
            ValidityDays = 10,
            NumberPrefix = "AN",
        };
        var saved = await ChangeAsync(sellers, new() { Profile = first, Logo = Bytes(Pictures.Png(30, 10)) });
        var issued = await desk.IssuedAsync(Request(Freight()));

        var second = new SellerProfile { Name = "Second Drives", Phone = "+00 222" };
        await ChangeAsync(
            sellers,
            new()
            {
                Profile = second,
                RemoveTax = true,
                Logo = Bytes(Jpeg),
                Etag = saved.Etag,
            }
        );
        var draft = await desk.CreateAsync(Freight());

        Assert.Equal(("AN-", "14 days net", 7.7), (issued.Number[..3], issued.PaymentTerms, issued.TaxPercent));
        Assert.Equal(issued.IssueDate.ToDay()!.Value.AddDays(10), issued.ValidUntil.ToDay());
        Assert.Equal(("14 days net", false), (draft.PaymentTerms, draft.HasTaxPercent));
        var (kept, followed) = (await LetterheadAsync(desk, issued), await LetterheadAsync(desk, draft));
        Assert.Matches("First Drives.*111", kept.Text);
        Assert.DoesNotMatch("Second Drives|00 222", kept.Text);
        Assert.Matches("Second Drives.*1 First Street", followed.Text);
        Assert.Equal((30, 45), (kept.LogoPixels, followed.LogoPixels));
        var logo = sellers.GetSellerLogoAsync(new(), Options);
        Assert.Equal(("logo.jpg", Bytes(Jpeg)), (await logo.FileNameAsync(), (await logo).Data));

        var stale = await RefusalAsync(StatusCode.Aborted, () => ChangeAsync(sellers, new() { Etag = saved.Etag }));
        Assert.Equal("STALE_ETAG", stale.Reason());

        var audit = new QuoteAuditService.QuoteAuditServiceClient(alone.Service.Channel);
        await audit.RebuildQuotesAsync(new(), Options);
        var report = (await audit.CheckQuotesAsync(new(), Options)).Report;
        Assert.Empty(report.Flaws);
        Assert.Equal((2, 2), (report.StreamCount, (await desk.ListAsync(new())).Quotes.Count));
    }

    [Fact]
    public async Task A_setting_wins_and_another_value_for_it_is_refused()
    {
        var seller = await configured.GetSellerAsync(new(), Options);

        var unchanged = await ChangeAsync(configured, new() { Profile = new() { Name = seller.Profile.Name } });
        var refusal = await RefusalAsync(StatusCode.InvalidArgument, () => ChangeAsync(
                configured,
                new()
                {
                    Profile = new() { Name = "Other Drives", Phone = "+00 1" },
                }
            ));

        Assert.Equal(("Example Drives GmbH", 30), (seller.Profile.Name, seller.Profile.ValidityDays));
        Assert.Contains("name", seller.FixedFields);
        Assert.DoesNotContain("phone", seller.FixedFields);
        var violation = Assert.Single(refusal.FieldViolations());
        Assert.Equal(("profile.name", "FIXED_BY_SETTING"), (violation.Field, violation.Reason));
        Assert.Equal(seller, unchanged);
        Assert.Equal(seller, await configured.GetSellerAsync(new(), Options));
    }

    [Fact]
    public async Task Every_bad_field_is_named_at_once()
    {
        var profile = new SellerProfile
        {
            Phone = "1\u202e2",
            TaxPercent = 101,
            ValidityDays = -1,
            LanguageCode = "tlh",
            NumberPrefix = "A/B",
        };

        var refusal = await RefusalAsync(StatusCode.InvalidArgument, () =>
            ChangeAsync(configured, new() { Profile = profile })
        );

        Assert.Equal(
            "profile.language_code profile.number_prefix profile.phone profile.tax_percent profile.validity_days",
            string.Join(' ', refusal.FieldViolations().Select(violation => violation.Field).Order())
        );
    }

    [Theory]
    [MemberData(nameof(BadLogos))]
    public async Task A_logo_that_cannot_be_printed_is_refused_with_the_cause(string kind, string cause)
    {
        byte[] file = kind switch
        {
            "empty" => [],
            "svg" => [.. "<svg xmlns='http://www.w3.org/2000/svg'/>"u8],
            "heavy" => [.. Pictures.Png(10, 10), .. new byte[512 * 1024]],
            "wide" => Pictures.Png(2001, 1),
            "half a png" => Pictures.Png(300, 300)[..200],
            "half a jpeg" => Jpeg[..^40],
            "turned by its camera" => Fixture("turned.jpg"),
            "4 bits and transparent" => Fixture("4-bits-transparent.png"),
            "fewer rows than stated" => Pictures.Png(100, 100, rows: 10),
            _ => Pictures.Png(2000, 1, rows: 4000),
        };

        var refusal = await RefusalAsync(StatusCode.InvalidArgument, () =>
            ChangeAsync(configured, new() { Logo = Bytes(file) })
        );

        Assert.Contains(cause, Assert.Single(refusal.FieldViolations(), fault => fault.Field == "logo").Description);
    }

    [Theory]
    [InlineData("\u200b\u2060 \ufeff", "INVISIBLE")]
    [InlineData("\u3164", "INVISIBLE")]
    [InlineData("\u2800\ufe0f\U000e0041", "INVISIBLE")]
    [InlineData("Example \u202eHbmG", "DIRECTION_CONTROL")]
    [InlineData("\u2067Example\u2069", "DIRECTION_CONTROL")]
    public async Task A_name_that_cannot_be_seen_or_turns_the_direction_is_refused(string name, string reason)
    {
        var request = new CreateQuoteRequest(Request()) { Customer = new() { Name = name } };

        var refusal = await RefusalAsync(StatusCode.InvalidArgument, () => platform.Desk.CreateAsync(request));

        var violation = Assert.Single(refusal.FieldViolations());
        Assert.Equal(("customer.name", reason), (violation.Field, violation.Reason));
    }

    [Theory]
    [InlineData("شركة\u200cالمثال")]
    [InlineData("Mu\u0308ller Pumpen\u00adbau")]
    public async Task Joiners_accents_and_other_scripts_are_names_like_any(string name)
    {
        var quote = await platform.Desk.CreateAsync(
            new CreateQuoteRequest(Request()) { Customer = new() { Name = name } }
        );

        Assert.Equal(name, quote.Customer.Name);
    }

    private static ByteString Bytes(byte[] file) => ByteString.CopyFrom(file);

    private static Task<Seller> ChangeAsync(SellerService.SellerServiceClient sellers, UpdateSellerRequest change) =>
        sellers.UpdateSellerAsync(new(change) { RequestId = NewId() }, Options).ResponseAsync;

    private static async Task<(string Text, int? LogoPixels)> LetterheadAsync(Desk desk, Quote quote)
    {
        var body = await desk.Client.GetQuotePdfAsync(new() { Name = quote.Name }, Options);
        using var document = PdfDocument.Open(body.Data.ToByteArray());
        var page = document.GetPage(1);
        return (page.Text, page.GetImages().SingleOrDefault()?.WidthInSamples);
    }

    private static byte[] Fixture(string name) =>
        File.ReadAllBytes(Path.Combine(AppContext.BaseDirectory, "Sellers", "Fixtures", name));
}
