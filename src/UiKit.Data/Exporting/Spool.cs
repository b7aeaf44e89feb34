namespace UiKit.Data;

/// <summary>
/// Takes a library's synchronous writes, which a response refuses, and passes them on when asked.
/// It cannot seek, so that a zip file never goes back to what has been sent.
/// </summary>
/// <param name="destination">The response.</param>
/// <param name="patience">How long a client may leave one batch unread.</param>
internal sealed class Spool(Stream destination, TimeSpan patience) : MemoryStream
{
    private const int Batch = 32 * 1024;

    public override bool CanSeek => false;

    public bool IsFull => Length >= Batch;

    public async ValueTask SendAsync(CancellationToken aborted)
    {
        using var stalled = CancellationTokenSource.CreateLinkedTokenSource(aborted);
        stalled.CancelAfter(patience);
        await destination.WriteAsync(GetBuffer().AsMemory(0, (int)Length), stalled.Token);
        SetLength(0);
    }

    /// <summary>A library's writer may dispose its stream before the end of the file has been sent.</summary>
    public override void Close()
    {
    }
}
