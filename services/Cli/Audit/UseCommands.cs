using System.CommandLine;
using Coupling.Contracts.Quote.V1;
using Coupling.Contracts.Sizing.V1;

namespace Coupling.Cli.Audit;

/// <summary>From the catalogue to the selections and quotes that rest on it.</summary>
internal static class UseCommands
{
    private const string ShowItems = "--show-items";

    public static Command Uses() =>
        Searching(
                new Command(
                    "uses",
                    Say($"Lists the selections and quotes that used a series, size or catalogue version.")
                )
                {
                    Flag.Switch(ShowItems, $"With --json: also what was quoted by name, which has no selection."),
                },
                judge: null
            )
            .WithExample("coupling audit uses --series habix --size 65");

    public static Command Impact()
    {
        var judge = new Option<string>("--under")
        {
            HelpName = "VERSION",
            Description = Say($"The catalogue version to judge them by."),
            DefaultValueFactory = _ => "current",
        };
        return Searching(
                new Command(
                    "impact",
                    Say(
                        $"Lists the selections and quotes that today's rules and catalogue judge otherwise. Exits 0 only if there are none."
                    )
                )
                {
                    judge,
                },
                judge
            )
            .WithExample("coupling audit impact --series habix");
    }

    private static string VersionOrCurrent(string? version) => string.IsNullOrEmpty(version) ? "current" : version;

    private static Command Searching(Command command, Option<string>? judge)
    {
        var series = Flag.Taking<string>("--series", "ID", $"Only this series, such as habix.");
        var variant = Flag.Taking<string>("--variant", "ID", $"Only this variant, such as 92sha.");
        var size = Flag.Taking<string>("--size", "ID", $"Only this size, such as 65.");
        var catalog = Flag.Taking<string>("--catalog", "VERSION", $"Only those made under this catalogue version.");
        Array.ForEach<Option>([series, variant, size, catalog, CommonOptions.Json], command.Add);
        return command.OnPlatform(
            (parse, terminal, platform, cancellation) =>
                RunAsync(
                    terminal,
                    platform.QuoteAudit,
                    new SelectionFilter
                    {
                        Series = parse.GetValue(series) ?? "",
                        Variant = parse.GetValue(variant) ?? "",
                        Size = parse.GetValue(size) ?? "",
                        CatalogVersion = parse.GetValue(catalog) ?? "",
                        AffectedBy = judge is null ? "" : VersionOrCurrent(parse.GetValue(judge)),
                    },
                    showsItems: !terminal.Json || (judge is null && parse.GetValue<bool>(ShowItems)),
                    cancellation
                )
        );
    }

    private static async Task<int> RunAsync(
        Terminal terminal,
        QuoteAuditService.QuoteAuditServiceClient audit,
        SelectionFilter filter,
        bool showsItems,
        CancellationToken cancellation
    )
    {
        var (examined, found, items, quotes) = (0, 0, 0, new HashSet<string>());
        List<string> damaged = [];
        string? last = null;
        var request = new ListQuoteUsesRequest { Filter = filter };
        await foreach (var page in PagedCall.AllAsync(audit.ListQuoteUsesAsync, request, cancellation))
        {
            foreach (var use in page.Uses)
            {
                Write(terminal, use);
                quotes.UnionWith(use.Quotes.Select(quote => quote.Name));

                // A selection that is on very many quotes goes on from one page to the next.
                found += use.Selection.Selection == last ? 0 : 1;
                last = use.Selection.Selection;
            }

            // An item's line has another shape, which a script that reads selections would stumble over.
            foreach (var use in page.ItemUses.Where(_ => showsItems))
            {
                Write(terminal, use);
            }

            items += page.ItemUses.Count;
            damaged.AddRange(page.Unreachable);
            examined += page.ExaminedCount;
        }

        var judged = filter.AffectedBy.Length > 0;
        if (!terminal.Json)
        {
            var (selections, quoted) = (AuditText.Selections(examined), AuditText.Quotes(quotes.Count));
            terminal.WriteText(
                judged ? Say($"Affected: {found} of {selections}, on {quoted}.") : Say($"{selections}, on {quoted}.")
            );
            if (items > 0)
            {
                terminal.WriteText(Say($"Quoted by name, without a selection: {items}."));
            }
        }

        if (items > 0 && !showsItems)
        {
            terminal.WriteRemark(Say($"Quoted by name, and listed only with --show-items: {items}."), ink: Ink.Yellow);
        }

        terminal.WriteDamaged(damaged);
        return (judged && found > 0) || damaged.Count > 0 ? ExitCode.Findings : ExitCode.Done;
    }

    private static void Write(Terminal terminal, QuoteUse use)
    {
        if (terminal.Json)
        {
            terminal.WriteJson(use);
            return;
        }

        var selection = use.Selection;
        terminal.WriteText($"{selection.Selection}  {selection.Coupling}  {selection.Tag}".TrimEnd(), ink: Ink.Bold);
        terminal.WriteText(
            Say(
                $"{Book.Say(selection.Verdict)}, by {selection.Actor} on {selection.CreateTime.ToDateTime():yyyy-MM-dd}, rules {selection.RulesVersion}, catalogue {AuditText.Short(selection.CatalogVersion)}"
            ),
            lead: Lead($"chosen")
        );
        if (selection.Impact is { } impact)
        {
            var verdict =
                impact.Refusal.Length > 0 ? Say($"cannot be evaluated. {impact.Refusal}")
                : impact.OtherHubs ? Say($"{Book.Say(impact.Verdict)}, but with other hubs or bores than those chosen")
                : Book.Say(impact.Verdict);
            terminal.WriteText(verdict, lead: Lead($"now"), Ink.Yellow);
            foreach (var check in impact.Checks)
            {
                terminal.WriteText(Book.Explain(check), lead: "          ");
            }
        }

        foreach (var quote in use.Quotes)
        {
            Write(terminal, quote);
        }
    }

    private static void Write(Terminal terminal, ItemUse use)
    {
        if (terminal.Json)
        {
            terminal.WriteJson(use);
            return;
        }

        terminal.WriteText(
            Say($"{use.Coupling}  by name, not sized, catalogue {AuditText.Short(use.CatalogVersion)}"),
            ink: Ink.Bold
        );
        Write(terminal, use.Quote);
    }

    private static void Write(Terminal terminal, Quote quote) =>
        terminal.WriteText(
            $"{quote.Number}, {Book.Say(quote.State)}, {quote.Customer.Name}, {quote.Name}",
            lead: Lead($"quote")
        );

    private static string Lead(Phrase label) => $"  {Say(label), -7} ";
}
