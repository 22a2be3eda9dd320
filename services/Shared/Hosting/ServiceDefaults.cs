using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;

namespace Coupling.Hosting;

/// <summary>What every service gets, and the order in which a request meets it.</summary>
internal static class ServiceDefaults
{
    public static void AddServiceDefaults(this WebApplicationBuilder builder, string name)
    {
        var signIn = SignInSettings.From(builder.Configuration);
        var limits = Limits.From(builder.Configuration);
        var listeners = new Listeners(builder.Configuration, signIn);
        listeners.Apply(builder.WebHost, limits);

        builder.AddLogs();
        builder.AddTelemetry(name);
        builder.Services.AddSingleton(TimeProvider.System).AddSingleton(listeners).AddRouting();
        builder.Services.AddSingleton(Connections.From(builder.Configuration));
        builder.Services.AddSignIn(signIn);
        builder.Services.AddHealth();
        builder.Services.AddGrpcReflection();
        builder.Services.AddCalls(limits);
    }

    public static void UseServiceDefaults(this WebApplication app)
    {
        app.UseReleaseHeader();
        app.UseRefusals();
        app.UseSiteGuard();
        app.UseRouting();
        app.UseAccessRules();
        app.UseCallChecks();
        app.MapHealth();
        app.MapGrpcReflectionService();
    }
}
