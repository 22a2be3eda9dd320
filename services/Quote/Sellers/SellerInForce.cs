using Coupling.Contracts.Quote.V1;
using Coupling.EventLog;

namespace Coupling.Quotes.Sellers;

/// <summary>The seller's defaults, under what was saved, under the settings.</summary>
/// <param name="Latest">The last event of the seller's stream; null before the first.</param>
/// <param name="Fixed">What the settings hold.</param>
internal sealed record SellerInForce(RecordedEvent? Latest, SellerProfile Fixed)
{
    private const int EtagLength = 16;

    private static readonly SellerProfile Defaults = new()
    {
        ValidityDays = 30,
        LanguageCode = "en",
        NumberPrefix = "Q",
    };

    public SellerChanged Saved => Latest?.Data as SellerChanged ?? new(new SellerProfile());

    public SellerProfile Profile => field ??= Layered(Defaults, Saved.Profile, Fixed);

    public decimal? TaxPercent => Profile.HasTaxPercent ? (decimal)Profile.TaxPercent : null;

    public string Etag => Latest?.Hash[..EtagLength] ?? new string('0', EtagLength);

    /// <summary>
    /// What an issue freezes. A telephone or an e-mail from the settings may be a person's, and stays off the record.
    /// </summary>
    public Firm Firm
    {
        get
        {
            var address = new Address
            {
                Lines = { Profile.Street.Split('\n', StringSplitOptions.RemoveEmptyEntries) },
                PostalCode = Profile.PostalCode,
                City = Profile.City,
                Region = Profile.Region,
                CountryCode = Profile.CountryCode,
            };
            var contact = new SellerContact(
                Fixed.HasEmail ? "" : Profile.Email,
                Fixed.HasPhone ? "" : Profile.Phone,
                Fixed.HasWebsite ? "" : Profile.Website
            );
            var hasContact = contact != SellerContact.None;
            return new(Profile.Name, address, Profile.TaxId, Profile.Footer, Saved.Logo, hasContact ? contact : null);
        }
    }

    /// <summary>As the firm was frozen, and where that says nothing, as today's settings have it.</summary>
    public SellerContact ContactOf(Firm firm)
    {
        var frozen = firm.Contact ?? SellerContact.None;
        return new(
            frozen.Email.Length > 0 ? frozen.Email : Fixed.Email,
            frozen.Phone.Length > 0 ? frozen.Phone : Fixed.Phone,
            frozen.Website.Length > 0 ? frozen.Website : Fixed.Website
        );
    }

    /// <summary>Each field from the last layer that has it.</summary>
    public static SellerProfile Layered(params IEnumerable<SellerProfile> layers)
    {
        var profile = new SellerProfile();
        foreach (var layer in layers)
        {
            profile.MergeFrom(layer);
        }

        return profile;
    }
}
