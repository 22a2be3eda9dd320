using Coupling.Contracts.Sizing.V1;
using Coupling.Engine;
using Coupling.Sizings.Catalogs;
using Coupling.Sizings.Evaluations;
using Google.Protobuf.Collections;

namespace Coupling.Sizings.Lists;

/// <summary>Answers the requests for whole lists. All of a list is sized by one catalogue version.</summary>
internal sealed class DutyBatches(CatalogVersions catalogs, SellerPreference preference, ListRecorder recorder)
{
    private const int MaxDuties = 1000;

    public async Task<BatchEvaluateDutiesResponse> EvaluateAsync(
        BatchEvaluateDutiesRequest request,
        CancellationToken cancellation
    )
    {
        var catalog = catalogs.Current;
        Check(request.Duties, request.Series, catalog.Engine).ThrowIfAny();
        var sizer = new ListSizer(catalog, request.Series.ToHashSet(), advises: true);
        var sized = await SizeAsync(request.Duties, sizer, catalog.Engine, cancellation);
        return new()
        {
            Results = { sized.Select(drive => drive.Result) },
            CatalogVersion = catalog.Version,
            RulesVersion = SizingEngine.RulesVersion,
        };
    }

    public async Task<BatchCreateSizingsResponse> CreateAsync(
        BatchCreateSizingsRequest request,
        Caller caller,
        CancellationToken cancellation
    )
    {
        var catalog = catalogs.Current;
        var violations = Check(request.Duties, request.Series, catalog.Engine);
        violations.Text("enquiry_id", request.EnquiryId, Violations.MaxRequestIdLength, required: true);
        violations.Text("reason", request.Reason, maxLength: 2000, request.AcceptOpenChecks, multiline: true);
        var isIdleReason = !request.AcceptOpenChecks && request.Reason.Length > 0;
        violations.Check(!isIdleReason, "reason", $"can only be given with accept_open_checks");
        violations.ThrowIfAny();
        RefuseOutdated(request, catalog.Version);

        var sizer = new ListSizer(catalog, request.Series.ToHashSet(), advises: false);
        var sized = await SizeAsync(request.Duties, sizer, catalog.Engine, cancellation);
        var records = request
            .Duties.Zip(sized, (asked, drive) => RecordOf(drive, asked.Recording, request))
            .OfType<DriveRecord>()
            .ToList();
        if (records.Exists(record => record.Selection is { OpenChecksAccepted: true }))
        {
            caller.Require(Role.AcceptOpenChecks);
        }

        await recorder.RecordAsync(records, caller.ActorId, request.EnquiryId, cancellation);
        return new()
        {
            Results = { sized.Select(drive => drive.Result) },
            CatalogVersion = catalog.Version,
            RulesVersion = SizingEngine.RulesVersion,
        };
    }

    private static Violations Check(RepeatedField<ListedDuty> duties, IReadOnlyList<string> series, SizingEngine engine)
    {
        var violations = new Violations();
        violations.Check(duties.Count <= MaxDuties, "duties", $"may have at most {MaxDuties} entries");
        foreach (var (index, drive) in duties.Take(MaxDuties).Index().Where(at => !Enum.IsDefined(at.Item.Recording)))
        {
            violations.Add($"duties[{index}].recording", $"{(int)drive.Recording} is none of its values");
        }

        foreach (var (index, id) in series.Index().Where(at => !engine.HasSeries(at.Item)).Take(MaxDuties))
        {
            violations.Add($"series[{index}]", $"{Phrase.Quote(id)} is no series of the catalogue", "UNKNOWN_SERIES");
        }

        return violations;
    }

    /// <summary>Nobody can be held to have accepted what they were not shown.</summary>
    private static void RefuseOutdated(BatchCreateSizingsRequest request, string catalogVersion)
    {
        var isSameCatalog = request.CatalogVersion.Length == 0 || request.CatalogVersion == catalogVersion;
        if (!isSameCatalog || request.RulesVersion is not ("" or SizingEngine.RulesVersion))
        {
            throw Refusal.FailedPrecondition(
                "LIST_OUTDATED",
                $"The catalogue or the rules have changed since the list was evaluated. Review it, and send it again.",
                ("catalog_version", catalogVersion),
                ("rules_version", SizingEngine.RulesVersion)
            );
        }
    }

    private static DriveRecord? RecordOf(SizedDrive drive, Recording recording, BatchCreateSizingsRequest request)
    {
        if (drive.Sizing is not { } sizing || recording == Recording.None)
        {
            return null;
        }

        var selection = drive.Result.Choice?.Verdict switch
        {
            _ when recording == Recording.Sizing => null,
            Verdict.Suitable => SelectionRecorded.Of(sizing.Duty, drive.Working!, reason: ""),
            Verdict.NeedsReview when request.AcceptOpenChecks => SelectionRecorded.Of(
                sizing.Duty,
                drive.Working!,
                request.Reason
            ),
            _ => null,
        };
        return new(sizing, selection, drive.Result);
    }

    private async Task<SizedDrive[]> SizeAsync(
        RepeatedField<ListedDuty> drives,
        ListSizer sizer,
        SizingEngine engine,
        CancellationToken cancellation
    )
    {
        var sized = new SizedDrive[drives.Count];
        await Parallel.ForAsync(0, drives.Count, cancellation, (at, _) =>
        {
            sized[at] = sizer.Size(drives[at], preference.AppliedTo(drives[at].Duty ?? new(), engine)!);
            return ValueTask.CompletedTask;
        });
        return sized;
    }
}
