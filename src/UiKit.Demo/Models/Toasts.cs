namespace UiKit.Demo;

/// <summary>The keys in TempData whose messages the layout shows.</summary>
public static class Toasts
{
    public const string Done = nameof(Done);
    public const string Refused = nameof(Refused);
}
