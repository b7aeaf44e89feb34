using Company.NewApp.Data;
using Company.NewApp.Models;
#if (auth)
using Microsoft.AspNetCore.Authorization;
#endif
using Microsoft.AspNetCore.Mvc;
using Microsoft.EntityFrameworkCore;
using UiKit;
using UiKit.Controls;
using UiKit.Data;

namespace Company.NewApp.Controllers;

/// <summary>Lists, shows, creates, edits and deletes records. A post is bound to the form's class alone.</summary>
#if (auth)
[Authorize]
#endif
[AutoValidateAntiforgeryToken]
public abstract class ResourceController<TRecord, TForm>(AppDb db, Grid<TRecord> grid) : Controller
    where TRecord : class, TForm, new()
    where TForm : Editable
{
    /// <summary>What this user may see and change. Every action reads through it.</summary>
    protected virtual IQueryable<TRecord> Records => db.Set<TRecord>();

    [HttpGet]
    public virtual async Task<IActionResult> Index()
    {
        var page = await grid.ReadAsync(Records, Request);
        return page.Download ?? View(page);
    }

    [HttpGet]
    public virtual async Task<IActionResult> Details(int id) =>
        await FindAsync(id) is { } record ? View(record) : NotFound();

    [HttpGet]
    public virtual IActionResult Create() => Form(new TRecord(), isNew: true);

    [HttpPost]
    public virtual async Task<IActionResult> Create(TForm form)
    {
        if (!ModelState.IsValid) return Form(form, isNew: true);
        var record = db.Add(new TRecord()).Entity;
        await SaveAsync(record, form);
        return Done($"{record} is added.");
    }

    [HttpGet]
    public virtual async Task<IActionResult> Edit(int id) =>
        await FindAsync(id) is { } record ? Form(record) : NotFound();

    [HttpPost]
    public virtual async Task<IActionResult> Edit([FromRoute] int id, TForm form)
    {
        if (!ModelState.IsValid) return Form(form);
        if (await FindAsync(id) is { } record && record.Version == form.Version && await SaveAsync(record, form))
        {
            return Done($"{record} is saved.");
        }

        // The form comes back as it was typed. Saving it again is then a decision.
        db.ChangeTracker.Clear();
        var saved = await FindAsync(id);
        ModelState.Remove(nameof(form.Version));
        form.Version = saved?.Version ?? form.Version;
        if (saved is null) ModelState.AddModelError("", "Someone else has deleted this. Save again to add it anew.");
        else ReportChanges(saved, form);
        return Form(form, isNew: saved is null);
    }

    [HttpPost]
    public virtual async Task<IActionResult> Delete([FromRoute] int id, Guid version)
    {
        if (await FindAsync(id) is not { } record) return Done("It was already deleted.", AlertType.Info);
        db.Remove(record).Property(each => each.Version).OriginalValue = version;
        return await TrySaveAsync()
            ? Done($"{record} is deleted.")
            : Done($"{record} is not deleted, because someone else has just changed it.", AlertType.Warning);
    }

    protected Task<TRecord?> FindAsync(int id) =>
        Records.SingleOrDefaultAsync(record => EF.Property<int>(record, "Id") == id);

    private ViewResult Form(TForm form, bool isNew = false)
    {
        ViewData["Action"] = isNew ? nameof(Create) : nameof(Edit);
        return View(nameof(Edit), form);
    }

    /// <summary>A property that the post does not mention keeps its value. An emptied list is never mentioned.</summary>
    private async Task<bool> SaveAsync(TRecord record, TForm form)
    {
        foreach (var property in MetadataProvider.GetMetadataForProperties(typeof(TForm)))
        {
            var wasPosted = ModelState.FindKeysWithPrefix(property.BinderModelName ?? property.Name!).Any();
            if (!wasPosted && !property.IsEnumerableType) continue;
            property.PropertySetter?.Invoke(record, property.PropertyGetter!(form));
        }

        record.Version = Guid.NewGuid();
        return await TrySaveAsync();
    }

    /// <summary>False if the record's version is no longer the one that was read.</summary>
    private async Task<bool> TrySaveAsync()
    {
        try
        {
            await db.SaveChangesAsync();
            return true;
        }
        catch (DbUpdateConcurrencyException)
        {
            return false;
        }
    }

    private void ReportChanges(TForm saved, TForm typed)
    {
        ModelState.AddModelError("", "Someone else has saved this meanwhile. Save again to replace their values.");
        foreach (var property in MetadataProvider.GetMetadataForProperties(typeof(TForm)))
        {
            var (theirs, yours) = (TextOf(property.PropertyGetter!(saved)), TextOf(property.PropertyGetter(typed)));
            if (theirs != yours) ModelState.AddModelError("", $"{property.GetDisplayName()} is now “{theirs}”.");
        }
    }

    private static string TextOf(object? value) => value switch
    {
        bool flag => flag ? "yes" : "no",
        decimal number => $"{number:G29}",
        System.Collections.IEnumerable items and not string => string.Join(", ", items.Cast<object>()),
        _ => $"{value}",
    };

    private RedirectResult Done(string message, AlertType type = AlertType.Success)
    {
        TempData.AddToast(message, type);
        return Redirect(Url.AsLeft(Url.Action(nameof(Index))));
    }
}
