using System.Reflection;

namespace UiKit.Previews;

/// <summary>Writes the classes that examples are bound to, with those nested in them, as plain C#.</summary>
internal static class ModelWriter
{
    public static string Write(IEnumerable<Type> models) =>
        string.Join("\n\n", models.SelectMany(model => model.GetNestedTypes().Prepend(model)).Select(Declaration));

    private static string Declaration(Type type)
    {
        if (!type.IsEnum)
        {
            var properties = type.GetProperties(BindingFlags.Public | BindingFlags.Instance).Select(Declaration);
            return $"public class {type.Name}\n{{\n{string.Concat(properties)}}}";
        }

        var isFlags = type.IsDefined(typeof(FlagsAttribute));
        var members = Enum.GetValues(type).Cast<Enum>().Select(each => isFlags ? $"{each} = {each:D}" : $"{each}");
        return $"{(isFlags ? "[Flags]\n" : "")}public enum {type.Name} {{ {string.Join(", ", members)} }}";
    }

    private static string Declaration(PropertyInfo property) =>
        $"{MarkupOf(property)}    public {NameOf(property.PropertyType)}{(property.PropertyType.IsValueType ? "" : "?")} "
        + $"{property.Name} {{ get; set; }}\n";

    /// <summary>A field for markup refuses a property without its attribute. This package cannot name that type.</summary>
    private static string MarkupOf(PropertyInfo property) => string.Concat(
        from attribute in property.CustomAttributes
        where attribute.AttributeType.BaseType?.Name == "UiMarkupAttribute"
        select $"    [{attribute.AttributeType.FullName![..^nameof(Attribute).Length]}]\n");

    /// <summary>Nested types are declared beside their owners.</summary>
    private static string NameOf(Type type) => type.GenericTypeArguments.Prepend(type)
        .Where(part => part.IsNested)
        .Aggregate(CSharp.NameOf(type), (name, part) => name.Replace(CSharp.NameOf(part), part.Name));
}
