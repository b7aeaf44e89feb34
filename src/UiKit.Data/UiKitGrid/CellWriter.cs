using System.Text;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.Extensions.DependencyInjection;

namespace UiKit.Data;

/// <summary>Writes what is inside the cells of one column.</summary>
internal sealed class CellWriter(ColumnInUse column, GridView view)
{
    /// <summary>A text of more characters than this, or of several lines, is truncated.</summary>
    private const int Short = 48;

    private readonly int _place = view.Grid.Page!.Shape.PlaceOf(column.Value);
    private readonly RowLink? _link =
        column.Declared.Link is null ? null : new(column.Declared, view.Grid.Page, view.Url);
    private readonly Dictionary<object, string> _badges = [];

    public ColumnInUse Column => column;

    /// <summary>Whether a cell holds no text but its value's.</summary>
    public bool IsOnlyText => column.Declared is { Template: null, IsCopyable: false };

    /// <summary>Empty for null, unless the model says otherwise.</summary>
    public string TextIn(object?[] row) =>
        row[_place] is { } value ? column.Format.TextOf(value) : column.Format.NullText ?? "";

    public async ValueTask WriteAsync(StringBuilder html, object?[] row, string key)
    {
        if (row[_place] is null or "")
        {
            html.Append(view.Encoder.Encode(TextIn(row)));
            return;
        }

        var (value, declared) = (row[_place]!, column.Declared);
        var link = _link?.For(row, key);
        if (declared.Template is null && declared.Badge is null && !declared.IsCopyable)
        {
            WriteText(html, column.Format.TextOf(value), link ?? column.Format.LinkOf(value));
            return;
        }

        var inside = declared switch
        {
            { Template: { } partial } => view.HtmlOf(await view.Html.PartialAsync(partial, value)),
            { Badge: not null } => await BadgeAsync(value),
            _ => view.HtmlOf(await view.Components.InvokeAsync(Copyable(value, link))),
        };

        // A button cannot be inside a link.
        WriteLink(html, inside, declared is { Template: null, Badge: null } ? null : link);
    }

    private static bool IsLong(string text) => text.Length > Short || text.Contains('\n', StringComparison.Ordinal);

    private void WriteLink(StringBuilder html, string inside, string? link, string? attributes = null)
    {
        if (link is null) html.Append(inside);
        else html.Append(null, $"<a href=\"{view.Encoder.Encode(link)}\"{attributes}>{inside}</a>");
    }

    private void WriteText(StringBuilder html, string text, string? link)
    {
        var encoded = view.Encoder.Encode(text);
        if (!IsLong(text))
        {
            WriteLink(html, encoded, link);
            return;
        }

        var (holder, line) = (view.AttributesOf(Grid.Part.LongText), view.AttributesOf(Grid.Part.Summary));
        if (link is null)
        {
            html.Append(null, $"<details {holder}><summary {line}>{encoded}</summary></details>");
            return;
        }

        WriteLink(html.Append(null, $"<div {holder}>"), encoded, link, $" {line} title=\"{encoded}\"");
        html.Append("</div>");
    }

    private async ValueTask<string> BadgeAsync(object value)
    {
        if (_badges.TryGetValue(value, out var known)) return known;
        var badge = new Badge { Text = column.Format.TextOf(value), Color = column.Declared.Badge!(value) };
        return _badges[value] = view.HtmlOf(await view.Components.InvokeAsync(badge));
    }

    private Value Copyable(object value, string? link)
    {
        var models = view.Html.ViewContext.HttpContext.RequestServices.GetRequiredService<IModelMetadataProvider>();
        var isLong = IsLong(column.Format.TextOf(value));
        return new()
        {
            For = new(column.Name, new ModelExplorer(models, column.Metadata, value)),
            GivenFormat = column.Format,
            GivenLink = link,
            Copy = true,
            Truncate = isLong,
            Class = isLong ? view.Grid.ClassesOf(Grid.Part.LongText) : null,
        };
    }
}
