using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Localization;

namespace UiKit.Rendering;

/// <summary>
/// Translates a component's strings: from its own resources, then its ancestors', then <see cref="UiWords"/>.
/// </summary>
internal sealed class ComponentLocalizer(Type type, UiKitHost host)
{
    private IStringLocalizer[] Own => field ??= host.Services.GetService<IStringLocalizerFactory>() is { } factory
        ? [.. ComponentType.Lineage(type).Select(factory.Create)]
        : [];

    private UiWords Shared => field ??= host.Services.GetRequiredService<UiWords>();

    public string Localize(string text, object[] arguments)
    {
        foreach (var localizer in Own)
        {
            var found = arguments.Length == 0 ? localizer[text] : localizer[text, arguments];
            if (found is { ResourceNotFound: false }) return found.Value;
        }

        return Shared.Localize(text, arguments);
    }
}
