using Microsoft.AspNetCore.Mvc;
using UiKit.Controls;

namespace UiKit.Data.Tests.App;

[Route("/list")]
[AutoValidateAntiforgeryToken]
public class ListController : Controller
{
    private Screen Screen => Screen.Of(HttpContext);

    /// <summary>The grid must check the token of its own posts.</summary>
    [AcceptVerbs("GET", "POST")]
    [IgnoreAntiforgeryToken]
    public async Task<IActionResult> Index()
    {
        var page = Screen.HandleAsync is { } handle ? await handle(ControllerContext) : await Screen.ReadAsync(Request);
        return (Screen.HandleAsync is null ? page.Download : page.Result) ?? View("/App/List.cshtml", page);
    }

    [HttpGet("reprice")]
    public IActionResult Reprice() => View("/App/Reprice.cshtml", new PriceForm());

    [HttpPost("reprice")]
    public async Task<IActionResult> Reprice(PriceForm form) =>
        ModelState.IsValid ? await ActAsync(row => ((Item)row).Price = form.Price) : View("/App/Reprice.cshtml", form);

    [HttpGet("details/{id}")]
    public IActionResult Details(string id)
    {
        Response.Headers["Id"] = Uri.EscapeDataString(id);
        return View("/App/Details.cshtml", id);
    }

    [HttpGet("see/{id:int}/{tab?}", Name = "plain")]
    public IActionResult See(int id) => Ok(id);

    [HttpGet("lucky/{n:range(5,7)}")]
    [HttpGet("usual/{n}/{other=3}", Order = 1)]
    public IActionResult Picky(int n) => Ok(n);

    [HttpPost("mark/{id?}")]
    public Task<IActionResult> Mark() => ActAsync(_ => { });

    [HttpPost("unprotected")]
    [IgnoreAntiforgeryToken]
    public Task<IActionResult> Unprotected() => Mark();

    [HttpPost("delete/{id?}")]
    public Task<IActionResult> Delete() => ActAsync(Screen.Delete);

    private async Task<IActionResult> ActAsync(Action<object> act)
    {
        if (await Screen.SelectAsync(Request) is { } rows)
        {
            rows.ForEach(act);
            Screen.Selections.Enqueue(rows);
            TempData.AddToast($"{rows.Count} done.");
        }

        return Redirect(Url.AsLeft(Url.Action(nameof(Index))));
    }
}
