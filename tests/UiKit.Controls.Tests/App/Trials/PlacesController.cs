using System.Collections.Concurrent;
using Microsoft.AspNetCore.Mvc;

namespace UiKit.Controls.Tests.App;

/// <summary>The cases of Places.cshtml: forms among other things, and responses that a test holds back.</summary>
[AutoValidateAntiforgeryToken]
public class PlacesController : Controller
{
    [HttpGet("/place/{place}")]
    public IActionResult Show() => View("/App/Trials/Places.cshtml", new Habit());

    [HttpGet("/found")]
    public IActionResult Found(Habit model) => View("/App/Views/Saved.cshtml", BindingController.Describe(model));

    /// <summary>Refuses every post.</summary>
    [HttpPost("/refuse/{place}/{id?}")]
    public IActionResult Refuse(Habit model)
    {
        ModelState.AddModelError(nameof(model.Text), "No.");
        return Show();
    }

    /// <summary>Refuses every post, in a view other than the one that sent it.</summary>
    [HttpPost("/elsewhere")]
    public IActionResult Elsewhere(Habit model, string shows)
    {
        ModelState.AddModelError(nameof(model.Text), "No.");
        ViewData["Shows"] = shows;
        return View("/App/Trials/Elsewhere.cshtml", new Habit());
    }

    [AcceptVerbs("GET", "POST", Route = "/held/{gate}")]
    public async Task<IActionResult> Held(Guid gate, string? answer)
    {
        await Gate.Of(gate).PassAsync(HttpContext.RequestAborted);
        return answer switch
        {
            "nothing" => NoContent(),
            "file" => File([1], "application/octet-stream", "a.bin"),
            "cities" => Json(Signup.Cities.Where(city => city.Text.StartsWith(Request.Query["q"]!, StringComparison.OrdinalIgnoreCase))),
            "taken" => Json("Taken."),
            _ => View("/App/Views/Saved.cshtml", "Saved"),
        };
    }
}

/// <summary>Keeps requests waiting until a test opens it, and counts them.</summary>
public sealed class Gate
{
    private static readonly ConcurrentDictionary<Guid, Gate> All = new();

    private readonly TaskCompletionSource _reached = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly TaskCompletionSource _opened = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private int _count;

    public Gate() => All[Id] = this;

    public Guid Id { get; } = Guid.NewGuid();

    public int Count => _count;

    public Task Reached => _reached.Task.WaitAsync(Patience.Limit);

    public static Gate Of(Guid id) => All[id];

    public void Open() => _opened.TrySetResult();

    public Task PassAsync(CancellationToken aborted)
    {
        Interlocked.Increment(ref _count);
        _reached.TrySetResult();
        return _opened.Task.WaitAsync(aborted);
    }
}
