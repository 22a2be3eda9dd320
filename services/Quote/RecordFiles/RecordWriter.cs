using System.Buffers;
using System.Security.Cryptography;
using System.Text.Encodings.Web;
using System.Text.Json;
using Coupling.Audit;
using Coupling.Audit.Chains;

namespace Coupling.RecordFiles;

/// <summary>An <see cref="ExportedChain"/> whose events are fetched while they are written.</summary>
public sealed record StreamedChain(string Name, int Length, string Head, IAsyncEnumerable<ChainedEvent> Events)
{
    public static StreamedChain Of(ExportedChain chain) =>
        new(chain.Name, chain.Length, chain.Head, chain.Events.ToAsyncEnumerable());
}

/// <summary>
/// Writes a <see cref="RecordFile"/> with one event or catalogue in memory at a time. The signature comes last.
/// </summary>
public static class RecordWriter
{
    private const int PieceBytes = 64 << 10;

    /// <param name="heading">The record, whose own streams and catalogues are passed over.</param>
    /// <returns>The file in pieces. Each is valid until the next is asked for.</returns>
    public static async IAsyncEnumerable<ReadOnlyMemory<byte>> PiecesAsync(
        QuoteRecord heading,
        IAsyncEnumerable<ExportedCatalog> catalogs,
        IAsyncEnumerable<StreamedChain> streams,
        ECDsa key,
        bool indented
    )
    {
        var file = new ArrayBufferWriter<byte>();
        using var hash = new CanonicalHash();
        await using var json = new Utf8JsonWriter(file, Layout(indented));
        var small = CanonicalHash
            .InOrder(Element(heading with { Streams = [], Catalogs = [] }))
            .Where(member => member.Name is not ("streams" or "catalogs"))
            .ToList();

        json.WriteStartObject();
        foreach (var member in small.OrderBy(member => member.Value.ValueKind != JsonValueKind.String))
        {
            member.WriteTo(json);
        }

        // By name, the small members stand between the catalogues and the streams.
        hash.Open('{');
        OpenArray("catalogs");
        await foreach (var piece in ItemsAsync(catalogs))
        {
            yield return piece;
        }

        small.ForEach(member => hash.Member(member.Name, member.Value));
        OpenArray("streams");
        await foreach (var chain in streams)
        {
            json.WriteStartObject();
            json.WriteString("name", chain.Name);
            json.WriteNumber("length", chain.Length);
            json.WriteString("head", chain.Head);
            hash.Open('{');
            OpenArray("events");
            await foreach (var piece in ItemsAsync(chain.Events))
            {
                yield return piece;
            }

            json.WriteEndObject();
            hash.Member("head", Element(chain.Head));
            hash.Member("length", Element(chain.Length));
            hash.Member("name", Element(chain.Name));
            hash.Close('}');
        }

        CloseArray();
        hash.Close('}');
        json.WritePropertyName(RecordFile.SignatureMember);
        Element(Signatures.Sign(hash.Digest(), key)).WriteTo(json);
        json.WriteEndObject();
        json.Flush();
        file.Write("\n"u8);
        yield return file.WrittenMemory;

        void OpenArray(string name)
        {
            json.WriteStartArray(name);
            hash.Name(name);
            hash.Open('[');
        }

        void CloseArray()
        {
            json.WriteEndArray();
            hash.Close(']');
        }

        async IAsyncEnumerable<ReadOnlyMemory<byte>> ItemsAsync<T>(IAsyncEnumerable<T> items)
        {
            await foreach (var item in items)
            {
                using (var value = JsonSerializer.SerializeToDocument(item, QuoteRecord.JsonOptions))
                {
                    value.WriteTo(json);
                    hash.Value(value.RootElement);
                }

                json.Flush();
                if (file.WrittenCount >= PieceBytes)
                {
                    yield return file.WrittenMemory;
                    file.ResetWrittenCount();
                }
            }

            CloseArray();
        }
    }

    private static JsonElement Element<T>(T value) => JsonSerializer.SerializeToElement(value, QuoteRecord.JsonOptions);

    private static JsonWriterOptions Layout(bool indented) =>
        new()
        {
            Indented = indented,
            NewLine = "\n",

            // For people to read "Größe". The file is only ever served as JSON, never inside a page.
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        };
}
