namespace UiKit.TestApp;

public static class Examples
{
    public static readonly Alert Alert = new()
    {
        Type = AlertType.Warning,
        Title = "Delayed",
        Class = "p-8",
        Classes = { ["title"] = "text-lg" },
        Attributes = { ["data-test"] = "late" },
        Content = "Two days",
    };
}
