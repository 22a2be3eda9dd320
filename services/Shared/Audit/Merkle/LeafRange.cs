using System.Numerics;

namespace Coupling.Audit.Merkle;

/// <summary>
/// The leaves under one node of a tree: <c>D[Start:End]</c> in RFC 9162, without <paramref name="End"/>.
/// </summary>
public readonly record struct LeafRange(long Start, long End)
{
    public long Count => End - Start;

    /// <summary>The node's height above the leaves, if it is a whole subtree.</summary>
    public int Level => BitOperations.Log2((ulong)Count);

    /// <summary>The two children of a node. The left has the largest power of two that is less than all.</summary>
    public (LeafRange Left, LeafRange Right) Split()
    {
        var middle = Start + (1L << BitOperations.Log2((ulong)Count - 1));
        return (this with { End = middle }, this with { Start = middle });
    }

    /// <summary>The largest whole subtrees that it is made of, from left to right. Their hashes never change.</summary>
    public IEnumerable<LeafRange> Subtrees()
    {
        for (var rest = this; rest.Count > 0; )
        {
            var end = rest.Start + (1L << rest.Level);
            yield return rest with
            {
                End = end,
            };
            rest = rest with { Start = end };
        }
    }
}
