using System.Globalization;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Localization;

namespace UiKit.Rendering;

/// <summary>
/// Translates a component's words: from its own resources, then its ancestors', then the app's resource named UiKit.
/// </summary>
internal sealed class ComponentLocalizer(Type type, UiKitHost host)
{
    private IStringLocalizer[]? _localizers;

    public string Localize(string text, object[] arguments)
    {
        foreach (var localizer in _localizers ??= Create())
        {
            var found = arguments.Length == 0 ? localizer[text] : localizer[text, arguments];
            if (found is { ResourceNotFound: false }) return found.Value;
        }

        return arguments.Length == 0 ? text : string.Format(CultureInfo.CurrentCulture, text, arguments);
    }

    private IStringLocalizer[] Create()
    {
        if (host.Services.GetService<IStringLocalizerFactory>() is not { } factory) return [];
        var own = ComponentType.Lineage(type).Select(factory.Create);
        return host.Environment?.ApplicationName is { Length: > 0 } app
            ? [.. own, factory.Create("UiKit", app)]
            : [.. own];
    }
}
