namespace UiKit.Controls.Tests.Screens;

/// <summary>The main flow of each control that has a controller, on _Screen.cshtml. Each leaves its control in use.</summary>
public static class ScreenFlows
{
    public static readonly Dictionary<string, Func<IWindow, Task>> ByTag = new()
    {
        ["ui-app-shell"] = window => ReopenAsync(window, "#shell header button", "#shell aside:popover-open"),
        ["ui-confirm"] = window => ReopenAsync(window, "#confirm > button", "#confirm dialog[open]:modal"),
        ["ui-drawer"] = window => ReopenAsync(window, "#drawer > button", "#drawer dialog[open]:modal"),
        ["ui-input-picker"] = SlideAsync,
        ["ui-menu"] = OpenADialogFromTheMenuAsync,
        ["ui-popover"] = window => ReopenAsync(window, "#popover > button", "#popover :popover-open"),
        ["ui-table"] = SelectAsync,
        ["ui-tabs"] = ChooseATabAsync,
        ["ui-theme-switch"] = SwitchAsync,
        ["ui-tooltip"] = ShowATooltipAsync,
    };

    public static IEnumerable<string> Tags => TagsWithControllersIn(typeof(Form).Assembly);

    public static string HasFocus(string selector) => $"document.activeElement === {One(selector)}";

    private static async Task ReopenAsync(IWindow window, string trigger, string open)
    {
        await window.ClickAsync(trigger);
        await window.UntilAsync($"{One(open)}?.contains(document.activeElement)");
        await window.PressAsync("Escape");
        await window.UntilAsync($"!{One(open)} && {HasFocus(trigger)}");
        await window.ClickAsync(trigger);
        await window.UntilAsync($"{One(open)}?.contains(document.activeElement)");
    }

    private static async Task OpenADialogFromTheMenuAsync(IWindow window)
    {
        await ReopenAsync(window, "#menu > button", "#menu :popover-open");
        await window.PressAsync("d");
        await window.PressAsync("Enter");
        await window.UntilAsync($"{One("#menu :modal")}?.checkVisibility({{ visibilityProperty: true }}) && !{One("#menu :popover-open")}");
    }

    private static async Task SelectAsync(IWindow window)
    {
        var (ticked, all) = (Count("[name=ids]:checked"), One("#table thead input"));
        await window.UntilAsync($"{One("[data-slot=count]")}.textContent === {ticked} + ' selected'");
        if (!await window.ReadAsync<bool>($"{all}.checked")) await window.ClickAsync("#table thead input");
        await window.ClickAsync("[name=ids]");
        await window.UntilAsync($"{One("[data-slot=count]")}.textContent === '2 selected' && {ticked} === 2 && {all}.indeterminate");
    }

    private static async Task ChooseATabAsync(IWindow window)
    {
        await window.ClickAsync("#tabs [role=tab]");
        await window.UntilAsync($"{One("#inner")}.checkVisibility()");
        await window.PressAsync("ArrowRight");
        await window.UntilAsync($"{One("#two")}.checkVisibility() && !{One("#inner")}.checkVisibility()");
    }

    private static async Task SlideAsync(IWindow window)
    {
        var (slider, box) = (One("#volume [type=range]"), One("#volume [type=text]"));
        await window.UntilAsync($"{slider}.value === {box}.value");
        var before = await window.ReadAsync<int>($"Number({box}.value)");
        await window.RunAsync($"{slider}.focus()");
        await window.PressAsync("ArrowRight");
        await window.UntilAsync($"{box}.value === '{before + 1}'");
    }

    private static async Task SwitchAsync(IWindow window)
    {
        const string IsDark = "document.documentElement.classList.contains('dark')";
        await window.UntilAsync($"{One("#theme")}.ariaChecked === String({IsDark})");
        var wasDark = await window.ReadAsync<bool>(IsDark);
        await window.ClickAsync("#theme");
        await window.UntilAsync($"{IsDark} === {(wasDark ? "false" : "true")} && {One("#theme")}.ariaChecked === String({IsDark})");
    }

    private static async Task ShowATooltipAsync(IWindow window)
    {
        await window.RunAsync($"{One("#popover > button")}.focus()");
        await window.PressAsync("Tab");
        await window.UntilAsync(One("#tooltip :popover-open"));
    }
}
