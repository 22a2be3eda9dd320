using System.Net;
using System.Text.RegularExpressions;
using Google.Protobuf.Reflection;
using Grpc.Core;
using Grpc.Reflection.V1;

namespace Coupling.EndToEnd.Tests.FrontDoor;

public sealed partial class FrontDoorTests(DemoPlatform platform)
{
    [Fact]
    public async Task A_duty_becomes_an_accepted_quote_over_json_alone()
    {
        var http = platform.Portal.Http;
        async Task<string> PostAsync(string path, string fields, string member = "name")
        {
            var answer = await JsonAnswer.OfAsync(http, "POST", path, $$"""{{{fields}}"requestId":"{{NewId()}}"}""");
            Assert.True(answer.Status == HttpStatusCode.OK, answer.Text);
            return (string)answer.Json[member]!;
        }

        var sizing = await PostAsync(
            "/v1/sizings",
            """ "duty":{"powerKw":45,"speedRpm":1485,"machine":"mixer","ambientC":50,"driverShaftMm":60,"drivenShaftMm":60}, """
        );
        var selection = await PostAsync($"/v1/{sizing}/selections", """ "coupling":"habix/92sha/65", """);
        var quote = await PostAsync(
            "/v1/quotes",
            $$""" "customer":{"name":"Example Pumps"},"lines":[{"selection":"{{selection}}","quantity":3}], """
        );
        await TestSupport.Wait.ForAsync(
            () => JsonAnswer.OfAsync(http, "GET", $"/v1/{quote}"),
            read => read.Json["lines"]![0]!["unitPrice"] is not null,
            "the line had a price"
        );

        Assert.Equal("QUOTE_STATE_ISSUED", await PostAsync($"/v1/{quote}:issue", "", "state"));
        Assert.Equal("QUOTE_STATE_ACCEPTED", await PostAsync($"/v1/{quote}:accept", "", "state"));
        Assert.Equal(
            "quote-accepted",
            (string?)
                (await JsonAnswer.OfAsync(http, "GET", $"/v1/{quote}/events")).Json["events"]!.AsArray()[^1]!["type"]
        );
    }

    [Fact]
    public async Task Every_method_but_a_stream_has_a_json_route_that_reaches_it_and_refuses_nonsense_with_a_reason()
    {
        foreach (var method in ApiMethod.All.Where(method => !method.Descriptor.IsServerStreaming))
        {
            Assert.NotEmpty(method.Routes);
            foreach (var route in method.Routes)
            {
                var path = Variable().Replace(route.Template, "$1").Replace("*", "0", StringComparison.Ordinal);
                var answer = await JsonAnswer.OfAsync(
                    platform.Portal.Http,
                    route.Verb,
                    $"{path}?noSuchField=1",
                    route.Body.Length > 0 ? "{}" : null
                );
                Assert.True(
                    answer is { Status: HttpStatusCode.BadRequest, Fields: ["noSuchField"] },
                    $"{route}: {answer}"
                );
            }
        }
    }

    [Theory]
    [InlineData("GET", "/v1/nothing", "There is no route /v1/nothing.")]
    [InlineData("GET", "/v1/duties:evaluate", "takes POST, not GET")]
    public async Task An_unknown_route_is_refused_in_the_same_form_as_any_error(
        string verb,
        string path,
        string message
    )
    {
        var answer = await JsonAnswer.OfAsync(platform.Portal.Http, verb, path);

        Assert.Equal((HttpStatusCode.NotFound, "ROUTE_NOT_FOUND"), (answer.Status, answer.Reason));
        Assert.Contains(message, answer.Text);
    }

    [Fact]
    public async Task Reflection_lists_the_services_behind_the_door_and_describes_them()
    {
        var cancellation = TestContext.Current.CancellationToken;
        using var call = new ServerReflection.ServerReflectionClient(platform.Portal.Channel).ServerReflectionInfo(
            cancellationToken: cancellation
        );
        await call.RequestStream.WriteAsync(new() { ListServices = "" }, cancellation);
        await call.RequestStream.WriteAsync(
            new() { FileContainingSymbol = "coupling.quote.v1.QuoteService" },
            cancellation
        );
        await call.RequestStream.CompleteAsync();

        var answers = await call.ResponseStream.ReadAllAsync(cancellation).ToListAsync(cancellation);

        Assert.Superset(
            new HashSet<string>
            {
                "coupling.catalog.v1.CatalogService",
                "coupling.sizing.v1.SizingService",
                "coupling.quote.v1.QuoteService",
                "coupling.pricing.v1.PricingService",
            },
            answers[0].ListServicesResponse.Service.Select(service => service.Name).ToHashSet()
        );
        Assert.Contains(
            "coupling/quote/v1/quote_service.proto",
            answers[1]
                .FileDescriptorResponse.FileDescriptorProto.Select(file =>
                    FileDescriptorProto.Parser.ParseFrom(file).Name
                )
        );
    }

    [Fact]
    public async Task Health_covers_all_four_services()
    {
        var health = await JsonAnswer.OfAsync(platform.Portal.Http, "GET", "/healthz");

        Assert.Equal(HttpStatusCode.OK, health.Status);
        Assert.All(ServiceNames.Backends, service =>
            Assert.Equal("Healthy", (string?)health.Json["checks"]![service]!["status"])
        );
    }

    [Fact]
    public async Task Health_is_degraded_while_a_service_that_is_ready_cannot_reach_the_broker()
    {
        using var wire = new Wire();
        wire.Cut();
        await using var pricing = await platform.StartReplicaAsync(
            new Pricing.PricingHost(),
            new(SettingNames.Broker, wire.LeadToBroker(platform.Backing.Broker)),
            new(SettingNames.LogLevel, "Critical")
        );
        await using var portal = await platform.StartReplicaAsync(
            new Portal.PortalHost(),
            KeyValuePair.Create<string, string?>(SettingNames.Peer(ServiceNames.Pricing), $"{pricing.GrpcAddress}")
        );

        var health = await JsonAnswer.OfAsync(portal.Http, "GET", "/healthz");

        var messages = health.Json["checks"]!["messages"]!;
        Assert.Equal("Degraded", (string?)messages["status"]);
        Assert.Contains("The broker cannot be reached.", (string?)messages["description"]);
    }

    [GeneratedRegex(@"\{\w+=([^}]+)\}")]
    private static partial Regex Variable();
}
