using Coupling.Audit.Chains;
using Coupling.Audit.Merkle;
using Coupling.Contracts.Audit.V1;
using Coupling.Contracts.Platform;

namespace Coupling.RecordFiles;

/// <summary>Whether an exported record is intact, which its chains, its proofs and its signature decide.</summary>
/// <param name="Chains">One for each of the record's streams.</param>
/// <param name="Receipts">The events that the receipts stand for.</param>
public sealed record RecordVerification(
    RecordFile File,
    IReadOnlyList<ChainLinks> Chains,
    ChainReport Report,
    bool SignerConfirmed,
    IReadOnlyList<ChainedEvent> Receipts
)
{
    /// <param name="signer">The fingerprint of the key that must have signed it, if one is known.</param>
    /// <param name="receipts">Each the hash of an event of the quote, or its beginning.</param>
    /// <exception cref="InvalidDataException">An event cannot be read from the file.</exception>
    public static RecordVerification Of(RecordFile file, string? signer, IReadOnlyList<string> receipts)
    {
        var record = file.Record;
        List<ChainLinks> chains = [.. record.Streams.Select(ChainLinks.Of)];
        var ofProofs = record.Checkpoint is { } heads ? RecordProofs.Flaws(heads, record.Proofs ?? [], chains) : [];
        List<Flaw> flaws = [.. RecordCheck.Flaws(record.Quote, chains).With(ofProofs)];
        if (SignatureFlaw(file, signer) is { } detail)
        {
            flaws.Add(Chain.Flaw(FlawKind.Signature, "", 0, detail));
        }

        List<ChainedEvent> vouched = [];
        var ofQuote = chains.Find(chain => chain.Name == record.Quote)?.Events ?? [];
        foreach (var receipt in receipts)
        {
            if (
                ofQuote.FirstOrDefault(link => link.Hash.StartsWith(receipt, StringComparison.OrdinalIgnoreCase)) is
                { } found
            )
            {
                vouched.Add(found);
                continue;
            }

            Phrase unknown =
                $"No event has the hash {receipt}: the record was rewritten, ends before the receipt, or is another quote's.";
            flaws.Add(Chain.Flaw(FlawKind.Receipt, record.Quote, 0, unknown));
        }

        var report = Chain.Report(chains.Count, chains.Sum(chain => chain.Events.Count), flaws);
        var isConfirmed = signer is not null && signer == file.Signer;
        return new RecordVerification(file, chains, report, isConfirmed, vouched);
    }

    /// <summary>
    /// The selections that the quote rests on, each with its event if that is there, read one at a time.
    /// </summary>
    public IEnumerable<(SelectionName Name, ChainedEvent? Event)> Selections()
    {
        var places = (
            from chain in Chains.Index()
            from link in chain.Item.Events.Index()
            select (Name: new SelectionName(link.Item.Stream, link.Item.Version), Chain: chain.Index, Event: link.Index)
        ).ToLookup(place => place.Name);
        var bindings = Chains.FirstOrDefault(chain => chain.Name == File.Record.Quote)?.Bindings ?? [];
        foreach (var name in bindings.Select(binding => binding.Selection).Distinct())
        {
            yield return (
                name,
                places[name].Select(at => File.Record.Streams[at.Chain].Events[at.Event]).FirstOrDefault()
            );
        }
    }

    private static Phrase? SignatureFlaw(RecordFile file, string? signer)
    {
        if (file.Signer is null)
        {
            return $"The signature is missing or does not match: the file was changed after its export.";
        }

        if (signer is not null && signer != file.Signer)
        {
            return $"It is signed with another key than {signer}.";
        }

        return file.Record.Checkpoint?.Heads.Any(head => head.Signer() != file.Signer) == true
            ? Phrase.Of($"Its checkpoint is not signed with the key that signed the file.")
            : null;
    }
}
