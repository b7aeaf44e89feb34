using Microsoft.AspNetCore.Mvc;
using UiKit.Widgets;

namespace UiKit.Data.Tests.App;

[Route("/palette")]
public class PaletteController : Controller
{
    [HttpGet]
    public IActionResult Index() => PartialView("/App/Palette.cshtml");

    /// <summary>Its JSON keeps the properties' capitals, as some apps' does.</summary>
    [HttpGet("find")]
    public IActionResult Find(string? q)
    {
        PaletteLink[] found = [new($"<b>{q}", "#found") { Group = "<i>Found" }, new("Trap", "javascript:alert(1)")];
        return q == "broken" ? Content("<html>Sign in") : Json(q is null or "nothing" ? [] : found, System.Text.Json.JsonSerializerOptions.Default);
    }
}
