using Microsoft.AspNetCore.Razor.TagHelpers;
using UiKit.Controls;

namespace UiKit.Admin;

/// <summary>Shows how far its form's import is, with a button that cancels it.</summary>
[HtmlTargetElement("ui-admin-progress")]
internal sealed class ImportProgress : UiComponent
{
    public static readonly ClassVariants<ImportProgress> Variants = new(v => v.Base("w-full not-data-running:hidden"));

    /// <summary>The URL that tells the progress, and takes the POST that cancels.</summary>
    internal string Url { get; init; } = "";

    protected override void Build(UiElement root)
    {
        var bar = new Progress { Label = this.Localize("Reading the rows…"), Max = 1, Content = " ", Class = "grow" };
        var cancel = new Button
        {
            Type = "button",
            Text = this.Localize("Stop"),
            Color = ButtonColor.Light,
            Border = true,
            Attributes = this.Wire().Action(On.Click, "cancel"),
        };
        root.Value("url", Url);
        root.Append(this.Wire().Class("flex items-end gap-4").Element("div", bar, cancel));
    }
}
