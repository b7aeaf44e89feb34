using System.Globalization;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Localization;
using UiKit.Localization;

namespace UiKit;

/// <summary>
/// Provides UiKit's localized strings in the current UI culture, from the app's resource named UiKit or else from the
/// built-in translations.
/// </summary>
/// <remarks>Inject it where there is no component to call <see cref="UiComponentExtensions.Localize"/> on.</remarks>
public sealed class UiWords
{
    private readonly IStringLocalizer? _apps;

    internal UiWords(IServiceProvider services)
    {
        if (services.GetService<IWebHostEnvironment>()?.ApplicationName is not { Length: > 0 } app) return;
        _apps = services.GetService<IStringLocalizerFactory>()?.Create("UiKit", app);
    }

    /// <summary>
    /// Translates English text and formats it with the arguments.
    /// If the first argument is an integer, it selects the plural form.
    /// </summary>
    public string Localize(string text, params object[] arguments)
    {
        ArgumentNullException.ThrowIfNull(text);
        ArgumentNullException.ThrowIfNull(arguments);
        var form = arguments is [int or long, ..]
            ? Plurals.FormOf(Convert.ToInt64(arguments[0], CultureInfo.InvariantCulture), CultureInfo.CurrentUICulture)
            : Plurals.Other;
        var words = Find(text, form);
        return arguments.Length == 0 ? words : string.Format(CultureInfo.CurrentCulture, words, arguments);
    }

    /// <summary>Gets each plural form of a string, for JavaScript that supplies the count.</summary>
    /// <remarks>The keys are the category names of <c>Intl.PluralRules</c>, and "other" is always present.</remarks>
    public IReadOnlyDictionary<string, string> PluralsOf(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        var other = Find(text, Plurals.Other);
        return Plurals.Forms
            .Select(form => (Form: form, Words: Find(text, form)))
            .Where(each => each.Form == Plurals.Other || each.Words != other)
            .ToDictionary();
    }

    private string Find(string text, string form)
    {
        if (form != Plurals.Other && Apps($"{text}|{form}") is { } counted) return counted;
        return Apps(text) ?? Translations.Find(text, form, CultureInfo.CurrentUICulture) ?? text;
    }

    private string? Apps(string key) => _apps?[key] is { ResourceNotFound: false } found ? found.Value : null;
}
