using System.Collections;
using System.Net;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.Extensions.DependencyInjection;
using UiKit.Hosting;
using UiKit.Rendering;
using UiKit.Text;

namespace UiKit.Previews;

/// <summary>Writes the Razor that would render a component, in both syntaxes. Props at their defaults are left out.</summary>
internal sealed class RazorWriter(RenderScope scope)
{
    private const int LongestLine = 110;

    public string Tag(UiComponent component) => Element(scope.Host.Describe(component.GetType()).Tag, [], component);

    public string Invocation(UiComponent component)
    {
        var type = component.GetType();
        var ownsName = scope.Host.Services.GetRequiredService<ComponentNames>().Find(type.Name) == type;
        var call = ownsName ? $"InvokeAsync(\"{type.Name}\", " : $"InvokeAsync(typeof({type.FullName}), ";
        var arguments = Arguments(component);
        var oneLine = $"@await Component.{call}new {{ {string.Join(", ", arguments)} }})";
        return oneLine.Length <= LongestLine
            ? oneLine
            : $"@await Component.{call}new\n{{\n{string.Concat(arguments.Select(argument => $"    {argument},\n"))}}})";
    }

    private static IEnumerable<object> Fillings(object value) => value is IEnumerable many ? many.OfType<object>() : [value];

    /// <summary>Plain text is written as it is; anything else becomes a C# expression.</summary>
    private static string Attribute(string name, object? value, bool isProp) => value switch
    {
        true => name,
        ModelExpression bound => $"{name}=\"{bound.Name}\"",
        string text when text.AsSpan().IndexOfAny("\"@&\r\n") < 0 => $"{name}=\"{text}\"",
        Enum member when isProp => $"{name}=\"{member}\"",
        Enum member => Attribute(name, member.ToString(), isProp),
        _ when isProp && value is false or int => $"{name}=\"{CSharp.Of(value)}\"",
        _ => $"{name}=\"@({CSharp.Of(value)})\"",
    };

    private List<(Prop Prop, object Value)> Given(object owner)
    {
        var shape = scope.Host.Shape(owner.GetType());
        var blank = owner.GetType().GetConstructor([])?.Invoke(null);
        return
        [
            .. from prop in shape.Props.All
               let value = prop.Get(owner)
               where value is not null && (prop.MustBeGiven || blank is null || !value.Equals(prop.Get(blank)))
               where value is string || value is not IEnumerable items || items.Cast<object>().Any()
               select (prop, value),
        ];
    }

    private string Element(string tag, List<string> attributes, object owner)
    {
        var children = new List<string>();
        foreach (var (prop, value) in Given(owner))
        {
            if (prop.IsCommon && prop.Property.Name == nameof(UiComponent.Content)) children.Insert(0, Markup(value));
            else if (prop.IsSlot) children.AddRange(Fillings(value).Select(filling => Element("ui-slot", [$"name=\"{prop.Name}\""], filling)));
            else if (prop.IsCommon && value is not string) attributes.AddRange(NamedValues.Of(value).Select(pair => Attribute((value is UiAttributes ? "" : "class-") + pair.Key, pair.Value, false)));
            else attributes.Add(Attribute(prop.AttributeName, value, tag != "ui-slot" && Nullable.GetUnderlyingType(prop.Type) is null));
        }

        var gap = attributes.Sum(attribute => attribute.Length) > LongestLine ? "\n    " : " ";
        var start = $"<{tag}{string.Concat(attributes.Select(attribute => gap + attribute))}";
        if (children.Count == 0) return start + " />";
        return children is [var only] && !only.StartsWith("<ui-slot", StringComparison.Ordinal) && !only.Contains('\n')
            ? $"{start}>{only}</{tag}>"
            : $"{start}>\n{string.Concat(children.Select(child => $"    {child.Replace("\n", "\n    ", StringComparison.Ordinal)}\n"))}</{tag}>";
    }

    private string Markup(object? content) => content switch
    {
        Slot slot => Markup(slot.Content),
        UiComponent component => Tag(component),
        _ => (content as string is { } text ? WebUtility.HtmlEncode(text) : HtmlOf(content)).Replace("@", "@@", StringComparison.Ordinal),
    };

    private string HtmlOf(object? content) =>
        (content is Func<object?, object?> template ? template(null) : content) is IHtmlContent html ? MarkupWriter.HtmlOf(html, scope.Host.Encoder) : "";

    private List<string> Arguments(object owner) =>
        [.. Given(owner).Select(given => $"{CSharp.Identifier(given.Prop.Name)} = {Argument(given.Value, given.Prop.IsSlot)}")];

    private string Argument(object value, bool isSlot) => value switch
    {
        Slot slot => Given(slot) is [{ Prop.Name: "content", Value: var content }] ? Argument(content, false) : $"new {{ {string.Join(", ", Arguments(slot))} }}",
        UiComponent component => $"new {component.GetType().Name} {{ {string.Join(", ", Given(component).Select(Initializer))} }}",
        IEnumerable many when isSlot => $"new object[] {{ {string.Join(", ", Fillings(many).Select(filling => Argument(filling, false)))} }}",
        UiAttributes or IDictionary => $"new Dictionary<string, object?> {Entries(value)}",
        ModelExpression bound => $"Html.UiFor(m => m.{bound.Name})",
        IHtmlContent or Delegate => $"Html.Raw({CSharp.Of(HtmlOf(value))})",
        _ => CSharp.Of(value),
    };

    private string Initializer((Prop Prop, object Value) given) => $"{given.Prop.Property.Name} = " + given.Value switch
    {
        UiAttributes or IDictionary => Entries(given.Value),
        IEnumerable many when given.Prop.IsSlot => $"[{string.Join(", ", Fillings(many).Select(Construction))}]",
        Slot slot => Construction(slot),
        var value => Argument(value, false),
    };

    private string Construction(object filling) => filling is Slot
        ? $"new {filling.GetType().Name} {{ {string.Join(", ", Given(filling).Select(Initializer))} }}"
        : Argument(filling, false);

    private static string Entries(object values) => $"{{ {string.Join(", ", NamedValues.Of(values).Select(pair => $"[{CSharp.Of(pair.Key)}] = {CSharp.Of(pair.Value)}"))} }}";
}
