using System.ComponentModel.DataAnnotations;

namespace UiKit.Admin;

/// <summary>
/// Applies the model's rules to what a save changes. A stored value that nobody has changed is not checked.
/// </summary>
internal static class Validation
{
    /// <summary>An action has no inputs, so the change tracker says which values it has set.</summary>
    public static void AddValuesOfAction(Change change, Resource resource)
    {
        foreach (var (own, entry, _, _) in Touched.In(change.Request)
            .Where(each => each.IsKept && each.Resource.IsRelatedTo(resource)))
        {
            var isNew = entry.State == EntityState.Added;
            var modified = own.Fields.OfType<InputField>()
                .Where(field => field.IsModifiedIn(entry)
                    && !(isNew && field.Properties.Any(each => each.ValueGenerated != ValueGenerated.Never)));
            change.Values.Add(new(own, entry.Entity, [.. modified], Prefix: null));
        }
    }

    public static void CheckValues(Change change)
    {
        foreach (var set in change.Values)
        {
            foreach (var field in set.Fields.OfType<ValueField>())
            {
                var name = set.NameOf(field);
                if (name != "" && change.HasError(name)) continue;
                if (ErrorOf(field, set.Record, change.Request) is not { } error) continue;

                var label = field.LabelFor(change.Request.Words, isAlone: true);
                change.Reject(name, name != "" || error.Contains(label, StringComparison.OrdinalIgnoreCase)
                    ? error
                    : $"{label}: {error}");
            }
        }
    }

    /// <summary>Null if the value that the record has is valid.</summary>
    public static string? ErrorOf(ValueField field, object record, AdminRequest request)
    {
        if (Members.Get(request.Db, record, field.Owners) is not { } owner) return null;

        var value = Members.Get(request.Db, owner, field.Property);
        var isBlank = value is null || (value is string text && string.IsNullOrWhiteSpace(text));
        var isMissing = isBlank && field.IsRequired && field.Attribute<RequiredAttribute>() is null;
        return isMissing
            ? RequiredMessage(field, request)
            : field.Metadata.ErrorsOf(value, owner, request.Action).FirstOrDefault();
    }

    public static string RequiredMessage(Field field, AdminRequest request) =>
        request.Words.Localize("The {0} field is required.", field.LabelFor(request.Words));

    /// <summary>
    /// The rules of a whole class: its validation attributes, and then <see cref="IValidatableObject"/>.
    /// </summary>
    public static void CheckRecords(Change change, List<Touched> touched)
    {
        var isChecked = (Touched each) =>
            each.IsKept && (change.ActedOn is null || each.Resource.IsRelatedTo(change.ActedOn));
        foreach (var each in touched.Where(isChecked)) CheckObject(change, each.Entry.Entity, each.Entry.Entity, "");

        var owned =
            from set in change.Values
            from field in set.Fields.DistinctBy(field => field.Owners.LastOrDefault())
            where field.Owners.Length > 0 || set.Resource.Type.IsOwned()
            select (set.Record, field.Owners);
        foreach (var (record, owners) in owned)
        {
            var path = string.Concat(owners.Select(owner => owner.Name + "."));
            if (Members.Get(change.Request.Db, record, owners) is { } part) CheckObject(change, part, record, path);
        }
    }

    private static void CheckObject(Change change, object model, object record, string path)
    {
        var context = new ValidationContext(model, change.Request.Http.RequestServices, null);
        var results = model.GetType().GetCustomAttributes(typeof(ValidationAttribute), inherit: true)
            .Select(rule => ((ValidationAttribute)rule).GetValidationResult(model, context))
            .Concat((model as IValidatableObject)?.Validate(context) ?? []);
        var hasInputs = change.Values.Exists(set => set.Record == record && set.Prefix is not null);
        foreach (var result in results.OfType<ValidationResult>())
        {
            var name = hasInputs && result.MemberNames.FirstOrDefault() is { } member
                ? change.NameOf(record, path + member)
                : "";
            change.Reject(
                name, result.ErrorMessage ?? change.Request.Words.Localize("Something that was sent is not valid."));
        }
    }
}
