using System.Data.Common;
using Microsoft.EntityFrameworkCore.Diagnostics;

namespace UiKit.Benchmarks.Admin;

/// <summary>Counts a request's queries, and finds the most memory that is in use as one of its batches is written.</summary>
internal sealed class Probe : DbCommandInterceptor
{
    private const int CommandsBetweenSamples = 2_499;

    private bool _isOn;
    private int _commands;
    private int _selects;
    private long _peak;

    /// <returns>The queries, and the bytes that were in use beyond those before the work.</returns>
    public async Task<(int Selects, long Bytes)> MeasureAsync(Func<Task> work)
    {
        var before = GC.GetTotalMemory(forceFullCollection: true);
        (_isOn, _commands, _selects, _peak) = (true, 0, 0, before);
        await work();
        _isOn = false;
        return (_selects, _peak - before);
    }

    public override ValueTask<InterceptionResult<DbDataReader>> ReaderExecutingAsync(
        DbCommand command, CommandEventData eventData, InterceptionResult<DbDataReader> result, CancellationToken cancellationToken = default)
    {
        if (!_isOn) return new(result);
        if (command.CommandText.StartsWith("SELECT", StringComparison.Ordinal)) _selects++;
        if (++_commands % CommandsBetweenSamples == 0) _peak = Math.Max(_peak, GC.GetTotalMemory(forceFullCollection: true));
        return new(result);
    }
}
