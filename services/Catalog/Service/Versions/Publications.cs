using Coupling.CatalogTables;
using Coupling.Storage;
using Google.Protobuf;
using Npgsql;

namespace Coupling.Catalogs.Versions;

/// <summary>Who publishes a version, why, and on which terms.</summary>
/// <param name="Actor">The caller's id.</param>
/// <param name="Reason">What they say of it.</param>
/// <param name="RequestId">Null where the call is not to be recognised again.</param>
/// <param name="BaseVersion">The version that must still be current; null for any.</param>
internal sealed record Publication(string Actor, string Reason, string? RequestId = null, string? BaseVersion = null);

/// <summary>
/// Writes versions. One lock puts the publications of all replicas in a row, so "the last one" is never in doubt.
/// </summary>
internal sealed class Publications(NpgsqlDataSource database, TimeProvider time)
{
    public const string CurrentVersionSql =
        "select version_id from catalog.publications where makes_current order by sequence desc limit 1";

    private const string LastBuiltInSql =
        "select version_id from catalog.publications where built_in order by sequence desc limit 1";

    private const string BuiltInPublisher = "built-in";

    public Task CreateSchemaAsync(CancellationToken cancellation) =>
        InTurnAsync(
            async connection =>
            {
                using var schema = new StreamReader(
                    typeof(Publications).Assembly.GetManifestResourceStream("schema.sql")!
                );
                await connection.ScalarAsync(await schema.ReadToEndAsync(cancellation), [], cancellation);

                // The migration of release 1.0 would make its own built-in version current again.
                var fence = Fence.Around("catalog", "publications", "new.release is null");
                await connection.ScalarAsync(fence, [], cancellation);
            },
            cancellation
        );

    /// <summary>
    /// Stores the version that came with this release. It takes over from the built-in version of the release before,
    /// but never from one that an administrator chose.
    /// </summary>
    public Task PublishBuiltInAsync(
        CompiledCatalog version,
        IEnumerable<CatalogFile> files,
        CancellationToken cancellation
    ) =>
        InTurnAsync(
            async connection =>
            {
                var lastBuiltIn = await connection.ScalarAsync(LastBuiltInSql, [], cancellation) as string;
                if (lastBuiltIn != version.Version)
                {
                    var current = await connection.ScalarAsync(CurrentVersionSql, [], cancellation) as string;
                    await InsertAsync(
                        connection,
                        version,
                        files,
                        new Publication(BuiltInPublisher, ""),
                        builtIn: true,
                        makesCurrent: current == lastBuiltIn,
                        cancellation
                    );
                }
            },
            cancellation
        );

    /// <summary>Stores a version if it is new, and makes it current. A repeated request changes nothing.</summary>
    public Task PublishAsync(
        CompiledCatalog version,
        IEnumerable<CatalogFile> files,
        Publication publication,
        CancellationToken cancellation
    ) =>
        InTurnAsync(
            async connection =>
            {
                var earlier = publication.RequestId is null
                    ? null
                    : (string?)
                        await connection.ScalarAsync(
                            "select version_id from catalog.publications where actor = $1 and request_id = $2",
                            [publication.Actor, publication.RequestId],
                            cancellation
                        );
                if (earlier == version.Version)
                {
                    return;
                }

                if (earlier is not null)
                {
                    throw Refusal.AlreadyExists(
                        "REQUEST_ID_REUSED",
                        $"This request_id has already published another version. Use a new one.",
                        ("version", earlier)
                    );
                }

                if (
                    publication.BaseVersion is { } expected
                    && await connection.ScalarAsync(CurrentVersionSql, [], cancellation) is string current
                    && current != expected
                )
                {
                    throw Refusal.Aborted(
                        "BASE_VERSION_NOT_CURRENT",
                        $"Version {current} has been published since. Bring its changes into your files first.",
                        ("current", current)
                    );
                }

                await InsertAsync(
                    connection,
                    version,
                    files,
                    publication,
                    builtIn: false,
                    makesCurrent: true,
                    cancellation
                );
            },
            cancellation
        );

    private async Task InsertAsync(
        NpgsqlConnection connection,
        CompiledCatalog version,
        IEnumerable<CatalogFile> files,
        Publication publication,
        bool builtIn,
        bool makesCurrent,
        CancellationToken cancellation
    )
    {
        var content = version.Content;
        await connection.ScalarAsync(
            "insert into catalog.versions (id, content, files, series_count, size_count) "
                + "values ($1, $2, $3, $4, $5) on conflict do nothing",
            [
                version.Version,
                content.ToByteArray(),
                new CatalogVersion { Files = { files } }.ToByteArray(),
                content.Series.Count,
                content.SizeCount(),
            ],
            cancellation
        );
        await connection.ScalarAsync(
            "insert into catalog.publications "
                + "(version_id, built_in, makes_current, publish_time, actor, reason, request_id, release) "
                + "values ($1, $2, $3, $4, $5, $6, $7, $8)",
            [
                version.Version,
                builtIn,
                makesCurrent,
                time.GetUtcNow(),
                publication.Actor,
                publication.Reason,
                publication.RequestId,
                Migrations.Release,
            ],
            cancellation
        );
    }

    private async Task InTurnAsync(Func<NpgsqlConnection, Task> work, CancellationToken cancellation)
    {
        await using var connection = await database.OpenConnectionAsync(cancellation);
        await using var transaction = await connection.BeginTransactionAsync(cancellation);
        await connection.ScalarAsync(
            "select pg_advisory_xact_lock(hashtext('catalog.publications'))",
            [],
            cancellation
        );
        await work(connection);
        await transaction.CommitAsync(cancellation);
    }
}
