using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.TestApp.Components;

[HtmlTargetElement("test-note")]
public class Note : UiComponent
{
    /// <summary>What it <c>says</c>.</summary>
    public string? Text { get; set; }

    public Badge? Flag { get; set; }

    public Slot? Footer { get; set; }

    protected override bool ShouldRender() => Text != "";
}

public class InheritingNote : Note;

public class WrappingNote : Note;

public class Overridden : UiComponent;

public class NotePreview(Tally tally) : Preview<Note>
{
    public Note Counted() => new() { Text = $"Number {tally.Next()}" };

    [PreviewLayout("_Layout")]
    public Task<Note> InTheLayout() => Task.FromResult(Counted());

    public Note WithArgument(string text) => new() { Text = text + tally.Next() };

    internal Note Hidden() => Counted();
}

public class Visitor(Tally tally) : UiComponent
{
    private int _number;

    protected override async Task BeforeRenderAsync()
    {
        await Task.Yield();
        _number = tally.Next();
    }

    protected override void Build(UiElement root) =>
        root.Append($"{_number} {Context.User.Identity?.Name} {Context.HttpContext.Request.Query["q"]} {Context.Url.Action("Save", "Cases", null, "https")}");
}

public class Waiter : UiComponent
{
    public int Number { get; set; }

    protected override Task BeforeRenderAsync() => Task.Delay(20);

    protected override void Build(UiElement root) => root.Append(Number);
}

[HtmlTargetElement("test-nest")]
public class Nest : UiComponent
{
    public int Depth { get; set; }

    public bool Fail { get; set; }
}

public class CodeNest : UiComponent
{
    protected override void Build(UiElement root) => root.Append(new CodeNest());
}

[HtmlTargetElement("test-scribbler")]
public class Scribbler : UiComponent;

[HtmlTargetElement("test-editor")]
public class Editor : UiComponent
{
    public string? Note { get; set; }
}

public class StrictCount : UiComponent
{
    public required int Count { get; set; }
}

[HtmlTargetElement("test-cached")]
[CacheFragment]
public class Cached(Tally tally) : UiComponent
{
    public string? Text { get; set; }

    protected override void Build(UiElement root) => root.Append(new Modal { Header = Text, Content = Content }).Set("data-load", tally.Next());
}

[CacheFragment(Distributed = true, SharedByUsers = true)]
public class SharedCached(Tally tally) : Cached(tally);

public class Holder : UiComponent
{
    public object? Value { get; set; }
}

public class FromRecipe : UiComponent
{
    public static readonly ClassVariants Variants = ClassVariants.FromJson("""
        { "slots": { "base": "p-1", "startIcon": "size-4" }, "variants": { "size": { "small": "p-0", "large": { "startIcon": "size-8" } } } }
        """);

    public ButtonSize? Size { get; set; }

    protected override void Build(UiElement root) => root.Append(this.Part("startIcon").Element("i"));
}

/// <summary>Written before Button had a prop of this name.</summary>
public class OwnBusyButton : Button
{
    public static new readonly ClassVariants<OwnBusyButton> Variants = Button.Variants.Extend<OwnBusyButton>(v => v.When(b => b.Busy, "cursor-wait"));

    public new bool Busy { get; set; }
}

public class DangerButton : Button
{
    public static new readonly ClassVariants<DangerButton> Variants = Button.Variants.Extend<DangerButton>(v => v
        .When(b => b.Color == ButtonColor.Primary, "bg-red-700"));
}

public class ListedBadge : Badge;

/// <summary>Has no tag of its own, so Razor gives it an HTML element's.</summary>
public class Meter : UiComponent;

public class TestList : UiComponent
{
    public IList<ListItem> Item { get; set; } = [];

    protected override void Build(UiElement root) => root.Append(Item.Where(item => item.Shown));
}

public class ListItem : Slot
{
    public bool Shown { get; set; } = true;
}

public class DetachedNest(UiRenderer renderer) : UiComponent
{
    protected override Task BeforeRenderAsync() => renderer.RenderAsync(new DetachedNest(renderer));
}
