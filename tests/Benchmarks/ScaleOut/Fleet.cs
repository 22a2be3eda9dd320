using Coupling.Benchmarks.Load;
using Coupling.Catalogs;
using Coupling.Portal;
using Coupling.Pricing;
using Coupling.Quotes;
using Coupling.Sizings;

namespace Coupling.Benchmarks.ScaleOut;

/// <summary>Replicas of Sizing and Quote behind the Portal, and a count of the writes that each has stored.</summary>
internal sealed class Fleet(Rig rig) : IAsyncDisposable
{
    public const int Most = 4;

    public const string CompileOnce = "DOTNET_TieredCompilation";

    /// <summary>
    /// Each replica connects under a name of its own, which this notes for each request that it stores.
    /// </summary>
    private const string Tally = """
        create unlogged table writes (replica text default current_setting('application_name'), at timestamptz default clock_timestamp());
        create function tally() returns trigger language plpgsql as $$ begin insert into public.writes default values; return null; end $$;
        create trigger tally after insert on sizing.requests for each row execute function tally();
        create trigger tally after insert on quote.requests for each row execute function tally();
        select 0
        """;

    private readonly HashSet<ServiceProcess> leaders = [];

    public static IReadOnlyList<string> Scaled { get; } = [ServiceNames.Sizing, ServiceNames.Quote];

    public Rig Rig => rig;

    public Jobs Jobs { get; } = new(rig[ServiceNames.Portal].Channel, rig[ServiceNames.Portal].Channel);

    public static async Task<Fleet> StartAsync()
    {
        var replicas = Enumerable
            .Range(0, Most)
            .SelectMany(_ => new ServiceHost[] { new SizingHost(), new QuoteHost() });
        var rig = await Rig.StartAsync([new CatalogHost(), new PricingHost(), new PortalHost(), .. replicas], Prepare);
        await rig.NumberAsync(Tally);
        return new(rig);
    }

    /// <summary>The first so many replicas of both services.</summary>
    public List<ServiceProcess> First(int count) =>
        [.. Scaled.SelectMany(service => rig.Services[service].OrderByDescending(leaders.Contains).Take(count))];

    /// <summary>
    /// Each replica does a job, which compiles most of its code. The relays' leaders then count as the first replicas,
    /// so that no other has to compile the relay out of its share.
    /// </summary>
    public async Task WarmUpAsync()
    {
        foreach (var (sizing, quote) in rig.Services[ServiceNames.Sizing].Zip(rig.Services[ServiceNames.Quote]))
        {
            var direct = new Jobs(sizing.Channel, quote.Channel);
            await direct.QuoteAsync(0, await direct.SelectAsync(0));
        }

        await rig.AllPricedAsync();
        foreach (var replica in First(Most))
        {
            if (
                await rig.NumberAsync(
                    $"select count(*) from {replica.Name}.leader where application_name = '{NameOf(replica)}'"
                ) > 0
            )
            {
                leaders.Add(replica);
            }
        }
    }

    public Task<double> WritesAsync(ServiceProcess replica, double lastSeconds = 86_400) =>
        rig.NumberAsync(
            FormattableString.Invariant(
                $"select count(*) from writes where replica = '{NameOf(replica)}' and at > clock_timestamp() - interval '{lastSeconds} s'"
            )
        );

    /// <summary>A job is done when its quote is priced.</summary>
    public Task<double> JobsDoneAsync() =>
        rig.NumberAsync("select count(*) from quote.mt_events where type = 'lines-priced'");

    public ValueTask DisposeAsync() => rig.DisposeAsync();

    private static string NameOf(ServiceProcess replica) => $"{replica.Name}-{replica.HttpAddress.Port}";

    private static void Prepare(ProcessGroup services)
    {
        // A first call may take long where eleven processes compile at once.
        services.All.ToList().ForEach(service => service.OwnSettings["Limits:CallSeconds"] = "180");
        foreach (var replica in services.All.Where(replica => Scaled.Contains(replica.Name)))
        {
            replica.OwnSettings[SettingNames.Database] =
                $"{services.Settings[SettingNames.Database]};Application Name={NameOf(replica)}";

            // The runtime would go on optimising for minutes, out of the replica's share, and later rounds would gain.
            replica.OwnSettings[CompileOnce] = "0";
        }
    }
}
