using Company.NewApp.Data;
#if (auth)
using Microsoft.AspNetCore.Authorization;
#endif
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ModelBinding;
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
    where TForm : Models.Editable
{
    /// <summary>What this user may see and change. Every action reads through it.</summary>
    protected virtual IQueryable<TRecord> Records => db.Set<TRecord>();

    private ModelMetadata FormMetadata => MetadataProvider.GetMetadataForType(typeof(TForm));

    /// <summary>A record before its form is filled in. Set here what no post may, such as its owner.</summary>
    protected virtual TRecord NewRecord() => new();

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
    public virtual IActionResult Create() => Form(NewRecord(), isNew: true);

    [HttpPost]
    [UiRefresh]
    public virtual async Task<IActionResult> Create([Bind(Prefix = "")] TForm form)
    {
        if (!ModelState.IsValid) return Form(form, isNew: true);
        var record = db.Add(NewRecord()).Entity;
        await SaveAsync(record, form);
        return Done($"{record} is added.");
    }

    [HttpGet]
    public virtual async Task<IActionResult> Edit(int id) =>
        await FindAsync(id) is { } record ? Form(record) : NotFound();

    [HttpPost]
    [UiRefresh]
    public virtual async Task<IActionResult> Edit([FromRoute] int id, [Bind(Prefix = "")] TForm form)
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
        else await ReportChangesAsync(saved, form);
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

    /// <summary>The properties that had a field. An emptied list is in the post, but not in ModelState.</summary>
    private IEnumerable<(ModelMetadata Property, string Name)> Posted(
        ModelMetadata type, string prefix, IValueProvider values) =>
        from property in type.Properties
        let name = ModelNames.CreatePropertyModelName(prefix, property.BinderModelName ?? property.Name)
        where property.IsEnumerableType ? values.ContainsPrefix(name) : ModelState.FindKeysWithPrefix(name).Any()
        select (property, name);

    /// <summary>A property that had no field keeps its value, inside a nested object too.</summary>
    private object Copy(object form, object record, ModelMetadata type, string prefix, IValueProvider values)
    {
        foreach (var (property, name) in Posted(type, prefix, values))
        {
            var (typed, saved) = (property.PropertyGetter!(form), property.PropertyGetter(record));
            var isNested = property is { IsComplexType: true, IsEnumerableType: false }
                && !ModelState.ContainsKey(name);
            if (isNested && typed is not null && saved is not null) typed = Copy(typed, saved, property, name, values);
            property.PropertySetter?.Invoke(record, typed);
        }

        return record;
    }

    private async Task<bool> SaveAsync(TRecord record, TForm form)
    {
        Copy(form, record, FormMetadata, "", await CompositeValueProvider.CreateAsync(ControllerContext));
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

    private async Task ReportChangesAsync(TForm saved, TForm typed)
    {
        ModelState.AddModelError("", "Someone else has saved this meanwhile. Save again to replace their values.");
        var values = await CompositeValueProvider.CreateAsync(ControllerContext);
        foreach (var (property, _) in Posted(FormMetadata, "", values))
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
