using System.Collections.Concurrent;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewEngines;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.Extensions.DependencyInjection;

namespace UiKit.Controls;

/// <summary>One of the app's EditorTemplates, as the control of a <see cref="Field"/>.</summary>
internal sealed class EditorTemplate
{
    private const string OpenKey = "UiKit.EditorTemplate";

    /// <summary>MVC has its own for these and looks no further, so a password never reaches one for text.</summary>
    private static readonly HashSet<string> BuiltIn = new(
        ["Password", "MultilineText", "EmailAddress", "PhoneNumber", "Url", "Text", "Date", "DateTime", "Time"],
        StringComparer.OrdinalIgnoreCase);

    private readonly ViewContext _view;
    private readonly UiModelField _field;
    private readonly string _name;
    private bool _hasItsOwnField;

    private EditorTemplate(ViewContext view, UiModelField field, string name) =>
        (_view, _field, _name) = (view, field, name);

    /// <summary>Null if the app has none, or if this is already inside it.</summary>
    public static EditorTemplate? For(UiModelField field, ViewContext view)
    {
        if (Around(field, view) is not null) return null;
        var features = view.HttpContext.Features;
        var known = features.Get<Known>();
        if (known is null) features.Set(known = new());
        var name = NamesFor(field.Expression.Metadata).FirstOrDefault(each => known.Has(each, view));
        return name is null ? null : new(view, field, name);
    }

    /// <summary>A template that is built on the kit's field has its label, hint and error already.</summary>
    public static void NoteField(UiModelField field, ViewContext view) => Around(field, view)?._hasItsOwnField = true;

    /// <summary>In an element of its own, since a <see cref="Field"/> hides with any hidden child.</summary>
    public UiElement Render(FieldComponent owner, UiFieldMarkup markup) =>
        owner.Wire().Class("contents").Element("div", Parts(owner, markup));

    private object?[] Parts(FieldComponent owner, UiFieldMarkup markup)
    {
        var html = Run();
        if (_hasItsOwnField) return [new HtmlString(html), owner.Content, ShowWhen.WatcherFor(owner, markup.State)];

        // Its controls post as MVC's own do.
        markup.PostsText = false;
        markup.Take("placeholder");
        var generator = _view.HttpContext.RequestServices.GetRequiredService<IHtmlGenerator>();
        var id = TagBuilder.CreateSanitizedId(_field.Name, generator.IdAttributeDotReplacement);
        var control = owner.Part(FieldComponent.Part.Control).Set("id", markup.Id);
        if (html.Contains($" id=\"{id}\"", StringComparison.Ordinal))
        {
            var group = control.Set("role", "group").Set("aria-labelledby", markup.LabelId);
            return [markup.Label(id), markup.TieToNotes(group).Element("div", new HtmlString(html)), markup.Notes(id)];
        }

        var fieldset = markup.TieToNotes(control.Class("flex min-w-0 flex-col gap-4"));
        return [fieldset.Element("fieldset", markup.Legend("mb-2"), new HtmlString(html)), markup.Notes()];
    }

    private static EditorTemplate? Around(UiModelField field, ViewContext view) =>
        view.ViewData[OpenKey] is EditorTemplate open && open._field.Name == field.Name ? open : null;

    /// <summary>In MVC's order, less its fallbacks for any value: Object, Collection and String.</summary>
    private static IEnumerable<string> NamesFor(ModelMetadata metadata)
    {
        foreach (var hint in (string?[])[metadata.TemplateHint, metadata.DataTypeName])
        {
            if (string.IsNullOrEmpty(hint)) continue;
            yield return hint;
            if (BuiltIn.Contains(hint)) yield break;
        }

        var type = metadata.UnderlyingOrModelType;
        if (type != typeof(object)) yield return type.Name;
        if (metadata.IsEnum) yield return nameof(Enum);
        if (type == typeof(DateTimeOffset)) yield return nameof(DateTime);
        if (!metadata.IsComplexType) yield break;
        for (var ancestor = type.BaseType; ancestor?.BaseType is not null; ancestor = ancestor.BaseType)
        {
            yield return ancestor.Name;
        }
    }

    /// <summary>As <c>Html.EditorForModel</c> would, in a view whose model is the property.</summary>
    private string Run()
    {
        var data = new ViewDataDictionary<object>(_view.ViewData, model: null) { [OpenKey] = this };
        var explorer = _field.Expression.ModelExplorer;
        data.ModelExplorer = explorer;
        data.TemplateInfo.HtmlFieldPrefix = _field.Name;

        var services = _view.HttpContext.RequestServices;
        var helper = services.GetRequiredService<IHtmlHelper>();
        ((IViewContextAware)helper).Contextualize(new(_view, _view.View, data, TextWriter.Null));
        using var writer = new StringWriter();
        helper.EditorForModel(_name).WriteTo(writer, services.GetRequiredService<HtmlEncoder>());
        return writer.ToString();
    }

    /// <summary>Which templates there are, for one request, since that decides where MVC looks.</summary>
    private sealed class Known
    {
        private readonly ConcurrentDictionary<string, bool> _names = new(1, 7);

        public bool Has(string name, ViewContext view) => _names.GetOrAdd(name, Exists, view);

        private static bool Exists(string name, ViewContext view)
        {
            var engine = view.HttpContext.RequestServices.GetRequiredService<ICompositeViewEngine>();
            return engine.GetView(view.ExecutingFilePath, name, isMainPage: false).Success
                || engine.FindView(view, "EditorTemplates/" + name, isMainPage: false).Success;
        }
    }
}
