namespace Coupling.Audit.Merkle;

/// <summary>
/// A Merkle tree of which only the right edge is kept: enough to append a leaf, and to give the root.
/// </summary>
/// <param name="size">How many leaves it has already.</param>
/// <param name="subtrees">The hashes of their <see cref="LeafRange.Subtrees"/>.</param>
public sealed class GrowingTree(long size, IEnumerable<byte[]> subtrees)
{
    private readonly List<byte[]> edge = [.. subtrees];

    public GrowingTree()
        : this(0, []) { }

    public long Size { get; private set; } = size;

    public byte[] Root() => MerkleTree.Join(edge);

    /// <returns>The hashes of the subtrees that end with this leaf, by level. The first is the leaf's own.</returns>
    public IReadOnlyList<byte[]> Append(byte[] leafHash)
    {
        List<byte[]> completed = [leafHash];
        for (var before = Size; before % 2 == 1; before /= 2)
        {
            completed.Add(MerkleTree.NodeHash(edge[^1], completed[^1]));
            edge.RemoveAt(edge.Count - 1);
        }

        edge.Add(completed[^1]);
        Size++;
        return completed;
    }
}
