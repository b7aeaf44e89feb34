namespace UiKit.Controls;

/// <summary>The classes of a form's layouts. Side labels need a form at least 36 rem wide.</summary>
internal static class FormLayout
{
    public const string WithSideLabels = "@container @xl:*:data-[ui=ui-button]:ms-50";

    /// <summary>For a field whose label, or whose group's legend, comes first.</summary>
    public const string Field = """
        @xl:grid @xl:grid-cols-[11rem_minmax(0,1fr)] @xl:content-start @xl:gap-x-6 @xl:*:col-start-2
        @xl:[&>label:first-child]:col-start-1 @xl:[&>label:first-child]:pt-2
        @xl:[&>fieldset]:col-span-full @xl:[&>fieldset]:grid @xl:[&>fieldset]:grid-cols-[inherit]
        @xl:[&>fieldset]:gap-x-6 @xl:[&>fieldset>*]:col-start-2
        @xl:[&>fieldset>legend:first-child]:col-start-1 @xl:[&>fieldset>legend]:float-start
        """;

    /// <summary>For a checkbox, whose label stays after it.</summary>
    public const string Indent = "@xl:ps-50";

    public const string Actions = "flex flex-wrap items-center justify-end gap-2";

    public const string StickyActions = $"""
        sticky bottom-2 z-10 rounded-ui-lg p-3 shadow-lg {Looks.Raised}
        print:static print:shadow-none
        """;

    /// <summary>In a dialog it is the footer, and reaches over the body's padding.</summary>
    public const string DialogActions =
        "sticky -bottom-6 z-10 -mx-6 -mb-6 border-t border-ui-border bg-ui-raised px-6 py-4";

    /// <summary>Keeps a field that gets the focus from under the bar.</summary>
    public const string WithStickyActions = "**:scroll-mb-24";
}
