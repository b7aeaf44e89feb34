using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;

namespace UiKit.Data;

/// <summary>The formatted value, as a link if it has one.</summary>
internal sealed class TextKind : GridColumnKind
{
    public static readonly TextKind Instance = new();

    /// <summary>A text of more characters than this, or of several lines, is truncated.</summary>
    private const int Short = 48;

    public override bool WritesLink => true;

    public static bool IsLong(string text) => text.Length > Short || text.Contains('\n', StringComparison.Ordinal);

    public override ValueTask WriteAsync(GridCell cell)
    {
        var (text, url) = (cell.Text, cell.Url);
        if (!IsLong(text))
        {
            cell.WriteLink(text, url);
            return default;
        }

        var (holder, line) = (cell.Grid.Part(Grid.Part.LongText), cell.Grid.Part(Grid.Part.Summary));
        cell.Write(url is null
            ? holder.Element("details", line.Element("summary", text))
            : holder.Element("div", line.Set("href", url).Set("title", text).Element("a", text)));
        return default;
    }
}

/// <summary>The formatted value in a badge.</summary>
internal sealed class BadgeKind(Func<object, BadgeColor> color) : GridColumnKind
{
    public override bool DependsOnlyOnValue => true;

    public BadgeColor ColorOf(object value) => color(value);

    public override ValueTask WriteAsync(GridCell cell) =>
        cell.WriteAsync(new Badge { Text = cell.Text, Color = color(cell.Value) });
}

/// <summary>One of the app's partial views.</summary>
internal sealed class TemplateKind(string partial) : GridColumnKind
{
    public override async ValueTask WriteAsync(GridCell cell) =>
        cell.Write(await cell.Html.PartialAsync(partial, cell.Value));
}

/// <summary>The formatted value and a button that copies it.</summary>
internal sealed class CopyKind : GridColumnKind
{
    public static readonly CopyKind Instance = new();

    /// <summary>A button cannot be inside a link.</summary>
    public override bool WritesLink => true;

    public override ValueTask WriteAsync(GridCell cell)
    {
        var (column, isLong) = (cell.Column, TextKind.IsLong(cell.Text));
        var models = cell.Grid.State.Context.Service<IModelMetadataProvider>();
        return cell.WriteAsync(new Value
        {
            For = new(column.Name, new ModelExplorer(models, column.Metadata, cell.Value)),
            GivenFormat = column.Format,
            GivenLink = cell.Link,
            Copy = true,
            Truncate = isLong,
            Class = isLong ? cell.Grid.ClassesOf(Grid.Part.LongText) : null,
        });
    }
}
