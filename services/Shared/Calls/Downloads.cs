using System.Buffers;
using Google.Api;
using Google.Protobuf;
using Grpc.Core;
using Microsoft.Net.Http.Headers;

namespace Coupling.Calls;

/// <summary>
/// Files with their names: in <c>Content-Disposition</c>, and in a header that gRPC clients do not hide.
/// </summary>
public static class Downloads
{
    private const string NameHeader = "file-name";

    /// <summary>Well under the 4 MB that a gRPC client takes by default.</summary>
    private const int MaxPieceBytes = Limits.Megabyte;

    private const int MaxFileBytes = Limits.ReplyBytes - Limits.Megabyte;

    public static HttpBody File(this ServerCallContext context, string name, string mediaType, byte[] content)
    {
        context.NameFile(name);
        return new() { ContentType = mediaType, Data = UnsafeByteOperations.UnsafeWrap(content) };
    }

    /// <summary>
    /// A file that is still being made. Over HTTP it is streamed; mark the method as a
    /// <see cref="LongDownloadAttribute"/>.
    /// </summary>
    /// <returns>Null if it is asked for over gRPC, and too large for one reply.</returns>
    public static async Task<HttpBody?> FileAsync(
        this ServerCallContext context,
        string name,
        string mediaType,
        IAsyncEnumerable<ReadOnlyMemory<byte>> pieces
    )
    {
        if (!context.GetHttpContext().Request.IsGrpc())
        {
            await context.WriteBodyAsync(name, mediaType, pieces);
            return new() { ContentType = mediaType };
        }

        var content = new ArrayBufferWriter<byte>();
        await foreach (var piece in pieces)
        {
            if (content.WrittenCount + piece.Length > MaxFileBytes)
            {
                return null;
            }

            content.Write(piece.Span);
        }

        context.NameFile(name);
        return new() { ContentType = mediaType, Data = UnsafeByteOperations.UnsafeWrap(content.WrittenMemory) };
    }

    public static async Task StreamFileAsync(
        this ServerCallContext context,
        string name,
        string mediaType,
        IAsyncEnumerable<ReadOnlyMemory<byte>> pieces,
        IServerStreamWriter<HttpBody> replies
    )
    {
        context.NameFile(name);
        await foreach (var piece in pieces)
        {
            for (var at = 0; at < piece.Length; at += MaxPieceBytes)
            {
                var data = UnsafeByteOperations.UnsafeWrap(piece.Slice(at, Math.Min(MaxPieceBytes, piece.Length - at)));
                await replies.WriteAsync(new() { ContentType = mediaType, Data = data }, context.CancellationToken);
            }
        }
    }

    /// <summary>Past the transcoder, which takes a file only whole.</summary>
    private static async Task WriteBodyAsync(
        this ServerCallContext context,
        string name,
        string mediaType,
        IAsyncEnumerable<ReadOnlyMemory<byte>> pieces
    )
    {
        var http = context.GetHttpContext();
        try
        {
            await foreach (var piece in pieces)
            {
                if (!http.Response.HasStarted)
                {
                    context.NameFile(name);
                    http.Response.ContentType = mediaType;
                }

                await http.Response.Body.WriteAsync(piece, context.CancellationToken);
            }
        }
        catch when (http.Response.HasStarted)
        {
            // The status has gone out, so only a broken connection can tell that the file is not whole.
            http.Abort();
            throw;
        }
    }

    private static void NameFile(this ServerCallContext context, string name)
    {
        var safeName = string.Concat(name.Select(c => char.IsLetterOrDigit(c) || c == '.' ? c : '-'));
        var disposition = new ContentDispositionHeaderValue("attachment");
        disposition.SetHttpFileName(safeName);
        var headers = context.GetHttpContext().Response.Headers;
        headers.ContentDisposition = disposition.ToString();
        headers[NameHeader] = Uri.EscapeDataString(safeName);
    }

    /// <summary>Passes on another service's file, under its name.</summary>
    public static async Task<HttpBody> RelayAsync(this ServerCallContext context, AsyncUnaryCall<HttpBody> call)
    {
        var file = await call;
        return await call.FileNameAsync() is { } name
            ? context.File(name, file.ContentType, file.Data.ToByteArray())
            : file;
    }

    /// <summary>The name that the service gave its file; null if it gave none.</summary>
    public static async Task<string?> FileNameAsync(this AsyncUnaryCall<HttpBody> call) =>
        NameIn(await call.ResponseHeadersAsync);

    /// <inheritdoc cref="FileNameAsync(AsyncUnaryCall{HttpBody})"/>
    public static async Task<string?> FileNameAsync(this AsyncServerStreamingCall<HttpBody> call) =>
        NameIn(await call.ResponseHeadersAsync);

    private static string? NameIn(Metadata headers) =>
        headers.GetValue(NameHeader) is { } name ? Uri.UnescapeDataString(name) : null;
}
