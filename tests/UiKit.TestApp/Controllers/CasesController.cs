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

    [HttpGet("/result/large")]
    public IActionResult Large() => new Card { Body = new string('x', 40_000) }.ToResult();

    [HttpGet("/result/invoice/{order}")]
    public IActionResult Invoice(int order) => new Components.Invoice(order).ToResult();

    /// <summary>Binds an email address, so that it is in ModelState.</summary>
    [AcceptVerbs("GET", "POST", Route = "/bound/{view}/{name}")]
    public IActionResult Bound(string view, string name, string? email) => email == "" ? BadRequest() : View(view, name);

    [HttpGet("/stream/{view}/{name}")]
    public IActionResult Stream(string view, string name)
    {
        Response.ContentType = "text/vnd.turbo-stream.html";
        return View(view, name);
    }

    [HttpPost("/return")]
    public IActionResult Return() => LocalRedirect(Request.GetTypedHeaders().Referer!.PathAndQuery);

    [HttpPost]
    [ValidateAntiForgeryToken]
    public IActionResult Save(string? note, int? id) => Content($"saved {note} {id}");
}
