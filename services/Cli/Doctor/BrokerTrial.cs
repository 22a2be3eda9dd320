using System.Net.Security;
using System.Text;
using Coupling.Messaging;
using Coupling.Settings;
using RabbitMQ.Client;
using RabbitMQ.Client.Exceptions;

namespace Coupling.Cli.Doctor;

/// <summary>Connects as the services would. It declares nothing, and its one message reaches no queue.</summary>
internal sealed class BrokerTrial(string address) : ITrial
{
    private static readonly string Setting = Finding.Variable(SettingNames.Broker);

    private readonly ConnectionFactory factory = BrokerAddress.Parse(address).NewFactory();

    public RemoteServer RemoteServer =>
        new(
            $"RabbitMQ at {Address}",
            Setting,
            $"A private authority goes into the system's store, or into SSL_CERT_FILE."
        );

    private string Address => $"{factory.HostName}:{factory.Endpoint.Port}";

    /// <summary>
    /// A slash, # or ? in the password ends the host early, and the rest of it would be shown as a name.
    /// </summary>
    public static Finding? FaultIn(string address) =>
        address.Split("://", 2) is [_, var rest]
        && rest.LastIndexOf('@') > rest.AsSpan().IndexOfAny("/#?")
        && rest.AsSpan().ContainsAny("/#?")
            ? Finding.Problem(
                "SETTING_WRONG",
                $"The password in {Setting} seems to have a character that ends the host's name.",
                $"Write / as %2F, # as %23, ? as %3F and @ as %40."
            )
            : null;

    public async Task RunAsync(Action<Finding?> report, TimeSpan limit, CancellationToken cancellation)
    {
        factory.AutomaticRecoveryEnabled = false;
        factory.RequestedConnectionTimeout = factory.HandshakeContinuationTimeout = factory.ContinuationTimeout = limit;
        factory.Ssl.ServerName = factory.HostName;
        factory.Ssl.AcceptablePolicyErrors = SslPolicyErrors.None;
        IConnection? connection = null;
        try
        {
            // Where the virtual host is refused, the library returns a connection that is closed, and the channel
            // fails.
            connection = await factory.CreateConnectionAsync("coupling doctor", cancellation);
            var confirmed = new CreateChannelOptions(
                publisherConfirmationsEnabled: true,
                publisherConfirmationTrackingEnabled: true
            );
            var channel = await connection.CreateChannelAsync(confirmed, cancellation);
            var version = Encoding.UTF8.GetString(connection.ServerProperties?["version"] as byte[] ?? []);
            var node = $"{connection.Endpoint.HostName}:{connection.Endpoint.Port}";
            report(
                Finding.Ok(
                    $"RabbitMQ {version} at {node} lets {factory.UserName} into the virtual host {factory.VirtualHost}."
                )
            );
            report(await TryPublishingAsync(connection, channel, cancellation));
        }
        catch (Exception failure) when (Explain(failure) is { } refusal)
        {
            report(refusal);
        }
        finally
        {
            // A broker with an alarm does not read the farewell.
            await (connection?.AbortAsync(TimeSpan.FromMilliseconds(300)) ?? Task.CompletedTask);
        }
    }

    private Finding? Explain(Exception failure) =>
        RemoteServer
            .CausesOf(failure)
            .FirstOrDefault(cause => cause is AuthenticationFailureException or OperationInterruptedException) switch
        {
            AuthenticationFailureException => Finding.Problem(
                "PASSWORD_WRONG",
                $"RabbitMQ refuses the password of {factory.UserName}, or has no such user.",
                $"Correct them in {Setting}. The user guest may connect only from the broker's own machine."
            ),
            OperationInterruptedException
            {
                ShutdownReason: { ReplyCode: Constants.NotAllowed, ReplyText: var words }
            } => words.EndsWith("not found", StringComparison.Ordinal)
                ? Finding.Problem(
                    "VIRTUAL_HOST_MISSING",
                    $"RabbitMQ at {Address} has no virtual host {factory.VirtualHost}.",
                    $"Create it with rabbitmqctl add_vhost, or correct the end of {Setting}. The default one is written %2F."
                )
                : Forbidden(words),
            _ => null,
        };

    private Finding Forbidden(string words) =>
        Finding.Problem(
            "PERMISSION_MISSING",
            $"RabbitMQ refuses: {Finding.Words(words)}.",
            $"The services configure, write and read in their virtual host. Allow {factory.UserName} that with rabbitmqctl set_permissions."
        );

    /// <summary>The broker tells only a publisher of its alarms.</summary>
    private async Task<Finding?> TryPublishingAsync(
        IConnection connection,
        IChannel channel,
        CancellationToken cancellation
    )
    {
        var blocked = new TaskCompletionSource<string>(TaskCreationOptions.RunContinuationsAsynchronously);
        connection.ConnectionBlockedAsync += (_, alarm) => Task.FromResult(blocked.TrySetResult(alarm.Reason));
        try
        {
            var published = PublishAsync(channel, cancellation);
            if (await Task.WhenAny(blocked.Task, published) == blocked.Task)
            {
                return Finding.Problem(
                    "BROKER_ALARM",
                    $"RabbitMQ takes no messages, because of an alarm: {await blocked.Task}.",
                    $"Free disk space or memory on the broker. Nothing is lost: prices and events wait until then."
                );
            }

            await published;
            return null;
        }
        catch (Exception) when (channel.CloseReason is { ReplyCode: Constants.AccessRefused } refusal)
        {
            // The services never use the default exchange, so rights that are limited to their own may be enough.
            return Forbidden(refusal.ReplyText) with { Severity = Severity.Warning };
        }
    }

    private static async Task PublishAsync(IChannel channel, CancellationToken cancellation)
    {
        // A body, since the broker stops reading only after a message's header.
        var noQueue = $"coupling-doctor-{Guid.NewGuid():N}";
        await channel.BasicPublishAsync("", noQueue, mandatory: false, "{}"u8.ToArray(), cancellation);
    }
}
