using Microsoft.AspNetCore.Mvc;

namespace UiKit.TestApp.Controllers;

public class CasesController : Controller
{
    /// <summary>One case of a view in Views/Cases, as a whole response.</summary>
    [HttpGet("/case/{view}/{name}")]
    public IActionResult Bare(string view, string name) => View(view, name);

    /// <summary>The same, in a layout for the browser.</summary>
    [HttpGet("/page/{view}/{name}")]
    public IActionResult Framed(string view, string name)
    {
        ViewData["Framed"] = true;
        return View(view, name);
    }

    [HttpGet("/fragment/{view}/{name}")]
    public IActionResult Fragment(string view, string name) => PartialView(view, name);

    [HttpGet("/result/name")]
    public IActionResult ByName() => ViewComponent("Alert", new { type = "warning", title = "Delayed", @class = "p-8", classes = new { title = "text-lg" }, attributes = new { data_test = "late" }, content = "Two days" });

    [HttpGet("/result/instance")]
    public IActionResult ByInstance() => Examples.Alert.ToResult();

    [HttpPost]
    [ValidateAntiForgeryToken]
    public IActionResult Save(string? note, int? id) => Content($"saved {note} {id}");
}
