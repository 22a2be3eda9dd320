using System.Globalization;
using System.Text.RegularExpressions;
using Term = System.Func<long, long>;

namespace Coupling.Languages;

/// <summary>
/// The header <c>Plural-Forms</c>, such as <c>nplurals=2; plural=(n != 1);</c>. Its expression is C's.
/// </summary>
public sealed partial class PluralRule
{
    /// <summary>From the loosest binding to the tightest.</summary>
    private static readonly Dictionary<string, Func<long, long, long>>[] Operators =
    [
        new() { ["||"] = (a, b) => Truth(a != 0 || b != 0) },
        new() { ["&&"] = (a, b) => Truth(a != 0 && b != 0) },
        new() { ["=="] = (a, b) => Truth(a == b), ["!="] = (a, b) => Truth(a != b) },
        new()
        {
            ["<"] = (a, b) => Truth(a < b),
            [">"] = (a, b) => Truth(a > b),
            ["<="] = (a, b) => Truth(a <= b),
            [">="] = (a, b) => Truth(a >= b),
        },
        new() { ["+"] = (a, b) => a + b, ["-"] = (a, b) => a - b },
        new()
        {
            ["*"] = (a, b) => a * b,
            ["/"] = (a, b) => a / b,
            ["%"] = (a, b) => a % b,
        },
    ];

    private readonly string header;
    private readonly Queue<string> tokens;
    private readonly Term form;

    public PluralRule(string header)
    {
        this.header = header;
        tokens = new(Token().Matches($"{header.TrimEnd(';')};").Select(match => match.Value));
        Expect("nplurals", "=");
        Forms = (int)Number();
        Expect(";", "plural", "=");
        form = Conditional();
        Expect(";");
    }

    public int Forms { get; }

    public int FormOf(long count) => (int)form(Math.Abs(count));

    private static long Truth(bool holds) => holds ? 1 : 0;

    [GeneratedRegex(@"\w+|[<>=!]=|&&|\|\||\S")]
    private static partial Regex Token();

    private Term Conditional()
    {
        var condition = Binary(0);
        if (!Take("?"))
        {
            return condition;
        }

        var then = Conditional();
        Expect(":");
        var otherwise = Conditional();
        return n => condition(n) != 0 ? then(n) : otherwise(n);
    }

    private Term Binary(int level)
    {
        if (level == Operators.Length)
        {
            return Operand();
        }

        var term = Binary(level + 1);
        while (Operators[level].TryGetValue(tokens.Peek(), out var apply))
        {
            tokens.Dequeue();
            var (left, right) = (term, Binary(level + 1));
            term = n => apply(left(n), right(n));
        }

        return term;
    }

    private Term Operand()
    {
        if (Take("("))
        {
            var inner = Conditional();
            Expect(")");
            return inner;
        }

        if (Take("!"))
        {
            var negated = Operand();
            return n => Truth(negated(n) == 0);
        }

        long? constant = Take("n") ? null : Number();
        return n => constant ?? n;
    }

    private long Number() =>
        long.TryParse(tokens.Dequeue(), CultureInfo.InvariantCulture, out var number) ? number : throw Unreadable();

    private bool Take(string token) => tokens.Peek() == token && tokens.TryDequeue(out _);

    private void Expect(params string[] expected)
    {
        if (!expected.All(token => tokens.Count > 0 && Take(token)))
        {
            throw Unreadable();
        }
    }

    private InvalidDataException Unreadable() => new($"The header \"Plural-Forms: {header}\" cannot be read.");
}
