using Microsoft.AspNetCore.Http;
using UiKit.Variants;

namespace UiKit;

/// <summary>One app's settings, given to <c>AddUiKit</c>.</summary>
public sealed class UiKitOptions
{
    private readonly List<(Recipe Target, Func<Recipe, Recipe> Apply)> _restylings = [];

    /// <summary>
    /// Resolves class conflicts in components. Unless set, they use one that knows the theme which the build compiled.
    /// Give it <see cref="ClassMerger.For"/> a theme of your own, or <see cref="ClassMerger.From"/> another library.
    /// </summary>
    public ClassMerger Merger
    {
        get => ChosenMerger ?? ClassMerger.Default;
        set => ChosenMerger = value
            ?? throw new ArgumentNullException(nameof(value), "To turn merging off, use ClassMerger.None.");
    }

    /// <summary>
    /// Picks alternate templates for a request: if it returns "Phone",
    /// <c>Name.Phone.cshtml</c> is used wherever there is one.
    /// </summary>
    public Func<HttpContext, string?>? AlternateTemplate { get; set; }

    /// <summary>
    /// A CDN that fetches from this app, such as <c>https://cdn.example.com</c>.
    /// <c>ui-assets</c> then links to it, with the same paths.
    /// </summary>
    public Uri? AssetHost
    {
        get;
        set => field = value is null or { IsAbsoluteUri: true, Scheme: "http" or "https", Query: "", Fragment: "" }
            ? value
            : throw new ArgumentException("Give an http or https address, with no query.", nameof(value));
    }

    internal ClassMerger? ChosenMerger { get; private set; }

    /// <summary>
    /// Adds classes to a component throughout the app, and to those that extend it.
    /// They win over its own, and lose to a caller's.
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
