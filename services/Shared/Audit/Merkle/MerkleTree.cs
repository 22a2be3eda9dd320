using System.Security.Cryptography;

namespace Coupling.Audit.Merkle;

/// <summary>The hashes of RFC 9162, section 2.1.1, and which nodes its proofs are made of.</summary>
public static class MerkleTree
{
    public const int HashBytes = SHA256.HashSizeInBytes;

    public static byte[] LeafHash(ReadOnlySpan<byte> leaf) => SHA256.HashData([0x00, .. leaf]);

    public static byte[] NodeHash(ReadOnlySpan<byte> left, ReadOnlySpan<byte> right) =>
        SHA256.HashData([0x01, .. left, .. right]);

    /// <summary>A node's hash from those of its <see cref="LeafRange.Subtrees"/>.</summary>
    public static byte[] Join(IReadOnlyList<byte[]> subtrees) =>
        subtrees.Count == 0
            ? SHA256.HashData([])
            : subtrees.Reverse().Aggregate((right, left) => NodeHash(left, right));

    /// <summary>The nodes that prove a leaf, from its sibling upwards (section 2.1.3.1).</summary>
    public static IReadOnlyList<LeafRange> InclusionPath(long index, long size)
    {
        List<LeafRange> path = [];
        for (var node = new LeafRange(0, size); node.Count > 1; )
        {
            var (left, right) = node.Split();
            path.Insert(0, index < left.End ? right : left);
            node = index < left.End ? left : right;
        }

        return path;
    }

    /// <summary>The nodes that prove a tree to have grown from a smaller one (section 2.1.4.1).</summary>
    public static IReadOnlyList<LeafRange> ConsistencyPath(long firstSize, long secondSize)
    {
        if (firstSize == 0)
        {
            return [];
        }

        List<LeafRange> path = [];
        var node = new LeafRange(0, secondSize);
        while (node.End > firstSize)
        {
            var (left, right) = node.Split();
            path.Insert(0, firstSize <= left.End ? right : left);
            node = firstSize <= left.End ? left : right;
        }

        // A node that starts at 0 is the first tree itself, whose hash the verifier has.
        return node.Start == 0 ? path : [node, .. path];
    }

    /// <summary>Whether the path leads from the leaf to the root (section 2.1.3.2).</summary>
    public static bool ProvesInclusion(byte[] leafHash, long index, long size, byte[] root, IReadOnlyList<byte[]> path)
    {
        if (index < 0 || index >= size)
        {
            return false;
        }

        var nodes = InclusionPath(index, size);
        if (!Fits(path, nodes))
        {
            return false;
        }

        var hash = leafHash;
        foreach (var (sibling, node) in path.Zip(nodes))
        {
            hash = node.Start > index ? NodeHash(hash, sibling) : NodeHash(sibling, hash);
        }

        return hash.SequenceEqual(root);
    }

    /// <summary>
    /// Whether the path gives both roots, so that the second tree begins with the first (section 2.1.4.2).
    /// </summary>
    public static bool ProvesConsistency(
        (long Size, byte[] Root) first,
        (long Size, byte[] Root) second,
        IReadOnlyList<byte[]> path
    )
    {
        if (first.Size < 0 || first.Size > second.Size)
        {
            return false;
        }

        var nodes = ConsistencyPath(first.Size, second.Size);
        if (!Fits(path, nodes))
        {
            return false;
        }

        if (first.Size == 0)
        {
            return first.Root.SequenceEqual(Join([])) && (second.Size > 0 || second.Root.SequenceEqual(first.Root));
        }

        var (earlier, later) = (first.Root, first.Root);
        foreach (var (hash, node) in path.Zip(nodes))
        {
            (earlier, later) =
                node.End == first.Size ? (hash, hash)
                : node.End < first.Size ? (NodeHash(hash, earlier), NodeHash(hash, later))
                : (earlier, NodeHash(later, hash));
        }

        return earlier.SequenceEqual(first.Root) && later.SequenceEqual(second.Root);
    }

    private static bool Fits(IReadOnlyList<byte[]> path, IReadOnlyList<LeafRange> nodes) =>
        path.Count == nodes.Count && path.All(hash => hash.Length == HashBytes);
}
