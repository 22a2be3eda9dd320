using Coupling.Contracts.Quote.V1;
using PdfSharp.Drawing;

namespace Coupling.Quotes.Documents.Pdf;

/// <summary>What stands in the margins of every page: the warning, the running head and the foot.</summary>
internal sealed class Stationery(Offer offer, Pages pages, Typefaces faces)
{
    private const double WarningTop = 18;
    private const double WarningPadding = 3;
    private const double HeadHeight = 30;
    private const double StampTop = 15;
    private const double StampWidth = 260;
    private const int MostFooterLines = 6;

    // Where a letter is folded for its envelope, from the top edge (DIN 5008, form B: 105 and 210 mm).
    private static readonly double[] Folds = [297.6, 595.3];

    private readonly Words words = offer.Words;

    private Cell Warning => new(Pages.Width, new Run(offer.Warning, IsVoid ? faces.Reversed : faces.Warning));

    private bool IsVoid => !offer.Standing.IsOpenOrOrdered && offer.Standing.State != QuoteState.Draft;

    private double HeadTop => WarningTop + Math.Max(faces.Warning.Leading, Pages.HeightOf(Warning)) + 12;

    public void KeepMarginsFree()
    {
        pages.Top = HeadTop + HeadHeight;
        pages.FooterHeight = Pages.HeightOf(Firm()) + Pages.HeightOf(Foot(1, 1)) + Pages.FootGap;
    }

    /// <param name="annex">
    /// Where the page is a finished one of the Catalog service's, whose margin has little room.
    /// </param>
    public void Print(int page, int count, Annex? annex)
    {
        if (annex is not null)
        {
            Stamp(page, count, annex);
            return;
        }

        pages.Place(WarningTop, new(WarningPadding, IsVoid ? Typefaces.Red : Typefaces.WarningShade), Warning);
        if (page == 1)
        {
            pages.Figure((paper, _) => MarkFolds(paper));
        }
        else
        {
            pages.Place(HeadTop, new(Padding: 2, Rule: true), RunningHead());
        }

        pages.Foot(Firm(), Foot(page, count));
    }

    private static void MarkFolds(XGraphics paper)
    {
        foreach (var fold in Folds)
        {
            paper.DrawLine(new XPen(Typefaces.Hairline, 0.5), 14, fold, 24, fold);
        }
    }

    private void Stamp(int page, int count, Annex annex)
    {
        var whose = Words.Dotted(offer.Id, words[$"Page {page} of {count}"], words.Lines(annex.Positions));
        var warning = new Run(offer.Warning, faces.Stamp);
        var label = new Run(faces.Fine.Shortened(whose, StampWidth - 10), faces.Fine);
        Cell[] cells = pages.IsOnItsSide
            ? [new(Pages.Width, warning), new(StampWidth, label) { AlignRight = true }]
            : [new(Pages.Width, warning, label)];
        pages.Place(StampTop, default, cells);
    }

    private Cell[] RunningHead()
    {
        var title = new Run(offer.Title, faces.Label);
        var titleWidth = Pages.WidthFor([title]);
        var seller = faces.Label.Shortened(offer.Seller.Name, Pages.Width - titleWidth - 20);
        return
        [
            new(Pages.Width - titleWidth, new Run(seller, faces.Label)),
            new(titleWidth, title) { AlignRight = true },
        ];
    }

    private Cell[] Firm()
    {
        var (seller, contact) = (offer.Seller, offer.Contact);
        var footer = seller.Footer.ReplaceLineEndings("\n").Split('\n', StringSplitOptions.RemoveEmptyEntries);
        string?[] legal =
        [
            words.Labelled($"VAT id", seller.TaxId),
            .. footer.Length > MostFooterLines ? [Words.Dotted(footer)] : footer,
        ];
        return
        [
            Column(170, [seller.Name, string.Join(", ", Letterhead.Postal(seller.Address, offer))]),
            Column(120, [contact.Phone, contact.Email, contact.Website]),
            Column(Pages.Width - 290, legal),
        ];

        Cell Column(double width, string?[] lines) =>
            new(width, [.. lines.Select(line => new Run(line ?? "", faces.Fine))]);
    }

    private Cell[] Foot(int page, int count)
    {
        var (hash, orderHash) = (offer.Quote.IssueHash, offer.Quote.OrderHash);
        return
        [
            new(
                Pages.Width - 90,
                new Run(hash.Length > 0 ? words[$"Record hash {hash}"] : "", faces.Faint),
                new Run(orderHash.Length > 0 ? words[$"Order hash {orderHash}"] : "", faces.Faint)
            ),
            new(90, new Run(words[$"Page {page} of {count}"], faces.Fine)) { AlignRight = true },
        ];
    }
}
