using System.Collections;
using Microsoft.AspNetCore.Html;
using UiKit.Rendering;

namespace UiKit.Previews;

/// <summary>What both ways of writing a component as Razor share. Each instance writes one snippet.</summary>
internal abstract class SnippetWriter(RenderScope scope)
{
    private readonly List<(string Name, string Declaration)> _variables = [];

    protected UiKitHost Host => scope.Host;

    /// <summary>The Razor that would render a component. Props at their defaults are left out.</summary>
    public string Write(UiComponent component)
    {
        var use = WriteUse(component);
        if (_variables.Count == 0) return use;
        var declarations = string.Concat(_variables.Select(variable => Lines.Indent(variable.Declaration) + "\n"));
        return $"@{{\n{declarations}}}\n{use}";
    }

    protected static IEnumerable<object> Fillings(object value) =>
        value is IEnumerable many ? many.OfType<object>() : [value];

    protected abstract string WriteUse(UiComponent component);

    protected List<(Prop Prop, object Value)> Given(object owner)
    {
        var blank = owner.GetType().GetConstructor([])?.Invoke(null);
        return
        [
            .. from prop in Host.PropsOf(owner.GetType()).Props.All
               let value = prop.Get(owner)
               where value is not null && (prop.MustBeGiven || blank is null || !value.Equals(prop.Get(blank)))
               where value is string || value is not IEnumerable items || items.Cast<object>().Any()
               select (prop, value),
        ];
    }

    /// <summary>
    /// A prop's value as C#. A list of anything but numbers is declared first, as a person would do it.
    /// </summary>
    protected string Expression(Prop prop, object value, bool isTyped)
    {
        if (value is string or not IEnumerable || Conversions.IsNumber(CSharp.ItemTypeOf((IEnumerable)value)))
        {
            return CSharp.Of(value, isTyped && value is IEnumerable ? prop.Type : null);
        }

        var items = (IEnumerable)value;
        var type = CSharp.ItemTypeOf(items);
        var earlier = _variables.Count(variable => variable.Name == prop.Name);
        var name = CSharp.Identifier(earlier == 0 ? prop.Name : $"{prop.Name}{earlier + 1}");
        var values = items.Cast<object?>().Select(item => CSharp.Of(item, type));
        var list = CSharp.Enclose($"{CSharp.NameOf(type)}[] {name} =", '[', values, "];");
        _variables.Add((prop.Name, list));
        return name;
    }

    protected string HtmlOf(object? content)
    {
        var rendered = content is Func<object?, object?> template ? template(null) : content;
        return rendered is IHtmlContent html ? MarkupWriter.HtmlOf(html, Host.Encoder) : "";
    }
}
