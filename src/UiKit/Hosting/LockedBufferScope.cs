using Microsoft.AspNetCore.Mvc.ViewFeatures.Buffers;

namespace UiKit.Hosting;

/// <summary>
/// Makes a request's view buffers thread-safe, for templates that are awaited together.
/// Unlocked, two of them can be handed one page, which then goes back twice to a pool that all requests share.
/// </summary>
internal sealed class LockedBufferScope(IViewBufferScope buffers) : IViewBufferScope, IDisposable
{
    private readonly Lock _lock = new();

    public ViewBufferValue[] GetPage(int pageSize)
    {
        lock (_lock) return buffers.GetPage(pageSize);
    }

    public void ReturnSegment(ViewBufferValue[] segment)
    {
        lock (_lock) buffers.ReturnSegment(segment);
    }

    public TextWriter CreateWriter(TextWriter writer) => buffers.CreateWriter(writer);

    public void Dispose()
    {
        lock (_lock) (buffers as IDisposable)?.Dispose();
    }
}
