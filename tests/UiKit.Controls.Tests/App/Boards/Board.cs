using System.Collections.Concurrent;
using Microsoft.AspNetCore.Http;

namespace UiKit.Controls.Tests.App;

/// <summary>One test's list of cards, with what its server has been asked and how that is to respond.</summary>
public sealed class Board
{
    private static readonly ConcurrentDictionary<string, Board> All = new();

    public Board() => All[Id] = this;

    public string Id { get; } = Guid.NewGuid().ToString("N");

    /// <summary>"Card 01" to "Card 42", with ranks in another order.</summary>
    public ConcurrentDictionary<int, Ticket> Cards { get; } =
        new(Enumerable.Range(1, 42).ToDictionary(id => id, id => new Ticket { Id = id, Name = $"Card {id:00}", Rank = id * 5 % 43 }));

    /// <summary>"turbo" or "htmx".</summary>
    public string? Library { get; init; }

    /// <summary>As "GET page ?sort=name", where "page" is the kind of update, or "whole".</summary>
    public ConcurrentQueue<string> Requests { get; } = [];

    public ConcurrentQueue<string> Saves { get; } = [];

    /// <summary>Middleware for its requests.</summary>
    public Func<HttpContext, Func<Task>, Task> Meddle { get; set; } = (_, next) => next();

    /// <summary>Each board has a path base of its own.</summary>
    public string Path => $"/board/{Id}/cards";

    public static Board Of(HttpContext http) => All[http.Request.PathBase.Value!.Split('/')[^1]];

    public static Task ServeAsync(HttpContext http, RequestDelegate next)
    {
        var request = http.Request;
        if (request.Path.Value!.Split('/', 4) is not ["", "board", var id, var rest]) return next(http);
        (request.PathBase, request.Path) = ($"/board/{id}", "/" + rest);
        if (!request.Path.StartsWithSegments("/cards", out var path)) return next(http);

        var board = Of(http);
        if (board.Library is not null) http.Response.Headers.Remove("Content-Security-Policy");
        var kind = request.Headers.ContainsKey("UI-Refresh") ? "refresh" : request.Headers["UI-Update"].FirstOrDefault() ?? "whole";
        board.Requests.Enqueue($"{request.Method} {kind} {path}{request.QueryString}".TrimEnd());
        return board.Meddle(http, () => next(http));
    }

    /// <summary>Has the next request wait.</summary>
    public Gate HoldNext()
    {
        var gate = new Gate();
        MeddleOnce(async (http, next) =>
        {
            await gate.PassAsync(CancellationToken.None);
            await next();
        });
        return gate;
    }

    public void MeddleOnce(Func<HttpContext, Func<Task>, Task> meddle)
    {
        var usual = Meddle;
        Meddle = (http, next) =>
        {
            Meddle = usual;
            return meddle(http, next);
        };
    }
}
