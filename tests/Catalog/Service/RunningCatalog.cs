using Coupling.Hosting;
using Coupling.TestSupport;
using Npgsql;

namespace Coupling.Catalogs.Tests.Service;

/// <summary>The Catalog service on a database of its own.</summary>
public sealed class RunningCatalog : IAsyncLifetime
{
    private Backing backing = null!;
    private ServiceGroup group = null!;

    public CatalogService.CatalogServiceClient Client => new(group[ServiceNames.Catalog].Channel);

    public HttpClient Http => group[ServiceNames.Catalog].Http;

    public IReadOnlyDictionary<string, string?> Settings => group.Settings;

    public async ValueTask InitializeAsync()
    {
        backing = await Backing.CreateAsync();
        group = await ServiceGroup.StartAsync([new CatalogHost()], backing.Settings);
    }

    public async ValueTask DisposeAsync()
    {
        await group.DisposeAsync();
        await backing.DisposeAsync();
    }

    public async Task ExecuteAsync(string sql)
    {
        await using var database = NpgsqlDataSource.Create(backing.Database);
        await using var command = database.CreateCommand(sql);
        await command.ExecuteNonQueryAsync();
    }
}
