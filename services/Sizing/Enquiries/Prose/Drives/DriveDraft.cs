using System.Globalization;
using Coupling.Enquiries.Prose.Words;

namespace Coupling.Enquiries.Prose.Drives;

/// <summary>The sentences about one drive, and what has been read from them so far.</summary>
internal sealed class DriveDraft
{
    private const int MostSources = 4;
    private const int MostChoices = 6;
    private const int MostQuestions = 25;

    private readonly List<ProseValue> values = [];
    private readonly List<ProseQuestion> questions = [];
    private readonly Dictionary<string, double> numbers = new(StringComparer.Ordinal);
    private readonly HashSet<Figure> settled = [];

    /// <param name="message">All of it.</param>
    /// <param name="own">The sentences about this drive alone.</param>
    /// <param name="shared">Those about every drive.</param>
    public DriveDraft(ParsedMessage message, List<Sentence> own, List<Sentence> shared)
    {
        (Message, Own) = (message, own);
        Sentences = [.. own, .. shared];
        Tokens = [.. Sentences.SelectMany(sentence => sentence.Tokens)];
    }

    public ParsedMessage Message { get; }

    public List<Sentence> Own { get; }

    public List<Sentence> Sentences { get; }

    public List<Token> Tokens { get; }

    /// <summary>How many drives the message has.</summary>
    public int Siblings { get; init; } = 1;

    /// <summary>The figures that nothing has been said about yet.</summary>
    public IEnumerable<Figure> Unsettled =>
        Tokens.Select(token => token.Figure).OfType<Figure>().Where(figure => !settled.Contains(figure));

    public static string Spelled(double value) =>
        value.ToString(Math.Abs(value) < 1 ? "0.######" : "0.####", CultureInfo.InvariantCulture);

    /// <summary>The unsettled figures of a kind that have a value and are not in doubt.</summary>
    public List<Figure> Figures(Func<Figure, bool> isOfKind) =>
        [.. Unsettled.Where(figure => figure is { Value: not null, Label.IsInDoubt: false } && isOfKind(figure))];

    public List<Token> Words(Cues any) => Tokens.FindAll(token => token.Has(any));

    public string? TextOf(string field) => values.Find(value => value.Field.Name == field)?.Text;

    public double? NumberOf(string field) => numbers.TryGetValue(field, out var number) ? number : null;

    public bool Has(string field) => TextOf(field) is not null;

    public bool IsAsked(string field) => questions.Exists(question => question.Field == field);

    public string Quoted(Token token) => Phrase.Quote(Message.Written(token));

    public string Quoted(IEnumerable<Figure> figures) =>
        string.Join(", ", figures.Select(figure => Quoted(figure.Token)).Distinct().Take(MostChoices));

    public void Place(string field, double number, IEnumerable<Figure> from, string? text = null)
    {
        numbers[field] = number;
        Place(field, text ?? Spelled(number), from.Select(figure => figure.Token));
    }

    public void Place(string field, string text, IEnumerable<Token> from)
    {
        var tokens = from.ToList();
        foreach (var figure in tokens.Select(token => token.Figure).OfType<Figure>())
        {
            figure.IsPlaced = true;
            Settle(figure);
        }

        var sources = tokens.Select(ExcerptOf).DistinctBy(excerpt => excerpt.Words).Take(MostSources);
        values.Add(new ProseValue(ListFields.Find(field)!, text, [.. sources]));
    }

    /// <summary>Places the figures' value if they all have the same, and asks which is right if they do not.</summary>
    public void PlaceOne(string field, List<Figure> figures, bool blocks = false)
    {
        if (figures is [var first, ..] && figures.TrueForAll(figure => figure.Value == first.Value))
        {
            Place(field, first.Value!.Value, figures);
        }
        else if (figures.Count > 0)
        {
            AskWhich(field, figures, blocks);
        }
    }

    /// <summary>For a figure of which more is worse.</summary>
    public void PlaceHighest(string field, List<Figure> figures, Func<Figure, double>? valueOf = null)
    {
        if (figures.Count > 0)
        {
            Place(field, figures.Max(valueOf ?? (figure => figure.Value!.Value)), figures);
        }
    }

    public void Remove(string field)
    {
        values.RemoveAll(value => value.Field.Name == field);
        numbers.Remove(field);
    }

    public void SetAside(IEnumerable<Figure> figures, Phrase reason)
    {
        foreach (var figure in figures)
        {
            figure.SetAsideAs = reason;
            Settle(figure);
        }
    }

    public void AskWhich(string field, List<Figure> figures, bool blocks = false) =>
        Ask(field, $"The message gives {Quoted(figures)}. Which holds for this drive?", blocks, figures);

    /// <summary>The figures <paramref name="about"/> are its choices, and are not asked about again.</summary>
    public void Ask(string field, Phrase text, bool blocks = false, List<Figure>? about = null)
    {
        about?.ForEach(Settle);
        var choices = (about ?? []).Select(figure => figure.Value).OfType<double>().Select(Spelled).Distinct();
        Ask(
            new ProseQuestion(field, text)
            {
                Blocks = blocks,
                Choices = field.Length == 0 ? [] : [.. choices.Take(MostChoices)],
            }
        );
    }

    public void Ask(ProseQuestion question)
    {
        var hasRoom = question.Blocks || questions.Count < MostQuestions;
        if (hasRoom && !questions.Exists(asked => asked.Text.Equals(question.Text)))
        {
            questions.Add(question);
        }
    }

    public ProseDrive Finish(int number) =>
        new(
            number,
            [.. values.OrderBy(value => DutyFields.All.TakeWhile(field => field != value.Field).Count())],
            [.. questions.OrderByDescending(question => question.Blocks)]
        );

    private void Settle(Figure figure)
    {
        figure.IsSettled = true;
        settled.Add(figure);
    }

    private Excerpt ExcerptOf(Token token) =>
        token.Figure is { } figure
            ? Message.ExcerptOf(figure)
            : Message.ExcerptOf(
                token.Machine?.First ?? token,
                token.Has(Cue.Zone, Cue.Atex) && token.Next.Figure is { Measure: Measure.None, Value: <= 22 }
                    ? token.Next
                    : token
            );
}
