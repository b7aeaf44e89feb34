using Microsoft.AspNetCore.Mvc;
using UiKit.Demo.Components;
using UiKit.Demo.Models;

namespace UiKit.Demo.Controllers;

public class HomeController : Controller
{
    [HttpGet("/")]
    public IActionResult Index() => View();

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
