using System.CommandLine;
using Coupling.Contracts.Quote.V1;

namespace Coupling.Cli.Quotes;

internal static class DownloadQuoteCommand
{
    public static Command Create()
    {
        var command = QuoteCommand.Subcommand(
            "download",
            Say($"Saves a quote as a PDF or as UBL. Without --language it is in the quote's own."),
            QuoteCommand.QuoteArgument(),
            Flag.Required(
                "--out",
                "FILE",
                $"A .pdf file, or an .xml file for the UBL 2.1 Quotation of an issued quote."
            ),
            Flag.Switch("--no-calculation-sheets", $"Leave the calculation sheets out of the PDF."),
            Flag.Switch("--drawings", $"Add a drawing of each coupling to the PDF."),
            Flag.Switch("--installation-sheets", $"Add an installation sheet for each coupling to the PDF."),
            QuoteCommand.RevisionOption()
        );
        command.SetAction(DownloadAsync);
        return command.WithExample("coupling quote download Q-2027-000042 --out quote.pdf");
    }

    private static async Task<int> DownloadAsync(ParseResult parse, CancellationToken cancellation)
    {
        var path = parse.GetRequiredValue<string>("--out");
        var isPdf = Path.GetExtension(path).ToUpperInvariant() switch
        {
            ".PDF" => true,
            ".XML" => false,
            _ => throw new CommandException($"--out must end in .pdf, or in .xml for UBL."),
        };
        using var platform = await PlatformConnection.OpenAsync(parse, cancellation);
        var client = platform.Quotes;
        var name = await QuoteCommand.NameOfAsync(
            client,
            PrintedNumber.Split(QuoteCommand.QuoteGiven(parse)).Number,
            cancellation
        );
        var language = LanguageGiven(parse);
        var (pdf, ubl) = (
            new GetQuotePdfRequest { Name = name, LanguageCode = language },
            new GetQuoteUblRequest { Name = name, LanguageCode = language }
        );
        pdf.CalculationSheets = !parse.GetValue<bool>("--no-calculation-sheets");
        pdf.Drawings = parse.GetValue<bool>("--drawings");
        pdf.InstallationSheets = parse.GetValue<bool>("--installation-sheets");
        if (QuoteCommand.RevisionGiven(parse) is { } number)
        {
            (pdf.Revision, ubl.Revision) = (number, number);
        }

        var document = await (
            isPdf
                ? client.GetQuotePdfAsync(pdf, cancellationToken: cancellation)
                : client.GetQuoteUblAsync(ubl, cancellationToken: cancellation)
        );
        await OutputFile.WriteAsync(path, stream => stream.WriteAsync(document.Data.Memory, cancellation).AsTask());

        var terminal = Terminal.Of(parse);
        terminal.Out.WriteLine(
            terminal.Json
                ? Lists.RowJson.Format(
                    new()
                    {
                        ["quote"] = name,
                        ["file"] = path,
                        ["contentType"] = document.ContentType,
                        ["bytes"] = document.Data.Length,
                    }
                )
                : Say($"Written to {path}.")
        );
        return ExitCode.Done;
    }
}
