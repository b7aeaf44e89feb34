using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Mvc;

namespace UiKit.Controls.Tests.App;

/// <summary>A post that succeeds returns its model as JSON, in a page.</summary>
[AutoValidateAntiforgeryToken]
public class FormsController : Controller
{
    private const string AllFields = "Trials/AllFields";

    private static readonly JsonSerializerOptions Exact = new() { NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals };

    public static string JsonOf(object model) => JsonSerializer.Serialize(model, Exact);

    [HttpGet("/everything/{seed}")]
    public IActionResult ShowEverything(int seed) => Show(AllFields, Everything.Of(seed));

    /// <summary>With "again", a post is shown once more, as after an error.</summary>
    [HttpPost("/everything/{seed}")]
    public IActionResult SaveEverything(Everything model, bool again) => again ? Show(AllFields, model) : Save(AllFields, model);

    [HttpGet("/signup")]
    public IActionResult ShowSignup() => Show("Signup", new Signup { Locked = true });

    [HttpPost("/signup")]
    public IActionResult SaveSignup(Signup model)
    {
        if (model.Email == "taken@example.com") ModelState.AddModelError("", "The <b>list</b> is full.");
        if (ModelState.IsValid && Request.Query["with"] == "turbo") return Redirect("/case/saved");
        return Save("Signup", model);
    }

    [HttpGet("/rules")]
    public IActionResult ShowRules() => Show("Rules", new Rules());

    [HttpPost("/rules")]
    public IActionResult SaveRules(Rules model) => Show("Rules", model);

    [HttpGet("/handle")]
    public IActionResult ShowHandle() => Show("Handle", new Handle());

    [HttpPost("/handle/{place?}")]
    public IActionResult SaveHandle(string? place, string? button) => Show("Saved", $"{place} {button}");

    /// <summary>A value that starts with a gate's id waits for that gate.</summary>
    [HttpGet("/free")]
    public async Task<IActionResult> Free(string byGet, string team)
    {
        if (Guid.TryParse(byGet.Split(' ')[0], out var gate)) await Gate.Of(gate).PassAsync(HttpContext.RequestAborted);
        if (byGet == "broken") return Content("Not JSON");
        return Json(byGet.EndsWith("taken", StringComparison.Ordinal) ? $"<b>{byGet}</b> is in {team}." : true);
    }

    [HttpPost("/free")]
    public IActionResult FreeByPost(string byPost) => Json(byPost != "taken");

    /// <summary>With a gate, the search for "b" waits for it.</summary>
    [HttpGet("/cities")]
    public async Task<IActionResult> Cities(string? q, Guid? gate)
    {
        if (q == "b" && gate is not null) await Gate.Of(gate.Value).PassAsync(HttpContext.RequestAborted);
        return Json(Signup.Cities.Where(city => city.Text.StartsWith(q ?? "", StringComparison.OrdinalIgnoreCase)));
    }

    [AcceptVerbs("GET", "POST", Route = "/case/{name}")]
    public IActionResult Case(string name, Signup model)
    {
        if (Request.Method == "GET") ModelState.Clear();
        ViewData["Case"] = name;
        return Show("Cases", model);
    }

    private ViewResult Save(string view, object model) => ModelState.IsValid ? Show("Saved", JsonOf(model)) : Show(view, model);

    private ViewResult Show(string view, object model) => View($"/App/{(view == AllFields ? "" : "Views/")}{view}.cshtml", model);
}
