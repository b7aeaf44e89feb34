using System.Globalization;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace UiKit.Controls;

/// <summary>
/// Has MVC's own value providers start again from the corrected request.
/// It never reads the request itself, so an action that streams its upload stays free to.
/// </summary>
internal sealed class CorrectingFactory : IValueProviderFactory
{
    public async Task CreateValueProviderAsync(ValueProviderFactoryContext context)
    {
        var (action, providers) = (context.ActionContext, context.ValueProviders);
        var request = action.HttpContext.Request;
        int Limit() => FormLimits.Of(action.HttpContext, action.ActionDescriptor);

        if (providers.OfType<FormValueProvider>().Any())
        {
            if (PostedForm.CorrectForm(request, Limit)) await RenewAsync(context);
            Add(context, PostedForm.Of(action.HttpContext)?.Form, BindingSource.Form);
        }

        var stock = providers.OfType<QueryStringValueProvider>().FirstOrDefault();
        if (stock is null || PostedForm.CorrectQuery(request, Limit) is not { } query) return;
        providers[providers.IndexOf(stock)] =
            new QueryStringValueProvider(BindingSource.Query, new QueryCollection(query.Values), stock.Culture);
        Add(context, query, BindingSource.Query);
    }

    private static async Task RenewAsync(ValueProviderFactoryContext context)
    {
        foreach (var (place, provider) in context.ValueProviders.Index().ToList())
        {
            IValueProviderFactory? factory = provider switch
            {
                FormValueProvider => new FormValueProviderFactory(),
                JQueryFormValueProvider => new JQueryFormValueProviderFactory(),
                FormFileValueProvider => new FormFileValueProviderFactory(),
                _ => null,
            };
            if (factory is null) continue;

            var again = new ValueProviderFactoryContext(context.ActionContext);
            await factory.CreateValueProviderAsync(again);
            context.ValueProviders[place] = again.ValueProviders[0];
        }
    }

    private static void Add(ValueProviderFactoryContext context, CorrectedValues? corrected, BindingSource source)
    {
        if (corrected is null) return;
        if (corrected.IsTooLarge) Refusals.Add(context.ActionContext.ModelState, Refusals.TooLarge);
        if (corrected.Lists.Count > 0) context.ValueProviders.Add(new ListIndexes(corrected.Lists, source));
    }

    /// <summary>Gives each list its index. That makes MVC bind an empty one, and every row of a full one.</summary>
    private sealed class ListIndexes(Dictionary<string, int> lists, BindingSource source)
        : BindingSourceValueProvider(source)
    {
        private readonly Dictionary<string, int> _counts = lists.ToDictionary(
            list => RowKeys.IndexNameOf(list.Key), list => list.Value, StringComparer.OrdinalIgnoreCase);

        private PrefixContainer Prefixes => field ??= new(_counts.Keys);

        public override bool ContainsPrefix(string prefix) => Prefixes.ContainsPrefix(prefix);

        public override ValueProviderResult GetValue(string key) => _counts.GetValueOrDefault(key) is > 0 and var count
            ? new(Enumerable.Range(0, count).Select(row => row.ToString(CultureInfo.InvariantCulture)).ToArray())
            : ValueProviderResult.None;
    }
}
