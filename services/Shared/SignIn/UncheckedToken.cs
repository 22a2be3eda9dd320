using System.Buffers.Text;
using System.Text.Json;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Tokens;

namespace Coupling.SignIn;

/// <summary>
/// What a token says of itself. It serves to find its key and to explain a refusal, never to admit it.
/// </summary>
public static class UncheckedToken
{
    /// <summary>Null for what is no signed JWT.</summary>
    public static JsonWebToken? Read(string? token)
    {
        try
        {
            return new JsonWebToken(token) is { IsEncrypted: false } read ? read : null;
        }
        catch (Exception failure) when (failure is ArgumentException or FormatException or SecurityTokenException)
        {
            return null;
        }
    }

    /// <summary>Reads the header alone, since this runs for every call.</summary>
    internal static string? KeyIdOf(string token)
    {
        try
        {
            var length = Math.Max(0, token.IndexOf('.', StringComparison.Ordinal));
            using var header = JsonDocument.Parse(Base64Url.DecodeFromChars(token.AsSpan(0, length)));
            return header.RootElement.TryGetProperty("kid", out var keyId) ? keyId.GetString() : null;
        }
        catch (Exception failure) when (failure is FormatException or JsonException or InvalidOperationException)
        {
            return null;
        }
    }
}
