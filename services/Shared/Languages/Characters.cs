using System.Globalization;
using System.Text;

namespace Coupling.Languages;

/// <summary>Characters that make a text look like another.</summary>
public static class Characters
{
    /// <summary>Unicode's property Bidi_Control: the marks, embeddings, overrides and isolates.</summary>
    public static bool TurnsDirection(char character) =>
        character is '\u061c' or '\u200e' or '\u200f' or (>= '\u202a' and <= '\u202e') or (>= '\u2066' and <= '\u2069');

    /// <summary>Whether it leaves ink of its own. An accent needs a letter to stand on.</summary>
    public static bool IsVisible(Rune character) =>
        !Rune.IsWhiteSpace(character)
        && !IsBlankSign(character.Value)
        && Rune.GetUnicodeCategory(character)
            is not (
                UnicodeCategory.Control
                or UnicodeCategory.Format
                or UnicodeCategory.NonSpacingMark
                or UnicodeCategory.EnclosingMark
                or UnicodeCategory.OtherNotAssigned
            );

    /// <summary>
    /// Letters and symbols by their category, yet blank: Hangul fillers, and Braille's and music's empty signs.
    /// </summary>
    private static bool IsBlankSign(int code) => code is 0x115F or 0x1160 or 0x3164 or 0xFFA0 or 0x2800 or 0x1D159;
}
