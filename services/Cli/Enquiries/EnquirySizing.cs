using System.CommandLine;
using System.Text;
using System.Text.Json.Nodes;
using Coupling.Cli.Lists;
using Coupling.Cli.Sizes;
using Coupling.Enquiries.Prose;
using Coupling.TableFiles;
using Google.Protobuf;

namespace Coupling.Cli.Enquiries;

/// <summary>
/// <c>coupling size --enquiry FILE</c>: says how a message was read, and sizes its drives as a list's rows.
/// </summary>
internal static class EnquirySizing
{
    // An e-mail with its attachments.
    private const int MostMegabytes = 64;

    public static async Task<int> RunAsync(
        ParseResult parse,
        string path,
        bool all,
        bool asks,
        CancellationToken cancellation
    )
    {
        var (terminal, view) = (Terminal.Of(parse), ViewOption.Of(parse));
        var reader = new EnquiryReader(LocalEngine.Engine.Machines)
        {
            Options = ListInput.OptionsOf(parse, DutyFlags.Read(parse, terminal)),
        };
        Enquiry enquiry;
        try
        {
            // On a thread of its own, because a read from a pipe or the keyboard cannot be cancelled.
            var content = await Task.Run(() => ContentOf(path), cancellation).WaitAsync(cancellation);
            enquiry = reader.Read(content, path == "-" ? "stdin" : path);
        }
        catch (TableFileException e)
        {
            throw new CommandException($"{e.FileName}: {e.Problem}", cause: e);
        }

        foreach (var note in enquiry.Notes)
        {
            terminal.WriteRemark(Say(note));
        }

        var isAlone = enquiry.Drives.Count == 1;
        var sizer = new RowSizer(
            LocalEngine.Engine,
            SeriesFilter.Of(parse),
            onlyBest: !terminal.Json && !isAlone && !asks
        )
        {
            View = view,
        };
        var report = new EnquiryReport(terminal, Book);
        var faulty = 0;
        foreach (var (index, drive) in enquiry.Drives.Index())
        {
            cancellation.ThrowIfCancellationRequested();
            var sized = sizer.Size(drive.Row);
            faulty += sized.Evaluation is null ? 1 : 0;
            if (terminal.Json)
            {
                terminal.Out.WriteLine(JsonOf(drive, sized, index == 0 ? enquiry : null));
            }
            else
            {
                report.Add(drive, sized);
            }
        }

        if (asks && !terminal.Json)
        {
            report.WriteQuestions();
        }
        else if (!terminal.Json)
        {
            report.WriteReading(enquiry);
            await report.WriteCouplingsAsync(parse, all, cancellation);
        }

        return faulty == 0 ? ExitCode.Done : ExitCode.Findings;
    }

    private static byte[] ContentOf(string path)
    {
        using var input = path == "-" ? Console.OpenStandardInput() : TableFile.OpenStream(path);
        using var content = new MemoryStream();
        var buffer = new byte[64 << 10];
        for (int read; (read = input.Read(buffer)) > 0; )
        {
            content.Write(buffer, 0, read);
            if (content.Length > MostMegabytes << 20)
            {
                throw new TableFileException(path, $"the file is larger than {MostMegabytes} MB");
            }
        }

        return content.ToArray();
    }

    /// <summary>A list's line, with what was read. The first line also has the numbers that were not placed.</summary>
    private static StringBuilder JsonOf(EnquiredDrive drive, SizedRow sized, Enquiry? whole)
    {
        static JsonArray ArrayOf(IEnumerable<IMessage> messages) =>
            [.. messages.Select(message => JsonNode.Parse(JsonFormatter.Default.Format(message)))];

        var read = drive.ToMessage(LocalEngine.Engine);
        return new StringBuilder().AppendRow(sized, line =>
        {
            line["quantity"] = read.Quantity;
            line["values"] = ArrayOf(read.Values);
            line["questions"] = ArrayOf(read.Faults.Concat(read.Questions));
            if (whole is not null)
            {
                line["unplacedNumbers"] = ArrayOf(whole.UnplacedNumbers());
            }
        });
    }
}
