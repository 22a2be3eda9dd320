using System.Buffers.Binary;

namespace Coupling.TableFiles.Reading;

/// <summary>
/// Finds the <see cref="SheetMarks"/> in the records of an xls workbook (MS-XLS), but for its comments.
/// </summary>
internal static class XlsMarks
{
    private const int Formula = 0x0006;
    private const int EndOfPart = 0x000A;
    private const int FilePass = 0x002F;
    private const int Font = 0x0031;
    private const int BoundSheet = 0x0085;
    private const int MulRk = 0x00BD;
    private const int Style = 0x00E0;
    private const int LabelSst = 0x00FD;
    private const int Number = 0x0203;
    private const int Label = 0x0204;
    private const int BoolErr = 0x0205;
    private const int Row = 0x0208;
    private const int Rk = 0x027E;
    private const int StrikeOutBit = 0x08;
    private const int HiddenBit = 0x20;

    public static SheetMarks In(Stream workbook, int sheet)
    {
        var file = new CompoundFile(workbook);
        var records = file.Read("Workbook") ?? file.Read("Book") ?? [];
        var globals = Part(records, 0).ToList();
        var marks = new SheetMarks();
        if (globals.Exists(record => record.Type == FilePass))
        {
            // Protecting a workbook's structure scrambles its records, though it opens without a password.
            return marks;
        }

        var struckStyles = StruckStyles(globals);
        var start = globals.Where(record => record.Type == BoundSheet && record.Data[5] == 0).ElementAt(sheet).Data;
        foreach (var (type, data) in Part(records, BinaryPrimitives.ReadInt32LittleEndian(start)))
        {
            if (type == Row && (data[12] & HiddenBit) != 0)
            {
                marks.HiddenRows.Add(Word(data, 0) + 1);
            }

            // A cell's record starts with its row, column and style; a run of numbers has a style every six bytes.
            var cells = type switch
            {
                MulRk => (data.Count - 6) / 6,
                Formula or LabelSst or Number or Label or Rk => 1,
                _ => 0,
            };
            foreach (var i in Enumerable.Range(0, cells).Where(i => struckStyles.Contains(Word(data, 4 + (6 * i)))))
            {
                marks.Struck.Add((Word(data, 0) + 1, Word(data, 2) + i));
            }

            int? code = (type, data) switch
            {
                (BoolErr, [_, _, _, _, _, _, var error, 1, ..]) => error,
                (Formula, [_, _, _, _, _, _, 2, _, var error, _, _, _, 0xFF, 0xFF, ..]) => error,
                _ => null,
            };
            if (code is not null)
            {
                marks.Failed[(Word(data, 0) + 1, Word(data, 2))] = new Cell(
                    code switch
                    {
                        0x07 => "#DIV/0!",
                        0x17 => "#REF!",
                        0x2A => "#N/A",
                        _ => "#VALUE!",
                    }
                );
            }
        }

        return marks;
    }

    private static HashSet<int> StruckStyles(List<(int Type, ArraySegment<byte> Data)> globals)
    {
        // The format has no font number 4.
        var fonts = globals
            .Where(record => record.Type == Font)
            .Index()
            .Where(font => (font.Item.Data[2] & StrikeOutBit) != 0)
            .Select(font => font.Index < 4 ? font.Index : font.Index + 1)
            .ToHashSet();
        var styles = globals.Where(record => record.Type == Style).Index();
        return [.. styles.Where(style => fonts.Contains(Word(style.Item.Data, 0))).Select(style => style.Index)];
    }

    private static IEnumerable<(int Type, ArraySegment<byte> Data)> Part(byte[] records, int at)
    {
        for (; at + 4 <= records.Length && Word(records, at) != EndOfPart; at += 4 + Word(records, at + 2))
        {
            yield return (Word(records, at), new ArraySegment<byte>(records, at + 4, Word(records, at + 2)));
        }
    }

    private static int Word(ReadOnlySpan<byte> bytes, int at) => BinaryPrimitives.ReadUInt16LittleEndian(bytes[at..]);
}
