using Coupling.Contracts.Sizing.V1;

namespace Coupling.Wording;

public static class NoteReasons
{
    /// <summary>The note's code as the reason of a refusal: <c>UNKNOWN_MACHINE</c>.</summary>
    public static string AsReason(this Note note) => note.Code.Replace('-', '_').ToUpperInvariant();
}
