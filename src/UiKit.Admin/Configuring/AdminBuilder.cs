using UiKit.Widgets;

namespace UiKit.Admin;

/// <summary>Chooses the admin's resources, and sets what applies to all of them.</summary>
public sealed class AdminBuilder
{
    internal AdminBuilder(AdminSettings settings) => Settings = settings;

    internal AdminSettings Settings { get; }

    /// <summary>Adds a resource for each entity type of the model.</summary>
    /// <remarks>It leaves out Identity's tables, the Data Protection keys and the admin's own tables.</remarks>
    public AdminBuilder AllResources()
    {
        Settings.HasAllResources = true;
        return this;
    }

    /// <summary>Adds the resource for one entity type, or refines it. Derived types inherit its rules.</summary>
    public AdminBuilder Resource<T>(Action<AdminResource<T>>? configure = null)
        where T : class
    {
        var resource = Settings.For(typeof(T));
        resource.IsAdded = true;
        configure?.Invoke(new(resource, Settings));
        return this;
    }

    /// <summary>Requires one of the app's authorization policies for an operation on every resource.</summary>
    public AdminBuilder Require(AdminOperation operation, string policy)
    {
        Settings.Requirements.Add(new(operation, Settings.Use(policy)));
        return this;
    }

    /// <summary>Lets users import CSV and XLSX files into every resource, except Identity's users and roles.</summary>
    public AdminBuilder Importable()
    {
        Settings.IsImportable = true;
        return this;
    }

    /// <summary>Records each change that the admin makes to any resource.</summary>
    /// <remarks>The model needs <c>AddUiKitAdminTables</c>.</remarks>
    public AdminBuilder WithHistory()
    {
        Settings.HasHistory = true;
        return this;
    }

    /// <summary>Sets the name above the menu. The default is the app's name.</summary>
    public AdminBuilder Named(string name)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        Settings.Name = name;
        return this;
    }

    /// <summary>
    /// Declares that a <see cref="DateTime"/> is in UTC even if its column has no time zone, as in SQLite.
    /// Users then see and type it in their own time zone.
    /// </summary>
    public AdminBuilder StoresTimesInUtc()
    {
        Settings.StoresTimesInUtc = true;
        return this;
    }

    /// <summary>
    /// Stores the uploads of string fields in a folder. For other storage, register an <see cref="IAdminFileStore"/>.
    /// </summary>
    /// <param name="folder">
    /// An absolute path, or one from the app's content root. It must not be in the web root, where no scope applies.
    /// </param>
    public AdminBuilder StoresFilesIn(string folder)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(folder);
        Settings.FileFolder = folder;
        return this;
    }

    /// <summary>Shows widgets on the home page.</summary>
    /// <param name="widgets">Returns the widgets for one request. It may return other components too.</param>
    /// <param name="defaultPeriod">The period that they show until the user chooses another.</param>
    public AdminBuilder Dashboard(
        Func<AdminDashboard, IEnumerable<UiComponent>> widgets, PeriodPreset defaultPeriod = PeriodPreset.Last12Months)
    {
        ArgumentNullException.ThrowIfNull(widgets);
        Settings.Dashboard = new(widgets, defaultPeriod);
        return this;
    }

    /// <summary>Replaces the layout of every page.</summary>
    /// <param name="layout">The path of a layout, such as <c>/Views/Shared/_Layout.cshtml</c>.</param>
    public AdminBuilder Layout(string layout)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(layout);
        Settings.Layout = layout;
        return this;
    }

    /// <summary>Replaces the content of the home page with a partial view.</summary>
    public AdminBuilder HomePage(string view)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(view);
        Settings.HomeView = view;
        return this;
    }

    /// <summary>Adds a page of your own, which has the admin's layout and authorization, and a menu entry.</summary>
    /// <param name="label">The title. "Sales report" gives the URL <c>/admin/sales-report</c>.</param>
    /// <param name="view">The path of a partial view with the page's content.</param>
    /// <param name="configure">Sets the entry's icon, group and policy.</param>
    public AdminBuilder Page(string label, string view, Action<AdminMenuEntry>? configure = null)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(view);
        return Add(new(label) { View = view }, configure);
    }

    /// <summary>Adds a menu entry for any URL, such as one of your MVC actions.</summary>
    /// <param name="label">The entry's text.</param>
    /// <param name="url">The URL. <c>~/</c> stands for the app's root.</param>
    /// <param name="configure">Sets the entry's icon, group and policy. The policy does not protect the URL.</param>
    public AdminBuilder Link(string label, string url, Action<AdminMenuEntry>? configure = null)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(url);
        return Add(new(label) { Url = url }, configure);
    }

    private AdminBuilder Add(EntrySettings entry, Action<AdminMenuEntry>? configure)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(entry.Label);
        configure?.Invoke(new(entry, Settings));
        Settings.Entries.Add(entry);
        return this;
    }
}
