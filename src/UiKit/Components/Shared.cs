using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc;

namespace UiKit.Components;

/// <summary>Pieces that several components share, built on the public API.</summary>
internal static class Shared
{
    /// <summary>Leaves off a kit controller that has nothing to do. A subclass's own controller stays: it is there for reasons of its own.</summary>
    public static void WithoutIdleController(this UiElement root, string identifier)
    {
        if (identifier.Equals(root["data-controller"])) root.WithoutController();
    }

    /// <summary>Makes a part a button that shows only an icon.</summary>
    public static UiElement IconButton(this UiAttributes part, string label, params ReadOnlySpan<object?> icon) =>
        part.Set("type", "button").Set("aria-label", label).Element("button", icon);

    /// <summary>Wires a slot's own control, or else a Button labelled with the slot's text.</summary>
    public static async Task<IHtmlContent> TriggerAsync(this IViewComponentHelper helper, Slot? given, string? label, UiAttributes wiring)
    {
        if (given is { IsElement: true }) return given.With(wiring);
        foreach (var (name, value) in given?.Attributes ?? []) wiring.Set(name, value);
        return await helper.InvokeAsync(new Button { Text = label, Content = given, Class = given?.Class, Attributes = wiring });
    }

    public static HtmlString Icon(this AlertType type) => type switch
    {
        AlertType.Success => Icons.CircleCheck,
        AlertType.Warning => Icons.TriangleAlert,
        AlertType.Error => Icons.CircleX,
        _ => Icons.Info,
    };
}
