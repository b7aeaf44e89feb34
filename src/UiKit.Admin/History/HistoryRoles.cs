namespace UiKit.Admin;

/// <summary>Says in whose history a change to one of a resource's records belongs.</summary>
internal sealed class HistoryRoles
{
    public HistoryRoles(Resource resource)
    {
        var (catalog, root) = (resource.Catalog, resource.Lineage[0].Type);
        var isAmbiguous = catalog.Model.GetEntityTypes().Any(each => each != root && each.ShortName() == root.ShortName());
        TypeName = isAmbiguous ? root.Name : root.ShortName();

        var keys = resource.Type.GetForeignKeys()
            .Select(key => (Key: key, Parent: catalog.Of(key.PrincipalEntityType)))
            .Where(each => each.Parent.HasHistory)
            .ToList();
        Tables =
        [
            .. from each in keys
               from table in each.Parent.Fields.OfType<TableField>()
               where table.Navigation.ForeignKey == each.Key
               select table,
        ];
        Pairings =
        [
            .. from each in keys
               from relation in each.Parent.Relations
               where relation.ToOwner == each.Key && relation.ToTarget is not null
               select relation,
        ];
        IsRecorded = resource.HasHistory || Tables.Length + Pairings.Length > 0;
    }

    /// <summary>The <see cref="AdminHistoryEntry.RecordType"/> of its entries.</summary>
    public string TypeName { get; }

    /// <summary>The tables that have its records as rows.</summary>
    public TableField[] Tables { get; }

    /// <summary>The many-to-many relations whose join type it is.</summary>
    public Relation[] Pairings { get; }

    public bool IsRecorded { get; }
}
