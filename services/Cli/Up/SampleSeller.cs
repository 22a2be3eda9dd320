using Coupling.Contracts.Quote.V1;
using Google.Protobuf;
using Grpc.Core;

namespace Coupling.Cli.Up;

/// <summary>
/// Gives the demo a letterhead that nobody could take for a real firm's. It is saved, so the page can change it.
/// </summary>
internal static class SampleSeller
{
    public static async Task SaveUnlessSetAsync(ChannelBase frontDoor, CancellationToken stop)
    {
        var sellers = new SellerService.SellerServiceClient(frontDoor);
        var seller = await sellers.GetSellerAsync(new(), cancellationToken: stop);
        if (seller.UpdateTime is not null || seller.FixedFields.Contains("name"))
        {
            return;
        }

        var profile = new SellerProfile
        {
            Name = "Sample Drives Ltd",
            Street = "1 Sample Street",
            PostalCode = "00000",
            City = "Sampletown",
            Phone = "+00 000 000000",
            Email = "sales@example.com",
            Website = "www.example.com",
            Footer = Say($"A sample seller: this firm is invented."),
        };
        foreach (var field in seller.FixedFields)
        {
            SellerProfile.Descriptor.FindFieldByName(field)?.Accessor.Clear(profile);
        }

        await using var logo = typeof(SampleSeller).Assembly.GetManifestResourceStream("sample-logo.png")!;
        var change = new UpdateSellerRequest
        {
            RequestId = "demo-seller",
            Profile = profile,
            Logo = await ByteString.FromStreamAsync(logo, stop),
        };
        await sellers.UpdateSellerAsync(change, cancellationToken: stop);
    }
}
