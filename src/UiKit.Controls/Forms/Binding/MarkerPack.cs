using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;

namespace UiKit.Controls;

/// <summary>
/// The markers of a form or a repeater. They are one hidden input, however many fields and rows it has.
/// </summary>
internal sealed class MarkerPack
{
    private readonly List<Marker> _markers = [];
    private readonly FormatMarkers _formats = new();

    public void Add(Marker? marker)
    {
        lock (_markers)
        {
            if (marker is not null && (!marker.IsFormat || _formats.Add(marker))) _markers.Add(marker);
        }
    }

    /// <summary>The input, with whatever has been added by the time that it is written.</summary>
    public IHtmlContent As(UiAttributes input) => new Late(this, input);

    private sealed class Late(MarkerPack pack, UiAttributes input) : IHtmlContent
    {
        public void WriteTo(TextWriter writer, HtmlEncoder encoder) => input
            .Set("type", "hidden")
            .Set("name", Marker.FieldName)
            .Set("value", Marker.Pack(pack._markers))
            .Element("input")
            .WriteTo(writer, encoder);
    }
}
