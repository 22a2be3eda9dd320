using Coupling.Contracts.Sizing.V1;
using Coupling.EventLog.Batches;
using Coupling.Sizings.Selections;
using Google.Protobuf.Collections;

namespace Coupling.Sizings.Audit;

/// <summary>The events that selections rest on. A thousand selections can rest on a million.</summary>
internal sealed class SelectionEvents(EventPages pages)
{
    public async Task<BatchGetSelectionEventsResponse> ReadAsync(
        BatchGetSelectionEventsRequest request,
        CancellationToken cancellation
    )
    {
        var violations = new Violations();
        var ranges = RangesOf(request.Names, violations);
        var scope = string.Join(' ', ranges);
        var size = violations.PageSize(request.PageSize, defaultSize: 1000);
        if (
            violations.PagePosition(request.PageToken, scope) is { } position
            && SelectionName.Parse(position) is { } next
        )
        {
            var rest = ranges.SkipWhile(range => range.Stream != next.Stream);
            ranges =
            [
                .. rest.Select(range => range.Stream == next.Stream ? range with { First = next.Version } : range),
            ];
        }

        violations.ThrowIfAny();
        var isPaged = request.PageSize > 0 || request.PageToken.Length > 0;
        var (events, hasMore) = isPaged
            ? await pages.ReadAsync(ranges, size, EventPages.UsualBytes, cancellation)
            : await pages.ReadAsync(ranges, int.MaxValue, Limits.ReplyBytes, cancellation);
        if (hasMore && !isPaged)
        {
            throw Refusal.ResourceExhausted(
                "REPLY_TOO_LARGE",
                $"These events exceed the {Limits.ReplyBytes / Limits.Megabyte} MB of a reply. Give a page_size."
            );
        }

        var following = hasMore ? new SelectionName(events[^1].Stream, events[^1].Version + 1) : null;
        return new()
        {
            Events = { events },
            NextPageToken = following is null ? "" : PageToken.For($"{following}", scope),
        };
    }

    /// <summary>
    /// Each sizing from its start to the last of its selections that is named, in the order of their names.
    /// </summary>
    private static List<EventRange> RangesOf(RepeatedField<string> names, Violations violations)
    {
        const int Most = SelectionReader.MaxAtOnce;
        violations.Check(names.Count <= Most, "names", $"may have at most {Most} entries");
        var parsed = names.Take(Most).Select(SelectionName.Parse).ToList();
        foreach (var (index, name) in parsed.Index())
        {
            violations.Check(name is not null, $"names[{index}]", SelectionReader.NameForm, "BAD_NAME");
        }

        return
        [
            .. parsed
                .OfType<SelectionName>()
                .GroupBy(
                    name => name.Stream,
                    (stream, same) => new EventRange(stream, 1, same.Max(name => name.Version))
                )
                .OrderBy(range => range.Stream, StringComparer.Ordinal),
        ];
    }
}
