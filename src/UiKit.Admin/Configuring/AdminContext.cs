using System.Security.Claims;

namespace UiKit.Admin;

/// <summary>The user, the services and the database of a running action or hook.</summary>
public sealed class AdminContext
{
    private readonly Change _change;
    private readonly object? _record;

    internal AdminContext(Change change, AdminOperation operation, object? record = null) =>
        (_change, Operation, _record) = (change, operation, record);

    /// <summary>The request.</summary>
    public HttpContext HttpContext => _change.Request.Http;

    /// <summary>The user.</summary>
    public ClaimsPrincipal User => HttpContext.User;

    /// <summary>The request's services.</summary>
    public IServiceProvider Services => HttpContext.RequestServices;

    /// <summary>The context that the admin saves. Its own queries are not limited to the user's scope.</summary>
    public DbContext Db => _change.Request.Db;

    /// <summary>Whether the record is being created, edited or deleted.</summary>
    public AdminOperation Operation { get; }

    /// <summary>Signals that the client has gone.</summary>
    public CancellationToken CancellationToken => HttpContext.RequestAborted;

    /// <summary>Returns a query of the records of any entity type that the user may view.</summary>
    public IQueryable<T> Query<T>()
        where T : class => _change.Request.Query<T>();

    /// <summary>Rejects the whole save, which is then rolled back. The user's input is preserved.</summary>
    /// <param name="message">What is wrong, and how to correct it.</param>
    /// <param name="field">The name of the form's field that shows the message.</param>
    public void Reject(string message, string? field = null)
    {
        ArgumentException.ThrowIfNullOrEmpty(message);
        _change.Reject(field is null ? "" : _change.NameOf(_record, field), message);
    }

    /// <summary>Sets the toast that the user sees after the save.</summary>
    public void Notify(string message) => _change.Message = message;
}
