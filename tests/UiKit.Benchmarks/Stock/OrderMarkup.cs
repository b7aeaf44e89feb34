using Microsoft.AspNetCore.Html;

namespace UiKit.Benchmarks;

/// <summary>
/// The classes and icons of the orders list as ready HTML, for the baseline's partials. They are read from the kit's own
/// page and handed over as text, so that the baseline pays nothing to choose or encode them.
/// </summary>
public static class OrderMarkup
{
    public const string Variable = "UIKIT_ORDER_MARKUP";

    private static readonly HtmlString[] Pieces =
        [.. Environment.GetEnvironmentVariable(Variable)!.Split('\n').Select(piece => new HtmlString(piece))];

    public static HtmlString Table => Pieces[0];

    public static HtmlString Scroller => Pieces[1];

    public static HtmlString Grid => Pieces[2];

    public static HtmlString Caption => Pieces[3];

    public static HtmlString Head => Pieces[4];

    public static HtmlString Column => Pieces[5];

    public static HtmlString Body => Pieces[6];

    public static HtmlString Paid => Pieces[7];

    public static HtmlString Pending => Pieces[8];

    public static HtmlString Menu => Pieces[9];

    public static HtmlString Button => Pieces[10];

    public static HtmlString Panel => Pieces[11];

    public static HtmlString Item => Pieces[12];

    public static HtmlString CheckboxCell => Pieces[13];

    public static HtmlString CheckboxHolder => Pieces[14];

    public static HtmlString Tick => Pieces[15];

    public static HtmlString CheckMark => Pieces[16];

    public static HtmlString Dialog => Pieces[17];

    public static HtmlString Title => Pieces[18];

    public static HtmlString Footer => Pieces[19];

    public static HtmlString Cancel => Pieces[20];

    public static HtmlString Accept => Pieces[21];

    public static HtmlString Icon(int place) => Pieces[22 + place];
}
