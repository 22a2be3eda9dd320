using Coupling.Hosting;
using Coupling.Portal;
using Coupling.Settings;
using Coupling.SignIn;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Npgsql;

namespace Coupling.Cli.Doctor;

/// <summary>
/// Builds each service without starting it, so that the service's own code judges the settings and shows which there
/// are. A service stops at its first wrong setting, so that one is set aside and the service is built again.
/// </summary>
/// <param name="given">The operator's settings.</param>
/// <param name="service">The one service that they are for; null for <c>coupling up</c>.</param>
internal sealed class SettingsTrial(Dictionary<string, string?> given, string? service)
{
    private static readonly string AnyLongText = new('x', 64);

    /// <summary>
    /// Values of the right form for settings that a service cannot be built without. None is ever used.
    /// </summary>
    private static readonly Dictionary<string, string> StandIns = new()
    {
        [SettingNames.Database] = "Host=unused.invalid",
        [SettingNames.Broker] = "amqp://unused.invalid",
        [SignInSettings.AuthorityName] = "https://unused.invalid",
    };

    private static readonly string[] SuppliedByUp =
    [
        SettingNames.Database,
        SettingNames.Broker,
        PortalHost.CookieKeysSetting,
    ];

    /// <summary>With these, merely building a service would write a key or open a connection.</summary>
    private static readonly string[] Withheld = [SettingNames.DataFolder, "OTEL_EXPORTER_OTLP_ENDPOINT"];

    private readonly HashSet<string> askedByAny = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> askedByOwn = new(StringComparer.OrdinalIgnoreCase);
    private readonly OrderedDictionary<string, Finding> wrong = new(StringComparer.OrdinalIgnoreCase);
    private bool isEveryServiceBuilt = true;

    /// <summary>What the services read that the settings are for.</summary>
    public IReadOnlySet<string> Used => askedByOwn;

    public bool IsWrong(string setting) => wrong.ContainsKey(setting);

    /// <summary>Null if the setting is right.</summary>
    public Finding? FaultOf(string setting) => wrong.GetValueOrDefault(setting);

    public async Task<List<Finding>> RunAsync(IEnumerable<ServiceHost> hosts, CancellationToken cancellation)
    {
        List<string> unfinished = [];
        foreach (var host in hosts)
        {
            cancellation.ThrowIfCancellationRequested();
            var isOwn = service is null || service == host.Name;
            var asked = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
            var isBuilt = await TryAsync(host, asked, isOwn ? wrong : []);
            isEveryServiceBuilt &= isBuilt;
            unfinished.AddRange(isOwn && !isBuilt ? [host.Name] : []);
            askedByAny.UnionWith(asked);
            askedByOwn.UnionWith(isOwn ? asked : []);
        }

        var names = given.Where(setting => !string.IsNullOrWhiteSpace(setting.Value)).Select(setting => setting.Key);
        List<Finding> findings = [.. Misspellings.Among(names, askedByAny, isEveryServiceBuilt), .. wrong.Values];
        if (unfinished.Count > 0)
        {
            var services = string.Join(", ", unfinished);
            findings.Add(
                Finding.Skipped(
                    $"Mend these and run the doctor again: it could not try all the settings of {services}."
                )
            );
        }

        return findings.Count > 0 ? findings : [Finding.Ok($"None is missing, wrong or misspelt.")];
    }

    /// <summary>Some parts read their settings only when they are first needed.</summary>
    private static void WakeLateReaders(WebApplication app, IEnumerable<ServiceDescriptor> parts)
    {
        var readers =
            from part in parts
            where part is { Lifetime: ServiceLifetime.Singleton, ServiceType.ContainsGenericParameters: false }
            let type = part.ImplementationType ?? part.ServiceType
            where type.Namespace?.StartsWith("Coupling.", StringComparison.Ordinal) == true
            where type.GetConstructors().SelectMany(made => made.GetParameters()).Any(IsSettings)
            select part.ServiceType;
        foreach (var reader in readers)
        {
            _ = app.Services.GetServices(reader).ToList();
        }

        ((IApplicationBuilder)app).Build();

        static bool IsSettings(System.Reflection.ParameterInfo parameter) =>
            parameter.ParameterType == typeof(IConfiguration);
    }

    private async Task<bool> TryAsync(
        ServiceHost host,
        HashSet<string> asked,
        OrderedDictionary<string, Finding> faults
    )
    {
        var settings = new Dictionary<string, string?>(given, StringComparer.OrdinalIgnoreCase);
        Array.ForEach(Withheld, name => settings[name] = "");
        foreach (var name in SuppliedByUp.Where(name => service is null && IsAbsent(name)))
        {
            settings[name] = StandIns.GetValueOrDefault(name, AnyLongText);
        }

        var replaced = new HashSet<string>();
        while (true)
        {
            try
            {
                await BuildAsync(host, new WatchedSettings(settings, asked), faults);
                return true;
            }
            catch (SettingException fault)
            {
                Note(faults, fault);
                if (replaced.Contains(fault.Setting))
                {
                    return false;
                }

                // First without it, and if it is required, with a stand-in.
                var isRequired = string.IsNullOrWhiteSpace(settings.GetValueOrDefault(fault.Setting));
                settings[fault.Setting] = isRequired ? StandIns.GetValueOrDefault(fault.Setting, AnyLongText) : "";
                replaced.UnionWith(isRequired ? [fault.Setting] : []);
            }
            catch (Exception failure)
            {
                var words = Finding.Words(failure);
                faults.TryAdd(
                    words,
                    Finding.Problem("SETTING_WRONG", $"The {host.Name} service cannot start: {words}.")
                );
                return false;
            }
        }
    }

    private async Task BuildAsync(ServiceHost host, WatchedSettings settings, OrderedDictionary<string, Finding> faults)
    {
        List<ServiceDescriptor> parts = [];
        await using var app = host.Build(settings, builder =>
        {
            builder.Logging.ClearProviders();
            builder.Services.AddSingleton(_ => NpgsqlDataSource.Create(StandIns[SettingNames.Database]));
            parts.AddRange(builder.Services);
        });
        WakeLateReaders(app, parts);
        foreach (var required in app.Services.GetServices<RequiredToServe>())
        {
            if (service is not null && IsAbsent(required.Name))
            {
                Note(faults, new(required.Name, "is required"));
            }
        }
    }

    private void Note(OrderedDictionary<string, Finding> faults, SettingException fault) =>
        faults.TryAdd(
            fault.Setting,
            Finding.Problem(
                IsAbsent(fault.Setting) ? "SETTING_MISSING" : "SETTING_WRONG",
                Phrase.Verbatim(fault.Message)
            )
        );

    private bool IsAbsent(string setting) => string.IsNullOrWhiteSpace(given.GetValueOrDefault(setting));
}
