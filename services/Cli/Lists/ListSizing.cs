using System.CommandLine;
using System.Text;
using Coupling.Cli.Sizes;
using Coupling.Contracts.Sizing.V1;
using Coupling.Enquiries;
using Coupling.TableFiles;
using Coupling.Wording;

namespace Coupling.Cli.Lists;

/// <summary>
/// <c>coupling size FILE</c>: sizes rows a batch at a time on all cores, and writes them in the file's order.
/// </summary>
internal sealed class ListSizing(DriveList list, RowSizer sizer, Terminal terminal, bool onlyAsks)
{
    // A row's JSON holds every series, in up to some hundred kilobytes, so fewer are kept at a time.
    private readonly int batchRows = Environment.ProcessorCount * (terminal.Json ? 8 : 64);
    private readonly Phrasebook book = Book;
    private readonly ListSummary summary = new(list.Name);

    public static async Task<int> RunAsync(
        ParseResult parse,
        string path,
        string? output,
        bool onlyAsks,
        CancellationToken cancellation
    )
    {
        var (terminal, view) = (Terminal.Of(parse), ViewOption.Of(parse));
        if (output is not null && view == EvaluationView.Summary)
        {
            throw new CommandException(
                $"--out writes reasons from the working, so it cannot be used with --view summary."
            );
        }

        var format = output is null ? TableFormat.Csv : TableWriter.FormatOf(output);
        if (output is not null && path.Length > 0 && Path.GetFullPath(output) == Path.GetFullPath(path))
        {
            throw new CommandException(
                $"--out names the list itself; choose another name, so that the original is kept."
            );
        }

        using var list = await ListInput.OpenAsync(
            parse,
            path,
            DutyFlags.Read(parse, terminal),
            terminal,
            cancellation
        );
        var sizing = new ListSizing(
            list,
            new RowSizer(LocalEngine.Engine, SeriesFilter.Of(parse), onlyBest: !terminal.Json) { View = view },
            terminal,
            onlyAsks && !terminal.Json
        );
        if (output is null)
        {
            await sizing.SizeAsync(file: null, cancellation);
        }
        else
        {
            await OutputFile.WriteAsync(output, async stream =>
            {
                await using var file = await ResultFile.StartAsync(
                    stream,
                    format,
                    list,
                    ListInput.PositionOf(parse) is not null
                );
                await sizing.SizeAsync(file, cancellation);
                await file.FinishAsync(sizing.summary);
            });
        }

        terminal.WriteRemark(
            sizing.summary.Tally() + (output is null ? "" : Say($" Written to {output}.")),
            ink: Ink.Bold
        );
        return sizing.summary.HasFaults ? ExitCode.Findings : ExitCode.Done;
    }

    private async Task SizeAsync(ResultFile? file, CancellationToken cancellation)
    {
        var report = file is null && !terminal.Json && !onlyAsks ? new ListReport(terminal, book) : null;
        using var progress = new ProgressBar(terminal, list.RowCount);

        // One batch is written while the next is sized. Their lines are used again by turns, since most rows'
        // JSON would otherwise burden the heap for large objects.
        var (jsonLines, linesBeingWritten) = (NewLines(), NewLines());
        var writing = Task.CompletedTask;
        try
        {
            foreach (var batch in list.Rows().Chunk(batchRows))
            {
                var results = Size(batch, jsonLines, file, report, cancellation);
                await writing;
                writing = Task.Run(() => WriteAllAsync(results), CancellationToken.None);
                (jsonLines, linesBeingWritten) = (linesBeingWritten, jsonLines);
            }
        }
        finally
        {
            await writing;
        }

        progress.Clear();
        report?.Finish();
        await terminal.Out.WriteAsync(onlyAsks ? summary.Questions() : "");

        StringBuilder[] NewLines() => [.. Enumerable.Range(0, batchRows).Select(_ => new StringBuilder())];

        async Task WriteAllAsync(Result[] results)
        {
            foreach (var result in results)
            {
                await WriteAsync(result, file, report, progress);
            }

            progress.Advance(results.Length);
        }
    }

    private Result[] Size(
        DriveRow[] batch,
        StringBuilder[] jsonLines,
        ResultFile? file,
        ListReport? report,
        CancellationToken cancellation
    )
    {
        var results = new Result[batch.Length];
        var onAllCores = new ParallelOptions
        {
            CancellationToken = cancellation,
            MaxDegreeOfParallelism = Environment.ProcessorCount,
        };
        Parallel.For(0, batch.Length, onAllCores, i =>
        {
            var sized = sizer.Size(batch[i]);
            results[i] = new Result(
                sized,
                RemarkOn(sized),
                terminal.Json ? jsonLines[i].Clear().AppendRow(sized) : null,
                file?.CellsOf(sized),
                report?.LineOf(sized)
            );
        });
        return results;
    }

    private async ValueTask WriteAsync(Result result, ResultFile? file, ListReport? report, ProgressBar progress)
    {
        summary.Add(result.Sized);
        if (result.Remark is not null || (terminal.OutIsScreen && (terminal.Json || report is { IsPageFull: true })))
        {
            progress.Clear();
        }

        if (result.Remark is not null)
        {
            terminal.WriteRemark(result.Remark, ink: result.Sized.Evaluation is null ? Ink.Red : Ink.Yellow);
        }

        if (result.Json is not null)
        {
            terminal.Out.WriteLine(result.Json);
        }

        report?.Add(result.Line!);
        if (file is not null)
        {
            await file.WriteAsync(result.Sized.Row, result.Cells!);
        }
    }

    private string? RemarkOn(SizedRow sized)
    {
        List<string> remarks = sized.Evaluation is null
            ? [Say(sized.Error)]
            : [.. sized.Row.Holds.Select(hold => Say(hold.Said))];
        remarks.AddRange(sized.UnknownMachine is { } note ? [book.Say(note)] : []);
        return remarks.Count == 0 ? null : $"{ListInput.NameOf(sized.Row, terminal)}: {string.Join("; ", remarks)}";
    }

    /// <summary>A row as it will be written.</summary>
    /// <param name="Sized">With its evaluation.</param>
    /// <param name="Remark">For standard error.</param>
    /// <param name="Json">For <c>--json</c>.</param>
    /// <param name="Cells">For <c>--out</c>.</param>
    /// <param name="Line">For the table on standard output.</param>
    private sealed record Result(
        SizedRow Sized,
        string? Remark,
        StringBuilder? Json,
        Cell[]? Cells,
        ListReport.Line? Line
    );
}
