namespace UiKit.Controls;

/// <summary>What the values of a <c>ui-dialog</c> attribute ask for.</summary>
internal sealed record DialogShape(bool IsDrawer = false, ModalSize Size = ModalSize.Medium)
{
    public const string Values = "modal, drawer, small, medium and large";

    /// <summary>Null if it has any other word.</summary>
    public static DialogShape? Parse(string words) => words.ToLowerInvariant()
        .Split(' ', StringSplitOptions.RemoveEmptyEntries)
        .Aggregate((DialogShape?)new(), (shape, word) => shape?.With(word));

    public Modal Create() => IsDrawer ? new Drawer { Size = Size } : new Modal { Size = Size };

    private DialogShape? With(string word) => word switch
    {
        "modal" or "drawer" => this with { IsDrawer = word == "drawer" },
        "small" => this with { Size = ModalSize.Small },
        "medium" => this with { Size = ModalSize.Medium },
        "large" => this with { Size = ModalSize.Large },
        _ => null,
    };
}
