using System.Text;
using ClosedXML.Excel;
using Coupling.Enquiries.Prose;
using Coupling.TableFiles;
using MimeKit;

namespace Coupling.Enquiries.Tests.Prose;

public class MailTests
{
    private const string Pump = "Kreiselpumpe, 11 kW, 1.460 U/min, Motorwelle Ø42, Umgebung 45 °C.";
    private const string List = "tag;power_kw;speed_rpm;machine\nF-1;15;1460;fan\nM-2;7,5;960;mixer\n";

    [Theory]
    [InlineData("utf-8", ContentEncoding.Base64)]
    [InlineData("iso-8859-1", ContentEncoding.QuotedPrintable)]
    [InlineData("windows-1252", ContentEncoding.EightBit)]
    public void An_eml_file_is_read_in_its_own_encoding(string charset, ContentEncoding transfer)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        var body = new TextPart("plain") { ContentTransferEncoding = transfer };
        body.SetText(charset, Pump);

        AssertIsPump(Assert.Single(Read(Eml(body)).Drives));
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("iso-8859-1")]
    public void A_text_file_is_read_in_its_own_encoding(string name)
    {
        var encoding = Encoding.GetEncoding(name);

        AssertIsPump(Assert.Single(Read([.. encoding.GetPreamble(), .. encoding.GetBytes(Pump + "\r\n")]).Drives));
    }

    [Fact]
    public void A_forwarded_mail_is_read_and_addresses_are_not()
    {
        var forwarded = new MessagePart { Message = new MimeMessage { Body = new TextPart { Text = Pump } } };
        var enquiry = Read(
            Eml(
                new Multipart
                {
                    new TextPart { Text = "Bitte anbieten." },
                    forwarded,
                }
            )
        );

        AssertIsPump(Assert.Single(enquiry.Drives));
        Assert.DoesNotContain("example.com", enquiry.Text, StringComparison.Ordinal);
    }

    [Fact]
    public void Html_gives_its_words_but_not_its_styles_or_what_is_struck_through()
    {
        const string Html =
            "<style>p { width: 90mm }</style><p>Kreiselpumpe, <s>7,5 kW</s> <b>11</b>&nbsp;kW, 1.460 U/min<br>"
            + "Motorwelle &Oslash;42</p><div>Umgebung 45 &deg;C</div>";

        var enquiry = Read(Eml(new TextPart("html") { Text = Html }));

        AssertIsPump(Assert.Single(enquiry.Drives));
        Assert.Empty(enquiry.Unplaced);
    }

    [Fact]
    public void A_table_in_a_mail_is_a_list()
    {
        const string Html =
            "<p>Hello, please quote:</p><table><tr><th>Tag<th>Power (kW)<th>Speed (rpm)</tr>"
            + "<tr><td><p>F-1</p><td>15<td>1460</tr><tr><td>M-2<td>7.5<td>960</tr></table><p>Thanks</p>";

        var drives = Read(
            Eml(new BodyBuilder { TextBody = "Tag Power Speed", HtmlBody = Html }.ToMessageBody())
        ).Drives;

        Assert.Equal([("F-1", 15), ("M-2", 7.5)], drives.Select(drive => (drive.Row.Duty.Tag, drive.Row.Duty.PowerKw)));
    }

    [Fact]
    public void Attached_lists_are_read_and_their_rows_numbered_apart()
    {
        using var workbook = new XLWorkbook();
        workbook.AddWorksheet().Cell(1, 1).InsertData(new object[][] { ["tag", "kW", "rpm"], ["P-3", 30, 2950] });
        using var xlsx = new MemoryStream();
        workbook.SaveAs(xlsx);

        var drives = Read(
            WithFiles("Please quote these.", ("a.csv", Encoding.UTF8.GetBytes(List)), ("b.xlsx", xlsx.ToArray()))
        ).Drives;

        Assert.Equal(
            [(2, "a.csv", 15), (3, "a.csv", 7.5), (5, "b.xlsx", 30)],
            drives.Select(drive => (drive.Row.Number, drive.Attachment, drive.Row.Duty.PowerKw))
        );
        Assert.All(drives, drive => Assert.Empty(drive.Row.Holds));
    }

    [Fact]
    public void What_a_covering_note_says_reaches_every_row()
    {
        var note = "All are in ATEX zone 2, ambient 50 °C, and on inverters.";

        var drives = Read(WithFiles(note, ("a.csv", Encoding.UTF8.GetBytes(List)))).Drives;

        Assert.Equal(2, drives.Count);
        Assert.All(drives.Select(drive => drive.Row), row =>
        {
            Assert.Equal(
                (50, "atex", false),
                (row.Duty.AmbientC, Assert.Single(row.Duty.Requires), row.Duty.VariableSpeed)
            );
            Assert.Equal(
                ["ambient_c", "requires", "variable_speed"],
                row.Holds.Select(hold => hold.Field?.Name).Order()
            );
        });
    }

    [Fact]
    public void An_attachment_that_cannot_be_read_is_named_and_holds_the_drive()
    {
        var enquiry = Read(WithFiles(Pump, ("sheet.pdf", "%PDF-1.7"u8.ToArray())));

        Assert.Contains(
            "\"sheet.pdf\" was not read",
            Assert.Single(enquiry.Notes).ToString(),
            StringComparison.Ordinal
        );
        Assert.Single(Assert.Single(enquiry.Drives).Row.Holds);
    }

    [Theory]
    [InlineData(5_000, 0)]
    [InlineData(200_000, 1)]
    public void A_picture_in_the_text_holds_the_drive_unless_it_is_as_small_as_a_logo(int bytes, int holds)
    {
        var body = new BodyBuilder { TextBody = Pump, HtmlBody = $"<p>{Pump}</p>" };
        body.LinkedResources.Add("image001.png", new byte[bytes]);

        Assert.Equal(holds, Assert.Single(Read(Eml(body.ToMessageBody())).Drives).Row.Holds.Count);
    }

    [Fact]
    public void What_is_struck_through_is_left_out_although_the_plain_version_has_it()
    {
        var body = new BodyBuilder { TextBody = $"{Pump} ATEX", HtmlBody = $"<p>{Pump} <s>ATEX</s></p>" };

        AssertIsPump(Assert.Single(Read(Eml(body.ToMessageBody())).Drives));
    }

    [Fact]
    public void An_outlook_message_is_read_with_its_list()
    {
        var enquiry = Read(Readers.Fixture("with-list.msg"));

        Assert.Equal([11, 15, 7.5], enquiry.Drives.Select(drive => drive.Row.Duty.PowerKw));
        Assert.Equal(42, enquiry.Drives[0].Row.Duty.DriverShaftMm);
        Assert.Equal("Antriebe.csv", enquiry.Drives[1].Attachment);
    }

    [Fact]
    public void A_message_that_is_attached_as_a_file_is_read() =>
        Assert.Equal(
            3,
            Read(WithFiles("See attached.", ("enquiry.msg", Readers.Fixture("with-list.msg")))).Drives.Count
        );

    [Fact]
    public void A_cut_off_outlook_message_is_refused() =>
        Assert.Throws<TableFileException>(() => Read(Readers.Fixture("with-list.msg")[..2000]));

    [Theory]
    [InlineData("%PDF-1.7 22 kW")]
    [InlineData("\u0089PNG\r\n\u001a\n\0\0\0\rIHDR")]
    public void Another_kind_of_file_is_refused(string content) =>
        Assert.Contains(
            "paste its text",
            Assert.Throws<TableFileException>(() => Read(Encoding.Latin1.GetBytes(content))).Message,
            StringComparison.Ordinal
        );

    private static void AssertIsPump(EnquiredDrive drive) =>
        Assert.Equal(
            new Duty
            {
                Machine = "Kreiselpumpe",
                PowerKw = 11,
                SpeedRpm = 1460,
                DriverShaftMm = 42,
                AmbientC = 45,
            },
            drive.Row.Duty
        );

    private static Enquiry Read(byte[] content) => new EnquiryReader(Readers.Machines).Read(content, "");

    internal static byte[] WithFiles(string text, params (string Name, byte[] Content)[] files)
    {
        var body = new BodyBuilder { TextBody = text };
        Array.ForEach(files, file => body.Attachments.Add(file.Name, file.Content));
        return Eml(body.ToMessageBody());
    }

    private static byte[] Eml(MimeEntity body)
    {
        using var message = new MimeMessage { Subject = "Anfrage", Body = body };
        message.From.Add(MailboxAddress.Parse("buyer@example.com"));
        using var file = new MemoryStream();
        message.WriteTo(file);
        return file.ToArray();
    }
}
