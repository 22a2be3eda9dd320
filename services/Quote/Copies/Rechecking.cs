using System.Collections.Concurrent;
using System.Security.Cryptography;
using System.Text;
using Coupling.Contracts.Sizing.V1;
using Coupling.Quotes.Drafts;
using Coupling.Wording;
using Grpc.Core;
using LocalText = Coupling.Contracts.Catalog.V1.LocalText;

namespace Coupling.Quotes.Copies;

/// <summary>Holds the goods of an earlier offer against today's catalogue and rules.</summary>
internal sealed class Rechecking(SizingService.SizingServiceClient sizing, SelectedGoods selected, NamedGoods named)
{
    private const int CallsAtOnce = 8;

    /// <summary>By position, for each line that has goods.</summary>
    /// <param name="requestId">That of the copy. A retry finds the selections that its first try made.</param>
    public async Task<Dictionary<int, Rechecked>> RecheckAsync(
        FoldedQuote offer,
        string requestId,
        CancellationToken cancellation
    )
    {
        var lines = offer.Lines.Values.Where(line => line.Goods is not null).ToList();
        var wanted = lines
            .Where(line => line.Goods!.Item is not null)
            .Select(line => NamedGoods.Again(line.Goods!.Item!));
        var items = await named.SpecifyAsync(wanted, cancellation);
        var selections = await RenewAsync(lines.ConvertAll(line => line.Goods!), requestId, cancellation);
        return lines.ToDictionary(line => line.Position, Today);

        Rechecked Today(QuoteLine line)
        {
            if (line.Goods!.Item is { } item)
            {
                var (goods, faults, _) = items[NamedGoods.Again(item)];
                return new(goods, [.. faults.Select(fault => Phrasebook.SayInBoth(book => book.Say(fault.Reason)))]);
            }

            var (selection, causes) = selections[line.Goods.Selection!];
            return selection is null ? new(null, causes)
                : line.IsElement() ? new(SelectedGoods.ElementOf(selection), [])
                : new(SelectedGoods.GoodsOf(selection, line.Kind), []);
        }
    }

    private async Task<ConcurrentDictionary<string, Renewal>> RenewAsync(
        List<Goods> goods,
        string requestId,
        CancellationToken cancellation
    )
    {
        var bound = goods.FindAll(one => one.Selection is not null);
        var selections = await selected.FetchAsync(
            bound.Select(one => one.Selection!),
            SelectionView.Basic,
            cancellation
        );
        if (bound.Find(one => selections.GetValueOrDefault(one.Selection!)?.EventHash != one.SelectionHash) is { } lost)
        {
            throw QuoteRefusals.Lost(lost.Selection!);
        }

        ConcurrentDictionary<string, Renewal> renewed = [];
        await Parallel.ForEachAsync(
            selections.Values,
            new ParallelOptions { MaxDegreeOfParallelism = CallsAtOnce, CancellationToken = cancellation },
            async (selection, token) => renewed[selection.Name] = await RenewAsync(selection, requestId, token)
        );
        return renewed;
    }

    private async Task<Renewal> RenewAsync(Selection earlier, string requestId, CancellationToken cancellation)
    {
        try
        {
            var request = new EvaluateDutyRequest
            {
                Duty = earlier.Duty,
                Coupling = earlier.Candidate.Coupling,
                View = EvaluationView.Summary,
            };
            var today = await sizing.EvaluateDutyAsync(request, cancellationToken: cancellation);
            var candidate = today.Candidates[0];
            var isCurrent =
                (today.CatalogVersion, today.RulesVersion) == (earlier.CatalogVersion, earlier.RulesVersion);
            if (isCurrent || IsStillCovered(earlier, candidate))
            {
                return new(earlier, []);
            }

            var unmet = candidate.Checks.Where(check => check.Status != CheckStatus.Pass);
            return candidate.Verdict == Verdict.Suitable
                ? new(await SelectAgainAsync(earlier, requestId, cancellation), [])
                : new(null, [.. unmet.Select(check => Phrasebook.SayInBoth(book => book.Explain(check)))]);
        }
        catch (RpcException refusal)
            when (refusal.StatusCode is StatusCode.InvalidArgument or StatusCode.FailedPrecondition)
        {
            // The coupling has left the catalogue, or today's rules refuse the duty.
            return new(null, [Phrasebook.InBoth(refusal.Said())]);
        }
    }

    /// <summary>
    /// Nobody is made to accept a check by copying: the earlier acceptance serves only while it is all that today's
    /// check asks.
    /// </summary>
    private static bool IsStillCovered(Selection earlier, Candidate today) =>
        today.Verdict == Verdict.NeedsReview
        && today
            .Checks.Where(check => check.Status == CheckStatus.Open)
            .All(open => earlier.AcceptedOpenChecks.Any(accepted => IsSame(accepted, open)))
        && today.Designation == earlier.Candidate.Designation
        && today.Conditions.All(earlier.Candidate.Conditions.Contains)
        && today.Caveats.All(earlier.Candidate.Caveats.Contains);

    private static bool IsSame(Check one, Check other) =>
        (one.Kind, one.Subject, one.Required, one.Permitted, one.Reason?.Code)
        == (other.Kind, other.Subject, other.Required, other.Permitted, other.Reason?.Code);

    private async Task<Selection> SelectAgainAsync(
        Selection earlier,
        string requestId,
        CancellationToken cancellation
    ) =>
        await sizing.CreateSelectionAsync(
            new()
            {
                Parent = SelectionName.Parse(earlier.Name)?.Stream,
                Coupling = earlier.Candidate.Coupling,
                DriverHub = earlier.Duty.DriverHub,
                DrivenHub = earlier.Duty.DrivenHub,
                BoreTolerance = earlier.Duty.BoreTolerance,
                RequestId = Convert.ToHexStringLower(
                    SHA256.HashData(Encoding.UTF8.GetBytes($"{earlier.Name} {requestId}"))
                ),
            },
            cancellationToken: cancellation
        );

    private sealed record Renewal(Selection? Selection, IReadOnlyList<LocalText> Causes);
}
