using System.Reflection;

namespace UiKit.Admin;

/// <summary>Sets the values that the user has changed on one record, and creates the record if it is new.</summary>
internal sealed class ValueWriter(Change change, RecordForm form)
{
    private readonly List<(InputField Field, IProperty Property, object? Value)> _writes = [];
    private readonly List<InputField> _checked = [];
    private readonly List<IPropertyBase[]> _emptied = [];

    private AdminRequest Request => change.Request;

    /// <summary>Sets one value that a cell has parsed.</summary>
    public static void Set(
        Change change, object record, InputField field, IProperty property, object? value, string name)
    {
        try
        {
            Members.Set(change.Request.Db, record, [.. field.Owners, property], value);
        }
        catch (TargetInvocationException error) when (StoredType.IsRefusal(error.InnerException!))
        {
            change.Reject(name, Invalid(field, change.Request));
        }
    }

    public void Apply()
    {
        var editable = form.Values.Where(value => value.IsEditable);
        foreach (var part in editable.GroupBy(value => OptionalOwnerOf((InputField)value.Field)))
        {
            Read([.. part], part.Key);
        }

        if (form.IsNew && !Create()) return;

        var record = form.Record!;
        foreach (var (field, property, value) in _writes) Set(change, record, field, property, value, NameOf(field));
        foreach (var path in _emptied) Members.Set(Request.Db, record, path, null);
        change.Values.Add(new(form.Resource, record, _checked, form.Prefix));
    }

    private static string Invalid(Field field, AdminRequest request) =>
        request.Words.Localize("The supplied value is invalid for {0}.", field.LabelFor(request.Words));

    private static IPropertyBase? OptionalOwnerOf(InputField field) =>
        field.Owners.ElementAtOrDefault(field.OptionalDepth - 1);

    private string NameOf(Field field) => form.Prefix + field.Name;

    /// <summary>An optional owned type is null for as long as all its fields are empty.</summary>
    private void Read(List<FormValue> values, IPropertyBase? optionalOwner)
    {
        var isNew = form.IsNew;
        if (optionalOwner is not null)
        {
            var first = (InputField)values[0].Field;
            var path = first.Owners[..first.OptionalDepth];
            var isWhole = form.Resource.Fields.Count(field => field.Owners.Contains(optionalOwner)) == values.Count;
            var isEmpty = values.TrueForAll(value => value is { IsUnreadable: false, Current: null or "" or false });
            isNew |= Members.Get(Request.Db, form.Record, path) is null;
            if (isEmpty && !isNew && isWhole && values.Exists(value => value.IsChanged)) _emptied.Add(path);
            if (isEmpty && (isNew || isWhole)) return;
        }

        foreach (var value in values.Where(value =>
            (isNew || value.IsChanged) && !change.HasError(NameOf(value.Field))))
        {
            if (value.IsUnreadable) change.IsAbandoned = true;
            else if (value.Field is ReferenceField reference) Read(reference, (string?)value.Current);
            else if (value.Field is UploadField upload) Read(upload, value.Typed as PostedFile);
            else Read((ValueField)value.Field, value.Current);
        }
    }

    private void Read(ValueField field, object? typed)
    {
        var property = field.Property;
        if (typed is string markup && field.Markup is { } kind) typed = kind.Clean(markup);
        if (form.IsNew && typed is null or "" && (field.HasDefault || field.TakesNextNumber))
        {
            if (field.HasDefault) _writes.Add((field, property, property.Sentinel));
            return;
        }

        var (value, error) = field.FromShown(typed, Members.Get(Request.Db, form.Record, field.Path), Request);
        if (value is null && !property.IsNullable) error ??= Validation.RequiredMessage(field, Request);
        if (error is not null)
        {
            change.Reject(NameOf(field), error);
            return;
        }

        _writes.Add((field, property, value));
        _checked.Add(field);
        if (form.IsNew && field.HasDefault && Equals(value, property.Sentinel))
        {
            change.AfterInsert.Add(() => Members.Set(Request.Db, form.Record!, field.Path, value));
        }
    }

    private void Read(UploadField field, PostedFile? file)
    {
        if (file is null && field.IsRequired)
        {
            change.Reject(NameOf(field), Validation.RequiredMessage(field, Request));
            return;
        }

        _writes.AddRange(field.ValuesFor(file).Select(each => ((InputField)field, each.Property, each.Value)));
        if (file is not null && field.IsInStore) change.WhenValid.Add(() => Request.Files.AddAsync(file));
    }

    private void Read(ReferenceField field, string? text)
    {
        if (text == ReferenceField.HiddenValue && !form.IsNew) return;
        if (text is null)
        {
            Clear(field);
            return;
        }

        var parts = field.TargetKey.Read(text);
        if (parts is null || field.Properties.Zip(parts).Any(pair => IsFixedToAnother(field, pair.First, pair.Second)))
        {
            change.Reject(NameOf(field), ScopeCheck.NotAChoice(field, Request));
            return;
        }

        _writes.AddRange(field.Properties.Zip(parts, (property, part) => ((InputField)field, property, (object?)part)));
        _checked.Add(field);
    }

    /// <summary>A part that another key shares, such as a tenant's id, stays.</summary>
    private void Clear(ReferenceField field)
    {
        if (form.IsNew
            && field.Properties.All(property => property.ValueGenerated == ValueGenerated.OnAdd && !property.IsKey()))
        {
            return;
        }

        if (field.IsRequired)
        {
            change.Reject(NameOf(field), Validation.RequiredMessage(field, Request));
            return;
        }

        var nullable = field.Properties.Where(property => property.IsNullable).ToList();
        var own = nullable.FindAll(property => property.GetContainingForeignKeys().Count() == 1);
        _writes.AddRange(
            (own.Count > 0 ? own : nullable).Select(property => ((InputField)field, property, (object?)null)));
    }

    /// <summary>
    /// Whether a part of a composite key has another value, from another field or as part of another key.
    /// </summary>
    private bool IsFixedToAnother(ReferenceField field, IProperty property, object value)
    {
        var comparer = property.GetValueComparer();
        if (_writes.Exists(write =>
            write.Property == property && write.Value is not null && !comparer.Equals(write.Value, value)))
        {
            return true;
        }

        var isShared = property.IsKey()
            || (field.Properties.Count > 1 && property.GetContainingForeignKeys().Count() > 1);
        var stored = form.IsNew || !isShared ? null : Members.Get(Request.Db, form.Record, [.. field.Owners, property]);
        return stored is not null && !comparer.Equals(stored, value);
    }

    /// <summary>A constructor that takes values gets them, and they are not set again.</summary>
    private bool Create()
    {
        HashSet<IPropertyBase> taken = [];
        object? Take(IPropertyBase property)
        {
            taken.Add(property);
            return _writes.Find(write => write.Property == property).Value;
        }

        try
        {
            form.Record = Members.Create(form.Resource.Type, Take);
            _writes.RemoveAll(write => taken.Contains(write.Property));
            return true;
        }
        catch (Exception error) when (error is TargetInvocationException or MemberAccessException)
        {
            var parameter = (error.InnerException as ArgumentException)?.ParamName;
            var field = _checked.Find(each => each.Name.Equals(parameter, StringComparison.OrdinalIgnoreCase));
            if (field is not null) change.Reject(NameOf(field), Invalid(field, Request));
            if (!change.IsRefused) change.Reject("", Request.Words.Localize("Something that was sent is not valid."));
            return false;
        }
    }
}
