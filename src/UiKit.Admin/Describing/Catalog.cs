using System.Collections.Concurrent;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.Extensions.Logging;

namespace UiKit.Admin;

/// <summary>
/// The one step from an EF Core model and the app's settings to the descriptions that every page uses.
/// A resource's fields and relations are worked out when they are first needed.
/// </summary>
internal sealed partial class Catalog
{
    private readonly ConcurrentDictionary<IEntityType, Resource> _resources = [];
    private readonly Dictionary<string, Resource> _byName = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<Type, string> _setNames = [];
    private readonly ConcurrentDictionary<string, bool> _logged = [];
    private readonly ILogger _logger;

    public Catalog(DbContext db, AdminSettings settings, IServiceProvider services)
    {
        (Model, Settings, Services) = (db.Model, settings, services);
        IsSqlite = db.Database.ProviderName == "Microsoft.EntityFrameworkCore.Sqlite";
        _logger = services.GetRequiredService<ILoggerFactory>().CreateLogger("UiKit.Admin");
        foreach (var property in db.GetType().GetProperties())
        {
            var isSet = property.PropertyType.IsGenericType
                && property.PropertyType.GetGenericTypeDefinition() == typeof(DbSet<>);
            if (isSet) _setNames.TryAdd(property.PropertyType.GenericTypeArguments[0], property.Name);
        }

        HasHistory = settings.HasHistory || settings.Resources.Values.Any(each => each.HasHistory);
        RequireValidSettings();
        var listed = Model.GetEntityTypes().Select(Of).Where(each => each.HasPages)
            .OrderBy(each => each.Own.Name is null)
            .ThenBy(each => SetNameOf(each.Type.ClrType) is null);
        foreach (var resource in listed) AddName(resource);
        Listed = [.. _byName.Values];
    }

    public IModel Model { get; }

    public AdminSettings Settings { get; }

    /// <summary>The app's root services.</summary>
    public IServiceProvider Services { get; }

    public IModelMetadataProvider Metadata => field ??= Services.GetRequiredService<IModelMetadataProvider>();

    public bool IsSqlite { get; }

    /// <summary>Whether any resource has a history.</summary>
    public bool HasHistory { get; }

    /// <summary>The resources that have pages.</summary>
    public IReadOnlyList<Resource> Listed { get; }

    /// <summary>The fields whose files are in the store. Only a resource that has options for a field can have one.</summary>
    public UploadField[] StoredUploads => field ??=
    [
        .. Settings.Resources.Where(each => each.Value.Fields.Count > 0).Select(each => Find(each.Key))
            .SelectMany(resource => resource?.Fields.OfType<UploadField>() ?? [])
            .Where(upload => upload.IsInStore),
    ];

    /// <summary>Every entity type has one, with pages or not.</summary>
    public Resource Of(IEntityType type) => _resources.GetOrAdd(type, Resource.Create, this);

    public Resource? Find(string name) => _byName.GetValueOrDefault(name);

    /// <summary>Null for an owned type too.</summary>
    public Resource? Find(Type type) => Model.FindEntityType(type) is { } found && !found.IsOwned() ? Of(found) : null;

    public string? SetNameOf(Type type) => _setNames.GetValueOrDefault(type);

    /// <summary>Logs each property once.</summary>
    public void NoteUneditable(string property)
    {
        if (_logged.TryAdd(property, true)) LogUneditable(_logger, property);
    }

    [LoggerMessage(1, LogLevel.Information, "The admin cannot edit {Property}, so it shows it read-only.")]
    private static partial void LogUneditable(ILogger logger, string property);

    private void RequireValidSettings()
    {
        if (HasHistory && Model.FindEntityType(typeof(AdminHistoryEntry)) is null)
        {
            throw new InvalidOperationException(
                "WithHistory needs the admin's tables. Call modelBuilder.AddUiKitAdminTables() in the " +
                $"OnModelCreating of {Settings.ContextType.Name}, and add a migration.");
        }

        if (Settings.Entries.Find(entry => entry.View is not null && IsOwnPage(entry.Name)) is { } page)
        {
            throw new InvalidOperationException(
                $"The admin already has a page named '{page.Name}'. Give yours another label.");
        }

        var unknown = Settings.Resources.FirstOrDefault(each => each.Value.IsAdded && Find(each.Key) is null).Key;
        if (unknown is null) return;
        throw new InvalidOperationException(
            $"{unknown.Name} cannot be a resource, because it is not an entity type of {Settings.ContextType.Name} " +
            "or is owned by another. Add a DbSet for it, or configure its owner.");
    }

    private bool IsOwnPage(string name) => name == AdminUrls.Search || (name == AdminUrls.History && HasHistory);

    private void AddName(Resource resource)
    {
        bool IsTaken(string name) => name == "" || IsOwnPage(name) || _byName.ContainsKey(name)
            || Settings.Entries.Exists(entry => entry.View is not null && entry.Name == name);

        var wanted = resource.Name;
        if (resource.Own.Name is not null && IsTaken(wanted))
        {
            throw new InvalidOperationException(
                $"The admin already has a page named '{wanted}'. Give {resource.Type.ShortName()} another name.");
        }

        for (var number = 2; IsTaken(resource.Name); number++) resource.Name = $"{wanted}-{number}";
        _byName[resource.Name] = resource;
    }
}
