using System.ComponentModel.DataAnnotations;

namespace UiKit.Admin;

/// <summary>Finds a resource's fields, in the order of its class, and gives each the app's settings.</summary>
internal static class FieldFinder
{
    public static Field[] FieldsOf(Resource resource)
    {
        var settings = resource.Lineage.Select(each => each.Own).ToList();
        var tables =
            from entry in resource.Inherited(each => each.Form) ?? []
            where entry.IsTable
            select new TableField(resource, CollectionNamed(entry.Name!, resource), entry.Row);
        Field[] fields =
        [
            .. tables.Concat(FieldsIn(resource.Type, [], resource)).DistinctBy(field => field.Name)
                .OrderBy(field => field is TableField)
                .ThenBy(field => field.Attribute<DisplayAttribute>()?.GetOrder() ?? 10_000),
            .. settings.SelectMany(each => each.Computed).Select(computed => new ComputedField(resource, computed)),
        ];

        foreach (var (name, changes) in settings.SelectMany(each => each.Fields))
        {
            foreach (var field in Named(name, fields, resource)) changes.ForEach(change => change(field.Settings));
        }

        fields = Array.ConvertAll(fields, field => field.Settings.Upload is null ? field : UploadField.For(field, fields));
        foreach (var field in fields.Where(field =>
            field is CountField or ValueField { Stored.IsPlain: false, IsHidden: false }))
        {
            resource.Catalog.NoteUneditable($"{resource.Type.ShortName()}.{field.Name}");
        }

        return fields;
    }

    /// <summary>There are several for an owned or a complex type.</summary>
    public static Field[] Named(string name, Field[] fields, Resource resource) =>
        Array.FindAll(fields, field => field.IsNamed(name)) is [_, ..] found
            ? found
            : throw new InvalidOperationException(
                $"{resource.Type.ShortName()} has no field '{name}'. Use Table for a collection, or Computed for a " +
                $"value that is not mapped. Its fields are: {string.Join(", ", fields.Select(field => field.Name))}.");

    private static INavigation CollectionNamed(string name, Resource resource) =>
        resource.Type.FindNavigation(name) is { IsCollection: true } navigation
            ? navigation
            : throw new InvalidOperationException(
                $"{resource.Type.ShortName()}.{name} is not a one-to-many collection, so it cannot be a Table. " +
                "A many-to-many collection is attached and detached on the details page.");

    private static IEnumerable<Field> FieldsIn(ITypeBase type, IPropertyBase[] owners, Resource resource)
    {
        var entity = type as IEntityType;
        var references = entity is null ? [] : ReferencesIn(entity, owners, resource);
        IEnumerable<IPropertyBase> members =
        [
            .. type.GetProperties().Where(property => !IsOwnersKey(property, owners)),
            .. type.GetComplexProperties(),
            .. entity?.GetNavigations().Where(each => each is { ForeignKey.IsOwnership: true, IsOnDependent: false })
                ?? [],
        ];

        return members
            .OrderBy(member => member is not IProperty key || !key.IsPrimaryKey())
            .ThenBy(PlaceOf)
            .SelectMany(member => member switch
            {
                IProperty property => FieldsOf(property, references, owners, resource),
                IComplexProperty { IsCollection: false } complex =>
                    FieldsIn(complex.ComplexType, [.. owners, complex], resource),
                INavigation { IsCollection: false } owned =>
                    FieldsIn(owned.TargetEntityType, [.. owners, owned], resource),
                INavigation rows when owners.Length == 0 && !type.ContainingEntityType.IsOwned() =>
                    [new TableField(resource, rows)],
                _ => (IEnumerable<Field>)[new CountField(resource, owners, member)],
            });
    }

    /// <summary>A required part of an optional composite key also needs a field of its own.</summary>
    private static Field[] FieldsOf(
        IProperty property, List<ReferenceField> references, IPropertyBase[] owners, Resource resource)
    {
        var containing = references.FindAll(each => each.Properties.Contains(property));
        var isSetByThem = containing.Exists(each => property.IsNullable || each.Key.IsRequired);
        return isSetByThem ? [.. containing] : [new ValueField(resource, owners, property), .. containing];
    }

    /// <summary>
    /// Each is named by a property of its own, since composite keys may share one, such as a tenant's id.
    /// </summary>
    private static List<ReferenceField> ReferencesIn(IEntityType type, IPropertyBase[] owners, Resource resource)
    {
        List<ReferenceField> found = [];
        var keys = type.GetForeignKeys()
            .Where(key => !key.IsOwnership && !key.IsBaseLinking() && !key.PrincipalEntityType.IsOwned())
            .OrderBy(key => key.Properties.Count);
        foreach (var key in keys)
        {
            var own = key.Properties.LastOrDefault(property =>
                !found.Exists(each => each.Properties.Contains(property)));
            var name = own?.Name ?? key.DependentToPrincipal?.Name ?? key.PrincipalEntityType.ShortName();
            if (RecordKey.Of(key.PrincipalKey) is { } target) found.Add(new(resource, owners, key, target, name));
        }

        return found;
    }

    private static bool IsOwnersKey(IProperty property, IPropertyBase[] owners) =>
        property.GetContainingForeignKeys().Any(key => key.IsOwnership)
        || (property.IsKey() && property.IsShadowProperty()
            && (owners.Length > 0 || property.DeclaringType is IEntityType type && type.IsOwned()));

    /// <summary>EF Core lists members by name. A shadow foreign key takes the place of its navigation.</summary>
    private static (int Depth, int Token) PlaceOf(IPropertyBase member)
    {
        var navigation = (member as IProperty)?.GetContainingForeignKeys().FirstOrDefault()?.DependentToPrincipal;
        var declared = member.IsInClass() ? member.PropertyInfo : navigation?.PropertyInfo;
        if (declared is null) return (int.MaxValue, 0);

        var depth = 0;
        for (var type = declared.DeclaringType; type is not null; type = type.BaseType) depth++;
        return (depth, declared.MetadataToken);
    }
}
