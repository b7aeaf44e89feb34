namespace UiKit.Previews;

/// <summary>What else people call the kit's components, for the gallery's search.</summary>
internal static class SearchWords
{
    public static string? For(string tag) => tag switch
    {
        "ui-accordion" => "collapse disclosure expander",
        "ui-adaptive-chart" => "graph plot",
        "ui-alert" => "banner callout message",
        "ui-app-shell" => "layout sidebar",
        "ui-badge" => "chip pill tag label",
        "ui-checkbox" => "toggle boolean",
        "ui-combobox" => "dropdown autocomplete typeahead multiselect tags",
        "ui-confirm" => "dialog modal prompt",
        "ui-description-list" => "details properties",
        "ui-drawer" => "dialog modal sheet offcanvas panel",
        "ui-field" => "date time number text editor",
        "ui-file" => "upload attachment dropzone",
        "ui-grid" => "datagrid datatable list filter export",
        "ui-input" => "date datepicker time number text textbox password slider color colour",
        "ui-menu" => "dropdown context actions",
        "ui-modal" => "dialog popup",
        "ui-pagination" => "pager paging",
        "ui-popover" => "dropdown popup flyout",
        "ui-radio-group" => "segmented options",
        "ui-repeater" => "rows lines collection",
        "ui-select" => "dropdown options",
        "ui-skeleton" or "ui-spinner" => "loading placeholder",
        "ui-stat" => "metric kpi figure",
        "ui-switch" => "toggle boolean",
        "ui-theme-switch" => "toggle dark mode",
        "ui-toast" => "notification snackbar flash",
        _ => null,
    };
}
