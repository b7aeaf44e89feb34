using System.ComponentModel;

namespace UiKit.Previews;

[Category("Content")]
internal sealed class CardPreview : Preview<Card>
{
    public Card Default() =>
        new() { Header = "Orders", Body = "Three orders are open.", Footer = "Updated a minute ago" };

    public Card RowThemes() => new()
    {
        Header = "Themes",
        Rows = [.. Enum.GetValues<CardRowTheme>().Select(theme => new CardRow { Theme = theme, Content = $"{theme}" })],
    };

    public Card BodyAlone() => new() { Content = "Nothing but a body." };
}
