using System.Diagnostics;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.Razor;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewEngines;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Mvc.ViewFeatures.Buffers;

namespace UiKit.Rendering;

/// <summary>
/// Runs a template with the code that MVC runs a partial with; only the search for the file is left out.
/// It is an <see cref="HtmlHelper"/> because nothing else that is public makes MVC's own buffer and writer.
/// </summary>
internal sealed class PartialRunner : HtmlHelper
{
    private readonly IRazorViewEngine _engine;
    private readonly IRazorPageActivator _activator;
    private readonly HtmlEncoder _encoder;
    private readonly DiagnosticListener _diagnostics;

    public PartialRunner(
        IHtmlGenerator generator,
        ICompositeViewEngine engines,
        IModelMetadataProvider metadata,
        IViewBufferScope buffers,
        HtmlEncoder encoder,
        UrlEncoder urlEncoder,
        IRazorViewEngine engine,
        IRazorPageActivator activator,
        DiagnosticListener diagnostics)
        : base(generator, engines, metadata, buffers, encoder, urlEncoder)
    {
        _engine = engine;
        _activator = activator;
        _encoder = encoder;
        _diagnostics = diagnostics;
    }

    public Task<IHtmlContent> RunAsync(Template template, object model, ViewContext parent)
    {
        var view = new RazorView(_engine, _activator, [], template.CreatePage(), _encoder, _diagnostics);
        return BufferAsync(writer => view.RenderAsync(ContextFor(view, model, parent, writer)));
    }

    /// <summary>Runs a file as far as its layout, and says which layout it asked for.</summary>
    public async Task<(IHtmlContent Html, string? Layout)> RunWithoutLayoutAsync(Template template, ViewContext parent)
    {
        var page = template.CreatePage();
        var html = await BufferAsync(writer =>
        {
            page.ViewContext = ContextFor(parent.View, null, parent, writer);
            page.ViewContext.ExecutingFilePath = page.Path;
            _activator.Activate(page, page.ViewContext);
            return page.ExecuteAsync();
        });
        return (html, page.Layout);
    }

    /// <summary>Returns what is written, in one of MVC's own buffers.</summary>
    public Task<IHtmlContent> BufferAsync(Func<TextWriter, Task> write) => PartialAsync("UiKit", write, null);

    protected override Task RenderPartialCoreAsync(
        string partialViewName, object model, ViewDataDictionary viewData, TextWriter writer) =>
        ((Func<TextWriter, Task>)model)(writer);

    private static ViewContext ContextFor(IView view, object? model, ViewContext parent, TextWriter writer) =>
        new(parent, view, new ViewDataDictionary<object?>(parent.ViewData, model), writer);
}
