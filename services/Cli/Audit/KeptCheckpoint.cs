using Coupling.Audit.Chains;
using Coupling.Audit.Merkle;
using Coupling.Contracts.Audit.V1;
using Coupling.Contracts.Platform;
using Google.Protobuf;

namespace Coupling.Cli.Audit;

/// <summary>A checkpoint from a file: the command's own, the body of a message, or the one in an export.</summary>
internal sealed record KeptCheckpoint(string Path, Checkpoint Checkpoint)
{
    private const long MaxBytes = 512 << 20;

    private static readonly JsonParser Parser = new(JsonParser.Settings.Default.WithIgnoreUnknownFields(true));

    /// <summary>The fingerprint of the one key that signed all its heads, if there is one.</summary>
    public string? Signer =>
        Checkpoint.Heads.Select(head => head.Signer()).Distinct().ToList() is [var one] ? one : null;

    public static KeptCheckpoint Read(string path)
    {
        Exception? damage = null;
        try
        {
            var checkpoint = Parser.Parse<Checkpoint>(EvidenceFiles.ReadText(path, MaxBytes));
            if (checkpoint.Heads.Count > 0 && checkpoint.Heads.All(IsHead))
            {
                return new KeptCheckpoint(path, checkpoint);
            }
        }
        catch (InvalidJsonException broken)
        {
            throw new CommandException($"{path} is not a checkpoint: its JSON is broken or cut off.", cause: broken);
        }
        catch (InvalidProtocolBufferException failure)
        {
            damage = failure;
        }

        throw new CommandException(
            $"{path} is not a checkpoint; 'coupling audit checkpoint' writes one.",
            cause: damage
        );
    }

    /// <param name="signer">The fingerprint of the key that must have signed it, if one is known.</param>
    /// <returns>Null if the file is as it was signed. Nothing can be concluded from one that is not.</returns>
    public Flaw? FlawOfFile(string? signer)
    {
        // A service without a key publishes its own head unsigned. One with both heads was always signed.
        var isUnsigned = Checkpoint.Heads is [{ Signature: null }];
        var isChanged =
            (Signer is null && !isUnsigned)
            || Checkpoint.Excerpts.Any(excerpt => !Checkpoint.Heads.Any(head => head.Log == excerpt.Log))
            || Heads().Any(kept => kept.Excerpt is { } excerpt && !kept.Head.EndsWith(excerpt));
        if (isChanged)
        {
            return Chain.Flaw(FlawKind.Signature, "", 0, $"{Path} was changed after it was signed.");
        }

        return signer is null || signer == Signer
            ? null
            : Chain.Flaw(FlawKind.Signature, "", 0, $"{Path} is not signed with the key {signer}.");
    }

    public IEnumerable<(LogHead Head, LogExcerpt? Excerpt)> Heads() =>
        Checkpoint.Heads.Select(head => (head, Checkpoint.Excerpts.FirstOrDefault(excerpt => excerpt.Log == head.Log)));

    private static bool IsHead(LogHead head) =>
        head is { Log: ServiceNames.Sizing or ServiceNames.Quote, Size: >= 0, SignTime: not null };
}
