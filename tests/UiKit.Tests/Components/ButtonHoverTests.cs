using Microsoft.Extensions.DependencyInjection;

namespace UiKit.Tests.Components;

public class ButtonHoverTests
{
    [Theory]
    [InlineData("bg-red-600", true)]
    [InlineData("bg-red-600!", true)]
    [InlineData("bg-[#123]/50 p-1", true)]
    [InlineData("dark:bg-red-900", true)]
    [InlineData("max-md:bg-red-600", true)]
    [InlineData("", false)]
    [InlineData("px-8 bg-cover", false)]
    [InlineData("disabled:bg-gray-300", false)]
    [InlineData("bg-transparent hover:bg-ui-primary-hover", false)]
    public async Task The_kits_hover_goes_when_a_caller_changes_the_fill(string classes, bool goes)
    {
        var rendered = (await Ui.RenderAsync(new Button { Class = classes })).Root.ClassList;
        Assert.Equal(goes, !rendered.Contains("hover:bg-ui-primary-hover"));
        Assert.Equal(goes, rendered.Any(name => name.StartsWith("hover:inset-shadow-", StringComparison.Ordinal)));
    }

    [Fact]
    public async Task So_does_its_dark_hover_when_the_app_restyles_the_fill()
    {
        var restyled = new UiTester { Services = services => services.AddUiKit(kit => kit.Restyle(Button.Variants, v => v.Base("bg-red-600"))) };
        Assert.DoesNotContain("hover:bg-", (await restyled.RenderAsync(new Button { Color = ButtonColor.Dark })).Root.ClassName);
    }

    [Fact]
    public async Task A_busy_link_cannot_be_followed_and_a_subclasss_own_busy_prop_is_its_own()
    {
        var link = (await Ui.RenderAsync(new Button { Href = "/a", Text = "Go", Busy = true })).Root;
        Assert.Equal((null, "true", "Go"), (link.GetAttribute("href"), link.GetAttribute("aria-busy"), link.Trimmed()));

        var own = (await Ui.RenderAsync<OwnBusyButton>(new { busy = true })).Root;
        Assert.Equal(["cursor-wait"], own.ClassList.Intersect(["cursor-wait", "pointer-events-none"]));
        Assert.False(own.HasAttribute("disabled"));
    }
}
