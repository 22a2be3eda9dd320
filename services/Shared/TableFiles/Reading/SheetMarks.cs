namespace Coupling.TableFiles.Reading;

/// <summary>
/// What a person sees in a sheet and the workbook library leaves out. Rows count from 1, and columns from 0.
/// </summary>
internal sealed class SheetMarks
{
    /// <summary>
    /// Cells that show an error or were never calculated. Read as empty, they would silently get a default.
    /// </summary>
    public Dictionary<(int Row, int Column), Cell> Failed { get; } = [];

    public Dictionary<(int Row, int Column), string> Comments { get; } = [];

    public HashSet<(int Row, int Column)> Struck { get; } = [];

    public HashSet<int> HiddenRows { get; } = [];

    public Cell Apply(Cell cell, (int Row, int Column) place)
    {
        cell = cell.IsEmpty ? Failed.GetValueOrDefault(place, cell) : cell;
        cell = !cell.IsEmpty && Struck.Contains(place) ? cell with { IsStruck = true } : cell;
        return Comments.TryGetValue(place, out var comment) ? cell with { Comment = comment } : cell;
    }
}
