using Microsoft.Extensions.Options;

namespace UiKit.Data;

/// <summary>Keeps exports from taking every connection of the database's pool.</summary>
internal sealed class ExportLimiter(IOptions<UiKitDataOptions> options)
{
    private int _running;

    public bool TryEnter()
    {
        if (Interlocked.Increment(ref _running) <= options.Value.MaxConcurrentExports) return true;
        Leave();
        return false;
    }

    public void Leave() => Interlocked.Decrement(ref _running);
}
