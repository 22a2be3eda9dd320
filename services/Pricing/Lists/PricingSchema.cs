using Coupling.Storage;
using Npgsql;

namespace Coupling.Pricing.Lists;

/// <summary>
/// Release 1.0 knows no customers, and would take one's list for everybody's. So the table of lists has another name,
/// and under the old one stands the <see cref="Fence"/>.
/// </summary>
internal static class PricingSchema
{
    private const string Opening = """
        select pg_advisory_xact_lock(hashtext('pricing.migrate'));
        create schema if not exists pricing;
        do $$ begin
            if to_regclass('pricing.list_versions') is null then
                alter table if exists pricing.price_lists rename to list_versions;
            end if;
        end $$;
        """;

    private const string Tables = """
        create table if not exists pricing.list_versions (
            version bigint generated always as identity primary key,
            title text not null,
            currency text not null,
            valid_from date,
            valid_until date,
            sample boolean not null,
            row_count integer not null,
            article_count integer not null,
            ignored_columns text[] not null,
            create_time timestamptz not null,
            actor text not null,
            request_id text not null,
            fingerprint text not null,
            unique (actor, request_id));
        alter table pricing.list_versions add column if not exists customer_number text not null default '';
        alter table pricing.list_versions add column if not exists customer_key text not null default '';
        create index if not exists price_lists_by_customer on pricing.list_versions (customer_key, currency);
        create table if not exists pricing.price_rows (
            version bigint not null references pricing.list_versions,
            article text collate "C" not null,
            min_quantity integer not null,
            unit_price numeric,
            erp_article text not null,
            lead_time_days integer,
            primary key (version, article, min_quantity));
        create or replace function pricing.refuse_change() returns trigger language plpgsql as
            $$ begin raise exception 'A price list never changes: store a new version.'; end $$;
        create or replace trigger never_changes before update or delete or truncate on pricing.list_versions
            for each statement execute function pricing.refuse_change();
        create or replace trigger never_changes before update or delete or truncate on pricing.price_rows
            for each statement execute function pricing.refuse_change();
        """;

    private const string FormerTable = $"""
        create or replace function pricing.refuse_release_1_0() returns setof record language plpgsql as
            $$ begin {Fence.Refusal}; end $$;
        create or replace view pricing.price_lists as select * from pricing.refuse_release_1_0() as (
            version bigint, title text, currency text, valid_from date, valid_until date, sample boolean,
            row_count integer, article_count integer, ignored_columns text[], create_time timestamptz,
            actor text, request_id text, fingerprint text);
        """;

    public static async Task MigrateAsync(NpgsqlDataSource database, CancellationToken cancellation)
    {
        await using var connection = await database.OpenConnectionAsync(cancellation);
        await using var transaction = await connection.BeginTransactionAsync(cancellation);
        await connection.ScalarAsync(Opening + Tables + FormerTable, [], cancellation);
        await transaction.CommitAsync(cancellation);
    }
}
