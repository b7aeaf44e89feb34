using System.Xml;
using System.Xml.Linq;
using Microsoft.AspNetCore.Html;

namespace UiKit.Controls;

/// <summary>One icon: the attributes of its <c>svg</c> element, and what is inside that.</summary>
internal sealed record IconShape(string Name, (string Name, string Value)[] Attributes, HtmlString Inside)
{
    /// <summary>The whole icon, for a control to show beside its text.</summary>
    public HtmlString Html => field ??= Write();

    public static IconShape Parse(string name, string svg)
    {
        var root = Read(name, svg);
        var (width, height) = (SizeOf(root, "width"), SizeOf(root, "height"));
        var boxOfSize = width is null || height is null ? null : $"0 0 {width} {height}";
        var box = (string?)root.Attribute("viewBox") ?? boxOfSize;
        if (root.Name.LocalName != "svg" || box is null)
        {
            throw new ArgumentException($"The icon '{name}' must be an <svg> element with a viewBox.", nameof(svg));
        }

        var kept = root.Attributes()
            .Where(attribute => !attribute.IsNamespaceDeclaration && attribute.Name.Namespace == XNamespace.None)
            .Where(attribute => attribute.Name.LocalName is not ("width" or "height" or "viewBox" or "class" or "id"))
            .Select(attribute => (attribute.Name.LocalName, attribute.Value));
        var shapes = root.Elements()
            .Where(element => element.Name.Namespace == root.Name.Namespace && element.Name.LocalName != "metadata")
            .Select(element => element.ToString(SaveOptions.DisableFormatting));
        return new(name, [("viewBox", box), .. kept], new(string.Concat(shapes)));
    }

    private static string? SizeOf(XElement root, string name) =>
        ((string?)root.Attribute(name))?.Replace("px", "", StringComparison.Ordinal);

    private static XElement Read(string name, string svg)
    {
        try
        {
            var settings = new XmlReaderSettings { DtdProcessing = DtdProcessing.Ignore };
            using var reader = XmlReader.Create(new StringReader(svg.TrimStart('\uFEFF').TrimStart()), settings);
            return XElement.Load(reader);
        }
        catch (XmlException error)
        {
            var message = $"The icon '{name}' is not SVG. Give the text of the file. {error.Message}";
            throw new ArgumentException(message, nameof(svg), error);
        }
    }

    private HtmlString Write()
    {
        var svg = new UiAttributes().Set("aria-hidden", true).Set("width", "1em").Set("height", "1em");
        foreach (var (name, value) in Attributes) svg.Set(name, value);
        return svg.Element("svg", Inside).Finished();
    }
}
