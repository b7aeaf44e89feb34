using System.Collections;
using System.Globalization;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;

namespace UiKit.Controls.Tests.App;

/// <summary>One property of a generated model: its type, its annotation, and the control that shows it.</summary>
public sealed class GeneratedField
{
    private readonly bool _hasItemsInCulture;

    public GeneratedField(string name, Random random)
    {
        (Name, Type) = (name, random.OneOf(HardValues.Types));
        Values = HardValues.Of(Type, random);
        IsList = Type != typeof(Rights) && random.Next(5) == 0;
        IsNullable = !IsList && random.Next(2) == 0;
        Control = random.OneOf(Controls());
        Annotation = random.OneOf(Annotations());
        IsDisabled = Control is not ("hidden" or "repeater") && random.Next(8) == 0;
        _hasItemsInCulture = random.Next(2) == 0;
    }

    public string Name { get; }

    public Type Type { get; }

    public object[] Values { get; }

    public bool IsList { get; }

    public bool IsNullable { get; }

    public string Control { get; }

    public string Annotation { get; }

    public bool IsDisabled { get; }

    /// <summary>A validation attribute that its values need not keep.</summary>
    public string Rule { get; set; } = "";

    public bool HasOwnId => _hasItemsInCulture;

    /// <summary>MVC's tag for the same job; null where it has none.</summary>
    public string? MvcTag => Control switch
    {
        "select" or "combobox" => "select",
        "hidden" => IsList ? null : "hidden",
        "textarea" => "textarea",
        "input" or "switch" => "input",
        not "field" => null,
        _ when Annotation == "HiddenInput" => "hidden",
        _ when Type == typeof(Rights) || PropertyType == typeof(bool?) => null,
        _ => Type.IsEnum ? "select" : Annotation == "MultilineText" ? "textarea" : "input",
    };

    public bool HasItems => Control is "select" or "radio" or "combobox" or "boxes";

    public Type PropertyType => IsList ? typeof(List<>).MakeGenericType(Type)
        : IsNullable && Type.IsValueType ? typeof(Nullable<>).MakeGenericType(Type)
        : Type;

    public string LabelOf(object value) => $"Item {Array.IndexOf(Values, value)}";

    public object? AnyValue(Random random) => IsList
        ? ListOf(Enumerable.Range(0, random.Next(4)).Select(_ => random.OneOf(Values)))
        : IsNullable && Annotation != "Required" && random.Next(4) == 0 ? null : random.OneOf(Values);

    public IList ListOf(IEnumerable<object> items)
    {
        var list = (IList)Activator.CreateInstance(PropertyType)!;
        foreach (var item in items) list.Add(item);
        return list;
    }

    public FieldComponent ComponentFor(ModelExplorer owner)
    {
        var culture = _hasItemsInCulture ? CultureInfo.CurrentCulture : CultureInfo.InvariantCulture;
        var items = Array.ConvertAll(Values, value => new SelectListItem(LabelOf(value), HardValues.TextOf(value, culture)));
        FieldComponent field = Control switch
        {
            "input" => new Input(),
            "textarea" => new Textarea(),
            "switch" => new Switch(),
            "select" => new Select { Items = items },
            "radio" => new RadioGroup { Items = items },
            "combobox" => new Combobox { Items = items },
            "boxes" => new CheckboxGroup { Items = items },
            "repeater" => new Controls.Repeater(),
            "hidden" => new Field { Attributes = new UiAttributes().Set("type", "hidden") },
            _ => new Field(),
        };
        field.For = new(Name, owner.GetExplorerForProperty(Name));
        field.Attributes.Set("disabled", IsDisabled);
        return field;
    }

    /// <summary>The same, and for half of them with a slider, a colour well, a code's box or free text.</summary>
    public FieldComponent FancyComponentFor(ModelExplorer owner)
    {
        var field = ComponentFor(owner);
        var isText = Type == typeof(string);
        if (_hasItemsInCulture && field is Combobox tags) tags.Free = isText;
        if (!_hasItemsInCulture || field is not Input input) return field;
        (input.Slider, input.ColorPicker, input.CodeLength) = (HardValues.IsNumber(Type), isText && IsNullable, isText && !IsNullable ? 6 : null);
        return field;
    }

    public string[] Rules() => IsList ? ["", "MinLength"]
        : Type == typeof(string) ? ["", "StringLength", "MinLength", "Pattern", "Phone", "CreditCard"]
        : ["", "Range", "Pattern"];

    public override string ToString() =>
        $"{Name}: [{Annotation}] {Type.Name}{(IsList ? "[]" : IsNullable ? "?" : "")} in {Control}{(IsDisabled ? ", disabled" : "")}";

    private string[] Controls()
    {
        if (IsList) return ["select", "combobox", "boxes", "repeater", "hidden"];
        string[] choosing = ["select", "radio", "combobox", "hidden", "field", "field"];
        if (Type == typeof(Rights)) return ["field", "hidden"];
        if (Type == typeof(bool)) return IsNullable ? choosing : [.. choosing, "switch"];
        if (Type.IsEnum) return choosing;
        return Type == typeof(string) ? [.. choosing, "input", "textarea"] : [.. choosing, "input", "input"];
    }

    private string[] Annotations()
    {
        string[] any = ["", "Display", "Renamed"];
        if (IsList) return any;
        string[] single = Control == "field" ? [.. any, "Required", "HiddenInput"] : [.. any, "Required"];
        if (HardValues.IsNumber(Type)) return [.. single, "Currency", "{0:N2}", "{0:C}", "{0:P1}"];
        if (HardValues.IsMoment(Type)) return [.. single, "Date", "Date", "{0:d}"];
        return Type == typeof(string) ? [.. single, "MultilineText", "EmailAddress", "Url", "Date"] : single;
    }
}
