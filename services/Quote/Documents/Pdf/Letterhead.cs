using System.Globalization;
using Coupling.Contracts.Quote.V1;
using PdfSharp.Drawing;

namespace Coupling.Quotes.Documents.Pdf;

/// <summary>The top of the first page: who writes to whom, about what, and the opening words.</summary>
internal sealed class Letterhead(Offer offer, Pages pages, Typefaces faces)
{
    // From the top edge. The address then shows in a window envelope (DIN 5008, form B).
    private const double WindowTop = 148;
    private const double SubjectTop = 258;
    private const double WindowWidth = 236;
    private const double LabelWidth = 92;
    private const double ValueWidth = 138;

    private static readonly XSize LogoRoom = new(170, 54);

    private readonly Quote quote = offer.Quote;
    private readonly Words words = offer.Words;

    /// <summary>
    /// Within one country the country is left off; abroad it is spelled out in English, as the post asks.
    /// </summary>
    public static IEnumerable<string> Postal(Address? address, Offer offer)
    {
        var isInland = offer.Quote.Customer.Address?.CountryCode == offer.Seller.Address.CountryCode;
        return address is null
            ? []
            : new Address(address) { CountryCode = isInland ? "" : CountryOf(address.CountryCode) }.Printed();
    }

    public void Write(XImage? logo)
    {
        pages.NewPage();
        Seller(logo);
        pages.Space(8);
        pages.SkipTo(WindowTop);
        pages.SideBySide(Addressee, Particulars);
        pages.Space(14);
        pages.SkipTo(SubjectTop);
        pages.Text(offer.Title, faces.Title, new(Padding: 3, KeepWith: 60));
        Opening();
        pages.Space(6);
    }

    private static string CountryOf(string code)
    {
        try
        {
            return new RegionInfo(code).EnglishName;
        }
        catch (ArgumentException)
        {
            return code;
        }
    }

    private void Seller(XImage? logo)
    {
        if (logo is not null)
        {
            var scale = Math.Min(LogoRoom.Width / logo.PixelWidth, LogoRoom.Height / logo.PixelHeight);
            var (width, height) = (logo.PixelWidth * scale, logo.PixelHeight * scale);
            pages.Figure(
                (paper, at) => paper.DrawImage(logo, at.X + Pages.Width - 4 - width, at.Y - 10, width, height)
            );
        }

        var address = Words.Dotted(Postal(offer.Seller.Address, offer));
        var room = logo is null ? Pages.Width : Pages.Width - LogoRoom.Width - 16;
        pages.Row(default, new Cell(room, new Run(offer.Seller.Name, faces.Title), new Run(address, faces.Detail)));
    }

    private void Addressee()
    {
        // The sender's line above the address is left out where it would push that out of the window.
        var sender = Words.Dotted([offer.Seller.Name, .. Postal(offer.Seller.Address, offer)]);
        var fits = Pages.WidthFor([new(sender, faces.Faint)]) <= WindowWidth;
        pages.Row(default, new Cell(WindowWidth, new Run(fits ? sender : "", faces.Faint)));
        pages.SkipTo(WindowTop + 16);
        var address = Postal(quote.Customer.Address, offer).Select(line => new Run(line, faces.Address));
        pages.Row(default, new Cell(WindowWidth, [new(quote.Customer.Name, faces.Address), .. address]));
    }

    private void Particulars()
    {
        (Phrase Label, string Value)[] particulars =
        [
            ($"Date", quote.IssueDate is null ? "" : words.Day(quote.IssueDate)),
            (
                $"Valid until",
                quote.ValidUntil is null || offer.Standing.HasEndedEarly ? "" : words.Day(quote.ValidUntil)
            ),
            ($"Revision", quote.Revision > 1 ? words.Count(quote.Revision) : ""),
            ($"Your reference", quote.Reference),
            ($"Order number", quote.PurchaseOrderNumber),
            ($"Customer number", quote.Customer.Number),
            ($"Your VAT id", quote.Customer.TaxId),
            ($"Telephone", offer.Contact.Phone),
            ($"E-mail", offer.Contact.Email),
        ];
        foreach (var (label, value) in particulars.Where(particular => particular.Value.Length > 0))
        {
            pages.Row(
                new(Padding: 0.75),
                new Cell(Pages.Width - LabelWidth - ValueWidth),
                new Cell(LabelWidth, new Run(words[label], faces.Detail)),
                new Cell(ValueWidth, new Run(value, faces.Value))
            );
        }
    }

    /// <summary>
    /// The quote's note takes the place of the usual words, and of the salutation if it has one of its own.
    /// </summary>
    private void Opening()
    {
        var note = quote.Note.Trim();
        var greets = note.Split('\n') is [var first, _, ..] && first.TrimEnd().EndsWith(',');
        pages.Text(greets ? "" : words[$"Dear Sir or Madam,"], faces.Body, new(Padding: 3));
        var opening =
            note.Length > 0 ? note : words[$"Thank you for your enquiry. We are pleased to offer you the following."];
        pages.Text(opening, faces.Body, new(Padding: 3));
    }
}
