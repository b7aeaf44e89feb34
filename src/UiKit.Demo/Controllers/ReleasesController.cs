using Microsoft.AspNetCore.Mvc;
using UiKit.Demo.Components;
using UiKit.Demo.Models;

namespace UiKit.Demo.Controllers;

[Route("/releases")]
[AutoValidateAntiforgeryToken]
public class ReleasesController(ReleaseStore store) : Controller
{
    [HttpGet]
    public IActionResult Index(ReleaseStatus? status, string? query, int? selected)
    {
        var releases = store.All();
        var shown = releases.FirstOrDefault(release => release.Id == selected);
        return View(new ReleasesView(releases, new ReleaseFilter(status, query ?? ""), shown));
    }

    [HttpPost]
    public IActionResult Create(string? name)
    {
        name = name?.Trim() ?? "";
        var isUnfit = name.Length is 0 or > Release.LongestName;
        if (isUnfit) TempData.AddToast($"A name needs 1 to {Release.LongestName} characters.", AlertType.Error);
        else if (store.Add(name) is { } release) TempData.AddToast($"{release.Name} is created.");
        else TempData.AddToast($"The demo holds at most {ReleaseStore.Capacity} releases.", AlertType.Error);
        return RedirectToAction(nameof(Index));
    }

    [HttpPost("{id:int}")]
    public IActionResult Change(int id, ReleaseChange? change)
    {
        if (change is null) return BadRequest("The change must be promote or cancel.");
        if (store.Change(id, change.Value) is not { } release) return NotFound();

        // Without JavaScript the browser posts the form itself, and needs the whole page back.
        var wantsPage = Request.Headers.Accept.ToString().StartsWith("text/html", StringComparison.Ordinal);
        return wantsPage ? RedirectToAction(nameof(Index)) : ReleaseCard.Of(release).ToResult();
    }
}
