namespace UiKit.Data;

/// <summary>Relates a user's days to instants.</summary>
internal static class Days
{
    /// <summary>
    /// The first instant of a day, in UTC. It is searched for, as a zone may skip its midnight or have it twice.
    /// </summary>
    public static DateTime StartOf(DateTime midnight, TimeZoneInfo zone)
    {
        DateTime At(long minutes) => new(
            Math.Clamp(midnight.Ticks + (minutes * TimeSpan.TicksPerMinute), 0, DateTime.MaxValue.Ticks),
            DateTimeKind.Utc);

        var (before, after) = (-TimeSpan.MinutesPerDay, TimeSpan.MinutesPerDay);
        while (after - before > 1)
        {
            var middle = (before + after) / 2;
            var hasBegun = TimeZoneInfo.ConvertTimeFromUtc(At(middle), zone) >= midnight;
            (before, after) = hasBegun ? (before, middle) : (middle, after);
        }

        return At(after);
    }
}
