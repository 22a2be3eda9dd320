using Coupling.Contracts.Quote.V1;

namespace Coupling.Quotes.Sellers;

// These records are the stored format: a member may be added with a default, but never renamed or removed.

/// <summary>All that is saved of the seller from now on. What a setting holds is no part of it.</summary>
/// <param name="Logo">The SHA-256 of a logo that was stored.</param>
public sealed record SellerChanged(SellerProfile Profile, string? Logo = null, string? Reason = null);

/// <summary>
/// The only event of the stream <c>logos/SHA-256</c>, so that a quote names its logo and need not hold it.
/// </summary>
public sealed record LogoStored(string MediaType, byte[] Content);
