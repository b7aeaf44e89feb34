using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using UiKit.Hosting;
using UiKit.Previewing;
using UiKit.Rendering;

namespace UiKit.Previews;

/// <summary>One entry, with the props that a query sets.</summary>
internal sealed class Showing(Visit visit, Entry entry, IQueryCollection query) : Visit(visit)
{
    public Entry Entry => entry;

    public ComponentType Type => Scope.Host.Describe(entry.Component);

    public string Url => $"{Root}/{entry.Path}";

    public string FrameUrl => $"{Url}/frame{QueryString.Create(query)}";

    public string? Layout { get; private set; }

    public IReadOnlyList<Control> Controls { get; private set; } = [];

    /// <summary>The HTML: once for a scenario, or for each variant of a matrix.</summary>
    public List<(Variant? Variant, IHtmlContent Html)> Results { get; } = [];

    public List<(string Title, string Code)> Sources { get; } = [];

    /// <summary>The class that its fields are bound to, if it has any.</summary>
    public Type? BoundModel { get; private set; }

    /// <summary>What is wrong with the controls' values.</summary>
    public string? Error { get; private set; }

    /// <summary>Whether a form in the frame has just been sent.</summary>
    public bool IsSent =>
        Scope.Http.Request.Path.Value?.EndsWith("/" + Gallery.SentStep, StringComparison.Ordinal) == true;

    /// <summary>The classes in its control that have no rule. Only Development compiles a class on demand.</summary>
    public IEnumerable<string> UnbuiltClasses =>
        from control in Controls
        where control.Prop.Property.Name == nameof(UiComponent.Class) && !IsDevelopment
        from name in Words(control.Value).Except(Words(control.Initial))
        where !Scope.Host.Styles.Classes.Contains(name)
        select name;

    private bool IsDevelopment => Scope.Http.RequestServices.GetService<IHostEnvironment>()?.IsDevelopment() == true;

    public IEnumerable<string> Html => Results.Select(result => MarkupWriter.HtmlOf(result.Html, Scope.Host.Encoder));

    public override bool IsWholePage => Html.Any(html => html.Contains("</main>", StringComparison.Ordinal));

    /// <summary>Finds its code and controls, and with a view renders it too.</summary>
    public async Task<Showing> LoadAsync(ViewContext? view)
    {
        Layout = entry.Scenario.Layout ?? Options.Layout;
        await (entry.Scenario.File is { } file ? LoadFileAsync(file, view) : LoadMethodAsync(view));
        return this;
    }

    public string HtmlSource() => string.Join("\n\n", Html.Select(HtmlIndenter.Indent));

    private static string[] Words(string text) => text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    private async Task LoadFileAsync(Template file, ViewContext? view)
    {
        if (Scope.Host.Sidecars.Find(file.Page.Assembly, file.Path) is { } source)
        {
            Sources.Add(("Razor", Asset.Read(source.Open()).Trim()));
        }

        if (view is null) return;
        var (html, layout) = await entry.Scenario.RenderAsync(view);
        Layout = layout ?? Layout;
        Results.Add((null, html));
    }

    private async Task LoadMethodAsync(ViewContext? view)
    {
        var component = await entry.Scenario.CreateAsync(Scope.Http.RequestServices);
        var type = Scope.Host.Describe(component.GetType());
        Controls = Control.For(type, component, query);
        try
        {
            Control.Apply(Controls, component, query, Scope);
            if (view is not null) await RenderAsync(component, view);
        }
        catch (Exception error) when (Controls.Any(control => control.KeyIn(query) is not null))
        {
            // With no control set, a failure is the component's own, and is left to the app's error page.
            Results.Clear();
            Error = error is UiKitException
                ? error.Message
                : $"{type.Name} cannot render with these values ({error.GetType().Name}).";
            return;
        }

        var tags = new TagWriter(Scope);
        var asTag = tags.Write(component);
        BoundModel = tags.Model;
        var directive = BoundModel is null ? "" : $"@model {BoundModel.Name}\n";
        Sources.Add(("As a tag", directive + asTag));
        Sources.Add(("As a view component", directive + new InvocationWriter(Scope).Write(component)));
        if (BoundModel is not null) Sources.Add(("Its model", ModelWriter.Write([BoundModel])));
    }

    private async Task RenderAsync(UiComponent component, ViewContext view)
    {
        Variant?[] variants = entry.IsMatrix ? [.. Variant.Of(entry.Component)] : [null];
        foreach (var variant in variants)
        {
            var varied = variant?.ApplyTo(component) ?? component;
            Results.Add((variant, await Pipeline.RenderCopyAsync(varied, Scope, view)));
        }
    }
}
