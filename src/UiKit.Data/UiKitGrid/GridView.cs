using System.Buffers;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Rendering;

namespace UiKit.Data;

/// <summary>What the writers of a grid's rows need of its view.</summary>
internal sealed record GridView(
    Grid Grid, IHtmlHelper Html, IViewComponentHelper Components, IUrlHelper Url, HtmlEncoder Encoder)
{
    /// <summary>Stands for a row's name in a label that is localized once for all rows.</summary>
    public const string RowName = "{row}";

    /// <summary>What most cells and URLs are made of. Finding that out is quicker than calling the encoder.</summary>
    private static readonly SearchValues<char> NeedNoEncoding =
        SearchValues.Create(" #$%,-./0123456789:=?ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz");

    public GridPage Page => Grid.Page!;

    /// <summary>The id of the form that the row checkboxes belong to.</summary>
    public string BulkForm { get; } = Grid.ElementId("bulk");

    /// <summary>The id of the form that a row's buttons submit without JavaScript.</summary>
    public string RowForm { get; } = Grid.ElementId("row");

    public string Encode(string text) => text.AsSpan().ContainsAnyExcept(NeedNoEncoding) ? Encoder.Encode(text) : text;

    /// <summary>The encoded text before and after a row's name.</summary>
    public (string Before, string After) Around(string label) =>
        Grid.Localize(label, RowName).Split(RowName, 2) is var words && words is [var before, var after]
            ? (Encode(before), Encode(after))
            : (Encode(words[0] + " "), "");

    public string HtmlOf(IHtmlContent content)
    {
        using var writer = new StringWriter();
        content.WriteTo(writer, Encoder);
        return writer.ToString();
    }
}
