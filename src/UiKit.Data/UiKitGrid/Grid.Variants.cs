namespace UiKit.Data;

public partial class Grid
{
    /// <summary>The component's Tailwind classes, by variant and style slot.</summary>
    /// <remarks>
    /// The elements that repeat in each row are styled from <see cref="Part.Rows"/>, which keeps a row's HTML small.
    /// </remarks>
    public static readonly ClassVariants<Grid, Part> Variants = new(v => v
        .Base("@container w-full min-w-0 text-sm text-ui-text")
        .Base(Part.Region, "flex flex-col gap-3")
        .Base(Part.Toolbar, "flex flex-wrap items-center gap-x-2 gap-y-3 print:hidden")
        .Base(Part.Views, "me-auto @max-4xl:w-full")
        .Base(Part.Form, "flex min-w-0 grow basis-40 items-center justify-end gap-2")
        .Base(Part.Search, "grow @xl:me-auto @xl:max-w-72")
        .Base(Part.Tool, "shrink-0 whitespace-nowrap @max-2xl:px-2.5 pointer-coarse:min-w-11")
        .Base(Part.ToolText, "@max-2xl:sr-only")
        .Base(Part.Count, "rounded-full bg-ui-primary px-1.5 text-xs/5 text-ui-on-primary tabular-nums")
        .Base(Part.Fields, "flex max-h-[min(36rem,60dvh)] flex-col gap-5 overflow-y-auto p-4")
        .Base(Part.Range, "grid min-w-0 grid-cols-2 gap-2")
        .Base(Part.Legend, "float-none mb-2 w-auto text-sm font-medium")
        .Base(Part.Presets, """
            col-span-full flex flex-wrap gap-1.5 [&>a]:inline-flex [&>a]:items-center [&>a]:rounded-ui [&>a]:border
            [&>a]:border-ui-border-strong [&>a]:px-2 [&>a]:py-1 [&>a]:text-xs [&>a]:text-ui-label [&>a]:no-underline
            [&>a]:hover:bg-ui-subtle pointer-coarse:[&>a]:min-h-11
            [&>a]:outline-offset-2 [&>a]:outline-ui-ring [&>a]:focus-visible:outline-2
            """)
        .Base(Part.Chips, "flex flex-wrap items-center gap-2")
        .Base(Part.Chip, $"""
            inline-flex min-h-7 max-w-full items-center gap-1.5 rounded-full py-1 ps-3 pe-2 text-xs wrap-anywhere
            border border-ui-border-strong bg-ui-surface text-ui-label no-underline hover:bg-ui-subtle
            data-wrong:border-ui-danger-border data-wrong:bg-ui-danger-soft data-wrong:text-ui-danger-text
            pointer-coarse:min-h-11 {Looks.Focus}
            """)
        .Base(Part.Table, """
            [&>thead>tr]:bg-inherit **:data-number:tabular-nums [:where(&)>*>tr>td:where([data-number])]:text-end
            [&>*>tr>:not([data-pin],:first-child)_*]:scroll-ms-36 [&>*>tr>:not([data-pin],:first-child)_*]:scroll-me-14
            **:data-pin:sticky **:data-pin:z-1 **:data-pin:bg-inherit print:**:data-pin:static
            **:data-[pin=start]:inset-s-0 **:data-[pin=end]:inset-e-0
            **:data-pin:after:pointer-events-none **:data-pin:after:absolute **:data-pin:after:inset-y-0
            **:data-pin:after:w-3 **:data-pin:after:border-ui-border-strong **:data-pin:after:from-black/10
            **:data-[pin=start]:after:inset-s-full **:data-[pin=end]:after:inset-e-full
            in-data-more-before:**:data-[pin=start]:after:border-s in-data-more-before:**:data-[pin=start]:after:bg-linear-to-r
            in-data-more-after:**:data-[pin=end]:after:border-e in-data-more-after:**:data-[pin=end]:after:bg-linear-to-l
            noscript:@max-2xl:**:data-[pin=end]:after:border-e
            rtl:in-data-more-before:**:data-[pin=start]:after:bg-linear-to-l
            rtl:in-data-more-after:**:data-[pin=end]:after:bg-linear-to-r
            """)
        .Base(Part.Rows, """
            [:where(&)>tr]:bg-ui-surface
            dark:[:where(&)>tr]:hover:bg-[color-mix(in_srgb,var(--ui-subtle)_40%,var(--ui-surface))]
            [:where(&)>tr:has([data-ui-table-target=row]:checked)]:bg-[color-mix(in_srgb,var(--ui-primary-accent)_8%,var(--ui-surface))]!
            [&>tr>*>a:not([class])]:text-ui-primary-text [&>tr>*>a:not([class])]:underline
            [&>tr>*>a:not([class])]:decoration-current/30 [&>tr>*>a:not([class]):hover]:decoration-current
            """)
        .Base(Part.Totals, "dark:bg-ui-subtle [&>tr]:bg-inherit")
        .Base(Part.LongText, "w-64 max-w-full @max-lg:in-[th]:w-auto")
        .Base(Part.Summary, $"""
            {Looks.Truncated} [a&]:text-ui-primary-text [a&]:underline [a&]:decoration-current/30 [a&]:underline-offset-4
            """)
        .Base(Part.Status, "me-auto font-medium")
        .Base(Part.BulkActions, """
            contents @max-[30rem]:-m-1 @max-[30rem]:flex @max-[30rem]:gap-2 @max-[30rem]:overflow-x-auto @max-[30rem]:p-1
            @max-[30rem]:[&>div]:shrink-0
            """)
        .Base(Part.Editor, """
            max-w-md min-w-48 text-start font-normal whitespace-normal has-[[type=datetime-local]]:min-w-80
            has-[[role=combobox],[type=date],textarea]:min-w-64 @max-[30rem]:min-w-0!
            @max-[30rem]:in-data-label:clear-both @max-[30rem]:in-data-label:-ms-25 @max-[30rem]:in-data-label:mb-1
            """)
        .Base(Part.EditorButton, "size-9.5 shrink-0 p-0 pointer-coarse:size-11")
        .Base(Part.ActionForm, "max-w-xl")
        .Base(Part.ActionTitle, "-order-1 text-lg font-semibold")
        .When(grid => grid.KeepTable, s => s
            .Slot(Part.Table, """
                **:data-figure:block **:data-figure:text-xs **:data-figure:font-normal **:data-figure:text-ui-muted
                **:data-figure:before:content-[attr(data-figure)] @lg:**:data-figure:hidden
                """)
            .Slot(Part.Rows, """
                @max-lg:[&>tr>th]:max-w-36 @max-lg:[&>tr>th]:min-w-24 @max-lg:[&>tr>th]:wrap-anywhere
                @max-lg:[&>tr>th]:whitespace-normal
                """))
        .When(grid => !grid.KeepTable, s => s.Slot(Part.Scroller, "@max-[30rem]:max-h-none").Slot(Part.Table, Looks.Cards))
        .When(grid => grid.HasEditors, s => s.Slot(Part.Rows, Looks.EditButtons))
        .When(grid => grid.HasViews, s => s.Slot(Part.Search, "@4xl:me-0"))
        .When(grid => grid.IsSelectable, s => s
            .Slot(Part.Table, """
                [&>*>tr>:first-child]:sticky [&>*>tr>:first-child]:inset-s-0 [&>*>tr>:first-child]:z-1
                [&>*>tr>:first-child]:w-8 [&>*>tr>:first-child]:min-w-8 [&>*>tr>:first-child]:bg-inherit
                [&>*>tr>:first-child]:pe-0 **:data-[pin=start]:inset-s-8
                """)
            .Slot(Part.Rows, """
                [&>tr>td:first-child>label]:-m-1 [&>tr>td:first-child>label]:flex [&>tr>td:first-child>label]:w-fit
                [&>tr>td:first-child>label]:p-1 pointer-coarse:[&>tr>td:first-child>label]:-mx-3
                pointer-coarse:[&>tr>td:first-child>label]:-my-1.5 pointer-coarse:[&>tr>td:first-child>label]:p-3.5
                **:[[name=ids]]:m-0 **:[[name=ids]]:size-4 **:[[name=ids]]:shrink-0 **:[[name=ids]]:cursor-pointer **:[[name=ids]]:appearance-none
                **:[[name=ids]]:rounded-ui-xs **:[[name=ids]]:border **:[[name=ids]]:border-ui-input **:[[name=ids]]:shadow-xs
                **:[[name=ids]]:outline-offset-2 **:[[name=ids]]:outline-ui-ring **:[[name=ids]]:focus-visible:outline-2
                **:[[name=ids]]:checked:border-ui-primary **:[[name=ids]]:checked:bg-ui-primary
                **:[[name=ids]]:checked:after:block **:[[name=ids]]:after:size-full **:[[name=ids]]:after:bg-ui-on-primary
                **:[[name=ids]]:not-checked:after:hidden
                **:[[name=ids]]:after:[clip-path:polygon(12%_52%,22%_42%,39%_59%,78%_20%,88%_30%,39%_79%)]
                forced-colors:**:[[name=ids]]:appearance-auto print:**:[[name=ids]]:appearance-auto
                """))
        .When(grid => grid.HasMenus, s => s.Slot(Part.Rows, """
            [&>tr>[data-pin=end]]:px-2
            **:data-addresses:inline-flex **:data-addresses:size-8 **:data-addresses:items-center
            **:data-addresses:justify-center **:data-addresses:rounded-ui-sm **:data-addresses:align-middle
            **:data-addresses:border-0 **:data-addresses:bg-transparent **:data-addresses:p-0
            **:data-addresses:cursor-pointer **:data-addresses:text-ui-muted
            **:data-addresses:hover:bg-current/10 **:data-addresses:outline-ui-ring
            **:data-addresses:focus-visible:outline-2 pointer-coarse:**:data-addresses:size-11
            [&_[data-addresses][tabindex]]:sr-only [&_[data-addresses][hidden]]:hidden
            **:data-addresses:before:h-1 **:data-addresses:before:w-3.75 **:data-addresses:before:forced-color-adjust-none
            **:data-addresses:before:bg-[radial-gradient(circle,currentColor_1.1px,transparent_1.6px)]
            **:data-addresses:before:bg-size-[5px_4px] print:**:data-addresses:invisible
            """))
        .When(grid => !grid.HasMenus, s => s.Slot(Part.Frame, """
            relative after:pointer-events-none after:absolute after:inset-y-0 after:inset-e-0 after:z-10 after:w-2
            after:rounded-e-[inherit] after:border-ui-border-strong
            in-data-more-after:after:border-e in-data-more-after:after:bg-black/10
            """)));

    /// <summary>The component's style slots, which a caller restyles with <c>class-*</c> attributes.</summary>
    public enum Part
    {
        /// <summary>The root element.</summary>
        Base,

        /// <summary>The region that updates in place, which holds everything inside the root.</summary>
        Region,

        /// <summary>The row of views and tools.</summary>
        Toolbar,

        /// <summary>The tabs.</summary>
        Views,

        /// <summary>The form of the search and the filters.</summary>
        Form,

        /// <summary>The search field.</summary>
        Search,

        /// <summary>The Filters, Columns and Export buttons.</summary>
        Tool,

        /// <summary>The text of those buttons.</summary>
        ToolText,

        /// <summary>The number of active filters.</summary>
        Count,

        /// <summary>The container of the filter fields, or of the column checkboxes.</summary>
        Fields,

        /// <summary>A range filter.</summary>
        Range,

        /// <summary>The label of a range filter.</summary>
        Legend,

        /// <summary>The preset date ranges.</summary>
        Presets,

        /// <summary>The row of active filters.</summary>
        Chips,

        /// <summary>One active filter.</summary>
        Chip,

        /// <summary>The box around the table.</summary>
        Frame,

        /// <summary>The <c>table</c> element.</summary>
        Table,

        /// <summary>The <c>tbody</c> element.</summary>
        Rows,

        /// <summary>The <c>tfoot</c> element, which holds the totals.</summary>
        Totals,

        /// <summary>A cell with a number.</summary>
        Number,

        /// <summary>The container of truncated text.</summary>
        LongText,

        /// <summary>The truncated text.</summary>
        Summary,

        /// <summary>The message that all rows are selected.</summary>
        Status,

        /// <summary>The container that scrolls the table.</summary>
        Scroller,

        /// <summary>The container of the buttons that act on the selected rows.</summary>
        BulkActions,

        /// <summary>The editor of a cell.</summary>
        Editor,

        /// <summary>The editor's Save and Cancel buttons.</summary>
        EditorButton,

        /// <summary>The form of a <see cref="GridAction{T, TForm}"/>.</summary>
        ActionForm,

        /// <summary>That form's heading, where it is a whole page.</summary>
        ActionTitle,
    }
}
