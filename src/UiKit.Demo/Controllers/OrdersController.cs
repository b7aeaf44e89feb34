using Microsoft.AspNetCore.Mvc;
using Microsoft.EntityFrameworkCore;
using UiKit.Controls;
using UiKit.Demo.Orders;

namespace UiKit.Demo.Controllers;

/// <summary>The list and the details of orders, and the changes that need no form.</summary>
[Route("/orders")]
[AutoValidateAntiforgeryToken]
public class OrdersController(OrdersDb db) : Controller
{
    [AcceptVerbs("GET", "POST")]
    public async Task<IActionResult> Index()
    {
        var page = await OrderList.Orders.HandleAsync(db.Orders, ControllerContext);
        return page.Result ?? View(new OrderList(page, await OrderFigures.ReadAsync(db)));
    }

    [HttpGet("{id:int}")]
    public async Task<IActionResult> Details(int id) =>
        await db.Orders.Whole().AsNoTracking().SingleOrDefaultAsync(order => order.Id == id) is { } order
            ? View(order)
            : this.Missing(id);

    /// <summary>Always a download, so that nothing which people upload runs as a page of this site.</summary>
    [HttpGet("{id:int}/attachment")]
    public async Task<IActionResult> Attachment(int id)
    {
        var order = await db.Orders.Include(order => order.Attachment)
            .AsNoTracking()
            .SingleOrDefaultAsync(order => order.Id == id);
        return order?.Attachment is { } file
            ? File(file.Content, "application/octet-stream", order.AttachmentName)
            : NotFound();
    }

    [HttpPost("status")]
    public async Task<IActionResult> SetStatus(OrderStatus? status, int? id)
    {
        if (status is not { } next)
        {
            return BadRequest($"The status must be one of {string.Join(", ", Enum.GetNames<OrderStatus>())}.");
        }

        if (await OrderList.Orders.SelectedAsync(db.Orders, Request) is not { } orders) return ToTheList();
        var count = await orders.ExecuteUpdateAsync(set => set
            .SetProperty(order => order.Status, next)
            .SetProperty(order => order.Version, order => order.Version + 1));
        var subject = id is null ? count.Orders() : $"Order #{id} is";
        return Report(count, $"{subject} marked as {next.ToString().ToLowerInvariant()}.");
    }

    [HttpPost("delete")]
    public async Task<IActionResult> DeleteMany()
    {
        if (await OrderList.Orders.SelectedAsync(db.Orders, Request) is not { } orders) return ToTheList();
        var count = await orders.ExecuteDeleteAsync();
        return Report(count, $"{count.Orders()} deleted.");
    }

    [HttpPost("{id:int}/delete")]
    public async Task<IActionResult> Delete(int id, int version)
    {
        var count = await db.Orders.Where(order => order.Id == id && order.Version == version).ExecuteDeleteAsync();
        if (count == 0 && await db.Orders.AnyAsync(order => order.Id == id))
        {
            Refuse($"Order #{id} was changed by someone else, so it is not deleted. Check it, and try again.");
            return RedirectToAction(nameof(Details), new { id });
        }

        return Report(count, $"Order #{id} is deleted.");
    }

    private RedirectResult Report(int count, string done)
    {
        var gone = Request.HasFormContentType ? Request.Form["ids"].Distinct().Count() - count : 0;
        if (count > 0) TempData.AddToast(done);
        if (count == 0) Refuse("Nothing was done, as someone else has deleted it.");
        else if (gone > 0) Refuse($"{gone.Orders()} no longer there.");
        return ToTheList();
    }

    private void Refuse(string reason) => TempData.AddToast(reason, AlertType.Error);

    private RedirectResult ToTheList() => Redirect(Url.AsLeft(Url.Action(nameof(Index))));
}
