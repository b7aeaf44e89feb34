namespace UiKit.Admin;

/// <summary>The rows of a CSV file, or of one worksheet. They are read from the upload each time, and never held.</summary>
internal abstract class Sheet
{
    /// <summary>How many rows may come before the header.</summary>
    public const int MostLeadingRows = 50;

    /// <summary>Whether its cells are told apart only by separators, so that a stray one shifts them.</summary>
    public abstract bool IsDelimited { get; }

    /// <summary>Every row that has a value.</summary>
    /// <exception cref="UnreadableFileException">The file is damaged, or past a limit.</exception>
    public abstract IEnumerable<SheetRow> ReadRows();

    public List<SheetRow> ReadFirstRows() => [.. ReadRows().Take(MostLeadingRows)];
}

/// <param name="Number">The number that a spreadsheet program shows for it.</param>
/// <param name="Cells">
/// Each is null, a string, a double, a bool, a <see cref="DateTime"/>, a <see cref="TimeSpan"/>,
/// a <see cref="PaddedNumber"/> or an <see cref="ErrorCell"/>.
/// </param>
internal sealed record SheetRow(int Number, object?[] Cells)
{
    public int Filled => Cells.Count(cell => !CellText.IsBlank(cell));

    public bool IsBlank => Array.TrueForAll(Cells, CellText.IsBlank);

    public object? this[int place] => place < Cells.Length ? Cells[place] : null;
}

/// <summary>A number whose format shows leading zeros, as a postal code's does.</summary>
internal sealed record PaddedNumber(double Value, string Text);

/// <summary>The result of a formula that has failed.</summary>
internal sealed record ErrorCell(string Text);

/// <summary>Its message is for the user, in their language.</summary>
internal sealed class UnreadableFileException(string message, Exception? cause = null) : Exception(message, cause)
{
    public static UnreadableFileException Damaged(AdminWords words, Exception? cause = null) => new(
        words.Localize("This file cannot be read. Open it in a spreadsheet program, and save it as CSV or XLSX."), cause);
}
