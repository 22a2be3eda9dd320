using Coupling.TableFiles;

namespace Coupling.Enquiries.Columns;

/// <summary>
/// Decides what each column of a table means, from its header, a row of units, its cells and the user's word.
/// </summary>
internal sealed class ColumnPlan
{
    private readonly TableFile file;
    private readonly string[] names;
    private readonly HeaderMeaning?[] meanings;
    private readonly TableRow? unitRow;
    private readonly DriveColumn[] columns;

    // For each column that states no unit, those of its cells; null stands for a bare number.
    private readonly Dictionary<DriveColumn, HashSet<Unit?>> writtenUnits;

    /// <param name="file">That holds the table.</param>
    /// <param name="names">The header.</param>
    /// <param name="firstRows">Enough to judge a doubtful header by. Each later row is to be observed.</param>
    /// <param name="headers">What the names mean.</param>
    public ColumnPlan(TableFile file, string[] names, List<TableRow> firstRows, Headers headers)
    {
        (this.file, this.names) = (file, names);
        var results = ResultColumns.Among(names);
        meanings = [.. names.Select(name => results.Contains(name) ? null : headers.MeaningOf(name))];
        unitRow =
            file.Layout.Format != TableFormat.Json && firstRows is [var first, ..] && TakeUnitsFrom(first)
                ? first
                : null;

        var sample = firstRows.FindAll(row => row != unitRow);
        for (var i = 0; i < meanings.Length; i++)
        {
            meanings[i] = meanings[i] is { Doubt: > 0 } doubtful
                ? DoubtfulHeaders.Confirm(doubtful, names, i, sample)
                : meanings[i];
        }

        columns =
        [
            .. names.Select(
                (name, i) =>
                    results.Contains(name) || headers.IsIgnored(name) ? new DriveColumn(i, name, null) : Column(i)
            ),
        ];
        writtenUnits = columns
            .Where(column =>
                column is { Unit: null, Field.Dimension.Units.Count: > 1 } && column.Field.Dimension != Dimension.Share
            )
            .ToDictionary(column => column, _ => new HashSet<Unit?>());
        sample.ForEach(Observe);
    }

    /// <summary>Every cell counts, for a bare 75 among 60 hp and 100 hp is not 75 kW.</summary>
    public void Observe(TableRow row)
    {
        foreach (var (column, units) in writtenUnits)
        {
            var cell = row.Cell(column.Index);
            if (
                !cell.IsEmpty
                && CellText.QuantityIn(cell, column.Field!.Dimension!, new(file.Layout.DecimalMark))
                    is { Problem: null } quantity
            )
            {
                units.Add(quantity.WrittenUnit);
            }
        }
    }

    public DriveTable Table(int headerRow)
    {
        foreach (var (column, units) in writtenUnits)
        {
            var foreign = units.Contains(column.Field!.Dimension!.Standard)
                ? null
                : units.FirstOrDefault(unit => unit is not null);
            columns[column.Index] = column with
            {
                UnitIsAssumed = units.Contains(null) && foreign is null,
                ForeignUnit = foreign,
            };
        }

        return new DriveTable(headerRow, columns, unitRow);
    }

    private static int Rank(HeaderMeaning meaning) => meaning.UnknownUnit is null ? meaning.Doubt : int.MaxValue;

    private bool TakeUnitsFrom(TableRow row)
    {
        var stated = new Unit?[meanings.Length];
        var isUnitRow = false;
        for (var i = 0; i < meanings.Length; i++)
        {
            if (meanings[i] is not { Field: { Dimension: { } dimension } field } || Spellings.IsBlank(row[i]))
            {
                continue;
            }

            var again = HeaderMeaning.Of(row[i]);
            stated[i] = HeaderMeaning.UnitIn(row[i], dimension) ?? (again?.Field == field ? again.Unit : null);
            isUnitRow |= stated[i] is not null || again?.Field == field;
            if (
                stated[i] is null
                && row[i].AsSpan().IndexOfAnyInRange('0', '9') is >= 0 and <= 2
                && !row[i].StartsWith("1/", StringComparison.Ordinal)
            )
            {
                return false;
            }
        }

        for (var i = 0; isUnitRow && i < meanings.Length; i++)
        {
            if (
                meanings[i] is { Field.Dimension.Standard.Symbol.Length: > 0 } meaning
                && !Spellings.IsBlank(row[i].Trim('[', ']', '(', ')'))
            )
            {
                meanings[i] = stated[i] switch
                {
                    null when HeaderMeaning.Of(row[i]) is { UnknownUnit: null } again && again.Field == meaning.Field =>
                        meaning,
                    null when meaning.Unit is not null => meaning,
                    null => meaning with { UnknownUnit = row[i] },
                    var unit when meaning.Unit is null || meaning.Unit == unit => meaning with
                    {
                        Unit = unit,
                        Doubt = meaning.DoubtWithUnit,
                        UnknownUnit = null,
                    },
                    var unit => throw new TableFileException(
                        file.Name,
                        $"column {Phrase.Quote(names[i])} is in {meaning.Unit.Symbol}, but row {row.Number} says {unit.Symbol}"
                    ),
                };
            }
        }

        return isUnitRow;
    }

    // Columns of equal rank are all read and must agree, as "kW" beside "HP" does; but a drive has only one tag.
    private bool IsOutranked(HeaderMeaning meaning, int column) =>
        !meaning.Field.IsList
        && meaning.Field != ListFields.Remarks
        && meanings
            .Index()
            .Any(other =>
                other.Item?.Field == meaning.Field
                && (
                    Rank(other.Item) < Rank(meaning)
                    || (Rank(other.Item) == Rank(meaning) && other.Index < column && meaning.Field.Name == "tag")
                )
            );

    private DriveColumn Column(int index)
    {
        var (header, meaning) = (names[index], meanings[index]);
        var describes = meaning?.Field.Name == "tag" && Synonyms.Describes(header);
        if (meaning is null || IsOutranked(meaning, index))
        {
            var hasAmbient = meanings.Any(other => other?.Field.Name == "ambient_c");
            return describes
                ? new DriveColumn(index, header, ListFields.Description)
                : new DriveColumn(index, header, null)
                {
                    Unread = UnreadColumn.Of($"{header} {unitRow?[index]}", index, meaning?.Field, hasAmbient),
                };
        }

        if (meaning.UnknownUnit is null)
        {
            return new DriveColumn(index, header, meaning.Field, meaning.Unit)
            {
                IsWeak = meaning.Doubt > 0,
                Describes = describes,
            };
        }

        var units = string.Join(", ", meaning.Field.Dimension!.Units.Select(unit => unit.Symbol));
        throw new TableFileException(
            file.Name,
            $"column {Phrase.Quote(header)} looks like {meaning.Field}, but {Phrase.Quote(meaning.UnknownUnit)} is not one of its units ({units}); rename the column, or say how to read it"
        );
    }
}
