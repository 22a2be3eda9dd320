using System.Text;
using ClosedXML.Excel;
using Coupling.Enquiries.Prose;
using Coupling.TableFiles;

namespace Coupling.Enquiries.Tests.Prose;

/// <summary>
/// Seeded, so a failure names the seed that repeats it. <c>COUPLING_FUZZ_ROUNDS</c> makes a run longer.
/// </summary>
public class FuzzTests
{
    private const string List =
        "Site: ambient 45 °C\nTag;Power [kW];Speed;Ratio;Machine;Motor shaft;Ex zone;Qty;Remarks\n"
        + "P-1;7,5;2.920;;Kreiselpumpe;Ø38 k6;2;2;FU, 20-50 Hz\nC-2;1/2 hp;0-1200;31.4:1;conveyor;1 1/8\";no;1;\"brake 40 Nm\"\n";

    private static readonly int Rounds = int.TryParse(
        Environment.GetEnvironmentVariable("COUPLING_FUZZ_ROUNDS"),
        out var rounds
    )
        ? rounds
        : 400;

    private static readonly LabelledEnquiry[] Enquiries = [.. ReadingTests.Files.SelectMany(LabelledEnquiry.In)];

    private static readonly string[] Splinters =
    [
        "\0",
        "\ud83d",
        "😀",
        "\u202e",
        "\u0308",
        "İ",
        "٣",
        "²",
        "½",
        "\n",
        "\n\n",
        "\t",
        ";",
        "\"",
        "(",
        ")",
        "/",
        "-",
        ".",
        ",",
        ":",
        "x",
        "0",
        "0/0",
        "1e308",
        "99999999999999999999999999",
        "-1",
        "1.250",
        "0 kW",
        "0 rpm",
        "0:1",
        "1:0",
        "NaN",
        "°",
        "Ø",
        "Item 1",
        "=A1",
    ];

    [Fact]
    public void Garbled_text_is_read_and_every_word_shown_is_in_it() => Repeat(Rounds * 3, random =>
        {
            var enquiry = Read(
                Encoding.UTF8.GetBytes(Garbled(random, Enquiries[random.Next(Enquiries.Length)].Text)),
                ""
            );
            var sources = enquiry?.Drives.SelectMany(drive => drive.Values).SelectMany(value => value.Sources) ?? [];
            Assert.All(sources, source => Assert.InRange(source.Start + source.Length, 1, enquiry!.Text.Length));
        });

    [Fact]
    public void Figures_of_other_things_never_change_a_duty()
    {
        string[] others =
        [
            "# bar",
            "# psi",
            "# V",
            "Tel. 0#1 4960 #",
            "our ref. #",
            "# m³/h",
            "IP#",
            "# kg",
            "EUR #",
            "KW #",
        ];
        var single = Array.FindAll(Enquiries, enquiry => enquiry.Drives.Count == 1);
        var reader = new EnquiryReader(Readers.Machines);
        Repeat(Rounds, random =>
        {
            var text = single[random.Next(single.Length)].Text;
            var other = others[random.Next(others.Length)]
                .Replace("#", $"{random.Next(10, 700)}", StringComparison.Ordinal);
            var commas = Enumerable
                .Range(1, text.Length - 1)
                .Where(at => text[at - 1] == ',' && text[at] == ' ')
                .ToList();
            var longer =
                commas.Count == 0 ? $"{text}\n\n{other}" : text.Insert(commas[random.Next(commas.Count)], $" {other},");

            // The words between may part a figure from its label, which loses a value but must never change one.
            var (before, after) = (reader.Read(text).Drives[0], Assert.Single(reader.Read(longer).Drives));
            var changed = after
                .Values.Select(value => (value.Field, value.Text))
                .Except(before.Values.Select(value => (value.Field, value.Text)));
            Assert.True(!changed.Any(), $"{string.Join(", ", changed)} in: {longer}");
        });
    }

    [Fact]
    public void A_garbled_list_is_read_or_refused() =>
        Repeat(Rounds, random => Read(Encoding.UTF8.GetBytes(Garbled(random, List)), "list.csv"));

    [Fact]
    public void A_damaged_file_is_read_or_refused()
    {
        using var workbook = new XLWorkbook();
        workbook.AddWorksheet().Cell(1, 1).InsertData(List.Split('\n').Select(line => line.Split(';')));
        using var xlsx = new MemoryStream();
        workbook.SaveAs(xlsx);
        byte[][] files =
        [
            Readers.Fixture("with-list.msg"),
            MailTests.WithFiles(Enquiries[0].Text, ("a.csv", Encoding.UTF8.GetBytes(List))),
            xlsx.ToArray(),
            """[{"tag": "A", "power_kw": 15, "speed_rpm": 1460, "load_cases": [{"torque_nm": 1}]}]"""u8.ToArray(),
        ];
        Repeat(Rounds, random =>
        {
            var file = files[random.Next(files.Length)].ToArray();
            for (var left = random.Next(1, 12); left > 0; left--)
            {
                file[random.Next(file.Length)] = (byte)(random.Next(3) == 0 ? random.Next(4) : random.Next(256));
            }

            Read(file[..(random.Next(5) == 0 ? random.Next(file.Length) : file.Length)], "");
        });
    }

    private static void Repeat(int rounds, Action<Random> round)
    {
        foreach (var seed in Enumerable.Range(0, rounds))
        {
            var failure = Record.Exception(() => round(new Random(seed)));
            Assert.True(failure is null, $"Seed {seed}: {failure}");
        }
    }

    /// <summary>Null for a refusal. Whatever has no fault must be fit to size.</summary>
    private static Enquiry? Read(byte[] content, string name)
    {
        try
        {
            var enquiry = new EnquiryReader(Readers.Machines).Read(content, name);
            foreach (var drive in enquiry.ToMessage(Readers.Engine).Drives.Where(drive => drive.Faults.Count == 0))
            {
                Assert.True(Readers.Engine.EvaluateBest(drive.Duty).TorqueNm > 0);
            }

            return enquiry;
        }
        catch (TableFileException refusal)
        {
            Assert.NotEmpty(refusal.Problem.ToString());
            return null;
        }
    }

    private static string Garbled(Random random, string text)
    {
        for (var left = random.Next(1, 8); left > 0; left--)
        {
            var at = random.Next(text.Length + 1);
            var donor = Enquiries[random.Next(Enquiries.Length)].Text;
            text = random.Next(3) switch
            {
                0 => text.Remove(at, Math.Min(random.Next(12), text.Length - at)),
                1 => text.Insert(at, Splinters[random.Next(Splinters.Length)]),
                _ => text.Insert(at, string.Concat(donor.Skip(random.Next(donor.Length)).Take(random.Next(40)))),
            };
        }

        return text;
    }
}
