using Microsoft.Extensions.Logging;

namespace UiKit.Rendering;

/// <summary>
/// Warns, in Development alone, of what is probably a mistake but does not stop a render. Each is said once.
/// </summary>
internal sealed partial class MistakeLog(ILogger logger, bool isOn)
{
    private const int MostRemembered = 1000;

    private readonly HashSet<string> _logged = [];

    public bool IsOn => isOn;

    public void Report(string mistake)
    {
        if (!isOn) return;
        lock (_logged)
        {
            if (_logged.Count >= MostRemembered) _logged.Clear();
            if (!_logged.Add(mistake)) return;
        }

        Warn(logger, mistake);
    }

    /// <summary>In every environment, since it is a published app that lacks node_modules.</summary>
    [LoggerMessage(
        EventId = 2,
        Level = LogLevel.Warning,
        Message = "TailwindTheme.FromFile did not find the import '{Import}', so the merger "
            + "does not know its tokens. Publish that file with the app, or copy its @theme into your stylesheet.")]
    public static partial void UnreadImport(ILogger logger, string import);

    [LoggerMessage(EventId = 1, Level = LogLevel.Warning, Message = "{Mistake}")]
    private static partial void Warn(ILogger logger, string mistake);
}
