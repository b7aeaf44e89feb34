using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>Owns the controller of a field whose property has a <see cref="ShowWhenAttribute"/>.</summary>
[HtmlTargetElement("ui-show-when")]
internal sealed class ShowWhen : UiComponent
{
    /// <summary>Without JavaScript nothing could show the field again, so it is then never hidden.</summary>
    private const string Hiding = "not-noscript:data-[ui-show=false]:hidden";

    /// <summary>Has a field's root start shown or hidden. An error of the app's own keeps it in sight.</summary>
    public static void Mark(FieldComponent field, FieldState state)
    {
        if (state.Conditions is not { } conditions) return;
        field.Attributes.Set("data-ui-show", state.Error.Length > 0 || conditions.TrueForAll(each => each.MayHold));
        field.Class = $"{Hiding} {field.Class}";
    }

    /// <summary>The element that tells the controller what to watch. Null if the field always shows.</summary>
    public static UiElement? WatcherFor(FieldComponent field, FieldState state) => state.Conditions is { } conditions
        ? field.Wire()
            .Set("hidden", true)
            .Controller<ShowWhen>()
            .For<ShowWhen>(watcher => watcher.Value("conditions", conditions.ConvertAll(Describe)))
            .Element("span")
        : null;

    private static object Describe(FieldCondition placed)
    {
        var (decider, texts) = (placed.Condition.Decider, placed.Condition.Texts);
        var type = (ValueTypes.ItemOf(decider) ?? decider).UnderlyingOrModelType;

        // A list of the app's own may post an enum by its names.
        var names = type.IsEnum && !decider.IsFlagsEnum
            ? texts.Where(text => text.Length > 0).Select(text => $"{Enum.Parse(type, text)}")
            : [];
        var name = placed.Prefix + (decider.BinderModelName ?? decider.PropertyName);
        return new { Decider = name, Wanted = texts.Union(names), Kind = KindOf(decider, type) };
    }

    private static string KindOf(ModelMetadata decider, Type type)
    {
        if (decider.IsFlagsEnum) return "flags";
        if (type == typeof(bool)) return "bool";
        return ValueTypes.IsNumber(type) ? "number" : "text";
    }
}
