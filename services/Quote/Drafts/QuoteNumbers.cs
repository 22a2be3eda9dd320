using Npgsql;

namespace Coupling.Quotes.Drafts;

/// <summary>
/// Numbers to print, from one sequence that all replicas share. A failed or duplicate request skips one: numbers
/// without gaps would make every new quote wait for the commit of the one before.
/// </summary>
internal sealed class QuoteNumbers(NpgsqlDataSource database)
{
    public async Task MigrateAsync(CancellationToken cancellation)
    {
        await using var command = database.CreateCommand(
            "select pg_advisory_xact_lock(hashtext('quote.numbers')); create sequence if not exists quote.numbers"
        );
        await command.ExecuteNonQueryAsync(cancellation);
    }

    public async Task<long> NextAsync(CancellationToken cancellation)
    {
        await using var command = database.CreateCommand("select nextval('quote.numbers')");
        return (long)(await command.ExecuteScalarAsync(cancellation))!;
    }

    public static string Printed(string prefix, long serial, DateOnly day) =>
        $"{prefix}-{day.Year}-{serial:D6}".TrimStart('-');
}
