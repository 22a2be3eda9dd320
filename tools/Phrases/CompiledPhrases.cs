using System.Globalization;
using Mono.Cecil;
using Mono.Cecil.Cil;

namespace Coupling.Phrases;

/// <summary>A phrase as it stands in a source file, with the expression in each of its gaps.</summary>
public sealed record PhraseUse(PhraseKey Key, string File, IReadOnlyList<string> Gaps);

/// <summary>
/// Finds the phrases in an assembly. Only the compiler knows which interpolated strings are phrases, in C# and Razor
/// alike, and it turns each into <c>new Phrase(characters, gaps)</c> followed by a call for each piece. These calls are
/// replayed here.
/// </summary>
public static class CompiledPhrases
{
    public static List<PhraseUse> In(string assembly)
    {
        using var module = ModuleDefinition.ReadModule(assembly, new ReaderParameters { ReadSymbols = true });
        return
        [
            .. module
                .GetTypes()
                .SelectMany(type => type.Methods.Where(method => method.HasBody && !BuildsByHand(method)))
                .SelectMany(In),
        ];
    }

    private static bool BuildsByHand(MethodDefinition method) =>
        method.DeclaringType.FullName == typeof(Phrase).FullName
        && method.Name is nameof(Phrase.Plural) or nameof(Phrase.Join);

    private static IEnumerable<PhraseUse> In(MethodDefinition method)
    {
        // A phrase in a gap is begun and finished while the one around it is still open.
        var (open, finished) = (new Stack<Draft>(), new List<Draft>());
        foreach (var instruction in method.Body.Instructions)
        {
            if (
                instruction.Operand is not MethodReference call
                || call.DeclaringType.FullName != typeof(Phrase).FullName
            )
            {
                continue;
            }

            var (beforeLast, last) = (instruction.Previous?.Previous, instruction.Previous);
            switch (call.Name)
            {
                case ".ctor":
                    open.Push(new Draft(Constant(beforeLast!), Constant(last!), open.Count));
                    break;
                case nameof(Phrase.AppendLiteral):
                    open.Peek().AddWords((string)last!.Operand);
                    break;
                case nameof(Phrase.AppendFormatted):
                    open.Peek().AddGap(format: (string?)beforeLast!.Operand, source: (string)last!.Operand);
                    break;
                case nameof(Phrase.Plural):
                    JoinForms(finished, open.Count, method);
                    break;
            }

            if (open.TryPeek(out var draft) && draft.IsComplete)
            {
                finished.Add(open.Pop());
            }
        }

        var file = method.DebugInformation.SequencePoints.FirstOrDefault(point => !point.IsHidden)?.Document.Url;
        return finished
            .Where(draft => draft.HasWords)
            .Select(draft => new PhraseUse(draft.Phrase.Key, file ?? "", draft.Gaps));
    }

    private static void JoinForms(List<Draft> finished, int depth, MethodDefinition method)
    {
        if (
            finished.FindAll(draft => draft.Depth == depth) is not [.., var one, var many]
            || (one.Gaps.Count > 0 && !one.Gaps.SequenceEqual(many.Gaps))
        )
        {
            throw new InvalidDataException(
                $"{method.FullName}: write out both forms of a plural, with the same gaps in the same order."
            );
        }

        finished.Remove(one);
        many.Phrase = Phrase.Plural(0, one.Phrase, many.Phrase);
    }

    /// <summary>The numbers up to 8 have an opcode each.</summary>
    private static int Constant(Instruction load) =>
        load.Operand is null
            ? load.OpCode.Code - Code.Ldc_I4_0
            : Convert.ToInt32(load.Operand, CultureInfo.InvariantCulture);

    private sealed class Draft(int characters, int gaps, int depth)
    {
        private string words = "";

        public Phrase Phrase { get; set; } = new(characters, gaps);

        public List<string> Gaps { get; } = [];

        public int Depth => depth;

        public bool IsComplete => words.Length >= characters && Gaps.Count == gaps;

        /// <summary>Gaps and punctuation alone need no translation.</summary>
        public bool HasWords => words.Any(char.IsLetter);

        public void AddWords(string more)
        {
            Phrase.AppendLiteral(more);
            words += more;
        }

        public void AddGap(string? format, string source)
        {
            Phrase.AppendFormatted(null, format);
            Gaps.Add(string.Join(' ', source.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)));
        }
    }
}
