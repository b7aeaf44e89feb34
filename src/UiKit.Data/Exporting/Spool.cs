namespace UiKit.Data;

/// <summary>
/// Takes a library's synchronous writes, which a response refuses, and passes them on when asked.
/// It cannot seek, so that a zip file never goes back to what has been sent.
/// </summary>
internal sealed class Spool(Stream destination) : MemoryStream
{
    private const int Batch = 32 * 1024;

    public override bool CanSeek => false;

    public bool IsFull => Length >= Batch;

    public async ValueTask SendAsync(CancellationToken aborted)
    {
        await destination.WriteAsync(GetBuffer().AsMemory(0, (int)Length), aborted);
        SetLength(0);
    }
}
