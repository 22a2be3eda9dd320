using Coupling.Contracts.Quote.V1;

namespace Coupling.Quotes.Documents.Pdf;

/// <summary>
/// The lines' open checks, conditions and notes: each sentence once, beside the lines that it holds for.
/// </summary>
internal sealed class GatheredRemarks(Offer offer, Pages pages, Typefaces faces)
{
    public const double LabelWidth = 90;

    private readonly Words words = offer.Words;

    public void Write()
    {
        Section(
            words[$"Open checks"],
            words[
                $"An open check could not be settled from the catalogue and the data given. In that respect, the coupling is not shown to be suitable."
            ],
            offer.OpenChecksOf
        );
        Section(words[$"Conditions"], "", offer.ConditionsOf);
        Section(words[$"Notes"], "", line => offer.CaveatsOf(line).Select(caveat => words[$"Maker’s data: {caveat}."]));
    }

    private void Section(string heading, string preface, Func<Line, IEnumerable<string>> remarksOf)
    {
        var remarks = offer
            .Quote.Lines.SelectMany(
                line => SidesJoined([.. remarksOf(line)]),
                (line, text) => (line.Position, Text: text)
            )
            .GroupBy(remark => remark.Text, remark => remark.Position)
            .ToList();
        if (remarks.Count == 0)
        {
            return;
        }

        pages.Space(10);
        pages.Text(heading, faces.Heading, new(Padding: 2, KeepWith: 50));
        pages.Text(preface, faces.Caution, new(Padding: 1.5));
        foreach (var sameLines in remarks.GroupBy(remark => words.Lines([.. remark]), remark => remark.Key))
        {
            Row(new Run(sameLines.Key, faces.Detail), [.. sameLines.Select(text => new Run(text, faces.Value))]);
        }
    }

    /// <summary>A list of lines that would make a tall column goes above its sentences.</summary>
    private void Row(Run lines, Run[] sentences)
    {
        var label = new Cell(LabelWidth, lines);
        if (Pages.HeightOf(label) > 3 * lines.Face.Leading)
        {
            pages.Row(new(Padding: 1.5, KeepWith: 30), new Cell(Pages.Width, lines));
            label = new Cell(LabelWidth);
        }

        pages.Row(new(Padding: 1.5), label, new Cell(Pages.Width - LabelWidth, sentences));
    }

    /// <summary>Two sentences that differ only in their side are one.</summary>
    private IEnumerable<string> SidesJoined(List<string> remarks)
    {
        string[] sides = [$"({words.Phrases.Term("driver")})", $"({words.Phrases.Term("driven")})"];
        var eachSide = $"({words[$"each side"]})";
        return remarks
            .Distinct()
            .GroupBy(remark =>
                sides.Aggregate(remark, (text, side) => text.Replace(side, eachSide, StringComparison.Ordinal))
            )
            .Select(twins => twins.Count() > 1 ? twins.Key : twins.First());
    }
}
