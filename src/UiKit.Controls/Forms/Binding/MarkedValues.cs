using System.Globalization;
using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace UiKit.Controls;

/// <summary>
/// The values that a request's <see cref="Marker"/>s correct.
/// It goes before MVC's own providers, whose binders then do the rest.
/// </summary>
internal sealed class MarkedValues(BindingSource source) : BindingSourceValueProvider(source)
{
    /// <summary>MVC's usual limit on a form's values, which one marker must not get round.</summary>
    private const int MostItems = 1024;

    private readonly Dictionary<string, ValueProviderResult> _values = new(StringComparer.OrdinalIgnoreCase);

    private PrefixContainer Prefixes => field ??= new(_values.Keys);

    public override bool ContainsPrefix(string prefix) => Prefixes.ContainsPrefix(prefix);

    public override ValueProviderResult GetValue(string key) =>
        _values.GetValueOrDefault(key, ValueProviderResult.None);

    private static string? CombineFlags(ValueProviderResult sent, string others)
    {
        if (sent.Length == 0) return others;
        Int128 all = 0;
        foreach (var text in sent.Append(others.Length == 0 ? "0" : others))
        {
            if (!Int128.TryParse(text, CultureInfo.InvariantCulture, out var bits)) return null;
            all |= bits;
        }

        return all.ToString(CultureInfo.InvariantCulture);
    }

    private void Correct(Marker marker, ValueProviderResult sent)
    {
        if (marker.Kind == Marker.List) CorrectList(marker, sent);
        var corrected = (marker.Kind, sent.FirstValue) switch
        {
            (Marker.One, null) => "",
            (Marker.Flags, _) => CombineFlags(sent, marker.Detail),
            (Marker.Time, { } text) => TimeText.Restore(text, marker.Detail),
            (Marker.LineFeeds, { } text) => text.Replace("\r\n", "\n", StringComparison.Ordinal),
            _ => null,
        };
        if (corrected is not null) _values[marker.Name] = new(corrected, CultureInfo.InvariantCulture);
    }

    private void CorrectList(Marker marker, ValueProviderResult sent)
    {
        // Any key below its name makes MVC bind a list, and this one is no item.
        _values[$"{marker.Name}.{Marker.FieldName}"] = new("");
        if (marker.Detail.Count(letter => letter == ',') >= MostItems) return;

        var items = marker.Detail.Split(',').Select(Uri.UnescapeDataString).ToArray();
        if (marker.Detail.Length > 0 && items.ToHashSet().SetEquals(sent))
        {
            _values[marker.Name] = new(items, sent.Culture);
        }
    }

    /// <summary>It never reads the request itself, so an action that streams its upload stays free to.</summary>
    internal sealed class Factory : IValueProviderFactory
    {
        public Task CreateValueProviderAsync(ValueProviderFactoryContext context)
        {
            var providers = context.ValueProviders
                .Where(provider => provider is FormValueProvider or QueryStringValueProvider);
            foreach (var provider in providers.ToList())
            {
                var markers = Marker.Parse(provider.GetValue(Marker.FieldName)).ToList();
                if (markers.Count == 0) continue;

                var marked = new MarkedValues(provider is FormValueProvider ? BindingSource.Form : BindingSource.Query);
                foreach (var marker in markers) marked.Correct(marker, provider.GetValue(marker.Name));
                context.ValueProviders.Insert(context.ValueProviders.IndexOf(provider), marked);
            }

            return Task.CompletedTask;
        }
    }
}
