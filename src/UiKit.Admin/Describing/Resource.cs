using Microsoft.EntityFrameworkCore.ChangeTracking;

namespace UiKit.Admin;

/// <summary>Describes one entity type: its names, rules, fields and relations.</summary>
internal abstract class Resource(IEntityType type, Catalog catalog)
{
    private static readonly ResourceSettings NoSettings = new();

    public IEntityType Type => type;

    public Catalog Catalog => catalog;

    /// <summary>What was said of this very type.</summary>
    public ResourceSettings Own { get; } = catalog.Settings.Resources.GetValueOrDefault(type.ClrType) ?? NoSettings;

    /// <summary>Its base types from the root down, and then itself.</summary>
    public Resource[] Lineage => field ??= [.. type.GetAllBaseTypesInclusive().Select(catalog.Of)];

    public Resource[] Descendants => field ??= [.. type.GetDerivedTypes().Select(catalog.Of)];

    /// <summary>Whether the admin must not change its records.</summary>
    public bool IsLeftOut => Array.Exists(Lineage, each => each.Own.IsExcluded)
        || (Sensitive.IsProtected(type.ClrType)
            && !Array.Exists(Lineage, each => each.Own.IsAdded || each.Own.IsPartOfParents));

    public bool HasPages => !type.IsOwned() && !type.HasSharedClrType && !IsLeftOut && !Own.IsPartOfParents
        && (catalog.Settings.HasAllResources || Own.IsAdded);

    /// <summary>Views and keyless types are.</summary>
    public bool IsReadOnly => Key is null || IsLeftOut || Array.Exists(Lineage, each => each.Own.IsReadOnly)
        || (type.GetTableName() is null && !type.IsOwned() && !type.ClrType.IsAbstract);

    /// <summary>Whether its records have histories of their own.</summary>
    public bool HasHistory => Key is not null && !type.IsOwned()
        && Array.Exists(Lineage, each => each.Own.HasHistory || (catalog.Settings.HasHistory && each.HasPages));

    /// <summary>What is said of all resources does not apply to Identity's.</summary>
    public bool IsImportable => !IsReadOnly && (Array.Exists(Lineage, each => each.Own.IsImportable)
        || (catalog.Settings.IsImportable && !Sensitive.IsProtected(type.ClrType)));

    /// <summary>Its name in URLs. The catalog numbers those that would be the same.</summary>
    public string Name { get => field ??= Own.Name ?? Names.InUrl(SetName); set; }

    public string Plural => field ??= Own.Plural ?? Names.InWords(SetName);

    /// <summary>As it starts a sentence.</summary>
    public string Singular =>
        field ??= Own.Singular is { } own ? Names.Capitalized(own) : Names.InWords(type.ShortName());

    /// <summary>Null if it has none that a URL can hold.</summary>
    public RecordKey? Key { get; } = RecordKey.Of(type.FindPrimaryKey());

    /// <summary>With the hidden and the secret ones.</summary>
    public Field[] Fields => field ??= FieldFinder.FieldsOf(this);

    public FormLayout Form => field ??= FormLayout.Of(this);

    public Relation[] Relations => field ??= Relation.AllOf(this);

    public RecordTitle Title => field ??= new(this);

    public Parents Parents => field ??= new(this);

    public HistoryRoles History => field ??= new(this);

    /// <summary>Those of its base types too.</summary>
    public ILookup<HookKind, Hook> Hooks =>
        field ??= Lineage.SelectMany(each => each.Own.Hooks).ToLookup(hook => hook.Kind);

    private string SetName => catalog.SetNameOf(type.ClrType) ?? Names.PluralOf(type.ShortName());

    public static Resource Create(IEntityType type, Catalog catalog) =>
        (Resource)Activator.CreateInstance(typeof(Resource<>).MakeGenericType(type.ClrType), type, catalog)!;

    /// <summary>A setting from itself, or else from its nearest base type.</summary>
    public TSetting? Inherited<TSetting>(Func<ResourceSettings, TSetting?> setting)
        where TSetting : class => Lineage.Select(each => setting(each.Own)).LastOrDefault(each => each is not null);

    /// <summary>The app's own content for a page; null if it has none.</summary>
    public string? ViewOf(AdminPage page) => Inherited(each => each.Views.GetValueOrDefault(page));

    public bool IsRelatedTo(Resource other) => Lineage[0] == other.Lineage[0];

    /// <summary>Every record that the model's query filters let through.</summary>
    public abstract IQueryable SetIn(DbContext db);

    public abstract EntityEntry EntryOf(DbContext db, object record);

    public abstract ListBuilder CreateList(AdminRequest request);

    /// <summary>The rows whose text has each word, by the rules of a grid's search box.</summary>
    public abstract IQueryable Search(IQueryable rows, LambdaExpression text, string words, AdminRequest request);
}

/// <summary>The parts of a <see cref="Resource"/> that need its CLR type.</summary>
internal sealed class Resource<T>(IEntityType type, Catalog catalog) : Resource(type, catalog)
    where T : class
{
    public override DbSet<T> SetIn(DbContext db) => Type.HasSharedClrType ? db.Set<T>(Type.Name) : db.Set<T>();

    public override EntityEntry EntryOf(DbContext db, object record) => SetIn(db).Entry((T)record);

    public override ListBuilder CreateList(AdminRequest request) => new ListBuilder<T>(this, request);

    public override IQueryable Search(IQueryable rows, LambdaExpression text, string words, AdminRequest request) =>
        Data.Grid.KeyedBy((T _) => 1)
            .Column((Expression<Func<T, string>>)text, column => column.Named("text").Searchable())
            .Parse(QueryString.Create("q", words).Value, request.Reader)
            .Apply((IQueryable<T>)rows);
}
