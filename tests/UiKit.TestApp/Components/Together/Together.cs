using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.TestApp.Components;

/// <summary>Finishes in no fixed order, and takes an id before and after it has waited.</summary>
[HtmlTargetElement("test-racer")]
public class Racer : UiComponent
{
    private string? _early;

    public int Number { get; set; }

    protected override async Task BeforeRenderAsync()
    {
        await Task.Delay(Random.Shared.Next(3));
        _early = this.ElementId("early");
    }

    protected override void Build(UiElement root) => root.Append(
        this.Wire().Set("id", _early).Element("i"),
        new Button { AspController = "Cases", AspAction = "Save", AspRouteValues = { ["note"] = $"{Context.User.Identity?.Name}.{Number}" } },
        new Modal { Header = Context.User.Identity?.Name }).Set("id", this.ElementId("root"));
}

/// <summary>Waits in its template, between tags.</summary>
public class Dawdler : UiComponent;

public class CurrentUser : UiComponent
{
    protected override void Build(UiElement root) => root.Append(Context.User.Identity?.Name);
}

public class Greeting : UiComponent
{
    private static readonly UiElement Right = new UiAttributes().Element("span", new UiAttributes().Element("b", new CurrentUser()));

    protected override void Build(UiElement root) => root.Append(Right);
}

/// <summary>Changes its own route values as it renders.</summary>
public class ProfileButton : Button
{
    public static readonly ProfileButton Shared = new() { AspController = "Cases", AspAction = "Save" };

    protected override Task BeforeRenderAsync()
    {
        if (Context.User.Identity?.Name is { } name) AspRouteValues.TryAdd("note", name);
        return Task.CompletedTask;
    }
}
