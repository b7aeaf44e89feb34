using System.Text.RegularExpressions;

namespace UiKit.Admin;

/// <summary>Reads text, a Guid, a URL or a character.</summary>
internal sealed partial class TextCellReader(ValueField described, AdminRequest request) : CellReader(described, request)
{
    public override object? Parse(string text, int way) =>
        Damaged().IsMatch(text) ? null : Type == typeof(string) ? text : PlainText.Read(Type, text);

    /// <summary>A sheet keeps 15 digits of a number, and has replaced any others with zeros.</summary>
    protected override bool ReadsAsText(object cell) =>
        cell is not double number || Math.Abs(number) < CellText.LeastInexact;

    /// <summary>
    /// The mark for bytes that the file's encoding lacks, and what Excel saves in place of a failed formula or of a
    /// long number, such as a phone's.
    /// </summary>
    [GeneratedRegex(@"\uFFFD|^#(NAME\?|(REF|VALUE|DIV/0|NUM|NULL)!|N/A)\z|^[1-9][.,][0-9]{1,5}E\+[0-9]{2}\z")]
    private static partial Regex Damaged();
}
