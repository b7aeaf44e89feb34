namespace UiKit.Admin;

/// <summary>
/// Reads cells as the values of one field. Where text can be read in several ways, as 03/04/2026 can,
/// each way has a number, and the column picks one for all its cells.
/// </summary>
internal abstract class CellReader(ValueField described, AdminRequest request)
{
    public virtual int Ways => 1;

    protected ValueField Field => described;

    protected Type Type => described.ShownType;

    protected AdminWords Words => request.Words;

    public static CellReader For(ValueField field, AdminRequest request) => field.ShownType switch
    {
        _ when field.Stored.IsNumber => new NumberReader(field, request),
        var type when type == typeof(DateTime) || type == typeof(DateOnly) => new DateReader(field, request),
        var type when type == typeof(TimeOnly) || type == typeof(TimeSpan) => new TimeReader(field, request),
        var type when type.IsEnum || type == typeof(bool) => new ChoiceReader(field, request),
        _ => new TextCellReader(field, request),
    };

    /// <summary>A quick test for text that every way reads alike.</summary>
    public virtual bool IsPlain(string text) => true;

    /// <summary>Null if the text cannot be read in this way.</summary>
    public abstract object? Parse(string text, int way);

    /// <summary>The value as the field's input would hold it, or why there is none.</summary>
    /// <param name="cell">A cell that is not blank.</param>
    /// <param name="way">How to read text.</param>
    public (object? Value, string? Error) Read(object cell, int way)
    {
        var parsed = cell is ErrorCell ? null : (cell is string ? null : FromTyped(cell)) ?? ParseCell(cell, way);
        return parsed is null ? (null, Unreadable(cell, way)) : Fit(parsed);
    }

    /// <summary>A parsed value in words that leave no doubt, for the user to choose a way by.</summary>
    public virtual string Describe(object parsed) => PlainText.Of(parsed);

    /// <summary>Whether the stored value has only more precision than the cell.</summary>
    public virtual bool IsSame(object cell, object read, object? stored) => PlainText.Of(read) == PlainText.Of(stored);

    /// <summary>For a cell that the sheet itself has typed. Null if it is of no use as such.</summary>
    protected virtual object? FromTyped(object cell) => null;

    /// <summary>Whether a typed cell may be read by its text instead.</summary>
    protected virtual bool ReadsAsText(object cell) => false;

    /// <summary>Converts what was parsed to the field's own type.</summary>
    protected virtual (object? Value, string? Error) Fit(object parsed) => (parsed, null);

    /// <summary>What to write instead.</summary>
    protected virtual string? Advice(int way) => null;

    protected virtual string Unreadable(object cell, int way) =>
        $"{Words.Localize("“{0}” cannot be read.", CellText.Short(cell))} {Advice(way)}".TrimEnd();

    private object? ParseCell(object cell, int way) =>
        cell is string || ReadsAsText(cell) ? Parse(CellText.Clean(cell), way) : null;
}
