using System.ComponentModel;
using Microsoft.AspNetCore.Html;

namespace UiKit.Previews;

[Category("Feedback")]
internal sealed class AlertPreview : Preview<Alert>
{
    public Alert Default() => new() { Title = "Delayed", Body = "Shipping takes two days longer.", Icon = true };

    public Alert Dismissible() =>
        new() { Type = AlertType.Success, Body = "Your changes are saved.", Dismissible = true };

    public Alert Restyled() => new()
    {
        Type = AlertType.Warning,
        Title = "Delayed",
        Class = "p-8",
        Classes = { ["title"] = "text-lg" },
        Attributes = { ["data-test"] = "late" },
        Content = new(new HtmlString("Shipping takes <b>two days</b> longer.")),
    };
}
