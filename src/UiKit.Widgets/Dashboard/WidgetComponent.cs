using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;
using UiKit.Controls;
using UiKit.Data;

namespace UiKit.Widgets;

/// <summary>
/// The base class of the widgets. A widget queries its measure for the period. If that fails, it logs the exception
/// and shows a message, and the rest of the page is rendered.
/// </summary>
public abstract partial class WidgetComponent : UiComponent
{
    /// <summary>The Tailwind classes that all widgets share.</summary>
    public static readonly ClassVariants<WidgetComponent, Part> Variants = new(v => v
        .Base("""
            flex min-w-0 grow basis-88 flex-col gap-4 rounded-ui-lg border border-ui-border bg-ui-surface p-4 text-sm
            text-ui-text shadow-xs sm:p-5 print:break-inside-avoid
            """)
        .Base(Part.Title, "text-base font-semibold wrap-anywhere")
        .Base(Part.Note, "text-xs wrap-anywhere text-ui-muted")
        .Base(Part.Message, "flex grow items-center justify-center gap-2 text-center wrap-anywhere text-ui-muted"));

    private bool _isVisible = true;
    private Exception? _failure;

    /// <summary>The component's style slots, which a caller restyles with <c>class-*</c> attributes.</summary>
    public enum Part
    {
        /// <summary>The root element.</summary>
        Base,

        /// <summary>The title of a ranking, or of a widget that has failed.</summary>
        Title,

        /// <summary>The chart, the figure or the list.</summary>
        Body,

        /// <summary>One item of a ranking.</summary>
        Item,

        /// <summary>The name of that item.</summary>
        Name,

        /// <summary>The figure of that item.</summary>
        Figure,

        /// <summary>The bar under that item.</summary>
        Bar,

        /// <summary>The name of the period, where the dashboard's picker does not give it.</summary>
        Note,

        /// <summary>The message that says that there is no data, or that the query has failed.</summary>
        Message,
    }

    /// <summary>The title of the widget.</summary>
    [Required]
    public string? Title { get; set; }

    /// <summary>The query and the figure to compute from it. Create one with <c>Measure.Of(rows)</c>.</summary>
    [Required]
    public Measure? Measure { get; set; }

    /// <summary>A period of its own. By default, it follows the period picker.</summary>
    public PeriodPreset Period { get; set; }

    private protected DashboardPeriod Shown { get; private set; } = null!;

    private protected FigureFormat Format => new(
        Measure!.Definition.Format,
        Measure.Definition.CurrencySymbol ?? Service<IOptions<UiKitDataOptions>>().Value.CurrencySymbol);

    /// <summary>Null if it has no dates, or the dashboard's picker names the period.</summary>
    private protected UiElement? PeriodNote =>
        Measure!.HasDate && (Period != PeriodPreset.Default || this.FindParent<Dashboard>() is not { HidePicker: false })
            ? this.Part(Part.Note).Element("p", this.Wire().Element("bdi", Shown.LabelFor(this)))
            : null;

    /// <inheritdoc />
    protected override async Task BeforeRenderAsync()
    {
        var http = Context.HttpContext;
        Shown = Period == PeriodPreset.Default ? DashboardPeriod.For(this) : DashboardPeriod.Of(Period, http);
        try
        {
            var query = new MeasureQuery(Measure!.Definition, Shown.TimeZone, http.RequestAborted);
            _isVisible = query.IsVisible;
            if (_isVisible) await ReadAsync(query);
        }
        catch (Exception error)
            when (!http.RequestAborted.IsCancellationRequested && this.FindParent<Dashboard>()?.ThrowOnError != true)
        {
            LogFailure(Service<ILoggerFactory>().CreateLogger("UiKit.Widgets"), Title!, _failure = error);
        }
    }

    /// <inheritdoc />
    protected override bool ShouldRender() => _isVisible;

    /// <inheritdoc />
    protected override void Build(UiElement root)
    {
        if (_failure is null)
        {
            Show(root);
            return;
        }

        var showsCause = Context.HttpContext.RequestServices.GetService<IHostEnvironment>()?.IsDevelopment() == true;
        var icon = new Icon { Name = "triangle-alert", Class = "shrink-0 text-ui-warning-accent" };
        root.Set("data-failed", true);
        root.Append(
            this.Part(Part.Title).Element("p", Title),
            this.Part(Part.Message).Element("p", icon, this.Localize("This could not be loaded.")),
            showsCause ? this.Part(Part.Note).Element("p", _failure.Message) : null);
    }

    private protected abstract Task ReadAsync(MeasureQuery query);

    private protected abstract void Show(UiElement root);

    private protected AdaptiveChart ChartOf(IEnumerable<(string Label, decimal? Figure)> figures) => new()
    {
        Title = Title,
        Categories = [.. figures.Select(each => each.Label)],
        Series = [new(Title!, figures.Select(each => (double?)each.Figure))],
        ValueFormat = Format.Kind,
        CurrencySymbol = Format.CurrencySymbol,
        Class = this.Part(Part.Body)["class"] as string,
    };

    /// <summary>As a grid's cell shows it, so an enum has its display name.</summary>
    private protected string NameOf(CategoryFigure category) => category.Name switch
    {
        null => this.Localize("Not set"),
        string text => string.IsNullOrWhiteSpace(text) ? "—" : text,
        var other when TypedId.Of(other.GetType()) is not null => Scalars.TextOf(other),
        var other => new GridContext(Context.HttpContext.RequestServices) { TimeZone = Shown.TimeZone }
            .Format(other, Service<IModelMetadataProvider>().GetMetadataForType(other.GetType())),
    };

    /// <summary>For a widget that shows categories.</summary>
    private protected IEnumerable<ValidationResult> RequireCategories() => Measure is { Definition.Key: null }
        ? [new("It has no categories. Call By, as in measure.By(order => order.Country).", [nameof(Measure)])]
        : [];

    [LoggerMessage(1, LogLevel.Error, "The widget '{Title}' could not be loaded.")]
    private static partial void LogFailure(ILogger logger, string title, Exception error);

    private TService Service<TService>()
        where TService : notnull => Context.HttpContext.RequestServices.GetRequiredService<TService>();
}
