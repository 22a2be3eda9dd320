using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;

namespace Coupling.Calls;

/// <summary>Each reply names the release that gave it. Those of release 1.0 do not.</summary>
public static class ReleaseHeader
{
    public const string Name = "coupling-release";

    private static readonly string Release = typeof(ReleaseHeader).Assembly.GetName().Version!.ToString(2);

    public static void UseReleaseHeader(this IApplicationBuilder app) =>
        app.Use(
            (context, next) =>
            {
                // As late as can be, since a refusal clears the headers.
                context.Response.OnStarting(AddTo, context.Response);
                return next(context);
            }
        );

    private static Task AddTo(object response)
    {
        ((HttpResponse)response).Headers[Name] = Release;
        return Task.CompletedTask;
    }
}
