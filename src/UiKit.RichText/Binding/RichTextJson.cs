using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Microsoft.Extensions.Options;
using HttpJsonOptions = Microsoft.AspNetCore.Http.Json.JsonOptions;
using MvcJsonOptions = Microsoft.AspNetCore.Mvc.JsonOptions;

namespace UiKit.RichText;

/// <summary>Cleans each <see cref="UiRichTextAttribute"/> value of a JSON body, in MVC and in minimal APIs.</summary>
internal sealed class RichTextJson : IPostConfigureOptions<MvcJsonOptions>, IPostConfigureOptions<HttpJsonOptions>
{
    public void PostConfigure(string? name, MvcJsonOptions options) => AddTo(options.JsonSerializerOptions);

    public void PostConfigure(string? name, HttpJsonOptions options) => AddTo(options.SerializerOptions);

    private static void AddTo(JsonSerializerOptions options) =>
        options.TypeInfoResolver = options.TypeInfoResolver?.WithAddedModifier(AddConverters);

    private static void AddConverters(JsonTypeInfo type)
    {
        static UiRichTextAttribute? RuleOf(ICustomAttributeProvider? member) =>
            member?.GetCustomAttributes(typeof(UiRichTextAttribute), inherit: true).FirstOrDefault() as UiRichTextAttribute;

        foreach (var property in type.Properties.Where(each => each.PropertyType == typeof(string)))
        {
            var rule = RuleOf(property.AttributeProvider) ?? RuleOf(property.AssociatedParameter?.AttributeProvider);
            if (rule is not null) property.CustomConverter ??= new Converter(rule);
        }
    }

    private sealed class Converter(UiRichTextAttribute rule) : JsonConverter<string>
    {
        public override string Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
        {
            var html = reader.GetString()!;
            return rule.TryClean(html) ?? throw new JsonException(rule.RefusalOf(html, services: null));
        }

        public override void Write(Utf8JsonWriter writer, string value, JsonSerializerOptions options) =>
            writer.WriteStringValue(value);
    }
}
