using System.Reflection;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;

namespace UiKit.Controls;

/// <summary>
/// A row that has no partial view: a field for each property, and the values that it only carries along.
/// </summary>
internal sealed class RowFields
{
    private readonly string _row;

    /// <param name="row">Its name, as a view's expression has it.</param>
    /// <param name="item">The item.</param>
    /// <param name="label">For an item that is one value.</param>
    public RowFields(string row, ModelExplorer item, string label)
    {
        _row = row;
        if (ValueTypes.IsSingle(item.Metadata) || item.Metadata.IsEnumerableType)
        {
            Fields.Add(new() { For = new(row, item), Label = label, HideLabel = true });
        }
        else
        {
            AddPropertiesOf(item, "");
        }
    }

    public List<Field> Fields { get; } = [];

    /// <summary>By their path from the row.</summary>
    public List<(string Path, object? Value)> Carried { get; } = [];

    public static string Join(string owner, string property) => owner.Length == 0 ? property : $"{owner}.{property}";

    /// <summary>A posted name, without the prefix that the view will put before it again.</summary>
    public static string NameInView(string name, ViewContext view) =>
        name[Math.Min(name.Length, view.ViewData.TemplateInfo.HtmlFieldPrefix.Length)..].TrimStart('.');

    /// <summary>False for a property that is computed, and so cannot be posted.</summary>
    public static bool IsStored(ModelMetadata property)
    {
        if (property.PropertySetter is not null || property.IsCollectionType) return true;
        var field = $"<{property.PropertyName}>k__BackingField";
        return property is { IsComplexType: true, IsEnumerableType: false, ModelType.IsValueType: false }
            && property.ContainerType!.GetField(field, BindingFlags.Instance | BindingFlags.NonPublic) is not null;
    }

    /// <summary>Whether it refers to an object that it is itself inside of, as a line does to its order.</summary>
    public static bool LeadsBack(ModelExplorer property)
    {
        if (!property.Metadata.IsComplexType || property.Model is null) return false;
        for (var outer = property.Container; outer is not null; outer = outer.Container)
        {
            if (ReferenceEquals(outer.Model, property.Model)) return true;
        }

        return false;
    }

    private void AddPropertiesOf(ModelExplorer owner, string path)
    {
        var isPair = ValueTypes.IsPair(owner.Metadata);
        foreach (var property in owner.Properties)
        {
            var metadata = property.Metadata;
            var own = Join(path, metadata.PropertyName!);
            if (isPair) Show(property, own, isRequired: metadata.PropertyName == "Key" ? true : null);
            else if (metadata.IsBindingAllowed && IsStored(metadata)) Add(property, own);
        }
    }

    private void Add(ModelExplorer property, string path)
    {
        var metadata = property.Metadata;
        var isLocked = metadata is { IsReadOnly: true, PropertySetter: not null };
        var isBytes = metadata.ModelType == typeof(byte[]) && !FieldState.IsHiddenBy(metadata);
        if (metadata.ShowForEdit && !isLocked && !isBytes)
        {
            Show(property, path, isRequired: null);
        }
        else if (metadata.PropertySetter is not null && ValueTypes.IsSingle(ValueTypes.ItemOf(metadata) ?? metadata))
        {
            Carried.Add((path, property.Model));
        }
    }

    private void Show(ModelExplorer property, string path, bool? isRequired)
    {
        var metadata = property.Metadata;
        var isObject = !ValueTypes.IsSingle(metadata) && !metadata.IsEnumerableType && !ValueTypes.IsFile(metadata);
        if (!isObject || FieldState.IsHiddenBy(metadata))
        {
            if (LeadsBack(property)) return;
            Fields.Add(new() { For = new($"{_row}.{path}", property), Required = isRequired });
        }
        else if (property.Model is not null && !LeadsBack(property))
        {
            if (path.Count(letter => letter == '.') >= RepeaterRows.DeepestNesting) throw RepeaterRows.TooDeep(_row);
            AddPropertiesOf(property, path);
        }
    }
}
