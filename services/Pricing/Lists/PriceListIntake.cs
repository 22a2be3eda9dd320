using System.Security.Cryptography;
using Coupling.Contracts;
using Coupling.Contracts.Pricing.V1;
using Coupling.TableFiles;
using Google.Protobuf;
using Google.Type;

namespace Coupling.Pricing.Lists;

/// <summary>Takes a new list in, as rows or as a file: whole, or not at all.</summary>
internal sealed class PriceListIntake(PriceListStore store, CurrentArticles articles)
{
    // An error travels in HTTP/2 trailers, which clients cap at 64 KB.
    private const int MostFaultsInAnError = 120;

    public async Task<PriceList> CreateAsync(
        CreatePriceListRequest request,
        string actor,
        CancellationToken cancellation
    )
    {
        var violations = new Violations();
        violations.RequestId(request.RequestId);
        violations.Check(
            request.Rows.Count is > 0 and <= ListDraft.MaxRows,
            "rows",
            $"must have from 1 to {ListDraft.MaxRows} rows"
        );
        var header = Header(request.Title, request.CurrencyCode, request.ValidFrom, request.ValidUntil, violations);
        header.CustomerNumber = CustomerNumber(request.CustomerNumber, violations);
        violations.ThrowIfAny();

        var origin = Origin(actor, request.RequestId, request);
        if (await store.FindAsync(origin, cancellation) is { } earlier)
        {
            return earlier;
        }

        var draft = new ListDraft(await articles.CurrentAsync(cancellation), request.CurrencyCode)
        {
            RowName = row => Phrase.Verbatim($"rows[{row - 1}]"),
        };
        foreach (var (index, row) in request.Rows.Index())
        {
            draft.NoteCurrency(index + 1, PriceColumns.UnitPrice, row.UnitPrice?.CurrencyCode ?? "");
            if (row.UnitPrice?.IsWellFormed() == false)
            {
                draft.Refuse(
                    index + 1,
                    PriceColumns.UnitPrice,
                    $"nanos must be less than one unit, and have the sign of units"
                );
            }

            draft.Add(
                index + 1,
                row.Article,
                row.HasMinQuantity ? row.MinQuantity : null,
                row.UnitPrice?.ToDecimal(),
                row.ErpArticle,
                row.HasLeadTimeDays ? row.LeadTimeDays : null
            );
        }

        draft.Finish("rows");
        RefuseFaults(draft, "rows", fault => ($"{draft.RowName(fault.Row)}.{fault.Field}", fault.Said()));
        return await store.AddAsync(Completed(header, draft), draft.Rows, origin, cancellation);
    }

    public async Task<PriceList> ImportAsync(
        ImportPriceListRequest request,
        string actor,
        CancellationToken cancellation
    )
    {
        var violations = new Violations();
        violations.RequestId(request.RequestId);
        var (header, options) = Parse(request, violations);

        var origin = Origin(actor, request.RequestId, request);
        if (await store.FindAsync(origin, cancellation) is { } earlier)
        {
            return earlier;
        }

        var draft = await ReadAsync(request, options, cancellation);
        RefuseFaults(draft, "content", fault => ("content", $"{fault.RowAndColumn()}: {fault.Said()}"));
        return await store.AddAsync(Completed(header, draft), draft.Rows, origin, cancellation);
    }

    public async Task<CheckPriceListResponse> CheckAsync(ImportPriceListRequest request, CancellationToken cancellation)
    {
        var (header, options) = Parse(request, new Violations());
        var draft = await ReadAsync(request, options, cancellation);
        return new()
        {
            PriceList = draft.Faults.Count == 0 ? Completed(header, draft) : null,
            Faults = { draft.Faults },
        };
    }

    private async Task<ListDraft> ReadAsync(
        ImportPriceListRequest request,
        TableOptions options,
        CancellationToken cancellation
    )
    {
        var draft = new ListDraft(await articles.CurrentAsync(cancellation), request.CurrencyCode);
        using var content = new MemoryStream(request.Content.ToByteArray(), writable: false);
        PriceListFile.Read(content, options, draft);
        return draft;
    }

    private static (PriceList Header, TableOptions Options) Parse(ImportPriceListRequest request, Violations violations)
    {
        var header = Header(request.Title, request.CurrencyCode, request.ValidFrom, request.ValidUntil, violations);
        header.CustomerNumber = CustomerNumber(request.CustomerNumber, violations);
        violations.Check(!request.Content.IsEmpty, "content", $"is required: the bytes of a CSV or xlsx file");
        violations.Check(request.DecimalMark is "" or "point" or "comma", "decimal_mark", $"must be point or comma");
        violations.Check(request.Separator.Length <= 1, "separator", $"must be one character");
        violations.Check(!request.HasHeaderRow || request.HeaderRow >= 1, "header_row", $"must be 1 or more");
        violations.Text("sheet", request.Sheet, maxLength: 100);
        violations.Text("encoding", request.Encoding, maxLength: 100);
        violations.ThrowIfAny();
        return (
            header,
            PriceListFile.Options with
            {
                DecimalMark = request.DecimalMark switch
                {
                    "point" => DecimalMark.Point,
                    "comma" => DecimalMark.Comma,
                    _ => DecimalMark.Unknown,
                },
                Sheet = request.Sheet.Length > 0 ? request.Sheet : null,
                Separator = request.Separator.Length > 0 ? request.Separator[0] : null,
                Encoding = request.Encoding.Length > 0 ? request.Encoding : null,
                HeaderRow = request.HasHeaderRow ? request.HeaderRow : null,
            }
        );
    }

    private static PriceList Header(string title, string currency, Date? from, Date? until, Violations violations)
    {
        violations.Text("title", title, maxLength: 200);
        violations.Currency("currency_code", currency);
        var (first, last) = (violations.Day("valid_from", from), violations.Day("valid_until", until));
        violations.Check(!(last < first), "valid_until", $"must not be before valid_from");
        return new()
        {
            Title = title,
            ValidFrom = from,
            ValidUntil = until,
        };
    }

    /// <summary>A number of spaces alone would make one customer's prices everybody's.</summary>
    private static string CustomerNumber(string number, Violations violations)
    {
        violations.Name("customer_number", number, maxLength: 100, required: number.Length > 0);
        return number.Trim();
    }

    private static PriceList Completed(PriceList header, ListDraft draft)
    {
        header.CurrencyCode = draft.Currency;
        header.IgnoredColumns.Add(
            draft.IgnoredColumns.Select(column =>
                string.Concat(column.Take(100).Where(c => !char.IsControl(c) && !char.IsSurrogate(c)))
            )
        );
        return header.Counting(draft.Rows);
    }

    private static void RefuseFaults(
        ListDraft draft,
        string rowsField,
        Func<Fault, (string Field, Phrase Description)> ofRow
    )
    {
        var violations = new Violations();
        foreach (var fault in draft.Faults.Take(MostFaultsInAnError))
        {
            var (field, description) = fault.Row == 0 ? (fault.Field, fault.Said()) : ofRow(fault);
            violations.Add(field, description);
        }

        if (draft.Faults.Count > MostFaultsInAnError)
        {
            var rest = draft.Faults.Skip(MostFaultsInAnError).ToList();
            violations.Add(
                rowsField,
                $"{rest.Count} more faults, in {RowRanges.Of(rest.Select(fault => fault.Row), draft.RowName)}"
            );
        }

        violations.ThrowIfAny();
    }

    private static ListOrigin Origin(string actor, string requestId, IMessage request) =>
        new(
            actor,
            requestId,
            $"{request.Descriptor.Name}:{Convert.ToHexStringLower(SHA256.HashData(request.ToByteArray()))}"
        );
}
