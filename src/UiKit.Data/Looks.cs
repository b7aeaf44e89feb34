namespace UiKit;

// The classes that are too many for the grid's own definition.
internal static partial class Looks
{
    /// <summary>The summary of a <c>details</c> that holds nothing else.</summary>
    public const string Truncated = $"""
        block cursor-pointer truncate rounded-ui-xs pointer-coarse:py-3 {Focus}
        [[open]>&]:wrap-anywhere [[open]>&]:whitespace-pre-line print:wrap-anywhere print:whitespace-pre-line
        [&::-webkit-details-marker]:hidden
        """;

    /// <summary>
    /// For a table. In a narrow grid, the headers become a row of sort links and each row becomes a card.
    /// </summary>
    public const string Cards = """
        @max-[30rem]:block @max-[30rem]:[&>:not(caption)]:block @max-[30rem]:[&>*>tr>*]:static!
        @max-[30rem]:[&>*>tr>*]:border-0! @max-[30rem]:**:data-pin:after:hidden
        @max-[30rem]:[&>thead>tr]:relative @max-[30rem]:[&>thead>tr]:flex @max-[30rem]:[&>thead>tr]:overflow-x-auto
        @max-[30rem]:[&>thead>tr>*]:flex @max-[30rem]:[&>thead>tr>*]:h-12 @max-[30rem]:[&>thead>tr>*]:items-center
        @max-[30rem]:[&>thead>tr>:not(:has(a,input))]:sr-only!
        @max-[30rem]:[&>:not(thead)>tr]:grid @max-[30rem]:[&>:not(thead)>tr]:grid-cols-[auto_minmax(0,1fr)_auto]
        @max-[30rem]:[&>:not(thead)>tr]:items-center @max-[30rem]:[&>:not(thead)>tr]:border-t
        @max-[30rem]:[&>:not(thead)>tr]:border-ui-border @max-[30rem]:[&>:not(thead)>tr]:py-2
        @max-[30rem]:[&>:not(thead)>tr>*]:h-auto @max-[30rem]:[&>:not(thead)>tr>*]:py-1
        @max-[30rem]:[&>:not(thead)>tr>*]:wrap-anywhere @max-[30rem]:[&>:not(thead)>tr>*]:whitespace-normal
        @max-[30rem]:[&>*>tr>th]:col-start-2 @max-[30rem]:[&>*>tr>[data-pin=end]]:col-start-3
        @max-[30rem]:[&>*>tr>[data-pin=end]]:row-start-1 @max-[30rem]:[&>*>tr>[data-pin=end]]:py-0!
        @max-[30rem]:[&>*>tr>[colspan]]:col-span-full @max-[30rem]:[&>*>tr>td:empty:not(:first-child)]:hidden
        @max-[30rem]:**:data-label:col-[2/-1] @max-[30rem]:**:data-label:ps-28 @max-[30rem]:**:data-label:text-start
        @max-[30rem]:**:data-label:before:float-start @max-[30rem]:**:data-label:before:-ms-25
        @max-[30rem]:**:data-label:before:w-23 @max-[30rem]:**:data-label:before:font-normal
        @max-[30rem]:**:data-label:before:text-ui-muted @max-[30rem]:**:data-label:before:content-[attr(data-label)]
        @max-[30rem]:[&_[data-label]:has(>[data-edit])]:py-0! @max-[30rem]:[&_[data-label]:has(>[data-edit])]:before:py-1
        @max-[30rem]:pointer-coarse:[&_[data-label]:has(>:is(a,details,[data-edit]))]:py-0!
        @max-[30rem]:pointer-coarse:[&_[data-label]:has(>:is(a,details,[data-edit]))]:before:py-3!
        """;

    /// <summary>
    /// For rows. An editable text is underlined with dashes, a badge has an arrow, and an empty button is a pencil.
    /// </summary>
    /// <remarks>
    /// A <c>:has()</c> that is tried on every element makes an update of 100 rows ten times as slow to style.
    /// </remarks>
    public const string EditButtons = """
        **:data-edit:-mx-1.5 **:data-edit:cursor-pointer **:data-edit:rounded-ui-sm **:data-edit:border-0
        **:data-edit:bg-transparent **:data-edit:px-1.5 **:data-edit:py-1 **:data-edit:[font:inherit]
        **:data-edit:[text-align:inherit] **:data-edit:text-inherit **:data-edit:tabular-nums
        **:data-edit:underline **:data-edit:decoration-ui-muted/70 **:data-edit:decoration-dashed
        **:data-edit:underline-offset-4 **:data-edit:hover:bg-current/10 **:data-edit:aria-busy:opacity-60
        **:data-edit:outline-ui-ring **:data-edit:focus-visible:outline-2 pointer-coarse:**:data-edit:min-h-11
        pointer-coarse:**:data-edit:min-w-11 [&_[data-edit]:empty]:ms-1 [&_[data-edit]:empty]:p-1.5
        [&_[data-edit]:empty]:align-middle [&_[data-edit]:empty]:text-ui-muted print:[&_[data-edit]:empty]:hidden
        [&_[data-edit]:empty]:before:mx-auto [&_[data-edit]:empty]:before:block [&_[data-edit]:empty]:before:size-3
        [&_[data-edit]:empty]:before:bg-current [&_[data-edit]:empty]:before:forced-color-adjust-none
        [&_[data-edit]:empty]:before:[clip-path:polygon(0_100%,7%_70%,74%_3%,97%_26%,30%_93%)]
        [&_[data-edit]:has(*)]:after:ms-1.5 [&_[data-edit]:has(*)]:after:inline-block [&_[data-edit]:has(*)]:after:h-1
        [&_[data-edit]:has(*)]:after:w-2 [&_[data-edit]:has(*)]:after:bg-ui-muted [&_[data-edit]:has(*)]:after:align-middle
        [&_[data-edit]:has(*)]:after:[clip-path:polygon(0_0,100%_0,50%_100%)]
        [&_[data-editor]+[data-edit]]:hidden [&_details:has(+[data-edit])]:inline-block
        [&_details:has(+[data-edit])]:align-middle
        """;
}
