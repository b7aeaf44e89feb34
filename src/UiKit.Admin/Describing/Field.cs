using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace UiKit.Admin;

/// <summary>Something of a record that pages show: a value, a reference, a computed value or a table of rows.</summary>
/// <param name="resource">Its resource.</param>
/// <param name="owners">The owned and complex members that lead from the record to the object that has it.</param>
/// <param name="name">Its name in that object.</param>
/// <param name="member">The member whose attributes describe it.</param>
internal abstract class Field(Resource resource, IPropertyBase[] owners, string name, IPropertyBase? member)
{
    public Resource Resource => resource;

    public IPropertyBase[] Owners => owners;

    /// <summary>The name of its input, such as "Address.City".</summary>
    public string Name { get; } = string.Join('.', owners.Select(owner => owner.Name).Append(name));

    public FieldSettings Settings { get; init; } = new();

    /// <summary>With those of a <c>[ModelMetadataType]</c> class, as a scaffolded entity may have.</summary>
    public IReadOnlyList<object> Attributes => field ??= AttributesOf(member);

    /// <summary>Whether no page has it.</summary>
    public virtual bool IsHidden => Settings.IsHidden || Attribute<ScaffoldColumnAttribute>()?.Scaffold == false;

    /// <summary>Whether its value must never be read for a page.</summary>
    public virtual bool IsSecret => false;

    /// <summary>The heading of its owned or complex type.</summary>
    public string? Section => owners is [var outermost, ..] ? Names.InWords(outermost.Name) : null;

    /// <summary>Itself and the same field of each derived type, where it may have stricter options.</summary>
    public Field[] InEveryType => field ??= [this, .. resource.Descendants.Select(In)];

    protected bool IsDeclaredReadOnly => Settings.IsReadOnly || Attribute<EditableAttribute>()?.AllowEdit == false;

    /// <summary>In words, before any translation.</summary>
    protected virtual string OwnLabel => Names.InWords(name);

    public static IReadOnlyList<object> AttributesOf(IPropertyBase? member) =>
        member is { PropertyInfo: { } property } && member.IsInClass()
            ? ModelAttributes.GetAttributesForProperty(member.DeclaringType.ClrType, property).PropertyAttributes ?? []
            : [];

    public TAttribute? Attribute<TAttribute>()
        where TAttribute : class => Attributes.OfType<TAttribute>().LastOrDefault();

    /// <summary>The same field of a derived type. Only a base type shows its discriminator.</summary>
    public Field In(Resource derived) => derived == resource || this is ValueField { IsDiscriminator: true }
        ? this
        : Array.Find(derived.Fields, each => each.Name == Name) ?? this;

    /// <summary>Whether a form may set it, for any user at all.</summary>
    public virtual bool CanBeSet(bool isNew) => false;

    /// <summary>Whether the app means it by this path, which may also be that of its owned type.</summary>
    public virtual bool IsNamed(string path) =>
        Name == path || (Name.StartsWith(path, StringComparison.Ordinal) && Name[path.Length] == '.');

    /// <summary>In the user's language.</summary>
    /// <param name="words">The translations.</param>
    /// <param name="isAlone">True where no heading says which owned type it belongs to.</param>
    public string LabelFor(AdminWords words, bool isAlone = false)
    {
        if (Settings.Label is { } given) return words.Label(given);

        var described = member?.PropertyInfo is null || Attributes.Count == 0
            ? null
            : resource.Catalog.Metadata.GetMetadataForType(member.DeclaringType.ClrType).Properties[member.Name];
        var label = described?.DisplayName ?? words.Label(OwnLabel);
        var around = owners.Skip(isAlone ? 0 : 1).Select(owner => words.Label(Names.InWords(owner.Name)));
        return string.Join(" · ", around.Append(label));
    }

    /// <summary>The object that has it, in a query.</summary>
    public Expression OwnerIn(Expression row) => owners.Aggregate(row, Trees.Read);
}

/// <summary>A value that the database computes from an expression of the app's.</summary>
internal sealed class ComputedField(Resource resource, ComputedSettings computed)
    : Field(resource, [], computed.Label, null)
{
    public LambdaExpression Value => computed.Value;

    protected override string OwnLabel => computed.Label;
}

/// <summary>A collection whose rows are edited in the record's form.</summary>
internal sealed class TableField(Resource resource, INavigation navigation, List<FormEntry>? entries = null)
    : Field(resource, [], navigation.Name, navigation)
{
    public INavigation Navigation => navigation;

    public Resource Rows => Resource.Catalog.Of(navigation.TargetEntityType);

    public bool IsOwned => navigation.TargetEntityType.IsOwned();

    /// <summary>The fields of a row.</summary>
    public FormLayout Row => field ??= FormLayout.OfRow(this, entries);

    public override bool CanBeSet(bool isNew) => !IsDeclaredReadOnly;
}

/// <summary>A collection that is mapped to JSON or is inside an owned type. Only its size is shown.</summary>
internal sealed class CountField(Resource resource, IPropertyBase[] owners, IPropertyBase collection)
    : Field(resource, owners, collection.Name, collection)
{
    private readonly IPropertyBase[] _path = [.. owners, collection];

    public int CountIn(DbContext db, object record) =>
        (Members.Get(db, record, _path) as System.Collections.IEnumerable)?.Cast<object>().Count() ?? 0;
}
