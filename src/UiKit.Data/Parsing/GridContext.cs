using System.Globalization;
using System.Security.Claims;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.Extensions.DependencyInjection;

namespace UiKit.Data;

/// <summary>
/// Describes the user that a grid is read for. Create one to read or export a grid without a request.
/// </summary>
public class GridContext
{
    private readonly HttpContext? _http;
    private readonly CultureInfo? _culture;
    private readonly CultureInfo _ambientCulture = CultureInfo.CurrentCulture;
    private readonly CultureInfo _ambientUICulture = CultureInfo.CurrentUICulture;
    private Locale? _locale;

    /// <summary>Creates a context for an anonymous user, in the current culture and in UTC.</summary>
    /// <param name="services">A scope of the app's services.</param>
    public GridContext(IServiceProvider services) =>
        Services = services ?? throw new ArgumentNullException(nameof(services));

    internal GridContext(HttpContext http)
    {
        (_http, _locale) = (http, Locale.Of(http));
        (Services, User, TimeZone) = (http.RequestServices, http.User, _locale.Zone);
    }

    private protected GridContext(GridContext other)
    {
        (_http, _locale, _culture, UICulture) = (other._http, other.Locale, other.Culture, other.UICulture);
        (Services, User, TimeZone) = (other.Services, other.User, other.TimeZone);
    }

    /// <summary>The app's services.</summary>
    public IServiceProvider Services { get; }

    /// <summary>The user, who decides which columns, filters and actions are allowed.</summary>
    public ClaimsPrincipal User { get => field ??= new(new ClaimsIdentity()); init; }

    /// <summary>The culture of numbers and dates.</summary>
    public CultureInfo Culture { get => _culture ?? _ambientCulture; init => _culture = value; }

    /// <summary>The culture of labels and messages. Setting <see cref="Culture"/> also sets its default.</summary>
    public CultureInfo UICulture { get => field ?? _culture ?? _ambientUICulture; init; }

    /// <summary>The user's time zone.</summary>
    public TimeZoneInfo TimeZone { get; init; } = TimeZoneInfo.Utc;

    /// <summary>The current date in the user's time zone.</summary>
    public DateOnly Today => Locale.Today;

    internal Locale Locale => _locale ??= Locales.In(Services).For(Culture, TimeZone);

    /// <summary>Translates a string from the app's <c>UiKit</c> resource or UiKit's own, and formats it.</summary>
    public string Localize(string text, params object[] arguments)
    {
        using var cultures = EnterCultures();
        return Locale.Localize(text, arguments);
    }

    /// <summary>Formats a value as a grid's cell does, as in a message that quotes it.</summary>
    /// <param name="value">The value. Null gives an empty string.</param>
    /// <param name="metadata">The metadata of its property or its type.</param>
    public string Format(object? value, ModelMetadata metadata)
    {
        ArgumentNullException.ThrowIfNull(metadata);
        using var cultures = EnterCultures();
        return value is null ? "" : new ValueFormat(metadata, Locale).TextOf(value);
    }

    /// <summary>Calls one of the app's callbacks that take the request.</summary>
    internal TResult Resolve<TResult>(Func<HttpContext, TResult> callback) => callback(_http ?? new NoRequest(this));

    /// <summary>Model metadata and localizers read the current cultures.</summary>
    internal CultureScope EnterCultures() => new(Culture, UICulture);

    internal TService Service<TService>()
        where TService : notnull => Services.GetRequiredService<TService>();
}
