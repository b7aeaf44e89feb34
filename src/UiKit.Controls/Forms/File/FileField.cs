using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>
/// A field for one file, or for several if its property is a list. The form around it becomes multipart.
/// </summary>
[HtmlTargetElement("ui-file")]
public class FileField : FieldComponent
{
    /// <summary>The classes of each part.</summary>
    public static new readonly ClassVariants<FileField, Part> Variants =
        FieldComponent.Variants.Extend<FileField>(v => v
            .Base(Part.Control, $"""
                {TextBox}
                cursor-pointer p-1 text-ui-muted pointer-coarse:py-2
                file:me-3 file:cursor-pointer file:rounded-ui-sm file:border-0 file:bg-ui-subtle file:px-2 file:py-1
                file:text-sm file:font-medium file:text-ui-text file:[font-family:inherit]
                forced-colors:file:border
                """));

    /// <inheritdoc />
    protected override void Build(UiElement root)
    {
        var markup = BeginField();
        markup.PostsText = false;
        if (markup.State.Metadata is { } metadata && !ValueTypes.IsFile(metadata))
        {
            throw markup.Unsupported("Use IFormFile, or a list of them.");
        }

        var control = markup.Control().Set("type", "file").Set("multiple", markup.State.IsList);
        root.Append(markup.Label(), this.Part(Part.Frame).Element("div", control.Element("input")), markup.Notes());
    }
}
