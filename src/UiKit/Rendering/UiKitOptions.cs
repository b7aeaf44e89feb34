using Microsoft.AspNetCore.Http;
using UiKit.Variants;

namespace UiKit;

/// <summary>The app's options for UiKit, which are set in <c>AddUiKit</c>.</summary>
public sealed class UiKitOptions
{
    private readonly List<(Recipe Target, Func<Recipe, Recipe> Apply)> _restylings = [];

    /// <summary>
    /// The merger that resolves class conflicts in components. The default knows the theme that the build compiled.
    /// </summary>
    /// <remarks>Create another with <see cref="ClassMerger.For"/> or <see cref="ClassMerger.From"/>.</remarks>
    public ClassMerger Merger
    {
        get => ChosenMerger ?? ClassMerger.Default;
        set => ChosenMerger = value
            ?? throw new ArgumentNullException(nameof(value), "To turn merging off, use ClassMerger.None.");
    }

    /// <summary>
    /// Selects alternate templates for a request.
    /// If it returns "Phone", <c>Name.Phone.cshtml</c> is used wherever it exists.
    /// </summary>
    public Func<HttpContext, string?>? AlternateTemplate { get; set; }

    /// <summary>
    /// The origin of a CDN that pulls from this app, such as <c>https://cdn.example.com</c>.
    /// <c>ui-assets</c> then links to the same paths there.
    /// </summary>
    public Uri? AssetHost
    {
        get;
        set => field = value is null or { IsAbsoluteUri: true, Scheme: "http" or "https", Query: "", Fragment: "" }
            ? value
            : throw new ArgumentException("Use an http or https URL with no query string.", nameof(value));
    }

    internal ClassMerger? ChosenMerger { get; private set; }

    /// <summary>
    /// Adds classes to a component, and to those that extend it, throughout the app.
    /// They win over the component's classes, and a caller's classes win over them.
    /// </summary>
    public UiKitOptions Restyle<TProps, TSlot>(
        ClassVariants<TProps, TSlot> variants, Action<VariantsBuilder<TProps, TSlot>> define)
        where TProps : class
        where TSlot : struct, Enum =>
        Add(variants, recipe => VariantsBuilder<TProps, TSlot>.Build(recipe, define, restyling: true));

    /// <summary>Restyles a definition that was loaded from JSON, with a second recipe.</summary>
    public UiKitOptions Restyle(ClassVariants variants, string json) =>
        Add(variants, recipe => JsonRecipe.Read(json, recipe, restyling: true));

    internal Recipe Restyled(Recipe recipe) => recipe.Lineage
        .SelectMany(ancestor => _restylings.Where(restyling => restyling.Target == ancestor))
        .Aggregate(recipe, (result, restyling) => restyling.Apply(result));

    private UiKitOptions Add(IDefinition variants, Func<Recipe, Recipe> apply)
    {
        ArgumentNullException.ThrowIfNull(variants);

        // Tried at once, so that a mistake is reported where it was made.
        apply(variants.Recipe);
        _restylings.Add((variants.Recipe, apply));
        return this;
    }
}
