using Coupling.Storage;
using Npgsql;

namespace Coupling.Quotes.Webhooks;

/// <summary>An event of the feed, on its way to a webhook.</summary>
/// <param name="Number">The event's number in the feed.</param>
/// <param name="Attempt">Counts from 1.</param>
internal sealed record Delivery(string Webhook, long Number, int Attempt, DateTimeOffset FirstAttempt);

/// <summary>What is not yet delivered to one webhook.</summary>
/// <param name="Oldest">When the oldest event that waits was stored.</param>
/// <param name="Failure">The latest cause of a failure, among those that wait or were lately given up.</param>
internal sealed record Backlog(long Waiting, long Abandoned, DateTimeOffset? Oldest, string? Failure);

/// <summary>
/// Each webhook's place in the feed, and a row for each delivery until it succeeds. Every step is one statement, so
/// any number of replicas can share the work, and none holds a lock or a connection while a receiver answers.
/// </summary>
internal sealed class DeliveryTable(NpgsqlDataSource database)
{
    // A delivery without a due time was given up.
    public const string Schema = """
        create table if not exists quote.webhooks (name text primary key, queued_until bigint not null);
        create table if not exists quote.webhook_deliveries (
            webhook text not null,
            number bigint not null,
            stream text not null,
            store_time timestamptz not null,
            due_time timestamptz,
            attempts integer not null default 0,
            first_attempt_time timestamptz,
            failure_time timestamptz,
            failure text,
            primary key (webhook, number)
        );
        create index if not exists deliveries_by_due_time on quote.webhook_deliveries (webhook, due_time, number);
        create index if not exists deliveries_by_quote on quote.webhook_deliveries (webhook, stream, number);
        """;

    /// <summary>One that is known already keeps its place.</summary>
    public Task RegisterAsync(string webhook, long after, CancellationToken cancellation) =>
        database.ExecuteAsync(
            "insert into quote.webhooks values ($1, $2) on conflict do nothing",
            [webhook, after],
            cancellation
        );

    /// <summary>
    /// Takes the next events of the feed. Of two replicas that try at once, only one moves the place.
    /// </summary>
    public Task QueueAsync(string webhook, string[] types, DateTimeOffset now, CancellationToken cancellation) =>
        database.ExecuteAsync(
            """
            with place as (select queued_until from quote.webhooks where name = $1),
            next as (
                select * from quote.feed where number > (select queued_until from place) order by number limit 5000),
            moved as (
                update quote.webhooks set queued_until = (select max(number) from next)
                where name = $1 and queued_until = (select queued_until from place) and exists (select from next)
                returning name)
            insert into quote.webhook_deliveries (webhook, number, stream, store_time, due_time)
            select name, number, stream, store_time, $3 from moved, next where type = any($2)
            """,
            [webhook, types, now],
            cancellation
        );

    /// <summary>
    /// Takes deliveries that are due, and have no earlier one of their quote before them. They fall due again at
    /// <paramref name="heldUntil"/>, in case this replica dies.
    /// </summary>
    public Task<List<Delivery>> ClaimAsync(
        string webhook,
        int limit,
        DateTimeOffset now,
        DateTimeOffset heldUntil,
        CancellationToken cancellation
    ) =>
        database.QueryAsync(
            """
            with due as materialized (
                select number from quote.webhook_deliveries this
                where webhook = $1 and due_time <= $3 and not exists (
                    select from quote.webhook_deliveries
                    where webhook = $1 and stream = this.stream and number < this.number and due_time is not null)
                order by due_time, number limit $2 for update skip locked)
            update quote.webhook_deliveries
            set due_time = $4, attempts = attempts + 1, first_attempt_time = coalesce(first_attempt_time, $3)
            where webhook = $1 and number in (select number from due)
            returning number, attempts, first_attempt_time
            """,
            [webhook, limit, now, heldUntil],
            row => new Delivery(webhook, row.GetInt64(0), row.GetInt32(1), row.GetFieldValue<DateTimeOffset>(2)),
            cancellation
        );

    public Task RemoveAsync(Delivery delivered, CancellationToken cancellation) =>
        database.ExecuteAsync(
            "delete from quote.webhook_deliveries where webhook = $1 and number = $2",
            [delivered.Webhook, delivered.Number],
            cancellation
        );

    /// <summary>Does nothing if another replica has claimed it meanwhile.</summary>
    /// <param name="next">Null gives it up.</param>
    public Task FailAsync(
        Delivery failed,
        string failure,
        DateTimeOffset now,
        DateTimeOffset? next,
        CancellationToken cancellation
    ) =>
        database.ExecuteAsync(
            """
            update quote.webhook_deliveries set failure = $4, failure_time = $5, due_time = $6::timestamptz
            where webhook = $1 and number = $2 and attempts = $3
            """,
            [failed.Webhook, failed.Number, failed.Attempt, failure, now, next],
            cancellation
        );

    /// <param name="since">What was given up before is not counted.</param>
    public async Task<Backlog> BacklogAsync(string webhook, DateTimeOffset since, CancellationToken cancellation)
    {
        var backlog = await database.QueryAsync(
            """
            with open as (
                select * from quote.webhook_deliveries
                where webhook = $1 and (due_time is not null or failure_time > $2))
            select count(due_time), count(*) - count(due_time), min(store_time) filter (where due_time is not null),
                (select failure from open order by failure_time desc nulls last limit 1)
            from open
            """,
            [webhook, since],
            row => new Backlog(
                Waiting: row.GetInt64(0),
                Abandoned: row.GetInt64(1),
                Oldest: row.GetFieldValue<DateTimeOffset?>(2),
                Failure: row.IsDBNull(3) ? null : row.GetString(3)
            ),
            cancellation
        );
        return backlog[0];
    }
}
