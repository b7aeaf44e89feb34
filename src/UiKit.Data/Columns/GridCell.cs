using System.Text;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc.Rendering;

namespace UiKit.Data;

/// <summary>The cell that a <see cref="GridColumnKind"/> writes.</summary>
public readonly struct GridCell
{
    private readonly GridView _view;
    private readonly StringBuilder _html;

    internal GridCell(GridView view, ColumnInUse column, StringBuilder html, object value, string key, string? link) =>
        (_view, Column, _html, Value, Key, Link) = (view, column, html, value, key, link);

    /// <summary>The column's value in this row. It is never null.</summary>
    public object Value { get; }

    /// <summary>The value in the column's format and the user's culture.</summary>
    public string Text => Column.Format.TextOf(Value);

    /// <summary>The row's key, as a URL has it.</summary>
    public string Key { get; }

    /// <summary>The column's link in this row, or else that of an email address, a phone number or a URL.</summary>
    public string? Url => Link ?? Column.Format.LinkOf(Value);

    /// <summary>The component that is being rendered, whose style slots the cell can use.</summary>
    public Grid Grid => _view.Grid;

    /// <summary>The view's HTML helper, which can render a partial view.</summary>
    public IHtmlHelper Html => _view.Html;

    internal ColumnInUse Column { get; }

    internal string? Link { get; }

    /// <summary>Writes text, which is HTML-encoded.</summary>
    public void Write(string? text) => _html.Append(_view.Encode(text ?? ""));

    /// <summary>Writes HTML, such as an element.</summary>
    public void Write(IHtmlContent content)
    {
        ArgumentNullException.ThrowIfNull(content);
        _html.Append(_view.HtmlOf(content));
    }

    /// <summary>Writes text as a link, or as plain text if the URL is null.</summary>
    public void WriteLink(string? text, string? url)
    {
        if (url is not null) _html.Append("<a href=\"").Append(_view.Encode(SafeUrl(url))).Append("\">");
        Write(text);
        if (url is not null) _html.Append("</a>");
    }

    /// <summary>Renders and writes a component.</summary>
    public async ValueTask WriteAsync(UiComponent component) => Write(await _view.Components.InvokeAsync(component));

    /// <summary>An attribute refuses a script. Most URLs are paths, which need no check.</summary>
    internal static string SafeUrl(string url) =>
        url is ['/', ..] ? url : $"{new UiAttributes().Set("href", url)["href"]}";
}
