using Microsoft.EntityFrameworkCore.ChangeTracking;

namespace UiKit.Admin;

/// <summary>A field that is stored in the record's own columns, and has one input.</summary>
internal abstract class InputField(Resource resource, IPropertyBase[] owners, string name, IPropertyBase? member)
    : Field(resource, owners, name, member)
{
    public abstract IReadOnlyList<IProperty> Properties { get; }

    /// <summary>In an optional owned type, it holds only while that type has any value.</summary>
    public abstract bool IsRequired { get; }

    /// <summary>The length of the path to the innermost owner that may be null; 0 if none may.</summary>
    public int OptionalDepth { get; } = 1 + Array.FindLastIndex(
        owners, owner =>
            owner is IComplexProperty { IsNullable: true } or INavigation { ForeignKey.IsRequiredDependent: false });

    public FieldMetadata Metadata => field ??= new(this);

    /// <summary>The value as its input holds it.</summary>
    public abstract object? ShownIn(AdminRequest request, object record);

    /// <summary>Whether the next save writes it.</summary>
    public bool IsModifiedIn(EntityEntry record)
    {
        var entry = record;
        foreach (var navigation in Owners.OfType<INavigation>())
        {
            if (entry.Reference(navigation.Name).TargetEntry is not { } owned) return false;
            entry = owned;
        }

        return entry.State == EntityState.Added || Properties.Any(property => entry.Property(property).IsModified);
    }

    protected static bool CanBeWritten(IProperty property, bool isNew) => isNew
        ? property.GetBeforeSaveBehavior() == PropertySaveBehavior.Save
        : property.GetAfterSaveBehavior() == PropertySaveBehavior.Save && !property.IsKey();
}
