using System.Reflection;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls.Tests;

/// <summary>What every control promises, now and later: a new one fails here until it has an example.</summary>
public class ContractTests
{
    private static readonly Type[] Types = [.. typeof(Form).Assembly.ExportedTypes.Where(type => type.IsSubclassOf(typeof(UiComponent)) && !type.IsAbstract)];

    public static TheoryData<string> Controls => [.. Types.Select(type => type.Name)];

    /// <summary>Each control's default preview. Those that are previewed in Razor, or inside another, are made here.</summary>
    public static IEnumerable<UiComponent> Examples()
    {
        UiComponent[] made =
        [
            new AccordionItem { Title = "More" }, new AppShell(), new Breadcrumb(), new ButtonGroup(), new Description { Term = "Name" },
            new DescriptionList(), new ErrorSummary(), new Menu(), new MenuItem(), new MenuSeparator(), new NavGroup { Label = "More" },
            new NavLink { Href = "/" }, new RowSelect { Value = "1" }, new TabItem { Title = "One" }, new Table { Caption = "Rows" }, new TableColumn(),
        ];
        return Types.Select(type => Array.Find(made, example => example.GetType() == type) ?? PreviewOf(type));
    }

    [Theory]
    [MemberData(nameof(Controls))]
    public async Task A_control_keeps_the_contract(string control)
    {
        var example = Examples().Single(example => example.GetType().Name == control);
        var type = example.GetType();
        var tag = type.GetCustomAttribute<HtmlTargetElementAttribute>(inherit: false)!.Tag;
        Assert.Equal(type, type.GetField("Variants")!.FieldType.GenericTypeArguments[0]);
        Assert.False(type.IsSealed);

        (example.Class, example.Content) = ("p-12", "<Child> content");
        example.Attributes.Set("id", "mine").Set("data-test", "x");
        if (example is FieldComponent) example.Classes["label"] = "marks-label";
        var html = await PreviewTests.Ui.RenderAsync(InItsPlace(example));
        Assert.Contains("p-12", html.Find($"[data-ui={tag}]").ClassList);
        Assert.Contains("&lt;Child&gt; content", html.Html);
        Assert.Single(html.FindAll(example is FieldComponent ? "#mine[data-test][data-slot=control]" : "#mine[data-test][data-ui]"));
        Assert.Equal(example is FieldComponent ? 1 : 0, html.FindAll(".marks-label").Count);
    }

    private static UiComponent InItsPlace(UiComponent example) => example switch
    {
        TabItem tab => new Tabs { Items = [tab] },
        TableColumn or RowSelect => new Table { Caption = "Rows", Content = new(new UiAttributes().Element("tr", example)) },
        _ => example,
    };

    private static UiComponent PreviewOf(Type type)
    {
        var preview = type.Assembly.GetType($"UiKit.Controls.Previews.{type.Name}Preview", throwOnError: true)!;
        return (UiComponent)preview.GetMethod("Default")!.Invoke(Activator.CreateInstance(preview), null)!;
    }
}
