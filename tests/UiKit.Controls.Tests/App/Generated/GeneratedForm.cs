using System.Collections;
using System.Collections.Concurrent;
using System.ComponentModel.DataAnnotations;
using System.Reflection;
using System.Reflection.Emit;
using Microsoft.AspNetCore.Mvc;

namespace UiKit.Controls.Tests.App;

/// <summary>A model class that a seed makes up: some fields, and rows that have fields of their own.</summary>
public sealed class GeneratedForm
{
    private static readonly ConcurrentDictionary<(int, bool), Lazy<GeneratedForm>> Made = new();

    private readonly int _seed;
    private readonly Type _row;

    private GeneratedForm(int seed, bool withRules)
    {
        var random = new Random(_seed = seed);
        Fields = [.. Enumerable.Range(0, 18).Select(number => new GeneratedField($"F{number}", random))];
        RowFields = [.. Enumerable.Range(0, 6).Select(number => new GeneratedField($"R{number}", random))];
        foreach (var field in withRules ? Fields : []) field.Rule = random.OneOf(field.Rules());

        var module = AssemblyBuilder.DefineDynamicAssembly(new($"Generated{seed}"), AssemblyBuilderAccess.Run).DefineDynamicModule("Models");
        _row = Class(module, "Row", RowFields).CreateType();
        var model = Class(module, "Model", Fields);
        AddProperty(model, "Rows", typeof(List<>).MakeGenericType(_row));
        Type = model.CreateType();
    }

    public Type Type { get; }

    public GeneratedField[] Fields { get; }

    public GeneratedField[] RowFields { get; }

    public static GeneratedForm Of(int seed, bool withRules = false) => Made.GetOrAdd((seed, withRules), _ => new(() => new(seed, withRules))).Value;

    public static IList RowsOf(object model) => (IList)model.GetType().GetProperty("Rows")!.GetValue(model)!;

    /// <summary>The same values each time. Another variant has other values, as a model's own defaults would be.</summary>
    public object NewModel(int variant = 0)
    {
        var random = new Random((_seed * 7) + variant);
        var model = Fill(Type, Fields, random);
        var rows = (IList)Activator.CreateInstance(typeof(List<>).MakeGenericType(_row))!;
        for (var count = random.Next(1, 3); count > 0; count--) rows.Add(Fill(_row, RowFields, random));
        Type.GetProperty("Rows")!.SetValue(model, rows);
        return model;
    }

    private static object Fill(Type type, GeneratedField[] fields, Random random)
    {
        var model = Activator.CreateInstance(type)!;
        foreach (var field in fields) type.GetProperty(field.Name)!.SetValue(model, field.AnyValue(random));
        return model;
    }

    private static TypeBuilder Class(ModuleBuilder module, string name, GeneratedField[] fields)
    {
        var type = module.DefineType(name, TypeAttributes.Public);
        foreach (var field in fields)
        {
            var property = AddProperty(type, field.Name, field.PropertyType);
            if (AttributeOf(field) is { } attribute) property.SetCustomAttribute(attribute);
            if (RuleOf(field) is { } rule) property.SetCustomAttribute(rule);
        }

        return type;
    }

    private static CustomAttributeBuilder? AttributeOf(GeneratedField field) => field.Annotation switch
    {
        "" => null,
        "Display" => With<DisplayAttribute>(("Name", "<A> {name}")),
        "Renamed" => With<FromFormAttribute>(("Name", "the-" + field.Name)),
        "Required" => With<RequiredAttribute>(),
        "HiddenInput" => With<HiddenInputAttribute>(),
        ['{', ..] format => With<DisplayFormatAttribute>(("DataFormatString", format), ("ApplyFormatInEditMode", true)),
        var name => new(typeof(DataTypeAttribute).GetConstructor([typeof(DataType)])!, [Enum.Parse<DataType>(name)]),
    };

    private static CustomAttributeBuilder? RuleOf(GeneratedField field) => field.Rule switch
    {
        "StringLength" => Given<StringLengthAttribute>(5),
        "MinLength" => Given<MinLengthAttribute>(2),
        "Pattern" => Given<RegularExpressionAttribute>($"{field.Name}|[0-9]+"),
        "Range" => Given<RangeAttribute>(1, 9),
        "Phone" => Given<PhoneAttribute>(),
        "CreditCard" => Given<CreditCardAttribute>(),
        _ => null,
    };

    private static CustomAttributeBuilder Given<T>(params object[] arguments) =>
        new(typeof(T).GetConstructor(Type.GetTypeArray(arguments))!, arguments);

    private static CustomAttributeBuilder With<T>(params (string Name, object Value)[] settings) => new(
        typeof(T).GetConstructor([])!,
        [],
        Array.ConvertAll(settings, setting => typeof(T).GetProperty(setting.Name)!),
        Array.ConvertAll(settings, setting => setting.Value));

    private static PropertyBuilder AddProperty(TypeBuilder owner, string name, Type type)
    {
        const MethodAttributes Accessor = MethodAttributes.Public | MethodAttributes.SpecialName;
        var store = owner.DefineField("_" + name, type, FieldAttributes.Private);
        var property = owner.DefineProperty(name, PropertyAttributes.None, type, null);

        var getter = owner.DefineMethod("get_" + name, Accessor, type, null);
        var code = getter.GetILGenerator();
        code.Emit(OpCodes.Ldarg_0);
        code.Emit(OpCodes.Ldfld, store);
        code.Emit(OpCodes.Ret);
        property.SetGetMethod(getter);

        var setter = owner.DefineMethod("set_" + name, Accessor, null, [type]);
        code = setter.GetILGenerator();
        code.Emit(OpCodes.Ldarg_0);
        code.Emit(OpCodes.Ldarg_1);
        code.Emit(OpCodes.Stfld, store);
        code.Emit(OpCodes.Ret);
        property.SetSetMethod(setter);
        return property;
    }
}
