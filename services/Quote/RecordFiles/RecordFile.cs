using System.Collections;
using System.Text.Json;
using Coupling.Audit;
using Coupling.Audit.Chains;
using Coupling.Contracts.Audit.V1;
using Google.Protobuf;

namespace Coupling.RecordFiles;

/// <summary>
/// A <see cref="QuoteRecord"/> as a signed JSON file. The signature covers the canonical form of everything but itself,
/// so the file may be indented or encoded anew, while no value can be changed, added or taken away.
/// </summary>
/// <param name="Record">What the file holds.</param>
/// <param name="Signer">The fingerprint of the key whose signature holds; null where there is none that does.</param>
public sealed record RecordFile(QuoteRecord Record, string? Signer)
{
    internal const string SignatureMember = "signature";

    /// <param name="file">
    /// UTF-8 that can seek. It must stay open: each event is read from it again when it is used.
    /// </param>
    /// <exception cref="InvalidDataException">The text is not a record. The message says why.</exception>
    /// <exception cref="System.Text.DecoderFallbackException">It is not UTF-8.</exception>
    public static RecordFile Read(Stream file)
    {
        try
        {
            var outline = new RecordOutline(file);
            var json = outline.WithoutEvents();
            var digest = SelectionBinding.Text(json, "format") switch
            {
                QuoteRecord.CurrentFormat => Digest(json, outline),
                { } other when other.StartsWith("coupling-quote-record/", StringComparison.Ordinal) => throw Damage(
                    $"this release reads the format {QuoteRecord.CurrentFormat}, and the file has another"
                ),
                _ => throw Damage($"it is not the export of a quote"),
            };
            var record = json.Deserialize<QuoteRecord>(QuoteRecord.JsonOptions)!;
            if (
                record.Streams.Contains(null)
                || record.Catalogs.Contains(null)
                || record.Proofs?.Contains(null) == true
            )
            {
                throw NullInPlace();
            }

            var streams = record.Streams.Select((chain, at) => chain with { Events = new FiledEvents(outline, at) });
            return new RecordFile(
                record with
                {
                    Streams = [.. streams],
                },
                Signatures.SignerOf(digest, SignatureOf(json))
            );
        }
        catch (JsonException damage)
        {
            throw damage switch
            {
                { Path: { } path } => WrongMember(path, damage),
                { LineNumber: { } line } => Damage($"its JSON is broken or cut off in line {line + 1}", damage),
                _ => new InvalidDataException(damage.Message.TrimEnd('.'), damage),
            };
        }
        catch (Exception damage) when (damage is InvalidProtocolBufferException or InvalidJsonException)
        {
            throw Damage($"its checkpoint or a proof cannot be read", damage);
        }
        catch (InvalidOperationException damage)
        {
            throw Damage($"a text in it is not valid Unicode", damage);
        }
    }

    internal static InvalidDataException Damage(Phrase what, Exception? cause = null) =>
        new(what.In(Language.Current), cause);

    private static InvalidDataException WrongMember(string path, Exception cause) =>
        Damage($"a member is missing or of the wrong kind at {path}", cause);

    private static InvalidDataException NullInPlace() =>
        Damage($"a null stands in place of a stream, an event or a catalogue");

    private static byte[] Digest(JsonElement json, RecordOutline outline)
    {
        using var hash = new CanonicalHash();
        hash.Open('{');
        foreach (var member in CanonicalHash.InOrder(json).Where(member => member.Name != SignatureMember))
        {
            if (member is not { Name: "streams", Value.ValueKind: JsonValueKind.Array })
            {
                hash.Member(member.Name, member.Value);
                continue;
            }

            hash.Name(member.Name);
            hash.Open('[');
            foreach (var (at, chain) in member.Value.EnumerateArray().Index())
            {
                HashChain(hash, chain, outline, at);
            }

            hash.Close(']');
        }

        hash.Close('}');
        return hash.Digest();
    }

    private static void HashChain(CanonicalHash hash, JsonElement chain, RecordOutline outline, int at)
    {
        if (outline.EventCount(at) is not { } count)
        {
            hash.Value(chain);
            return;
        }

        hash.Open('{');
        foreach (var member in CanonicalHash.InOrder(chain))
        {
            if (member.Name != "events")
            {
                hash.Member(member.Name, member.Value);
                continue;
            }

            hash.Name(member.Name);
            hash.Open('[');
            for (var index = 0; index < count; index++)
            {
                hash.Value(outline.Event(at, index));
            }

            hash.Close(']');
        }

        hash.Close('}');
    }

    /// <summary>
    /// The parser refuses unknown members, so nothing can be added to the one part that is not signed.
    /// </summary>
    private static Signature? SignatureOf(JsonElement json)
    {
        try
        {
            return json.TryGetProperty(SignatureMember, out var member)
                ? Signature.Parser.ParseJson(member.GetRawText())
                : null;
        }
        catch (Exception damage) when (damage is InvalidProtocolBufferException or InvalidJsonException)
        {
            return null;
        }
    }

    /// <summary>Throws an <see cref="InvalidDataException"/> for an event that lacks a member.</summary>
    private sealed class FiledEvents(RecordOutline outline, int stream) : IReadOnlyList<ChainedEvent>
    {
        public int Count => outline.EventCount(stream) ?? 0;

        public ChainedEvent this[int index]
        {
            get
            {
                try
                {
                    return outline.Event(stream, index).Deserialize<ChainedEvent>(ChainedEvent.JsonOptions)
                        ?? throw NullInPlace();
                }
                catch (JsonException damage)
                {
                    var path = FormattableString.Invariant($"$.streams[{stream}].events[{index}]{damage.Path?[1..]}");
                    throw WrongMember(path, damage);
                }
            }
        }

        public IEnumerator<ChainedEvent> GetEnumerator() =>
            Enumerable.Range(0, Count).Select(index => this[index]).GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
