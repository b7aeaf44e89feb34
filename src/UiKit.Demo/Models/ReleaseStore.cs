using static UiKit.Demo.Models.ReleaseEnvironment;
using static UiKit.Demo.Models.ReleaseStatus;

namespace UiKit.Demo.Models;

/// <summary>The dashboard's state, in memory until the demo stops.</summary>
public sealed class ReleaseStore
{
    public const int Capacity = 30;

    private const int LongestHistory = 10;

    private readonly Lock _lock = new();
    private readonly List<Release> _releases =
    [
        Sample(new(1, "API gateway", "4.12.0", Production, Deployed), 24,
            "Limit requests by API key", "Retry idempotent calls once"),
        Sample(new(2, "Checkout", "2.8.1", Staging, Pending), 21,
            "Keep the basket after a failed payment", "Round tax on each line"),
        Sample(new(3, "Search indexer", "1.19.3", Production, Failed), 17,
            "Index product variants", "Skip archived pages"),
        Sample(new(4, "Mobile backend", "7.0.0", ReleaseEnvironment.Preview, Pending), 12,
            "Remove version 5 of the API", "Add passkeys"),
        Sample(new(5, "Billing worker", "3.4.2", Production, Deployed), 24,
            "Send invoices in the customer's language"),
        Sample(new(6, "Admin console", "0.31.0", Staging, Pending), 23,
            "Export the audit log", "Invite several people at once"),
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
            var release = new Release(_releases.Count + 1, name, "0.1.0", ReleaseEnvironment.Preview, Pending);
            _releases.Add(release with { History = [(DateTime.UtcNow, "Created")] });
            return _releases[^1];
        }
    }

    public Release? Change(int id, ReleaseChange change)
    {
        var (status, what) = change == ReleaseChange.Promote ? (Deployed, "Promoted") : (Failed, "Cancelled");
        lock (_lock)
        {
            var index = _releases.FindIndex(release => release.Id == id);
            if (index < 0) return null;
            var earlier = _releases[index].History.Take(LongestHistory - 1);
            return _releases[index] = _releases[index] with
            {
                Status = status,
                History = [(DateTime.UtcNow, what), .. earlier],
            };
        }
    }

    private static Release Sample(Release release, int checksPassed, params string[] changes)
    {
        var created = DateTime.UtcNow.AddHours(-7 * release.Id);
        var outcome = release.Status switch
        {
            Deployed => "Promoted",
            Failed => "Failed its checks",
            _ => "Waiting for approval",
        };
        return release with
        {
            ChecksPassed = checksPassed,
            Changes = changes,
            History = [(created.AddMinutes(38), outcome), (created, "Created")],
        };
    }
}
