using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.OutputCaching;

namespace UiKit.Controls.Tests.App;

/// <summary>Ordinary actions, which know nothing of updates.</summary>
[Route("/cards")]
[AutoValidateAntiforgeryToken]
public class BoardController : Controller
{
    private static readonly TableSource<Ticket> Table = TableSource.KeyedBy((Ticket card) => card.Id)
        .SortBy("name", card => card.Name)
        .SortBy("rank", card => card.Rank)
        .WithPageSize(5);

    private Board Board => Board.Of(HttpContext);

    private RedirectResult ToTheList => Redirect(Url.AsLeft(Url.Action(nameof(Index))));

    /// <summary>As apps check a session of their own.</summary>
    public override void OnActionExecuting(ActionExecutingContext context)
    {
        if (HttpContext.Items.ContainsKey("signed out")) context.Result = Redirect("/case/saved");
    }

    [HttpGet]
    public async Task<IActionResult> Index(string? q, string? export)
    {
        if (export is not null) return File("a,b"u8.ToArray(), "text/csv", "cards.csv");
        var cards = Board.Cards.Values.Where(card => card.Name!.Contains((q ?? "").Trim(), StringComparison.OrdinalIgnoreCase));
        return Show("List", await Table.ReadAsync(cards.AsQueryable(), Request));
    }

    [HttpGet("cached")]
    [OutputCache]
    public IActionResult Cached() => Show("Cached", Guid.NewGuid());

    [Route("/error")]
    [IgnoreAntiforgeryToken]
    public IActionResult Error() => Content("An error page", "text/html");

    [HttpGet("public")]
    [ResponseCache(Duration = 60)]
    public IActionResult Public() => Show("Cached", Guid.Empty);

    [HttpGet("{id:int}/summary")]
    public IActionResult Summary(int id) => Show("Summary", Board.Cards[id]);

    [HttpGet("typing")]
    public IActionResult Typing() => Show("Typing", "");

    [HttpGet("booking")]
    public IActionResult Booking() => Show("Booking", new BookingForm());

    /// <summary>As many handlers do, it validates again once it has filled the model in.</summary>
    [HttpPost("booking")]
    [UiRefresh]
    public IActionResult Booking(BookingForm booking, string? habit)
    {
        if (habit is not null) ModelState.Clear();
        if (habit == "validate") TryValidateModel(booking);
        if (!ModelState.IsValid) return Show("Booking", booking);
        Board.Saves.Enqueue($"{booking.City}|{booking.District}|{booking.Room}|{booking.ArrivalDate:O}|{booking.NightlyVATRate}|{booking.Notes}|{booking.Passport?.FileName}");
        return RedirectToAction(nameof(Booking));
    }

    [HttpPost("delivery")]
    public string Deliver(Delivery delivery) => ModelState.IsValid ? BindingController.Describe(delivery) : "invalid";

    [HttpPost("deliveries")]
    [IgnoreAntiforgeryToken]
    public string DeliverAll([FromBody] Delivery[] deliveries) => Deliver(deliveries[0]);

    [HttpPost("forget")]
    [IgnoreAntiforgeryToken]
    public IActionResult Forget() => ToTheList;

    [HttpPost("submission")]
    public string Submission() => $"{Request.SubmissionId()}";

    [HttpPost("toasts")]
    public IActionResult Toasts(string text)
    {
        for (var count = 0; count < 5; count++) TempData.AddToast(text);
        return ToTheList;
    }

    [HttpGet("{id:int}")]
    public IActionResult Edit(int id) => Board.Cards.TryGetValue(id, out var card) ? Show("Card", card) : NotFound();

    [HttpPost("{id:int}")]
    [RequestSizeLimit(4_000_000)]
    [RequestFormLimits(ValueCountLimit = 500)]
    public IActionResult Edit(Ticket card)
    {
        if (card.Name == "taken") ModelState.AddModelError(nameof(card.Name), "Taken.");
        if (!ModelState.IsValid) return Show("Card", card);
        Board.Cards[card.Id] = card;
        Board.Saves.Enqueue($"{card.Id} {card.Name} {card.Notes}{card.Pin}{string.Join(',', card.Files.Select(file => file.FileName))}".TrimEnd());
        TempData.AddToast($"{card.Name} is saved.");
        return RedirectToAction(nameof(Index));
    }

    [HttpPost("import")]
    [RequestSizeLimit(40_000_000)]
    public IActionResult Import(Ticket card)
    {
        Board.Saves.Enqueue($"import {string.Join(',', card.Files.Select(file => file.FileName))}");
        return ToTheList;
    }

    [HttpGet("mistake")]
    public IActionResult Mistake(string kind) => Show("Mistake", kind);

    [HttpPost("delete")]
    public IActionResult Delete(int[] ids)
    {
        foreach (var id in ids) Board.Cards.TryRemove(id, out _);
        Board.Saves.Enqueue($"delete {string.Join(',', ids)}");
        TempData.AddToast($"<b>{ids.Length}</b> deleted.", AlertType.Warning);
        return ToTheList;
    }

    [HttpPost("note")]
    public IActionResult Note(string? note, string? answer)
    {
        if (answer == "moved") return RedirectPreserveMethod(Url.Action(nameof(Note))!);
        if (answer == "abroad") return RedirectPermanentPreserveMethod($"http://localhost:{Request.Host.Port}{Url.Action(nameof(Echo))}");
        Board.Saves.Enqueue($"note {note}");
        return answer switch
        {
            "other" => View("/App/Views/Saved.cshtml", "Another page"),
            "script" => Redirect("javascript:window.hasRun=true"),
            "away" => Redirect("/case/saved"),
            "file" => File("a"u8.ToArray(), "text/plain", "né.txt"),
            _ => ToTheList,
        };
    }

    [HttpPost("echo")]
    [IgnoreAntiforgeryToken]
    public IActionResult Echo(string? note) => View("/App/Views/Saved.cshtml", note);

    [HttpGet("parcel")]
    public IActionResult Parcel() => Show("Parcel", new Parcel { Packets = [new(1.5m, false, null)] });

    [HttpPost("parcel")]
    [UiRefresh]
    public IActionResult Parcel(Parcel parcel)
    {
        if (!CitiesOf(parcel.Country).Contains(parcel.City)) parcel.City = CitiesOf(parcel.Country).FirstOrDefault();
        if (!ModelState.IsValid) return Show("Parcel", parcel);
        Board.Saves.Enqueue(Describe(parcel));
        return View("/App/Views/Saved.cshtml", Describe(parcel));
    }

    [HttpPost("careless")]
    public IActionResult Careless(Parcel parcel)
    {
        Board.Saves.Enqueue(Describe(parcel));
        return NoContent();
    }

    [NonAction]
    public static string[] CitiesOf(string? country) => country switch { "pe" => ["Lima", "Cusco"], "es" => ["Madrid"], _ => [] };

    private static string Describe(Parcel parcel) =>
        $"{parcel.Shipping}|{parcel.Phone}|{parcel.Gift}|{parcel.Bows}|{parcel.City}|{string.Join(',', parcel.Packets.Select(each => $"{each.Weight}{each.Wrapping}"))}";

    private ViewResult Show(string view, object model) => View($"/App/Boards/{view}.cshtml", model);
}
