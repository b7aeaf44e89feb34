using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using UiKit.Rendering;
using UiKit.Variants;

namespace UiKit;

/// <summary>
/// What a component's template and <c>Build</c> work with. They are extensions so that they take no names from props.
/// </summary>
public static class UiComponentExtensions
{
    /// <summary>The attributes of a styled part: its <c>data-slot</c> and its classes.</summary>
    public static UiAttributes Part<TSlot>(this UiComponent component, TSlot part)
        where TSlot : struct, Enum => component.Part(part, null);

    /// <summary>
    /// The attributes of a styled part that wraps a content slot, whose classes and attributes it takes on.
    /// </summary>
    public static UiAttributes Part<TSlot>(this UiComponent component, TSlot part, Slot? content)
        where TSlot : struct, Enum => component.Part(EnumSlots<TSlot>.NameOf(part), content);

    /// <summary>The attributes of a styled part by name, for a definition loaded from JSON.</summary>
    public static UiAttributes Part(this UiComponent component, string part) => component.Part(part, null);

    /// <summary>The attributes of a styled part by name that wraps a content slot.</summary>
    public static UiAttributes Part(this UiComponent component, string part, Slot? content) =>
        RenderOf(component).Part(part, content);

    /// <summary>
    /// Empty attributes for an unstyled child element, ready to be wired to the component's controller.
    /// </summary>
    public static UiAttributes Wire(this UiComponent component) => new(RenderOf(component));

    /// <summary>
    /// An id for one of the component's elements: unique on the page,
    /// and the same for the same name within this render.
    /// </summary>
    public static string ElementId(this UiComponent component, string name) => $"{RenderOf(component).Id}-{name}";

    /// <summary>
    /// Translates text by the component's own resources or else <see cref="UiWords"/>, and fills in its placeholders.
    /// </summary>
    public static string Localize(this UiComponent component, string text, params object[] arguments) =>
        RenderOf(component).Type.Localizer.Localize(text, arguments);

    /// <summary>
    /// In a template: renders the template that this one replaces, a parent class's or the one an app overrides.
    /// </summary>
    public static Task<IHtmlContent> ParentTemplateAsync(this UiComponent component) =>
        RenderOf(component).RenderParentTemplateAsync();

    /// <summary>
    /// The nearest component of that type around this one, or null.
    /// It must be marked <see cref="SeenByChildrenAttribute"/>.
    /// </summary>
    public static TParent? FindParent<TParent>(this UiComponent component)
        where TParent : UiComponent
    {
        var render = RenderOf(component);
        if (!Parent<TParent>.IsSeen)
        {
            throw new UiKitException(
                $"{render.Type.Name} looks for the {typeof(TParent).Name} around it. "
                + "Mark that class [SeenByChildren].");
        }

        return render.Type.Caching is null ? render.Around.Nearest<TParent>() : null;
    }

    /// <summary>What MVC knows of the property that an <c>asp-for</c> prop names.</summary>
    public static UiModelField ReadField(this UiComponent component, ModelExpression expression)
    {
        ArgumentNullException.ThrowIfNull(expression);
        return new(expression, RenderOf(component).Component.ViewContext);
    }

    /// <summary>The component as the result of a controller action or page handler.</summary>
    public static ViewComponentResult ToResult(this UiComponent component)
    {
        ArgumentNullException.ThrowIfNull(component);
        return new() { ViewComponentType = component.GetType(), Arguments = component };
    }

    private static ComponentRender RenderOf(UiComponent component)
    {
        ArgumentNullException.ThrowIfNull(component);
        return component.CurrentRender ?? throw new UiKitException(
            $"This {component.GetType().Name} is not being rendered. Call this from its own hooks or template.");
    }

    private static class Parent<T>
    {
        public static readonly bool IsSeen = typeof(T).IsDefined(typeof(SeenByChildrenAttribute), inherit: true);
    }
}
