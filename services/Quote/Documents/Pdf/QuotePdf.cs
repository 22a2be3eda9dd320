using Coupling.Quotes.Sellers;
using PdfSharp.Drawing;
using PdfSharp.Pdf;

namespace Coupling.Quotes.Documents.Pdf;

/// <summary>A revision as a letter, and the annexes that were asked for.</summary>
internal static class QuotePdf
{
    public static byte[] Render(Offer offer, Enclosures enclosures, CancellationToken cancellation)
    {
        using var document = new PdfDocument();
        document.Info.Title = offer.Title;
        document.Info.Author = offer.Seller.Name;
        document.Language = offer.Words.Language.Tag;
        using var ruler = XGraphics.CreateMeasureContext(
            new XSize(1000, 1000),
            XGraphicsUnit.Point,
            XPageDirection.Downwards
        );
        using var logo = enclosures.Logo is { } file ? LogoFile.Open(file) : null;
        using (var pages = new Pages(document))
        {
            var faces = new Typefaces(ruler);
            var stationery = new Stationery(offer, pages, faces);
            stationery.KeepMarginsFree();
            new Letterhead(offer, pages, faces).Write(logo);
            new LineTable(offer, enclosures, pages, faces).Write();
            new GatheredRemarks(offer, pages, faces).Write();
            new LetterEnd(offer, enclosures, pages, faces).Write();
            if (enclosures.WithCalculationSheets)
            {
                var sized = offer.Quote.Lines.Where(line => line.Selection.Length > 0);
                foreach (var lines in sized.GroupBy(line => line.Selection))
                {
                    cancellation.ThrowIfCancellationRequested();
                    var sheet = new CalculationSheet(enclosures.Selections[lines.Key], offer.Words, pages, faces);
                    sheet.Write([.. lines.Select(line => line.Position)]);
                }
            }

            var annexOfPage = new Dictionary<int, Annex>();
            foreach (var annex in enclosures.Drawings.Concat(enclosures.InstallationSheets))
            {
                cancellation.ThrowIfCancellationRequested();
                foreach (var page in annex.Pdf is null ? [] : pages.Import(annex.Pdf))
                {
                    annexOfPage[page] = annex;
                }
            }

            pages.OnEachPage((page, count) => stationery.Print(page, count, annexOfPage.GetValueOrDefault(page)));
        }

        using var bytes = new MemoryStream();
        document.Save(bytes);
        return bytes.ToArray();
    }
}
