using System.ComponentModel.DataAnnotations;

namespace UiKit.Admin;

/// <summary>A foreign key. Its input holds the text of the key that it refers to.</summary>
internal sealed class ReferenceField(
    Resource resource, IPropertyBase[] owners, IForeignKey key, RecordKey targetKey, string name)
    : InputField(resource, owners, name, NavigationOf(key) ?? (IPropertyBase)key.Properties[^1])
{
    /// <summary>The value of an input whose record the user may not view. No key has this text.</summary>
    public const string HiddenValue = "(hidden)";

    public IForeignKey Key => key;

    public Resource Target => Resource.Catalog.Of(key.PrincipalEntityType);

    /// <summary>It may be an alternate key.</summary>
    public RecordKey TargetKey => targetKey;

    /// <summary>Null if the class has none.</summary>
    public INavigation? Navigation => NavigationOf(key);

    public override IReadOnlyList<IProperty> Properties => key.Properties;

    public override bool IsRequired => key.IsRequired || Attribute<RequiredAttribute>() is not null
        || AttributesOf(key.Properties[^1]).OfType<RequiredAttribute>().Any();

    /// <summary>"support-rep", as a column and a filter have it.</summary>
    public string NameInUrl => Names.InUrl(string.Concat(Owners.Select(owner => owner.Name + " ")) + OwnLabel);

    protected override string OwnLabel =>
        Names.InWords(Navigation?.Name ?? Names.WithoutId(Name[(Name.LastIndexOf('.') + 1)..]));

    public override bool CanBeSet(bool isNew) =>
        !IsDeclaredReadOnly && key.Properties.Any(property => CanBeWritten(property, isNew))
        && (Owners.Length == 0 || key.Properties.All(Members.IsInClass));

    public override bool IsNamed(string path) => base.IsNamed(path) || path == PathOf(Navigation);

    public object?[] ValuesIn(DbContext db, object record) =>
        [.. key.Properties.Select(property => Members.Get(db, record, [.. Owners, property]))];

    public override object? ShownIn(AdminRequest request, object record) =>
        targetKey.TextOf(ValuesIn(request.Db, record));

    public Expression[] PartsIn(Expression row) => [.. key.Properties.Select(property => OwnerIn(row).Read(property))];

    private static INavigation? NavigationOf(IForeignKey key) =>
        key.DependentToPrincipal is { } navigation && navigation.IsInClass() ? navigation : null;

    private string? PathOf(IPropertyBase? member) =>
        member is null ? null : string.Join('.', Owners.Append(member).Select(each => each.Name));
}
