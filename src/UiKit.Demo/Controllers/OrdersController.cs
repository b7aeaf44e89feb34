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
    [HttpGet]
    public async Task<IActionResult> Index(OrderFilter filter) => View(await OrderList.ReadAsync(db, filter, Request));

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
    public async Task<IActionResult> SetStatus(int[] ids, OrderStatus? status)
    {
        if (status is not { } next)
        {
            return BadRequest($"The status must be one of {string.Join(", ", Enum.GetNames<OrderStatus>())}.");
        }

        var count = await db.Orders.Where(order => ids.Contains(order.Id)).ExecuteUpdateAsync(set => set
            .SetProperty(order => order.Status, next)
            .SetProperty(order => order.Version, order => order.Version + 1));
        Report(ids, count, $"marked as {next.ToString().ToLowerInvariant()}");
        return ToTheList();
    }

    [HttpPost("delete")]
    public async Task<IActionResult> DeleteMany(int[] ids)
    {
        Report(ids, await db.Orders.Where(order => ids.Contains(order.Id)).ExecuteDeleteAsync(), "deleted");
        return ToTheList();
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

        Report([id], count, "deleted");
        return ToTheList();
    }

    private void Report(int[] ids, int count, string done)
    {
        var gone = ids.Distinct().Count() - count;
        if (count > 0) TempData.AddToast(ids is [var id] ? $"Order #{id} is {done}." : $"{count.Orders()} {done}.");
        if (gone > 0) Refuse($"{gone.Orders()} no longer there.");
        if (ids.Length == 0) Refuse("Select some orders first.");
    }

    private void Refuse(string reason) => TempData.AddToast(reason, AlertType.Error);

    private RedirectResult ToTheList() => Redirect(Url.AsLeft(Url.Action(nameof(Index))));
}
