using System.Buffers;
using System.Security.Cryptography;
using System.Text;
using Coupling.Contracts.Audit.V1;

namespace Coupling.Audit.Merkle;

/// <summary>
/// The contract's heads, entries and proofs as a Merkle tree sees them. Kept checkpoints rest on these forms.
/// </summary>
public static class LogProofs
{
    public static byte[] LeafHash(this LogEntry entry) =>
        MerkleTree.LeafHash(Utf8($"{entry.Stream} {entry.Version} {entry.Hash}"));

    public static LogHead SignedWith(this LogHead head, ECDsa key) =>
        new(head) { Signature = Signatures.Sign(Digest(head), key) };

    /// <returns>The fingerprint of the key whose signature holds; null where there is none that does.</returns>
    public static string? Signer(this LogHead head) => Signatures.SignerOf(Digest(head), head.Signature);

    public static bool IsSameTreeAs(this LogHead head, LogHead? other) =>
        head.Size == other?.Size && head.RootHash == other.RootHash;

    public static bool Holds(this LogHead head, InclusionProof proof) =>
        proof.Entry is { } entry
        && MerkleTree.ProvesInclusion(
            entry.LeafHash(),
            entry.Index,
            head.Size,
            Bytes(head.RootHash),
            Bytes(proof.Path)
        );

    public static bool GrewFrom(this LogHead head, LogHead earlier, ConsistencyProof proof) =>
        MerkleTree.ProvesConsistency(
            (earlier.Size, Bytes(earlier.RootHash)),
            (head.Size, Bytes(head.RootHash)),
            Bytes(proof.Path)
        );

    /// <summary>The leaves before those that the excerpt lists.</summary>
    public static LeafRange Before(this LogHead head, LogExcerpt excerpt) => new(0, head.Size - excerpt.Entries.Count);

    public static bool EndsWith(this LogHead head, LogExcerpt excerpt)
    {
        var before = head.Before(excerpt);
        if (before.Count < 0 || before.Subtrees().Count() != excerpt.EarlierHashes.Count)
        {
            return false;
        }

        var tree = new GrowingTree(before.Count, Bytes(excerpt.EarlierHashes));
        foreach (var entry in excerpt.Entries)
        {
            if (entry.Index != tree.Size)
            {
                return false;
            }

            tree.Append(entry.LeafHash());
        }

        return Convert.ToHexStringLower(tree.Root()) == head.RootHash;
    }

    /// <summary>What a flaw of the log as a whole names in place of a stream.</summary>
    public static string NameOf(string log) => $"logs/{log}";

    private static byte[] Digest(LogHead head)
    {
        var time = $"{head.SignTime}".Trim('"');
        return SHA256.HashData(Utf8($"coupling-log-head/1\n{head.Log}\n{head.Size}\n{head.RootHash}\n{time}\n"));
    }

    private static byte[] Utf8(FormattableString text) => Encoding.UTF8.GetBytes(FormattableString.Invariant(text));

    private static List<byte[]> Bytes(IEnumerable<string> hashes) => [.. hashes.Select(Bytes)];

    /// <summary>A text that is no hash gives no bytes, and so proves nothing.</summary>
    private static byte[] Bytes(string hash)
    {
        var bytes = new byte[MerkleTree.HashBytes];
        var status = Convert.FromHexString(hash, bytes, out _, out var written);
        return status == OperationStatus.Done && written == bytes.Length ? bytes : [];
    }
}
