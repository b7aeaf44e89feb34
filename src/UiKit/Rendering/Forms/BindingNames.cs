using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.ViewFeatures;

namespace UiKit.Rendering;

/// <summary>
/// The name that MVC binds a property by, which <c>[FromForm(Name = "q")]</c> and its like change at any step.
/// </summary>
internal static class BindingNames
{
    public static string Of(ModelExpression expression, ModelMetadata viewModel)
    {
        var path = expression.Name;
        var last = path.LastIndexOf('.') + 1;
        var own = path.AsSpan(last).SequenceEqual(expression.Metadata.PropertyName) ? Given(expression.Metadata) : null;
        if (own is null && path.AsSpan().IndexOfAny('.', '[') < 0) return path;

        var steps = path.Split('.');
        Rename(steps, viewModel);
        if (own is not null) steps[^1] = own;
        return string.Join('.', steps.Where(step => step.Length > 0));
    }

    /// <summary>As far as the path can be followed from the view's model. It may start at a variable.</summary>
    private static void Rename(string[] steps, ModelMetadata? owner)
    {
        for (var place = 0; place < steps.Length && owner is not null; place++)
        {
            var property = steps[place].Split('[')[0];
            var indexes = steps[place][property.Length..];
            if (property.Length > 0) owner = owner.Properties[property];
            if (property.Length > 0 && owner is not null) steps[place] = (Given(owner) ?? property) + indexes;
            for (var left = indexes.AsSpan().Count('['); left > 0; left--) owner = owner?.ElementMetadata;
        }
    }

    /// <summary>A record has its attributes on the parameters of its constructor.</summary>
    private static string? Given(ModelMetadata property) =>
        property.BinderModelName
        ?? property.ContainerMetadata?.BoundConstructor?.BoundConstructorParameters?
            .FirstOrDefault(parameter => parameter.Name == property.PropertyName)?.BinderModelName;
}
