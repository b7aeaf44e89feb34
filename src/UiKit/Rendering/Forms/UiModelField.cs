using System.Linq.Expressions;
using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.Extensions.DependencyInjection;
using UiKit.Rendering;

namespace UiKit;

/// <summary>
/// Describes one property of a view's model for a form field.
/// Get one from <see cref="UiComponentExtensions.ReadField"/>.
/// </summary>
public sealed class UiModelField
{
    private static readonly ConditionalWeakTable<ModelExpression, SampleState> Samples = [];

    private readonly ViewContext _view;

    internal UiModelField(ModelExpression expression, ViewContext view)
    {
        _view = view;
        var bindingName = BindingNames.Of(expression, view.ViewData.ModelMetadata);
        Name = view.ViewData.TemplateInfo.GetFullHtmlFieldName(bindingName);
        if (Samples.TryGetValue(expression, out var sample))
        {
            Expression = sample.Create(view.HttpContext.RequestServices.GetRequiredService<IModelMetadataProvider>());
            PostedValues = sample.Posted is null ? null : [sample.Posted];
            Errors = sample.Errors;
            return;
        }

        var entry = view.ViewData.ModelState[Name];
        Expression = expression;
        PostedValues = entry?.RawValue switch
        {
            string one => [one],
            string[] many => many,
            _ => null,
        };
        Errors = entry is null ? [] : [.. entry.Errors.Select(MessageOf)];
    }

    /// <summary>The model expression, with the app's metadata.</summary>
    public ModelExpression Expression { get; }

    /// <summary>The full HTML field name, including the prefix of any enclosing partial view.</summary>
    public string Name { get; }

    /// <summary>The property's value in the model.</summary>
    public object? Value => Expression.Model;

    /// <summary>
    /// The text that this request posted for the property, or null if it posted none.
    /// A field shows it instead of <see cref="Value"/>.
    /// </summary>
    public IReadOnlyList<string>? PostedValues { get; }

    /// <summary>The localized display name.</summary>
    public string Label => Expression.Metadata.GetDisplayName();

    /// <summary>The validation error messages.</summary>
    public IReadOnlyList<string> Errors { get; }

    /// <summary>
    /// The <c>data-val-*</c> attributes. It is empty if the app has turned off client-side validation.
    /// </summary>
    public IReadOnlyDictionary<string, string> Rules => field ??= ReadRules();

    /// <summary>Creates the value of an <c>asp-for</c> prop outside a view, as in a preview or a test.</summary>
    /// <param name="model">The model.</param>
    /// <param name="property">The property to bind.</param>
    /// <param name="error">An error to show.</param>
    /// <param name="posted">Text to show as if it had been posted.</param>
    public static ModelExpression Sample<TModel, TValue>(
        TModel model, Expression<Func<TModel, TValue>> property, string? error = null, string? posted = null)
    {
        ModelExpression Create(IModelMetadataProvider metadata) => new ModelExpressionProvider(metadata)
            .CreateModelExpression(new ViewDataDictionary<TModel>(metadata, new()) { Model = model }, property);

        // The app's metadata, with its labels and rules, is known only when a component renders.
        var expression = Create(new EmptyModelMetadataProvider());
        Samples.Add(expression, new(Create, error is null ? [] : [error], posted));
        return expression;
    }

    /// <summary>An error that is only an exception may hold anything, and so is not shown.</summary>
    private string MessageOf(ModelError error) =>
        error.ErrorMessage.Length > 0
            ? error.ErrorMessage
            : Expression.Metadata.ModelBindingMessageProvider.UnknownValueIsInvalidAccessor(Label);

    private Dictionary<string, string> ReadRules()
    {
        var rules = new Dictionary<string, string>(capacity: 7);
        _view.HttpContext.RequestServices.GetRequiredService<ValidationHtmlAttributeProvider>()
            .AddValidationAttributes(_view, Expression.ModelExplorer, rules);
        return rules;
    }

    private sealed record SampleState(
        Func<IModelMetadataProvider, ModelExpression> Create, string[] Errors, string? Posted);
}
