using UiKit.Controls;

namespace UiKit.Data;

/// <summary>The names of a grid's own query string parameters, without its prefix.</summary>
internal static class GridParameters
{
    public const string Search = "q";
    public const string Sort = "sort";
    public const string Page = "page";
    public const string Size = "size";
    public const string Export = "export";
    public const string View = "view";
    public const string Columns = "columns";
    public const string Select = "select";
    public const string Row = "row";

    /// <summary>Asks for the choices of text filters, however many rows must be read to find them.</summary>
    public const string Choices = "ui-choices";

    /// <summary>Asks for only the choices of the filter with this name that match a combobox's text.</summary>
    public const string Lookup = "ui-lookup";

    /// <summary>The same, for the editor of the column with this name.</summary>
    public const string EditorLookup = "ui-edit-lookup";

    /// <summary>Opens a cell's editor. The value is the column's name, a space and the row's key.</summary>
    public const string Edit = "ui-edit";

    /// <summary>Asks for that editor without the list.</summary>
    public const string EditorOnly = "ui-editor-only";

    /// <summary>The name of the <see cref="GridAction"/> to show or run.</summary>
    public const string Action = "ui-action";

    /// <summary>The key of the row that it is for.</summary>
    public const string ActionKey = "ui-key";

    /// <summary>That row's version.</summary>
    public const string ActionVersion = "ui-version";

    /// <summary>What no link or form of the grid's passes on.</summary>
    private static readonly string[] Transient =
        [Export, Select, Row, Choices, Lookup, EditorLookup, Edit, EditorOnly, Action, ActionKey, ActionVersion];

    public static IEnumerable<string> All => [Search, Sort, Page, Size, View, Columns, .. Transient];

    public static TableUrl UrlOf(Declaration grid, string path, string? query) =>
        new(path, query, grid.Prefix, grid.Aliases)
        {
            TransientKeys =
            [
                .. grid.Prefix is null ? Transient : Transient.Select(name => $"{grid.Prefix}-{name}"),
                SelectionHandoff.Parameter,
            ],
        };

    /// <summary>As <see cref="TableUrl.With"/>, but on the same page.</summary>
    public static string OnThisPage(this TableUrl url, params (string Name, string? Value)[] changes) =>
        url.With([(Page, url.ValueOf(Page)), .. changes]);
}
