using UiKit.Data;

namespace UiKit.Admin;

/// <summary>A list's thumbnail of a picture, or its link to any other file.</summary>
internal sealed class UploadCells(UploadField described, string label, AdminWords words) : GridColumnKind
{
    public override bool WritesLink => true;

    public override ValueTask WriteAsync(GridCell cell)
    {
        if (described.IsPicture) cell.Write(Thumbnails.Linked(cell.Url!, label, "size-9 rounded-ui-sm object-cover"));
        else cell.WriteLink(words.Localize("Download"), cell.Url);
        return default;
    }
}

internal static class Thumbnails
{
    /// <summary>The browser scales the picture, and fetches it only as it scrolls into view.</summary>
    public static UiElement Linked(string url, string name, string classes)
    {
        var image = new UiAttributes().Set("src", url).Set("alt", name).Set("loading", "lazy")
            .Class("block overflow-hidden " + classes);
        return new UiAttributes().Set("href", url)
            .Class("inline-block rounded-ui-sm align-middle outline-ui-ring focus-visible:outline-2")
            .Element("a", image.Element("img"));
    }
}
