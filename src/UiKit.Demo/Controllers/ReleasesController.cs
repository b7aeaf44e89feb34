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
        return View(new ReleasesView(releases, new ReleaseFilter(status, query ?? ""), releases.FirstOrDefault(release => release.Id == selected)));
    }

    [HttpPost]
    public IActionResult Create(string? name)
    {
        if (string.IsNullOrWhiteSpace(name) || name.Length > Release.LongestName) TempData["Refused"] = $"A release needs a name of 1 to {Release.LongestName} characters.";
        else if (store.Add(name.Trim()) is { } release) TempData["Created"] = $"{release.Name} is created.";
        else TempData["Refused"] = $"The demo holds at most {ReleaseStore.Capacity} releases.";
        return RedirectToAction(nameof(Index));
    }

    [HttpPost("{id:int}")]
    public IActionResult Change(int id, ReleaseChange? change)
    {
        if (change is null) return BadRequest("The change must be promote or cancel.");
        if (store.SetStatus(id, change == ReleaseChange.Promote ? ReleaseStatus.Deployed : ReleaseStatus.Failed) is not { } release) return NotFound();

        // Without JavaScript the browser posts the form itself, and needs the whole page back.
        return Request.Headers.Accept.ToString().StartsWith("text/html", StringComparison.Ordinal) ? RedirectToAction(nameof(Index)) : ReleaseCard.Of(release).ToResult();
    }
}
