using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Localization;

namespace UiKit.Admin;

/// <summary>The admin's messages and the app's labels, in the user's language.</summary>
internal sealed class AdminWords(IServiceProvider services)
{
    /// <summary>The labels that the admin itself gives to resources, fields and actions.</summary>
    private static readonly string[] OwnLabels =
    [
        "Type",
        "Accounts",
        "Users",
        "Roles",
        "Set a password",
        "Lock",
        "Unlock",
    ];

    private readonly UiWords _words = services.GetRequiredService<UiWords>();
    private readonly IStringLocalizer? _labels = services.GetService<IHostEnvironment>()?.ApplicationName is { Length: > 0 } app
        ? services.GetService<IStringLocalizerFactory>()?.Create("UiKit", app)
        : null;

    public string Localize(string text, params object[] arguments) => _words.Localize(text, arguments);

    /// <summary>From the app's resource named UiKit. The kit's own "Volume" is not that of a tank.</summary>
    public string Label(string text) => OwnLabels.Contains(text) ? _words.Localize(text) : _labels?[text].Value ?? text;
}
