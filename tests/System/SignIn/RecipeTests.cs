using System.Net;
using Coupling.EndToEnd.Tests.Hosting;
using Coupling.Portal;
using Microsoft.Extensions.DependencyInjection;

namespace Coupling.EndToEnd.Tests.SignIn;

/// <summary>
/// The settings of each recipe in the manual, against that provider's habits as tenants.mjs has them.
/// </summary>
[Collection(nameof(SignedInPlatform))]
public sealed class RecipeTests(SignedInPlatform platform)
{
    private static readonly string Manual = File.ReadAllText(
        Path.Combine(Repository.Root, "docs", "sign-in-recipes.md")
    );

    [Theory]
    [InlineData("Entra ID", "id-of-anna-quote", "id-of-system-read")]
    [InlineData("Auth0", "auth0|id-of-anna-quote", "system-read@clients")]
    [InlineData("Okta", "id-of-anna-quote", "system-read")]
    [InlineData("Keycloak", "id-of-anna-quote", "id-of-system-read")]
    public async Task A_person_and_a_service_get_in_with_the_recipe_for(string provider, string person, string system)
    {
        var settings = Recipe(provider);
        string? actor = null;
        await using var service = await StartAsync(
            new StandIn(call => Task.FromResult(actor = call.Caller().ActorId)),
            settings
        );
        await using var portal = await StartAsync(
            new PortalHost(),
            [
                .. settings,
                new(SignInSettings.ClientIdName, "portal"),
                new(PortalHost.CookieKeysSetting, platform.CookieKey),
            ]
        );
        using var visitor = new Visitor();

        var page = await visitor.SignInAsync(Visitor.At(portal), "anna-quote");
        var read = await CallWithOwnTokenAsync(service, "GET", "/v1/sizings/1/events");
        var write = await CallWithOwnTokenAsync(service, "POST", "/v1/sizings");

        Assert.Contains($"<span>{person}</span>", page.Text);
        Assert.Equal((HttpStatusCode.OK, system, "ROLE_MISSING"), (read.Status, actor, write.Reason));
    }

    [Theory]
    [InlineData(
        "Entra ID",
        "SignIn:Audience",
        "api://API_ID",
        "audience",
        "audience: \"API_ID\". This platform's is \"api://API_ID\""
    )]
    [InlineData(
        "Auth0",
        "SignIn:RolesClaim",
        "https://example.com/roles",
        "roles",
        "nothing in its claim https://example.com/roles"
    )]
    [InlineData("Okta", "SignIn:RolePrefix", "", "roles", "has \"coupling-read\", and no role such as read")]
    [InlineData("Okta", "SignIn:ActorClaim", "uid", "actor", "no actor in its claim uid")]
    [InlineData(
        "Keycloak",
        "SignIn:RolesClaim",
        "realm_access.roles",
        "roles",
        "Its claim resource_access.coupling.roles names a role"
    )]
    public async Task A_refusal_says_which_part_of_a_recipe_was_missed(
        string provider,
        string setting,
        string value,
        string part,
        string words
    )
    {
        await using var service = await StartAsync(new StandIn(), [.. Recipe(provider), new(setting, value)]);

        var answer = await CallWithOwnTokenAsync(service, "GET", "/v1/sizings/1/events");

        Assert.Contains(words, (string?)answer.Json["message"]);
        Assert.Equal(part, (string?)answer.Json["details"]![0]!["metadata"]!["part"]);
        Assert.DoesNotContain("eyJ", answer.Text);
    }

    [Theory]
    [InlineData("SignIn:AuthorizeParameters", "redirect_uri=https://example.com", "may not set redirect_uri")]
    [InlineData("SignIn:ServiceParameters", "https://example.com/api", "must read like name=value")]
    [InlineData("SignIn:ClientAuthentication", "post", "must be client_secret_basic or client_secret_post")]
    public async Task A_wrong_setting_stops_the_start(string setting, string value, string words)
    {
        var wrong = await Assert.ThrowsAsync<SettingException>(() =>
            StartAsync(new StandIn(), [.. Recipe("Auth0"), new(setting, value)])
        );

        Assert.Contains(words, wrong.Message);
    }

    private static async Task<JsonAnswer> CallWithOwnTokenAsync(RunningService service, string verb, string path)
    {
        var token = await service
            .Services.GetRequiredService<ServiceToken>()
            .GetAsync(TestContext.Current.CancellationToken);
        return await JsonAnswer.OfAsync(
            service.Http,
            verb,
            path,
            verb == "POST" ? "{}" : null,
            ("Authorization", $"Bearer {token}")
        );
    }

    private Dictionary<string, string?> Recipe(string provider)
    {
        var block = Manual.Split($"\n## {provider}\n")[1].Split("```")[1];
        var settings = block
            .Split('\n')
            .Select(line => line.Split('=', 2))
            .Where(pair => pair.Length == 2)
            .ToDictionary(
                pair => pair[0].Replace("__", ":", StringComparison.Ordinal),
                string? (pair) => pair[1].Trim('"')
            );
        var tenant = provider.Split(' ')[0].ToLowerInvariant();
        var path = new Uri(settings[SignInSettings.AuthorityName]!).AbsolutePath;
        settings[SignInSettings.AuthorityName] = $"{platform.Authority}/{tenant}{path}";
        settings[SignInSettings.ClientIdName] = "system-read";
        settings[SignInSettings.ClientSecretName] = platform.Settings[SignInSettings.ClientSecretName];
        settings[SettingNames.LogLevel] = "Error";
        return settings;
    }

    private static Task<RunningService> StartAsync(
        ServiceHost host,
        IEnumerable<KeyValuePair<string, string?>> settings
    ) => RunningService.StartAsync(host, settings, cancellation: TestContext.Current.CancellationToken);
}
