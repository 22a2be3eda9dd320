using Coupling.Contracts.Quote.V1;
using Coupling.TableFiles;
using static Coupling.Contracts.Quote.V1.QuoteState;

namespace Coupling.Portal.Pages.Quotes;

/// <summary>
/// A step from one state of a quote to the next, as a page offers it. The Quote service decides whether it is allowed.
/// </summary>
/// <param name="Name">The last part of its address.</param>
/// <param name="From">The states in which it is offered.</param>
/// <param name="Label">Its button.</param>
/// <param name="Title">The heading of its page.</param>
/// <param name="Effect">What follows from it, to be read before confirming.</param>
/// <param name="IsOnward">It leads towards an order.</param>
public sealed record QuoteStep(
    string Name,
    IReadOnlyList<QuoteState> From,
    Phrase Label,
    Phrase Title,
    Phrase Effect,
    bool IsOnward = false
)
{
    public static IReadOnlyList<QuoteStep> All { get; } =
    [
        new("withdraw", [Draft, Issued], $"Withdraw", $"Withdraw the quote", $"Takes the quote back for good."),
        new(
            "decline",
            [Issued],
            $"Decline",
            $"Decline the quote",
            $"Records that the customer said no. It can still be revised."
        ),
        new(
            "revise",
            [Issued, Declined, Expired],
            $"Revise",
            $"Revise the quote",
            $"Opens the next revision as a draft, with today’s list prices. This revision stays on record and can no longer be accepted."
        ),
        new(
            "issue",
            [Draft],
            $"Issue",
            $"Issue the quote",
            $"Freezes this revision’s prices and text. A later change takes a new revision.",
            IsOnward: true
        ),
        new(
            "accept",
            [Issued],
            $"Accept",
            $"Accept the quote",
            $"Records the customer’s order. This is final.",
            IsOnward: true
        ),
    ];
}
