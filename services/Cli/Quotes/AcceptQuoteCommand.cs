using System.CommandLine;
using Coupling.Contracts.Quote.V1;

namespace Coupling.Cli.Quotes;

/// <summary>
/// <c>coupling quote accept</c>: always from a named revision, so that no order is booked at prices that its customer
/// never saw.
/// </summary>
internal static class AcceptQuoteCommand
{
    public static Command Create()
    {
        var revision = Flag.Taking<int?>(
            "--revision",
            "N",
            $"The revision that the customer holds. Default: as its number is printed, which without -R is revision 1."
        );
        var order = Flag.Taking<string>("--order", "TEXT", $"The customer's order number.");
        var lines = Flag.Taking<string>(
            "--lines",
            "LINES",
            $"The positions that are ordered, each with another quantity if need be: 1,3=12. Default: all in the total."
        );
        return QuoteStepCommand
            .Create(
                "accept",
                $"Records the customer's order of an issued quote, whole or in part.",
                [revision, order, lines],
                call =>
                {
                    var (printed, given) = (
                        PrintedNumber.Split(call.Parse.GetRequiredValue<string>("QUOTE")).Revision,
                        call.Parse.GetValue(revision)
                    );
                    if (printed is not null && given is not null && printed != given)
                    {
                        throw new CommandException(
                            $"the number is that of revision {printed}, but --revision is {given}."
                        );
                    }

                    var request = new AcceptQuoteRequest
                    {
                        Revision = given ?? printed ?? 1,
                        PurchaseOrderNumber = call.Parse.GetValue(order) ?? "",
                        Lines = { call.Parse.GetValue(lines)?.Split(',').Select(LineOf) ?? [] },
                    };
                    return call.SendAsync(call.Quotes.AcceptQuoteAsync, request);
                }
            )
            .WithExample("coupling quote accept Q-2027-000042-R2 --order PO-88 --lines 1,3=12");
    }

    private static OrderedLine LineOf(string text) =>
        text.Split('=') switch
        {
            [var line] when int.TryParse(line, out var position) => new() { Position = position },
            [var line, var count] when int.TryParse(line, out var position) && int.TryParse(count, out var quantity) =>
                new() { Position = position, Quantity = quantity },
            _ => throw new CommandException($"--lines takes positions with or without a quantity, such as 1,3=12."),
        };
}
