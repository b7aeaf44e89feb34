using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc.Rendering;
using UiKit.Hosting;
using UiKit.Previewing;
using UiKit.Rendering;

namespace UiKit.Previews;

/// <summary>One entry as a request asks for it: the model of the gallery's views.</summary>
internal sealed class Showing(IReadOnlyList<Entry> entries, Entry entry, PreviewOptions options, HttpContext http)
{
    private readonly RenderScope _scope = RenderScope.Of(http);

    public IReadOnlyList<Entry> Entries => entries;

    public Entry Entry => entry;

    public PreviewOptions Options => options;

    public ComponentType Type => _scope.Host.Describe(entry.Component);

    /// <summary>The gallery's URL, with no final slash.</summary>
    public string Root => http.Request.PathBase.ToUriComponent() + options.Route;

    public string FrameUrl => $"{Root}/{entry.Path}/frame{http.Request.QueryString}";

    /// <summary>"light" or "dark"; null follows the system.</summary>
    public string? Theme => http.Request.Query["_theme"].ToString() is "light" or "dark" ? http.Request.Query["_theme"].ToString() : null;

    public string Direction => http.Request.Query["_dir"] == "rtl" ? "rtl" : "ltr";

    public string? Layout { get; private set; }

    public IReadOnlyList<Control> Controls { get; private set; } = [];

    /// <summary>The HTML: once for a scenario, or for each variant of a matrix.</summary>
    public List<(Variant? Variant, IHtmlContent Html)> Results { get; } = [];

    /// <summary>Whether the scenario has a main element of its own, and so cannot go inside another.</summary>
    public bool IsWholePage => Results.Exists(result => MarkupWriter.HtmlOf(result.Html, _scope.Host.Encoder).Contains("</main>", StringComparison.Ordinal));

    public List<(string Title, string Code)> Sources { get; } = [];

    /// <summary>What is wrong with the controls' values.</summary>
    public string? Error { get; private set; }

    public async Task RenderAsync(ViewContext view)
    {
        Layout = entry.Scenario.Layout ?? options.Layout;
        if (entry.Scenario.File is { } file)
        {
            var (html, layout) = await entry.Scenario.RenderAsync(view);
            Layout = layout ?? Layout;
            Results.Add((null, html));
            if (_scope.Host.Sidecars.Find(file.Page.Assembly, file.Path) is { } source) Sources.Add(("Razor", Asset.Read(source.Open()).Trim()));
            return;
        }

        var component = await entry.Scenario.CreateAsync(http.RequestServices);
        var type = _scope.Host.Describe(component.GetType());
        Controls = Control.For(type, component, http.Request.Query);
        try
        {
            Control.Apply(Controls, component, http.Request.Query, _scope);
            Variant?[] variants = entry.IsMatrix ? [.. Variant.Of(entry.Component)] : [null];
            foreach (var variant in variants) Results.Add((variant, await Pipeline.RenderCopyAsync(variant?.ApplyTo(component) ?? component, _scope, view)));
        }
        catch (Exception error) when (http.Request.Query.Keys.Any(Control.IsPropKey))
        {
            // With no control set, a failure is the component's own, and is left to the app's error page.
            Results.Clear();
            Error = error is UiKitException ? error.Message : $"{type.Name} cannot render with these values ({error.GetType().Name}).";
            return;
        }

        var writer = new RazorWriter(_scope);
        Sources.Add(("As a tag", writer.Tag(component)));
        Sources.Add(("As a view component", writer.Invocation(component)));
    }

    public string HtmlSource() => string.Join("\n\n", Results.Select(result => HtmlIndenter.Indent(MarkupWriter.HtmlOf(result.Html, _scope.Host.Encoder))));
}
