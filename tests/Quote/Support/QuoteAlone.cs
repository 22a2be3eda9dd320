using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;

namespace Coupling.Quotes.Tests.Support;

/// <summary>
/// A Quote service with a store of its own, no Pricing, a seller in Auckland and a calendar that a test can turn.
/// </summary>
public sealed class QuoteAlone(Platform platform) : TestPlatform(new QuoteHost())
{
    private readonly ShiftedClock clock = new();

    public RunningService Service => Group[ServiceNames.Quote];

    public Desk Desk => new(Service);

    /// <summary>Sets the clock, which then runs on.</summary>
    public void TurnTo(DateTimeOffset moment) => clock.Shift = moment - DateTimeOffset.UtcNow;

    protected override Task BeforeStartAsync()
    {
        Given[SettingNames.Peer(ServiceNames.Sizing)] = platform.Group[ServiceNames.Sizing].GrpcAddress.ToString();
        Given["Seller:TimeZone"] = "Pacific/Auckland";
        Given["Quote:ExpirySweepSeconds"] = "1";
        return Task.CompletedTask;
    }

    protected override void Customize(ServiceHost host, WebApplicationBuilder builder) =>
        builder.Services.AddSingleton<TimeProvider>(clock);
}
