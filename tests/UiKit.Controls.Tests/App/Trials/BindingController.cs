using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Abstractions;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.Extensions.DependencyInjection;

namespace UiKit.Controls.Tests.App;

/// <summary>Binds a model whose type is known only as the test runs, by the steps that MVC takes for a parameter.</summary>
public abstract class BindingController : Controller
{
    private static readonly JsonSerializerOptions Plain = new()
    {
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        Converters = { new DecimalByValue() },
    };

    /// <summary>JSON with single quotes and no nulls, which reads well in a test.</summary>
    public static string Describe(object? model) => JsonSerializer.Serialize(model, Plain).Replace('"', '\'');

    protected async Task<object> BindAsync(Type type, object? onto = null)
    {
        var metadata = MetadataProvider.GetMetadataForType(type);
        var result = await HttpContext.RequestServices.GetRequiredService<ParameterBinder>().BindModelAsync(
            ControllerContext,
            ModelBinderFactory.CreateBinder(new() { Metadata = metadata, CacheToken = type }),
            await CompositeValueProvider.CreateAsync(ControllerContext),
            new ParameterDescriptor { Name = "model", ParameterType = type },
            metadata,
            onto,
            container: null);
        return result.Model!;
    }

    /// <summary>With "again", a post is shown once more, as after an error.</summary>
    protected ViewResult Save(string view, object model) => ModelState.IsValid && !Request.Form.ContainsKey("again")
        ? View("/App/Views/Saved.cshtml", Describe(model))
        : Show(view, model);

    protected ViewResult Show(string view, object model) => View($"/App/Trials/{view}.cshtml", model);

    /// <summary>1234.5 and 1234.50 are the same amount.</summary>
    private sealed class DecimalByValue : JsonConverter<decimal>
    {
        public override decimal Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) => reader.GetDecimal();

        public override void Write(Utf8JsonWriter writer, decimal value, JsonSerializerOptions options) =>
            writer.WriteRawValue(value.ToString("0.############################", CultureInfo.InvariantCulture));
    }
}
