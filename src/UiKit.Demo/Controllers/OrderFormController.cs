using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.EntityFrameworkCore;
using UiKit.Controls;
using UiKit.Demo.Orders;

namespace UiKit.Demo.Controllers;

/// <summary>Creates and edits orders.</summary>
[Route("/orders")]
[AutoValidateAntiforgeryToken]
public class OrderFormController(OrdersDb db) : Controller
{
    private const int MostMatches = 20;

    private const string ChangedByAnother =
        "Someone else changed this order while you were editing it. Save again to replace their version with yours.";

    /// <summary>What the combobox asks.</summary>
    [HttpGet("customers")]
    public async Task<IActionResult> Customers(string? q) => Json(await ItemsAsync(db.CustomersNamed(q)));

    [HttpGet("new")]
    public Task<IActionResult> New() => ShowAsync(new() { PlacedAt = OrderForm.ThisMinute(), Lines = [new()] }, null);

    [HttpPost("new")]
    [UiRefresh]
    public async Task<IActionResult> New(OrderForm form, FormStep? step, string? find)
    {
        if (!await IsReadyAsync(form, step)) return await ShowAsync(form, null, find);
        var order = new Order { SubmissionId = Request.SubmissionId() };
        await form.ApplyAsync(order);
        if (await AddOnceAsync(order) is not { } earlier) return Saved(order, "created");

        // The response to an earlier attempt was lost. What has been typed since must not be.
        if (form.HasCreated(earlier)) return Saved(earlier, "created");
        ReportConflict(form, earlier, $"Your first attempt did create order #{earlier.Id}. Save again to update it.");
        return await ShowAsync(form, earlier);
    }

    [HttpGet("{id:int}/edit")]
    public async Task<IActionResult> Edit(int id) =>
        await FindAsync(id) is { } order ? await ShowAsync(OrderForm.Of(order), order) : this.Missing(id);

    [HttpPost("{id:int}/edit")]
    [UiRefresh]
    public async Task<IActionResult> Edit([FromRoute] int id, OrderForm form, FormStep? step, string? find)
    {
        var isReady = await IsReadyAsync(form, step);
        var order = await FindAsync(id);
        if (isReady && order?.Version == form.Version)
        {
            if (await TrySaveAsync(form, order)) return Saved(order, "saved");
            order = await FindAsync(id);
        }

        // So it is when an earlier attempt was saved, and its response was lost.
        if (isReady && order is not null && form.ChangesNothingIn(order)) return Saved(order, "saved");

        // A refresh shows no error, and would turn the form into that of a new order unannounced.
        if (order is null && Request.IsRefresh()) return NotFound();
        if (order is null) ReportDeleted(id);
        else if (isReady) ReportConflict(form, order, ChangedByAnother);
        return await ShowAsync(form, order, find);
    }

    private static Task<List<SelectListItem>> ItemsAsync(IQueryable<Customer> customers) => customers
        .OrderBy(customer => customer.Name)
        .Take(MostMatches)
        .Select(customer => new SelectListItem(customer.Name, $"{customer.Id}"))
        .ToListAsync();

    private Task<Order?> FindAsync(int id) => db.Orders.Whole().SingleOrDefaultAsync(order => order.Id == id);

    /// <summary>Whether the post is a valid one to save, and not one of the steps that stand in for script.</summary>
    private async Task<bool> IsReadyAsync(OrderForm form, FormStep? step)
    {
        if (step is not null || form.Lines.Exists(line => line.Remove))
        {
            form.Lines.RemoveAll(line => line.Remove);
            if (step == FormStep.AddLine) form.Lines.Add(new());

            // Nothing was to be saved, so only text that could not be read is an error yet.
            // It must stay, to be shown again.
            var blanks = ModelState.Where(entry => string.IsNullOrEmpty(entry.Value?.AttemptedValue)).ToList();
            foreach (var (key, _) in blanks) ModelState.Remove(key);
            return false;
        }

        if (form.CustomerId is { } id && !await db.Customers.AnyAsync(customer => customer.Id == id))
        {
            ModelState.AddModelError(nameof(form.CustomerId), "Choose a customer from the list.");
        }

        return ModelState.IsValid;
    }

    /// <summary>Null if the order is added. Otherwise it is the one that the same submission already made.</summary>
    private async Task<Order?> AddOnceAsync(Order order)
    {
        Task<Order?> FindEarlierAsync() => db.Orders.Whole()
            .SingleOrDefaultAsync(other => other.SubmissionId != null && other.SubmissionId == order.SubmissionId);

        if (await FindEarlierAsync() is { } earlier) return earlier;
        try
        {
            db.Add(order);
            await db.SaveChangesAsync();
            return null;
        }
        catch (DbUpdateException)
        {
            // Both attempts were running at once, and the unique index has refused this one.
            db.ChangeTracker.Clear();
            if (await FindEarlierAsync() is { } winner) return winner;
            throw;
        }
    }

    /// <summary>False if someone else saved between the reading of the order and now.</summary>
    private async Task<bool> TrySaveAsync(OrderForm form, Order order)
    {
        try
        {
            await db.Entry(order).Reference(loaded => loaded.Attachment).LoadAsync();
            await form.ApplyAsync(order);
            await db.SaveChangesAsync();
            return true;
        }
        catch (DbUpdateConcurrencyException)
        {
            db.ChangeTracker.Clear();
            return false;
        }
    }

    private void ReportDeleted(int id) => ModelState.AddModelError(
        "", $"Someone else has deleted order #{id}. Saving now makes a new order of what you entered.");

    /// <summary>
    /// The form comes back as it was typed, under what is saved.
    /// It now has that version, so saving again is a decision.
    /// </summary>
    private void ReportConflict(OrderForm form, Order saved, string message)
    {
        ModelState.AddModelError("", message);
        foreach (var difference in form.DifferencesFrom(saved)) ModelState.AddModelError("", difference);
        ModelState.Remove(nameof(form.Version));
        form.Version = saved.Version;
    }

    private RedirectToActionResult Saved(Order order, string done)
    {
        TempData.AddToast($"Order #{order.Id} is {done}.");
        return RedirectToAction(nameof(OrdersController.Details), "Orders", new { id = order.Id });
    }

    private async Task<IActionResult> ShowAsync(OrderForm form, Order? order, string? find = null)
    {
        var chosen = await ItemsAsync(db.Customers.Where(customer => customer.Id == form.CustomerId));
        var found = string.IsNullOrWhiteSpace(find) ? null : await ItemsAsync(db.CustomersNamed(find));
        var customers = chosen.UnionBy(found ?? [], item => item.Value);
        ViewData[nameof(OrderFormPage)] = new OrderFormPage(order, [.. customers], find, found?.Count);
        return View("/Views/Orders/Form.cshtml", form);
    }
}
