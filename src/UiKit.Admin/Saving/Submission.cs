using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Antiforgery;
using Microsoft.Extensions.Options;
using UiKit.Controls;

namespace UiKit.Admin;

/// <summary>
/// One POST and its repeats, such as a double click or a retry after a lost response. Only the first saves.
/// </summary>
internal sealed class Submission : IDisposable
{
    private readonly AdminRequest _request;
    private readonly string _id;
    private readonly Submissions.Entry _entry;

    private Submission(AdminRequest request, string id, Submissions.Entry entry)
    {
        (_request, _id, _entry) = (request, id, entry);
        var token = request.Service<IOptions<AntiforgeryOptions>>().Value.FormFieldName;
        var values = request.Http.Request.Form.Where(pair => pair.Key != token)
            .OrderBy(pair => pair.Key, StringComparer.Ordinal);

        // With the id, which is never stored as it was sent, a stored digest cannot confirm a guess at a password.
        Digest = PlainText.DigestOf(
        [
            request.Http.Request.SubmissionId(),
            .. values.SelectMany(pair => pair.Value.Prepend(pair.Key)),
            .. request.Http.Request.Form.Files.Select(HashOf),
        ]);
    }

    /// <summary>Stands for the posted values, which the user may have edited between two attempts.</summary>
    public string Digest { get; }

    /// <summary>Whether the app has the table in which submissions outlast the process.</summary>
    public bool IsStored => _request.Catalog.Model.FindEntityType(typeof(AdminSubmission)) is not null;

    /// <summary>True while its row is being inserted, which fails if another server has just done that.</summary>
    public bool IsWriting { get; private set; }

    private IQueryable<AdminSubmission> Rows => _request.Db.Set<AdminSubmission>().Where(row => row.Id == _id);

    /// <summary>Waits for any repeat that this process is handling. Null if the request has no id.</summary>
    public static async Task<Submission?> EnterAsync(AdminRequest request)
    {
        var http = request.Http;
        if (http.Request.SubmissionId() is not { } sent) return null;

        var id = Convert.ToHexStringLower(
            SHA256.HashData(Encoding.UTF8.GetBytes($"{sent} {http.Request.Path} {request.UserId}")));
        var entry = request.Service<Submissions>().EntryFor(id);
        var submission = new Submission(request, id, entry);
        await entry.Turn.WaitAsync(request.Aborted);
        return submission;
    }

    /// <summary>
    /// Runs first in the transaction. Returns the digest of the attempt that was saved, if there is one.
    /// </summary>
    public async Task<string?> ClaimAsync()
    {
        if (_entry.SavedDigest is not null || !IsStored) return _entry.SavedDigest;

        var (db, aborted) = (_request.Db, _request.Aborted);
        if (await Rows.Select(row => row.Digest).FirstOrDefaultAsync(aborted) is { } saved) return saved;

        var now = DateTimeOffset.UtcNow.ToUnixTimeSeconds();
        if (_request.Service<Submissions>().IsTimeToPrune(now))
        {
            var oldest = now - AdminSubmission.SecondsKept;
            await db.Set<AdminSubmission>().Where(row => row.SavedAt < oldest).ExecuteDeleteAsync(aborted);
        }

        IsWriting = true;
        db.Add(new AdminSubmission { Id = _id, Digest = Digest, SavedAt = now });
        await db.SaveChangesAsync(aborted);
        IsWriting = false;
        return null;
    }

    public Task<bool> ExistsAsync() => Rows.AnyAsync(_request.Aborted);

    public void NoteSaved() => _entry.SavedDigest ??= Digest;

    public void Dispose() => _entry.Turn.Release();

    private static byte[] HashOf(IFormFile file)
    {
        using var content = file.OpenReadStream();
        return SHA256.HashData(content);
    }
}

/// <summary>The latest submissions to this process.</summary>
internal sealed class Submissions
{
    private const int Most = 10_000;
    private const int SecondsBetweenPrunings = 3600;

    private readonly Dictionary<string, Entry> _entries = [];
    private readonly Queue<string> _order = [];
    private long _prunedAt;

    public Entry EntryFor(string id)
    {
        lock (_entries)
        {
            if (_entries.TryGetValue(id, out var known)) return known;
            if (_order.Count == Most) _entries.Remove(_order.Dequeue());
            _order.Enqueue(id);
            return _entries[id] = new(new(1));
        }
    }

    public bool IsTimeToPrune(long now) =>
        _prunedAt is var last && now - last > SecondsBetweenPrunings
            && Interlocked.CompareExchange(ref _prunedAt, now, last) == last;

    public sealed record Entry(SemaphoreSlim Turn)
    {
        public string? SavedDigest { get; set; }
    }
}
