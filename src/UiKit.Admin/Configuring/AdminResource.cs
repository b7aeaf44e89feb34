using System.Diagnostics.CodeAnalysis;

namespace UiKit.Admin;

/// <summary>Refines the pages and the rules of one entity type.</summary>
/// <typeparam name="T">The entity type.</typeparam>
public sealed partial class AdminResource<T>
    where T : class
{
    private readonly ResourceSettings _resource;
    private readonly AdminSettings _admin;

    internal AdminResource(ResourceSettings resource, AdminSettings admin) => (_resource, _admin) = (resource, admin);

    /// <summary>Sets the text that stands for a record in headings, links and lookups.</summary>
    /// <param name="title">An expression that the database can translate.</param>
    public AdminResource<T> Title(Expression<Func<T, string?>> title) => With(() => _resource.Title = title, title);

    /// <summary>Sets what the resource is called, as in "Invoices" and "invoice".</summary>
    /// <param name="plural">The text of its menu entry and of its list's heading.</param>
    /// <param name="singular">One record, as it is written inside a sentence.</param>
    public AdminResource<T> Labelled(string plural, string singular) =>
        With(() => (_resource.Plural, _resource.Singular) = (plural, singular), plural);

    /// <summary>Sets its name in URLs, which is otherwise its <c>DbSet</c>'s name in kebab-case.</summary>
    public AdminResource<T> Named(string name) => With(() => _resource.Name = Names.InUrl(name), name);

    /// <summary>Sets the icon of its menu entry, by its Lucide name.</summary>
    public AdminResource<T> Icon(string name) => With(() => _resource.Icon = name, name);

    /// <summary>Puts its menu entry under a heading.</summary>
    public AdminResource<T> Group(string label) => With(() => _resource.Group = label, label);

    /// <summary>Removes its menu entry. Its pages stay, and other resources still link to them.</summary>
    public AdminResource<T> HideFromMenu() => With(() => _resource.IsHiddenFromMenu = true);

    /// <summary>Leaves its records out of the global search, as for a very large table.</summary>
    public AdminResource<T> HideFromSearch() => With(() => _resource.IsHiddenFromSearch = true);

    /// <summary>Lets users create and update records from a CSV or XLSX file. Its exports then have its key.</summary>
    /// <remarks>A file can set the same fields as the form.</remarks>
    public AdminResource<T> Importable() => With(() => _resource.IsImportable = true);

    /// <summary>Records each change that the admin makes: who made it, when, and the old and new values.</summary>
    /// <remarks>The model needs <c>AddUiKitAdminTables</c>.</remarks>
    public AdminResource<T> WithHistory() => With(() => _resource.HasHistory = true);

    /// <summary>Leaves the resource out, so that it has no pages and the admin changes none of its records.</summary>
    /// <remarks>A reference to it still shows its titles, unless a scope or a View requirement hides them.</remarks>
    public AdminResource<T> Exclude() => With(() => _resource.IsExcluded = true);

    /// <summary>Prevents creating, editing and deleting.</summary>
    public AdminResource<T> ReadOnly() => With(() => _resource.IsReadOnly = true);

    /// <summary>Limits each user to some records, on every page and in every query of the admin.</summary>
    /// <remarks>Records that require one of these as their parent are limited too.</remarks>
    /// <param name="scope">Returns the test that a record must pass for this request.</param>
    public AdminResource<T> Scope(Func<HttpContext, Expression<Func<T, bool>>> scope) =>
        With(() => _resource.Scopes.Add(scope), scope);

    /// <summary>Shows its records even if the user may not view their required parents.</summary>
    /// <remarks>The titles of those parents stay hidden.</remarks>
    public AdminResource<T> IgnoreParentScopes() => With(() => _resource.IgnoresAllParents = true);

    /// <summary>Shows its records even if the user may not view this one of their required parents.</summary>
    public AdminResource<T> IgnoreParentScope(Expression<Func<T, object?>> parent) =>
        With(() => _resource.IgnoredParents.Add(Names.PathOf(parent)), parent);

    /// <summary>Requires one of the app's authorization policies for an operation.</summary>
    public AdminResource<T> Require(AdminOperation operation, string policy) =>
        With(() => _resource.Requirements.Add(new(operation, _admin.Use(policy))), policy);

    /// <summary>Sets the list's columns, and adds filters and views.</summary>
    public AdminResource<T> List(Action<AdminList<T>> configure) =>
        With(() => configure(new(_resource.List ??= new())), configure);

    /// <summary>Sets the fields of the form that creates and edits a record. A POST can set no others.</summary>
    public AdminResource<T> Form(Action<AdminForm<T>> configure) =>
        With(() => configure(new(_resource.Form ??= [], _resource, _admin, section: null)), configure);

    /// <summary>Sets the options of one field, wherever it is shown. The other fields stay as they are.</summary>
    public AdminResource<T> Field(Expression<Func<T, object?>> property, Action<AdminField> configure) =>
        FieldNamed(Names.PathOf(property), configure);

    /// <summary>Sets the options of a field by its name, as for a shadow property.</summary>
    public AdminResource<T> FieldNamed(string name, Action<AdminField> configure) =>
        With(() => configure(_resource.AddField(name, _admin)), configure);

    /// <summary>Adds a value that the database computes to the details page.</summary>
    public AdminResource<T> Computed<TValue>(
        string label, Expression<Func<T, TValue>> value, Action<AdminField>? configure = null)
    {
        ArgumentNullException.ThrowIfNull(value);
        _resource.Computed.Add(new(label, value));
        configure?.Invoke(_resource.AddField(label, _admin));
        return this;
    }

    /// <summary>Shows a collection as a list on the details page. Once you name one, the others are left out.</summary>
    /// <param name="collection">The collection navigation.</param>
    /// <param name="configure">Sets the list's columns. By default, they are those of the related resource.</param>
    public AdminResource<T> Related<TRelated>(
        Expression<Func<T, IEnumerable<TRelated>?>> collection, Action<AdminList<TRelated>>? configure = null)
        where TRelated : class
    {
        var list = configure is null ? null : new ListSettings();
        configure?.Invoke(new(list!));
        return With(() => (_resource.Related ??= []).Add(new(Names.PathOf(collection), list)), collection);
    }

    /// <summary>Removes all the related lists from the details page.</summary>
    public AdminResource<T> WithoutRelated() => With(() => _resource.Related = []);

    /// <summary>Replaces the content of a page with a partial view.</summary>
    /// <param name="page">The page.</param>
    /// <param name="view">The path of a partial view, whose model is an <see cref="AdminPageModel"/>.</param>
    [Experimental(AdminPageModel.Diagnostic)]
    public AdminResource<T> Page(AdminPage page, string view) => With(() => _resource.Views[page] = view, view);

    private AdminResource<T> With(Action change)
    {
        change();
        return this;
    }

    private AdminResource<T> With(
        Action change,
        object argument,
        [System.Runtime.CompilerServices.CallerArgumentExpression(nameof(argument))] string? name = null)
    {
        ArgumentNullException.ThrowIfNull(argument, name);
        return With(change);
    }
}
