using Microsoft.AspNetCore.Mvc;
using UiKit.Demo.Components;
using UiKit.Demo.Models;

namespace UiKit.Demo.Controllers;

public class HomeController : Controller
{
    [HttpGet("/")]
    public async Task<IActionResult> Index()
    {
        var invitation = new Invitation();
        ViewData["IsSent"] =
            Request.Query.ContainsKey(nameof(invitation.Email)) && await TryUpdateModelAsync(invitation);
        return View(invitation);
    }

    [HttpGet("/source")]
    public IActionResult Source(string? view) => PageSource.ResourceOf(view) is null ? NotFound() : View(model: view);

    /// <summary>For any error that has no page of its own.</summary>
    [Route("/error")]
    public IActionResult Error() => View(Response.StatusCode);

    [HttpGet("/pricing")]
    public IActionResult Pricing() => View();

    [HttpGet("/sales")]
    public IActionResult Sales() => View();

    [HttpGet("/resize")]
    public IActionResult Resize() => View();

    [HttpGet("/audio")]
    public IActionResult Audio() => View();

    [HttpGet("/audio/{name}.wav")]
    public IActionResult Track(string name) =>
        Synthesiser.Find(name) is { } wave ? File(wave, "audio/wav", enableRangeProcessing: true) : NotFound();
}
