using Coupling.Drawings.Outlines;
using Coupling.Drawings.Shapes;

namespace Coupling.Drawings.Drafting;

/// <summary>
/// Lays an outline's views and words out on an A4 sheet on its side. Lengths are millimetres of paper.
/// </summary>
internal sealed class DrawingSheet
{
    private const double Width = 297;
    private const double Height = 210;
    private const double Margin = 10;
    private const double Padding = 4;
    private const double AxisY = 82;
    private const double WordsY = 154;
    private const double TitleX = 182;
    private const double TallestView = 96;
    private const double BetweenViews = 4;
    private const double RoomForDimensions =
        SectionView.RoomLeft + SectionView.RoomRight + (2 * (EndView.RoomBeside + BetweenViews));

    private readonly Outline outline;
    private readonly Phrasebook book;

    public DrawingSheet(Outline outline, Language language)
    {
        (this.outline, book) = (outline, Phrasebook.For(language));
        var room = Width - (2 * Margin) - RoomForDimensions - Padding;
        var abreastMm = (2 * outline.DiameterMm) + outline.LengthMm;
        Scale = Scale.AtMost(Math.Min(room / abreastMm, TallestView / outline.DiameterMm));
        Origin = new((Width - Length + SectionView.RoomLeft - SectionView.RoomRight) / 2, AxisY);
    }

    public Scale Scale { get; }

    /// <summary>Where the axis enters the section.</summary>
    public Point Origin { get; }

    private double Length => outline.LengthMm * Scale.Factor;

    /// <summary>The section alone, on a sheet that just holds it.</summary>
    public static Sketch SectionOf(Outline outline, Language language)
    {
        const double Widest = 110;
        const double SheetWidth = 62 + SectionView.RoomLeft + SectionView.RoomRight + 8;
        var scale = Math.Min(62 / outline.LengthMm, 56 / outline.DiameterMm);
        var axis = SectionView.RoomAround + (outline.DiameterMm * scale / 2);
        var left = (SheetWidth - (outline.LengthMm * scale) + SectionView.RoomLeft - SectionView.RoomRight) / 2;
        var section = new SectionView(outline, new(left, axis), scale, Phrasebook.For(language));
        var notice = Fitted(language[Outline.Notice], new(SheetWidth / 2, (2 * axis) + 1), Dimension.TextSize, Widest);
        return new(
            SheetWidth,
            (2 * axis) + 3,
            language[outline.Title],
            [Paper(SheetWidth, (2 * axis) + 3), .. section.Shapes(), notice with { IsCentred = true }]
        );
    }

    public Sketch ToSketch() =>
        new(Width, Height, book.Language[outline.Title], [Paper(Width, Height), .. Frame(), .. Content()])
        {
            InMillimetres = true,
        };

    /// <summary>All but the frame.</summary>
    public IEnumerable<Shape> Content() => [.. Views(), .. Notes(), .. TitleBlock()];

    private static Area Paper(double width, double height) =>
        new([new(0, 0), new(width, 0), new(width, height), new(0, height)], new Flat(Colour.White));

    private static IEnumerable<Shape> Frame()
    {
        const double Right = Width - Margin;
        const double Bottom = Height - Margin;
        return
        [
            new Area(
                [new(Margin, Margin), new(Right, Margin), new(Right, Bottom), new(Margin, Bottom)],
                null,
                Pens.Edge
            ),
            new Stroke([new(Margin, WordsY), new(Right, WordsY)], Pens.Edge),
            new Stroke([new(TitleX, WordsY), new(TitleX, Bottom)], Pens.Edge),
        ];
    }

    /// <summary>In a smaller size where it would be too wide.</summary>
    private static Label Fitted(string text, Point at, double size, double width) =>
        new(text, at, Math.Min(size, width / (text.Length * Label.LetterWidth)));

    private static IEnumerable<string> Wrap(string paragraph, int letters)
    {
        var line = "";
        foreach (var word in paragraph.Split(' '))
        {
            if (line.Length > 0 && line.Length + 1 + word.Length > letters)
            {
                yield return line;
                line = "";
            }

            line = line.Length == 0 ? word : $"{line} {word}";
        }

        yield return line;
    }

    private IEnumerable<Shape> Views()
    {
        var reach = (outline.DiameterMm * Scale.Factor / 2) + BetweenViews;
        var left = Origin - new Point(SectionView.RoomLeft + reach, 0);
        var right = Origin + new Point(Length + SectionView.RoomRight + reach, 0);
        var ends = outline.Bodies.Where(body => body.Side is not null).Zip([left, right]);
        return
        [
            .. new SectionView(outline, Origin, Scale.Factor, book).Shapes(),
            .. ends.SelectMany(end => new EndView(end.First, end.Second, Scale.Factor, book).Shapes()),
        ];
    }

    private IEnumerable<Label> Notes()
    {
        const double Leading = 1.4;
        Phrase[] paragraphs =
        [
            .. outline
                .Bodies.Where(body => body.Side is not null)
                .Select(body => Phrase.Of($"{body.Name}: {book.Say(body.Side!.Seat)}")),
            .. OutlineRemarks.On(outline),
            $"Source: {string.Join("; ", outline.Sources)}",
        ];
        for (var size = 2.8; ; size *= 0.95)
        {
            var letters = (int)((TitleX - Margin - Padding) / (size * Label.LetterWidth * 0.93));
            var lines = paragraphs.SelectMany(paragraph => Wrap(book.Language[paragraph], letters)).ToList();
            if (lines.Count * size * Leading <= Height - Margin - WordsY - Padding)
            {
                return lines.Select(
                    (line, index) =>
                        new Label(line, new(Margin + Padding, WordsY + 1.5 + ((index + 1) * size * Leading)), size)
                );
            }
        }
    }

    private IEnumerable<Label> TitleBlock()
    {
        const double Room = Width - Margin - TitleX - (2 * Padding);
        var coupling = outline.Coupling;
        Label Line(Phrase text, double down, double size, bool bold = false) =>
            Fitted(book.Language[text], new(TitleX + Padding, WordsY + down), size, bold ? Room / 1.12 : Room) with
            {
                IsBold = bold,
            };

        return
        [
            Line($"{coupling.Size.Designation}", 10, 5.5, bold: true),
            Line($"{coupling.Maker} · {book.Say(coupling.Series.Title)}", 16, 3.2),
            Line(Outline.Notice, 26, 3.4, bold: true),
            Line($"Dimensions in mm. Scale {Scale.Text} on A4.", 36, 2.8),
            Line($"Catalogue version {string.Concat(coupling.Catalog.Version.Take(12))}", 41, 2.8),
        ];
    }
}
