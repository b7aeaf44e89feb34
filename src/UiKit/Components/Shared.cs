using System.Diagnostics.CodeAnalysis;
using System.Text.Encodings.Web;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc;
using UiKit.Rendering;
using UiKit.Text;

namespace UiKit.Components;

/// <summary>Pieces that several components share.</summary>
internal static partial class Shared
{
    /// <summary>
    /// Leaves off a kit controller that has nothing to do.
    /// A subclass's own controller stays: it is there for reasons of its own.
    /// </summary>
    public static void WithoutIdleController(this UiElement root, string identifier)
    {
        if (identifier.Equals(root["data-controller"])) root.WithoutController();
    }

    /// <summary>Makes a part a button that shows only an icon.</summary>
    public static UiElement IconButton(this UiAttributes part, string label, params ReadOnlySpan<object?> icon) =>
        part.Set("type", "button").Set("aria-label", label).Element("button", icon);

    /// <summary>Wires a slot's own control, or else a Button labeled with the slot's text.</summary>
    public static async Task<IHtmlContent> TriggerAsync(
        this IViewComponentHelper helper, Slot? given, string? label, UiAttributes wiring)
    {
        if (given is { IsElement: true }) return given.With(wiring);
        foreach (var (name, value) in given?.GivenAttributes ?? []) wiring.Set(name, value);
        var button = new Button { Text = label, Content = given, Class = given?.Class, Attributes = wiring };
        return await helper.InvokeAsync(button);
    }

    public static bool IsBlank([NotNullWhen(false)] this Slot? slot) => slot?.Content switch
    {
        null => true,
        string text => string.IsNullOrWhiteSpace(text),
        HtmlString html => string.IsNullOrWhiteSpace(html.Value),
        Fragment rendered => rendered.IsEmpty,
        _ => false,
    };

    /// <summary>The text of a label, without its markup.</summary>
    public static string WordsOf(Slot? content, string? text) => content?.Content switch
    {
        null => text ?? "",
        string plain => plain,
        _ => CharacterReferences.Decode(Markup().Replace(
            MarkupWriter.HtmlOf(content, HtmlEncoder.Default), match => match.Value[0] == '<' ? "" : " ")),
    };

    public static HtmlString Icon(this AlertType type) => type switch
    {
        AlertType.Success => Icons.CircleCheck,
        AlertType.Warning => Icons.TriangleAlert,
        AlertType.Error => Icons.CircleX,
        _ => Icons.Info,
    };

    [GeneratedRegex("""<(svg|template)\b[\s\S]*?</\1>|<(?>"[^"]*"|'[^']*'|[^>])*>|[ \t\r\n]+""")]
    private static partial Regex Markup();
}
