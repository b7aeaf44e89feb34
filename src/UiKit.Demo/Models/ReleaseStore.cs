using static UiKit.Demo.Models.ReleaseEnvironment;
using static UiKit.Demo.Models.ReleaseStatus;

namespace UiKit.Demo.Models;

/// <summary>The dashboard's state, in memory until the demo stops.</summary>
public sealed class ReleaseStore
{
    public const int Capacity = 30;

    private readonly Lock _lock = new();
    private readonly List<Release> _releases =
    [
        new(1, "API gateway", "4.12.0", Production, Deployed),
        new(2, "Checkout", "2.8.1", Staging, Pending),
        new(3, "Search indexer", "1.19.3", Production, Failed),
        new(4, "Mobile backend", "7.0.0", ReleaseEnvironment.Preview, Pending),
        new(5, "Billing worker", "3.4.2", Production, Deployed),
        new(6, "Admin console", "0.31.0", Staging, Pending),
    ];

    public IReadOnlyList<Release> All()
    {
        lock (_lock) return [.. _releases];
    }

    public Release? Add(string name)
    {
        lock (_lock)
        {
            if (_releases.Count >= Capacity) return null;
            _releases.Add(new(_releases.Count + 1, name, "0.1.0", ReleaseEnvironment.Preview, Pending));
            return _releases[^1];
        }
    }

    public Release? SetStatus(int id, ReleaseStatus status)
    {
        lock (_lock)
        {
            var index = _releases.FindIndex(release => release.Id == id);
            return index < 0 ? null : _releases[index] = _releases[index] with { Status = status };
        }
    }
}
