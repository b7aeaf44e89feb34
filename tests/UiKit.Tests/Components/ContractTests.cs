using System.Reflection;
using System.Text.Json;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Tests.Components;

/// <summary>What every component of the kit promises.</summary>
public class ContractTests
{
    [Theory]
    [MemberData(nameof(KitNames), MemberType = typeof(Support))]
    public async Task A_component_keeps_the_contract(string name)
    {
        var type = KitComponents.Single(component => component.Name == name);
        var kebab = JsonNamingPolicy.KebabCaseLower.ConvertName(name);
        Assert.Equal("ui-" + kebab, type.GetCustomAttribute<HtmlTargetElementAttribute>()!.Tag);
        Assert.Contains("vc:" + kebab, typeof(TagHelpers.ViewComponentTagGuard).GetCustomAttributes<HtmlTargetElementAttribute>().Select(target => target.Tag));
        Assert.Equal(type, type.GetField("Variants")!.FieldType.GenericTypeArguments[0]);
        Assert.False(type.IsSealed);

        var slots = type.GetNestedType("Part") is { } parts ? Enum.GetNames(parts).Skip(1).Select(JsonNamingPolicy.KebabCaseLower.ConvertName).ToList() : [];
        foreach (var example in ExamplesOf(name))
        {
            Assert.Equal((await Ui.RenderAsync(example)).Html, (await Ui.RenderAsync(example)).Html);
            (example.Class, example.Content) = ("p-12 rounded-none", "Child content");
            example.Attributes.Set("id", "mine").Set("data-test", "x").Set("data-controller", "extra");
            foreach (var slot in slots) example.Classes[slot] = "marks-" + slot;
            var html = await Ui.RenderAsync(example);

            var root = Assert.Single(html.Root.ParentElement!.Children);
            Assert.Equal(("ui-" + kebab, "mine", "x"), (root.GetAttribute("data-ui"), root.Id, root.GetAttribute("data-test")));
            Assert.Contains("Child content", root.TextContent);
            Assert.Matches($"^(ui-{kebab} )?extra$", root.GetAttribute("data-controller"));
            Assert.Equal(["p-12", "rounded-none"], root.ClassList.Where(c => c.Split('-')[0] is "p" or "px" or "py" or "rounded"));
            Assert.All(root.QuerySelectorAll("[class]:not([data-ui])"), part => Assert.Contains("marks-" + part.GetAttribute("data-slot"), part.ClassList));

            // Nothing that a strict Content-Security-Policy blocks, and nothing that stays put in a right-to-left page.
            Assert.DoesNotContain(html.FindAll("*").SelectMany(element => element.Attributes), a => a.Name == "style" || a.Name.StartsWith("on", StringComparison.Ordinal));
            Assert.DoesNotMatch(@"[ "":]-?([mp][lr]|left|right|(border|rounded)-[lr])-|text-(left|right)", html.Html);
            Assert.Contains("dark:", html.Html);
            Assert.All(html.FindAll("[class*=transition]"), moving => Assert.Contains("motion-reduce:transition-none", moving.ClassList));
        }
    }
}
