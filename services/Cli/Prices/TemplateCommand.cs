using System.CommandLine;
using System.Text;
using System.Text.Json.Nodes;
using Coupling.CatalogTables;
using Coupling.Contracts;
using Coupling.Contracts.Pricing.V1;
using Coupling.PriceFiles;
using Coupling.TableFiles;

namespace Coupling.Cli.Prices;

/// <summary>
/// <c>coupling prices template</c>. It needs no server for the catalogue that comes with the command.
/// </summary>
internal static class TemplateCommand
{
    public static Command Create()
    {
        var output = Flag.Taking<string>("--out", "FILE", $"A .csv or .xlsx file. Default: CSV on standard output.");
        var currency = Flag.Taking<string>(
            "--currency",
            "CODE",
            $"The list's currency. Default: the platform's, or EUR without one."
        );
        var force = Flag.Switch("--force", $"Replace the file if it exists.");
        var server = CommonOptions.Server;
        server.Description = Say(
            $"Take the articles from this platform's current catalogue. Default: {CommonOptions.ServerVariable}, else the built-in catalogue."
        );
        var command = new Command("template", Say($"Writes a row for every article, with the prices left to fill in."))
        {
            output,
            currency,
            force,
            CommonOptions.Json,
            server,
            CommonOptions.Token,
        };
        command.SetAction(
            (parse, cancellation) =>
                RunAsync(
                    parse,
                    parse.GetValue(output),
                    parse.GetValue(currency)?.ToUpperInvariant(),
                    parse.GetValue(force),
                    cancellation
                )
        );
        return command.WithExample("coupling prices template --out prices.xlsx --currency CHF");
    }

    private static async Task<int> RunAsync(
        ParseResult parse,
        string? path,
        string? currency,
        bool force,
        CancellationToken cancellation
    )
    {
        if (currency is not null && Currencies.MinorUnit(currency) is null)
        {
            throw new CommandException($"--currency takes an ISO 4217 code such as EUR.");
        }

        // The file that a template is most likely to be written over is the one whose prices someone has typed in.
        if (!force && File.Exists(path))
        {
            throw new CommandException(
                $"{path} exists, and may hold prices; give another name, or --force to replace it."
            );
        }

        var format = path is null ? TableFormat.Csv : TableWriter.FormatOf(path);
        var hasServer = !string.IsNullOrWhiteSpace(
            CommonOptions.ValueOf<string>(parse, "--server")
                ?? Environment.GetEnvironmentVariable(CommonOptions.ServerVariable)
        );
        var content = hasServer
            ? await FetchAsync(parse, format, currency, cancellation)
            : await BuiltInAsync(format, currency ?? "EUR");
        var terminal = Terminal.Of(parse);
        if (path is null)
        {
            await terminal.Out.WriteAsync(
                terminal.Json
                    ? string.Concat(
                        ArticlesOf(content).Select(article => article.ToJsonString() + terminal.Out.NewLine)
                    )
                    : Encoding.UTF8.GetString(content).TrimStart('\uFEFF')
            );
            return ExitCode.Done;
        }

        await OutputFile.WriteAsync(path, stream => stream.WriteAsync(content, cancellation).AsTask());
        var count = ArticlesOf(content).Count;
        await terminal.Out.WriteLineAsync(
            terminal.Json
                ? new JsonObject { ["file"] = path, ["articles"] = count }.ToJsonString()
                : Terminal.Printable(
                    Say(
                        $"Wrote {count} articles to {path}. Fill in unit_price, copy a row for each quantity break, then run: coupling prices import {path}"
                    )
                )
        );
        return ExitCode.Done;
    }

    private static List<JsonObject> ArticlesOf(byte[] template)
    {
        using var content = new MemoryStream(template);
        using var table = TableFile.Open(content, "the template", PriceListFile.Options);
        var (article, description) = (table.IndexOf(PriceColumns.Article), table.IndexOf(PriceColumns.Description));
        return
        [
            .. table
                .Rows()
                .Select(row => new JsonObject
                {
                    [PriceColumns.Article] = row[article],
                    [PriceColumns.Description] = row[description],
                }),
        ];
    }

    private static async Task<byte[]> FetchAsync(
        ParseResult parse,
        TableFormat format,
        string? currency,
        CancellationToken cancellation
    )
    {
        using var platform = await PlatformConnection.OpenAsync(parse, cancellation);
        var request = new GetPriceListTemplateRequest
        {
            Format = format == TableFormat.Xlsx ? "xlsx" : "csv",
            CurrencyCode = currency ?? "",
        };
        var pricing = platform.Pricing;
        var template = await pricing.GetPriceListTemplateAsync(request, cancellationToken: cancellation);
        return template.Data.ToByteArray();
    }

    private static async Task<byte[]> BuiltInAsync(TableFormat format, string currency)
    {
        using var file = new MemoryStream();
        await PriceListFile.WriteTemplateAsync(
            file,
            format,
            CatalogArticles.Of(BuiltInCatalog.Load().Content),
            currency
        );
        return file.ToArray();
    }
}
