using Microsoft.Extensions.Logging;

namespace UiKit.Rendering;

/// <summary>Warns, in Development alone, of what is probably a mistake but does not stop a render. Each is said once.</summary>
internal sealed partial class MistakeLog(ILogger logger, bool isOn)
{
    private const int MostRemembered = 1000;

    private readonly HashSet<string> _said = [];

    public bool IsOn => isOn;

    public void Report(string mistake)
    {
        if (!isOn) return;
        lock (_said)
        {
            if (_said.Count >= MostRemembered) _said.Clear();
            if (!_said.Add(mistake)) return;
        }

        Warn(logger, mistake);
    }

    [LoggerMessage(EventId = 1, Level = LogLevel.Warning, Message = "{Mistake}")]
    private static partial void Warn(ILogger logger, string mistake);
}
