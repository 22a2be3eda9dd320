using Coupling.EventLog;
using Npgsql;

namespace Coupling.Quotes.Feed;

/// <summary>
/// The feed's table. A trigger gives each outward event a row in the event's own transaction, whichever release wrote
/// it. The row gets its number later, when it is committed and somebody reads: the log's own sequence numbers are drawn
/// before the commit, so a reader who went by them would pass over a commit that is slow.
/// </summary>
internal static class FeedSchema
{
    public const int NumberedAtOnce = 5000;

    private const string Table = """
        create table if not exists quote.feed (
            seq_id bigint primary key,
            stream text not null,
            version integer not null,
            type text not null,
            store_time timestamptz not null,
            number bigint,
            given bigint
        );
        create unique index if not exists feed_by_number on quote.feed (number) where number is not null;
        create index if not exists feed_unnumbered on quote.feed (seq_id) where number is null;
        create index if not exists feed_by_time on quote.feed (store_time);

        create or replace function quote.note_in_feed() returns trigger language plpgsql as $$
        begin
            insert into quote.feed values (new.seq_id, new.stream_id, new.version, new.type, new.timestamp)
                on conflict do nothing;
            return null;
        end $$;

        create or replace function quote.number_feed(at_most integer) returns integer language plpgsql as $$
        declare
            numbered integer;
        begin
            if not exists (select from quote.feed where number is null) then
                return 0;
            end if;

            -- The statement after the lock sees all that the lock's last holder has committed.
            perform pg_advisory_xact_lock(hashtext('quote.feed'));
            update quote.feed
            set number = next.place + (select coalesce(max(number), 0) from quote.feed),
                given = extract(epoch from clock_timestamp()) * 1000000
            from (
                select seq_id, row_number() over (order by seq_id) as place
                from quote.feed where number is null order by seq_id limit at_most
            ) next
            where feed.seq_id = next.seq_id;
            get diagnostics numbered = row_count;
            return numbered;
        end $$;
        """;

    public static async Task MigrateFeedAsync(this IServiceProvider services, CancellationToken cancellation)
    {
        var names = services.GetRequiredService<EventLogPlan>().EventNames;
        var types = string.Join(',', QuoteAnnouncer.OutwardEvents.Select(type => names[type]));

        // PostgreSQL parses this condition again for every event, and one constant costs far less than a list.
        var isOutward = $"= any('{{{types}}}'::text[])";
        var trigger = $"""
            create or replace trigger feed after insert on quote.mt_events
                for each row when (new.type {isOutward}) execute function quote.note_in_feed()
            """;

        // Making the trigger has waited for the appends in flight, so this sees every event that the trigger did not.
        var earlierEvents = $"""
            insert into quote.feed
            select seq_id, stream_id, version, type, timestamp from quote.mt_events where type {isOutward}
            on conflict do nothing
            """;

        // A transaction for each: holding the locks of both tables, a migration could deadlock with an append.
        foreach (var step in new[] { Table, trigger, earlierEvents })
        {
            await services.MigrateAsync(step, cancellation);
        }

        await services.GetRequiredService<FeedTable>().NumberAsync(cancellation);
    }

    /// <summary>Runs statements in one transaction, while no other migration does.</summary>
    public static async Task MigrateAsync(this IServiceProvider services, string sql, CancellationToken cancellation)
    {
        var database = services.GetRequiredService<NpgsqlDataSource>();
        await using var command = database.CreateCommand(
            $"select pg_advisory_xact_lock(hashtext('quote.steps'));{sql}"
        );
        command.CommandTimeout = 600;
        await command.ExecuteNonQueryAsync(cancellation);
    }
}
