namespace UiKit.Admin;

/// <summary>The text that stands for a record: the app's, or else its name, or else its type and key.</summary>
internal sealed class RecordTitle
{
    private readonly Resource _resource;

    public RecordTitle(Resource resource)
    {
        (_resource, Own) = (resource, resource.Inherited(each => each.Title));
        ValueField[] texts = [.. resource.Fields.OfType<ValueField>().Where(MayBeInATitle)];
        ValueField[] Find(params string[] names) =>
        [
            .. from name in names
               from field in texts
               where field.Name.Replace("_", "", StringComparison.Ordinal)
                   .Equals(name, StringComparison.OrdinalIgnoreCase)
               select field,
        ];

        var type = resource.Type.ShortName();
        var name = Find("DisplayName", "FullName", "Name", type + "Name");

        // A person's Title is a job or a form of address, so their names come first.
        var title = Find("Title", type + "Title", "CompanyName", "UserName", "Subject", "Label", "Email");
        var number = Find("Number", type + "Number", "Code", type + "Code", "Sku");
        var unique = texts.Where(field => field.Property.IsKey() || field.Property.IsUniqueIndex());
        Parts = Own is not null ? []
            : name.Length == 0 && Find("FirstName", "LastName") is [_, _] both ? both
            : [.. name.Concat(title).Concat(number).Concat(unique).Take(1)];
    }

    /// <summary>The app's expression, if it has given one.</summary>
    public LambdaExpression? Own { get; }

    /// <summary>The fields that the default title is made of. With none, it is the type and the key.</summary>
    public ValueField[] Parts { get; }

    /// <summary>Never null in a query, unless the row itself is.</summary>
    /// <param name="row">A record.</param>
    /// <param name="own">The app's title of that record, within the user's scope.</param>
    /// <param name="label">What one record is called, in the user's language.</param>
    public Expression In(Expression row, Expression? own, string label)
    {
        var name = own ?? (Parts.Length == 0 ? null : Trees.Join(" ", Parts.Select(part => part.ValueIn(row))));
        if (name is not null
            && (name is BinaryExpression { NodeType: ExpressionType.Add } || Parts is [{ Property.IsNullable: false }]))
        {
            return name;
        }

        var keys =
            from property in _resource.Key?.Properties ?? []
            let plain = new StoredType(property).PlainOf(row.Read(property))
            where plain.Type != typeof(byte[])
            select Trees.AsText(plain);
        var byKey = Trees.Join(" ", keys.Prepend(Trees.Parameter(label, typeof(string))));
        return name is null ? byKey : Expression.Coalesce(name, byKey);
    }

    private static bool MayBeInATitle(ValueField field) =>
        field is { Stored.IsText: true, Owners: [] }
        && field.InEveryType.All(each => each is { IsSecret: false, IsHidden: false, Settings.ViewPolicies: [] });
}
