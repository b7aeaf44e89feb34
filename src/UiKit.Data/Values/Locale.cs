using System.Globalization;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Localization;
using Microsoft.Extensions.Options;
using UiKit.Controls;

namespace UiKit.Data;

/// <summary>The culture, time zone and localized strings of one user.</summary>
internal sealed class Locale(
    CultureInfo culture,
    TimeZoneInfo zone,
    string? currencySymbol,
    IStringLocalizer? labels,
    UiWords words,
    TimeProvider clock)
{
    public CultureInfo Culture => culture;

    public TimeZoneInfo Zone => zone;

    public string? CurrencySymbol => currencySymbol;

    public DateOnly Today => DateOnly.FromDateTime(TimeZoneInfo.ConvertTime(clock.GetUtcNow(), zone).DateTime);

    public static Locale Of(HttpContext http) => Locales.In(http.RequestServices).For(http);

    /// <summary>One of the app's own labels, from its resource named UiKit, if it is there.</summary>
    public string Translate(string text) => labels?[text].Value ?? text;

    /// <summary>A component's <c>Localize</c>, for what is said outside of one.</summary>
    public string Localize(string text, params object[] arguments) => words.Localize(text, arguments);
}

/// <summary>Makes each request's <see cref="Locale"/>.</summary>
internal sealed class Locales(IServiceProvider services, IOptions<UiKitDataOptions> options) : IUiValuePresenter
{
    private readonly TimeProvider _clock = services.GetService<TimeProvider>() ?? TimeProvider.System;

    private readonly UiWords _words = services.GetRequiredService<UiWords>();

    private readonly IStringLocalizer? _labels =
        services.GetService<IHostEnvironment>()?.ApplicationName is { Length: > 0 } app
            ? services.GetService<IStringLocalizerFactory>()?.Create("UiKit", app)
            : null;

    public static Locales In(IServiceProvider? services) => services?.GetService<Locales>()
        ?? throw new InvalidOperationException(
            "UiKit.Data is not set up. Add builder.Services.AddUiKitData(); to Program.cs.");

    public Locale For(HttpContext http) =>
        For(CultureInfo.CurrentCulture, options.Value.TimeZone?.Invoke(http) ?? TimeZoneInfo.Utc);

    public Locale For(CultureInfo culture, TimeZoneInfo zone) =>
        new(culture, zone, options.Value.CurrencySymbol, _labels, _words, _clock);

    public UiComponent Present(ModelExpression value) => new Value { For = value };
}
