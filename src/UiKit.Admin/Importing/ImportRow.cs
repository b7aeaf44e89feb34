namespace UiKit.Admin;

/// <summary>One row of the file, on its way to a record.</summary>
internal sealed class ImportRow(SheetRow cells)
{
    public SheetRow Cells => cells;

    /// <summary>What the names of its errors start with.</summary>
    public string Prefix => field ??= PlainText.Of(cells.Number) + ":";

    /// <summary>The texts of the keys that it may have, the most exact first. It is empty if it has none.</summary>
    public List<string> Keys { get; set; } = [];

    /// <summary>The parts of its key that it has in columns of the kind <see cref="TargetKind.ExactKey"/>.</summary>
    public Dictionary<IProperty, object>? ExactKey { get; set; }

    /// <summary>In the latest attempt, the record that it updates. Null if it creates one.</summary>
    public object? Record { get; set; }

    /// <summary>In the latest attempt, what it has set. Null if it changes nothing.</summary>
    public RecordForm? Form { get; set; }

    /// <summary>In the latest attempt, the cells that replace a stored value.</summary>
    public List<ChangedCell> Changes => field ??= [];

    /// <summary>The parts of an error's name. Either may be empty.</summary>
    public static (string Prefix, string Field) Split(string name)
    {
        var start = name.IndexOf(':', StringComparison.Ordinal) + 1;
        return (name[..start], name[start..]);
    }
}

/// <param name="Column">The header of the column, or else the label of the field. It is empty for the whole row.</param>
/// <param name="Message">What is wrong.</param>
internal sealed record RowError(string Column, string Message);

/// <param name="Row">The row's number.</param>
/// <param name="Column">The column.</param>
/// <param name="Old">The stored value as its input would hold it, or the title of the record that it refers to.</param>
/// <param name="New">The same for the cell.</param>
internal sealed record ChangedCell(int Row, ImportColumn Column, object? Old, object? New);

internal sealed record FailedRow(SheetRow Row, List<RowError> Errors);

/// <summary>What an import has done, or would do.</summary>
internal sealed class ImportResult
{
    public int Created { get; set; }

    public int Updated { get; set; }

    public int Unchanged { get; set; }

    public List<FailedRow> Failed { get; } = [];

    /// <summary>The first few, from which the user can tell that a spreadsheet program has altered a column.</summary>
    public List<ChangedCell> Changes { get; } = [];

    public int ChangeCount { get; private set; }

    public int Done => Created + Updated + Unchanged + Failed.Count;

    /// <summary>Whether it was stopped before the end of the file.</summary>
    public bool HasTooManyFailures => Failed.Count > ImportLimits.MostFailedRows;

    public void AddChanges(List<ChangedCell> changes)
    {
        const int MostShown = 20;
        ChangeCount += changes.Count;
        Changes.AddRange(changes.Take(MostShown - Changes.Count));
    }
}
