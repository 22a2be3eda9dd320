using System.CommandLine;
using Coupling.Contracts.Quote.V1;
using Coupling.Enquiries.Parts;
using Coupling.ListQuoting.Parts;

namespace Coupling.Cli.Quotes;

/// <summary>
/// <c>coupling quote add</c>: a coupling or part by name, on a new line or in place of what is on one.
/// </summary>
internal static class AddItemCommand
{
    public static Command Create() =>
        QuoteStepCommand
            .Create(
                "add",
                $"Puts a coupling or part on a draft by its name. Its bores are checked, and nothing is sized.",
                [
                    new Argument<string>("TEXT")
                    {
                        Description = Say($"Its designation, with the quantity and bores."),
                    },
                    Flag.Taking<int?>(
                        "--alternative-to",
                        "N",
                        $"Offer it in place of this position, outside the total."
                    ),
                    Flag.Switch("--optional", $"Offer as an option, outside the total."),
                    Flag.Taking<int?>("--row", "N", $"The held-back row of the list that it settles."),
                    Flag.Taking<int?>(
                        "--swap",
                        "N",
                        $"Put it on this position, which keeps its quantity, reference and discount."
                    ),
                ],
                AddAsync
            )
            .WithExample("coupling quote add Q-2027-000042 \"2 x HRC 180 F/B 55/60\" --alternative-to 1");

    private static async Task<Quote> AddAsync(QuoteCall call)
    {
        var parse = call.Parse;
        var row = parse.GetValue<int?>("--row") is { } number ? await HeldRowAsync(call, number) : null;
        var asked = new PartRow(1, parse.GetRequiredValue<string>("TEXT"))
        {
            Quantity = row?.Quantity > 0 ? row.Quantity : null,
        };
        var review = new PartsReview(call.Platform.Catalogs, call.Platform.Sizings);
        var found = (await review.ReviewAsync([asked], call.Cancellation))[0];
        if (found.Item is null)
        {
            throw new CommandException(Phrase.Join(" ", found.Faults), ExitCode.Refused);
        }

        var (main, optional) = (parse.GetValue<int?>("--alternative-to"), parse.GetValue<bool>("--optional"));
        found.Holds.ToList().ForEach(hold => Terminal.Of(parse).WriteRemark(Say(hold), ink: Ink.Yellow));
        if (parse.GetValue<int?>("--swap") is { } position)
        {
            var swap = new SwapLineRequest { Name = $"{call.Name}/lines/{position}", Item = found.Item };
            return (main, optional, row, found.Quantity) is (null, false, null, 1)
                ? await call.SendAsync(call.Quotes.SwapLineAsync, swap)
                : throw new CommandException(
                    $"--swap changes the goods alone: give no quantity, --alternative-to, --optional or --row."
                );
        }

        var line = new NewLine
        {
            Item = found.Item,
            Quantity = found.Quantity,
            AlternativeTo = main ?? 0,
            Optional = optional,
        };
        if (row is not null)
        {
            (line.EnquiryRow, line.Reference) = (row.Name, Wording.KeptText.ReferenceOf(row.Tag));
        }

        return await call.SendAsync(call.Quotes.AddLinesAsync, new AddLinesRequest { Lines = { line } });
    }

    private static async Task<EnquiryRow> HeldRowAsync(QuoteCall call, int number)
    {
        var quote = await call.Quotes.GetQuoteAsync(new() { Name = call.Name }, call.Options);
        return quote.EnquiryRows.FirstOrDefault(row => row.Row == number && row.State != EnquiryRowState.Quoted)
            ?? throw new CommandException($"quote {quote.Number} has no held-back row {number}.", ExitCode.Refused);
    }
}
