using System.Globalization;
using Coupling.CatalogCompiler;
using Coupling.Catalogs.Browsing;
using Coupling.Catalogs.Versions;
using Coupling.CatalogTables;
using Coupling.CatalogTables.Finding;
using Coupling.CatalogTables.Identifying;
using Grpc.Core;

namespace Coupling.Catalogs;

internal sealed class CatalogApi(
    PublishedVersions versions,
    VersionContents contents,
    Publications publications,
    PartSearch parts
) : CatalogService.CatalogServiceBase
{
    private const int MaxFindings = 1000;

    [Requires(Role.Read)]
    public override async Task<ListSeriesResponse> ListSeries(ListSeriesRequest request, ServerCallContext context)
    {
        var paging = new CatalogPaging(request, defaultSize: 100);
        var (version, catalog) = await OpenAsync(paging.Version ?? request.CatalogVersion, context);
        CatalogFilters.Check(request, catalog);
        var (series, next, _) = paging.Cut(CatalogSearch.Series(catalog, request), version);
        return new()
        {
            Series = { series },
            NextPageToken = next,
            CatalogVersion = version,
        };
    }

    [Requires(Role.Read)]
    public override async Task<Series> GetSeries(GetSeriesRequest request, ServerCallContext context) =>
        CatalogFilters.SeriesNamed(request.Name, "name", (await OpenAsync(request.CatalogVersion, context)).Content);

    [Requires(Role.Read)]
    public override async Task<ListSizesResponse> ListSizes(ListSizesRequest request, ServerCallContext context)
    {
        var paging = new CatalogPaging(request, defaultSize: 100);
        var (version, catalog) = await OpenAsync(paging.Version ?? request.CatalogVersion, context);
        CatalogFilters.Check(request, catalog);
        var series =
            request.Parent == CatalogFilters.SeriesPrefix + "-"
                ? ""
                : CatalogFilters.SeriesNamed(request.Parent, "parent", catalog).Id;
        var (sizes, next, total) = paging.Cut(CatalogSearch.Sizes(catalog, series, request), version);
        return new()
        {
            Sizes = { sizes },
            NextPageToken = next,
            TotalSize = total,
            CatalogVersion = version,
        };
    }

    [Requires(Role.Read)]
    public override async Task<FindCouplingsResponse> FindCouplings(
        FindCouplingsRequest request,
        ServerCallContext context
    )
    {
        var violations = new Violations();
        violations.Text("query", request.Query, CouplingFinder.LongestQuery, required: true, multiline: true);
        violations.ThrowIfAny();

        var catalog = await OpenAsync(request.CatalogVersion, context);
        return await parts.FindAsync(
            catalog,
            request.Query.ReplaceLineEndings(" ").Replace('\t', ' '),
            context.CancellationToken
        );
    }

    [Requires(Role.Read)]
    public override async Task<IdentifyCouplingsResponse> IdentifyCouplings(
        IdentifyCouplingsRequest request,
        ServerCallContext context
    )
    {
        var violations = new Violations();
        foreach (var (field, cause) in CouplingIdentifier.Faults(request))
        {
            violations.Add(field, cause);
        }

        violations.ThrowIfAny();
        return CouplingIdentifier.Identify(await OpenAsync(request.CatalogVersion, context), request);
    }

    [Requires(Role.Read)]
    public override async Task<ListMachinesResponse> ListMachines(
        ListMachinesRequest request,
        ServerCallContext context
    )
    {
        CatalogFilters.Check(request);
        var paging = new CatalogPaging(request, defaultSize: 200);
        var (version, catalog) = await OpenAsync(paging.Version ?? request.CatalogVersion, context);
        var (machines, next, _) = paging.Cut(CatalogSearch.Machines(catalog, request), version);
        return new()
        {
            Machines = { machines },
            NextPageToken = next,
            CatalogVersion = version,
        };
    }

    [Requires(Role.Read)]
    public override async Task<ListCorrectionsResponse> ListCorrections(
        ListCorrectionsRequest request,
        ServerCallContext context
    )
    {
        var paging = new CatalogPaging(request, defaultSize: 200);
        var (version, catalog) = await OpenAsync(paging.Version ?? request.CatalogVersion, context);
        CatalogFilters.Check(request, catalog);
        var (corrections, next, _) = paging.Cut(CatalogSearch.Corrections(catalog, request.Series), version);
        return new()
        {
            Corrections = { corrections },
            NextPageToken = next,
            CatalogVersion = version,
        };
    }

    [Requires(Role.Read)]
    public override async Task<ListArticlesResponse> ListArticles(
        ListArticlesRequest request,
        ServerCallContext context
    )
    {
        var paging = new CatalogPaging(request, defaultSize: 1000, maxSize: 5000);
        var (version, catalog) = await OpenAsync(paging.Version ?? request.CatalogVersion, context);
        var shown = CatalogArticles.Of(catalog).Where(article => request.ShowHubs || article.Kind != PartKind.Hub);
        var (articles, next, _) = paging.Cut(shown.ToList(), version);
        return new()
        {
            Articles = { articles },
            NextPageToken = next,
            CatalogVersion = version,
        };
    }

    [Requires(Role.Read)]
    public override async Task<CatalogVersion> GetCatalogVersion(
        GetCatalogVersionRequest request,
        ServerCallContext context
    )
    {
        if (!Enum.IsDefined(request.View))
        {
            throw Refusal.Invalid("view", $"must be a value of CatalogVersionView");
        }

        var version = await versions.FindByNameAsync(request.Name, context.CancellationToken);
        if (request.View == CatalogVersionView.Full)
        {
            version.Content = await contents.ContentAsync(version.Id, context.CancellationToken);
        }
        else if (request.View == CatalogVersionView.Files)
        {
            version.Files.AddRange(await contents.FilesAsync(version.Id, context.CancellationToken));
        }

        return version;
    }

    [Requires(Role.Read)]
    public override async Task<ListCatalogVersionsResponse> ListCatalogVersions(
        ListCatalogVersionsRequest request,
        ServerCallContext context
    )
    {
        var violations = new Violations();
        var size = violations.PageSize(request.PageSize, defaultSize: 100);
        var before = long.MaxValue;
        if (violations.PagePosition(request.PageToken, PublishedVersions.NamePrefix) is { } position)
        {
            violations.Check(
                long.TryParse(position, CultureInfo.InvariantCulture, out before),
                "page_token",
                $"is damaged",
                "BAD_PAGE_TOKEN"
            );
        }

        violations.ThrowIfAny();
        var found = await versions.ListAsync(before, size + 1, context.CancellationToken);
        return new()
        {
            CatalogVersions = { found.Take(size).Select(row => row.Version) },
            NextPageToken =
                found.Count > size ? PageToken.For(found[size - 1].Sequence, PublishedVersions.NamePrefix) : "",
        };
    }

    [Requires(Role.ManageCatalogs)]
    public override async Task<PublishCatalogVersionResponse> PublishCatalogVersion(
        PublishCatalogVersionRequest request,
        ServerCallContext context
    )
    {
        var cancellation = context.CancellationToken;
        var violations = new Violations();
        violations.Check(
            request.Files.Count > 0,
            "files",
            $"is required: every file of a catalogue folder",
            "REQUIRED"
        );
        violations.Text("reason", request.Reason, maxLength: 1000, multiline: true);
        violations.Text("request_id", request.RequestId, Violations.MaxRequestIdLength);
        violations.ThrowIfAny();

        var compilation = Compilation.Of(request.Files);
        var response = new PublishCatalogVersionResponse { Findings = { compilation.Findings.Take(MaxFindings) } };
        if (!compilation.Succeeded)
        {
            return request.ValidateOnly ? response : throw Refuse(compilation.Findings);
        }

        if (request.ValidateOnly)
        {
            response.CatalogVersion = new()
            {
                Id = compilation.Version,
                SeriesCount = compilation.Content.Series.Count,
                SizeCount = compilation.Content.SizeCount(),
            };
            return response;
        }

        var publication = new Publication(
            context.Caller().ActorId,
            request.Reason,
            request.RequestId.Length > 0 ? request.RequestId : null,
            request.BaseVersion.Length > 0
                ? (await versions.FindAsync(request.BaseVersion, "base_version", cancellation)).Id
                : null
        );
        await publications.PublishAsync(
            new CompiledCatalog(compilation.Version, compilation.Content),
            request.Files,
            publication,
            cancellation
        );
        response.CatalogVersion = await versions.FindAsync(compilation.Version, "files", cancellation);
        return response;
    }

    [Requires(Role.Read)]
    public override async Task<DiffCatalogVersionsResponse> DiffCatalogVersions(
        DiffCatalogVersionsRequest request,
        ServerCallContext context
    )
    {
        if (request.BaseVersion.Length == 0)
        {
            throw Refusal.Invalid("base_version", $"is required: the id of the earlier version");
        }

        var paging = new CatalogPaging(request, defaultSize: 1000, maxSize: 5000);
        var pinned = paging.Version?.Split("..");
        var before = await OpenAsync(pinned?[0] ?? request.BaseVersion, context, "base_version");
        var after = await OpenAsync(
            pinned?[^1] ?? (await versions.FindByNameAsync(request.Name, context.CancellationToken)).Id,
            context
        );
        var (differences, next, total) = paging.Cut(
            CatalogDiff.Between(before.Content, after.Content),
            $"{before.Version}..{after.Version}"
        );
        return new()
        {
            Differences = { differences },
            NextPageToken = next,
            TotalSize = total,
        };
    }

    private static RpcException Refuse(IEnumerable<Finding> findings)
    {
        var violations = new Violations();
        foreach (var error in findings.Where(finding => finding.Severity == Severity.Error))
        {
            violations.Add("files", error.Placed(), "INVALID_CATALOG");
        }

        return violations.ToRefusal();
    }

    private async Task<CompiledCatalog> OpenAsync(
        string version,
        ServerCallContext context,
        string field = "catalog_version"
    )
    {
        var id = (await versions.FindAsync(version, field, context.CancellationToken)).Id;
        return new CompiledCatalog(id, await contents.ContentAsync(id, context.CancellationToken));
    }
}
