namespace UiKit.Admin;

/// <summary>A column of the file: what it is imported into, and how its cells are read.</summary>
internal sealed class ImportColumn
{
    private const int MostSamples = 3;

    public required int Place { get; init; }

    /// <summary>As the file has it. It may be empty.</summary>
    public required string Header { get; init; }

    /// <summary>The header, or else the column's number.</summary>
    public required string Label { get; init; }

    /// <summary>Stands for the header in names of inputs, so that a match holds for the failed rows too.</summary>
    public required string Id { get; init; }

    /// <summary>Null if it is not imported.</summary>
    public ImportTarget? Target { get; init; }

    /// <summary>The column of the resource's export that has this header.</summary>
    public ExportedColumn? Exported { get; init; }

    /// <summary>Null unless the target is a value.</summary>
    public CellReader? Reader { get; init; }

    /// <summary>Null if text can be read in only one way.</summary>
    public Readings? Readings => field ??= Reader is { Ways: > 1 } ? new(Reader) : null;

    /// <summary>Null while the user has not chosen.</summary>
    public int? Way { get; set; } = 0;

    /// <summary>The first cell that had to be read, and cannot be until the user chooses.</summary>
    public string? DoubtfulCell { get; private set; }

    public bool NeedsAnswer => DoubtfulCell is not null;

    /// <summary>Its first few different values.</summary>
    public HashSet<string> Samples { get; } = [];

    private string Points =>
        Reader is NumberReader && Way is { } way ? NumberReader.Points[way..(way + 1)] : NumberReader.Points;

    public void Note(object? cell)
    {
        if (CellText.IsBlank(cell)) return;
        if (Samples.Count < MostSamples) Samples.Add(CellText.Short(cell));
        if (cell is string) Readings?.Note(CellText.Clean(cell));
    }

    /// <summary>The value as the field's input would hold it, or why there is none.</summary>
    public (object? Value, string? Error) Read(object? cell)
    {
        if (CellText.IsBlank(cell)) return default;
        if (IsDoubtful(cell)) DoubtfulCell ??= CellText.Short(cell);
        return Reader!.Read(cell!, Way ?? Readings!.Likeliest);
    }

    /// <summary>Whether the cell has the value that is stored.</summary>
    public bool Has(object? cell, object? stored)
    {
        if (CellText.Shows(cell, stored, ((ValueField)Target!.Field).IsDay, Points)) return true;
        if (CellText.IsBlank(cell) || stored is null || IsDoubtful(cell)) return false;
        return Read(cell).Value is { } read && Reader!.IsSame(cell!, read, stored);
    }

    /// <summary>Whether the cell is what an export of the record has.</summary>
    public bool IsExportOf(object? cell, object?[] exported)
    {
        if (Exported is null) return false;

        var (column, value) = (Exported.Column, exported[Exported.Place]);
        var isWrittenAsText = value is not (null or DateTime or DateOnly or TimeOnly) && !column.IsNumber;
        return CellText.Shows(cell, value, column.IsDate, Points)
            || (isWrittenAsText && CellText.Shows(cell, column.TextOf(value), isDate: false, Points));
    }

    private bool IsDoubtful(object? cell) => Way is null && cell is string && Readings!.IsDoubtful(CellText.Clean(cell));
}
