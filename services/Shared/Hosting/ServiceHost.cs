using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.Configuration.Memory;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace Coupling.Hosting;

/// <summary>
/// A service, described once: its own executable runs it with <see cref="RunAsync"/>, and a process that holds several
/// builds each.
/// </summary>
public abstract class ServiceHost
{
    private const string MigrateFlag = "--migrate";

    /// <summary>One of <see cref="Contracts.Platform.ServiceNames"/>.</summary>
    public abstract string Name { get; }

    /// <summary>Serves until the process is told to stop; with <c>--migrate</c>, migrates and returns.</summary>
    /// <returns>The exit code: 0, 2 for a wrong setting, 1 for any other failure.</returns>
    public async Task<int> RunAsync(string[] args)
    {
        try
        {
            await using var app = Build(
                settings => settings.AddCommandLine([.. args.Where(arg => arg != MigrateFlag)]),
                null
            );
            if (args.Contains(MigrateFlag))
            {
                await MigrateAndNoteAsync(app.Services, CancellationToken.None);
                Console.WriteLine($"{Name}: migrated.");
                return 0;
            }

            foreach (var setting in app.Services.GetServices<RequiredToServe>())
            {
                app.Configuration.Required(setting.Name);
            }

            var stopping = app.Lifetime.ApplicationStopping;
            try
            {
                await app.RunAsync();
            }
            catch (OperationCanceledException) when (stopping.IsCancellationRequested)
            {
                // Told to stop while it was starting.
            }

            return 0;
        }
        catch (Exception failure)
        {
            await Console.Error.WriteLineAsync($"{Name}: {FailureText.AtStart(failure)}");
            return failure is SettingException ? 2 : 1;
        }
    }

    /// <summary>Brings the service's schema and queues up to date. Run it once, before any replica starts.</summary>
    public async Task MigrateAsync(
        IEnumerable<KeyValuePair<string, string?>> settings,
        Action<WebApplicationBuilder>? customize = null,
        CancellationToken cancellation = default
    )
    {
        await using var app = Build(settings, customize);
        await MigrateAndNoteAsync(app.Services, cancellation);
    }

    /// <summary>Builds the service for a process that it shares. The settings override the environment's.</summary>
    public WebApplication Build(
        IEnumerable<KeyValuePair<string, string?>> settings,
        Action<WebApplicationBuilder>? customize = null
    ) => Build(new MemoryConfigurationSource { InitialData = settings }, customize);

    /// <summary>The same, for settings from any source.</summary>
    public WebApplication Build(IConfigurationSource settings, Action<WebApplicationBuilder>? customize) =>
        Build(
            configuration => configuration.Add(settings),
            builder =>
            {
                builder.Services.AddSingleton<IHostLifetime, GuestLifetime>();
                customize?.Invoke(builder);
            }
        );

    protected abstract void AddServices(WebApplicationBuilder builder);

    protected abstract void MapEndpoints(WebApplication app);

    /// <summary>Idempotent. The services are those of a host that is built but not started.</summary>
    protected virtual Task MigrateAsync(IServiceProvider services, CancellationToken cancellation) =>
        Task.CompletedTask;

    private async Task MigrateAndNoteAsync(IServiceProvider services, CancellationToken cancellation)
    {
        foreach (var check in services.GetServices<BeforeMigration>())
        {
            await check(services, Name, cancellation);
        }

        await MigrateAsync(services, cancellation);
        foreach (var note in services.GetServices<AfterMigration>())
        {
            await note(services, Name, cancellation);
        }
    }

    private WebApplication Build(Action<IConfigurationBuilder> addSettings, Action<WebApplicationBuilder>? customize)
    {
        // The empty builder reads no file and watches no folder, so a service behaves the same wherever it is started.
        var builder = WebApplication.CreateEmptyBuilder(
            new WebApplicationOptions
            {
                ApplicationName = GetType().Assembly.GetName().Name,
                EnvironmentName = Environments.Production,
                ContentRootPath = AppContext.BaseDirectory,
            }
        );
        builder.Configuration.AddInMemoryCollection(Logs.DefaultLevels).AddEnvironmentVariables();
        addSettings(builder.Configuration);

        builder.AddServiceDefaults(Name);
        AddServices(builder);
        customize?.Invoke(builder);

        var app = builder.Build();
        app.UseServiceDefaults();
        MapEndpoints(app);
        return app;
    }

    /// <summary>Leaves Ctrl-C and SIGTERM to whoever owns the process.</summary>
    private sealed class GuestLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
