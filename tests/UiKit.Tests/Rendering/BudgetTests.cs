using System.Diagnostics;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.Extensions.DependencyInjection;

namespace UiKit.Tests.Rendering;

[Collection(nameof(Alone))]
public class BudgetTests
{
    [Fact]
    public void A_typed_lookup_allocates_nothing()
    {
        var alert = new Alert { Type = AlertType.Error };
        Assert.Equal(0, BytesPerCall(() => Alert.Variants.Render(alert, Alert.Part.Icon)));
        Assert.Equal(0, BytesPerCall(() => Alert.Variants.Render(alert, @class: "p-8")));
    }

    [Fact]
    public void A_merge_allocates_only_its_result()
    {
        Assert.Equal(0, BytesPerCall(() => ClassMerger.Default.Merge("flex hover:p-4 text-sm")));
        Assert.InRange(BytesPerCall(() => ClassMerger.Default.Merge("px-2 flex p-4")), 1, 40);
    }

    [Fact]
    public async Task A_button_stays_within_its_budget()
    {
        var helper = await HelperAsync(services => services.GetRequiredService<IViewComponentHelper>());
        Assert.InRange(BytesPerCall(() => helper.InvokeAsync("Button", new { text = "Save", color = ButtonColor.Secondary })), 1, 499);
    }

    [Fact]
    public async Task A_template_allocates_little_more_than_the_same_file_as_a_partial()
    {
        var helper = await HelperAsync(services => services.GetRequiredService<IViewComponentHelper>());
        var html = await HelperAsync(services => services.GetRequiredService<IHtmlHelper>());
        var asPartial = BytesPerCall(() =>
        {
            // Moved on, as a view does, so that the buffer's page is used again.
            var buffer = (IHtmlContentContainer)html.PartialAsync("/Components/Awkward/Awkward.cshtml", new Awkward()).Result;
            buffer.MoveTo(new HtmlContentBuilder());
            return buffer;
        });
        Assert.InRange(BytesPerCall(() => helper.InvokeAsync("Awkward", new { })) - asPartial, long.MinValue, 1500);
    }

    [Fact]
    public void A_million_distinct_class_strings_leave_memory_bounded()
    {
        var variants = ClassVariants.FromJson("""{ "base": "p-4" }""", ClassMerger.For(new()));
        var before = GC.GetTotalMemory(forceFullCollection: true);
        for (var i = 0; i < 1_000_000; i++) variants.Render(@class: $"data-[n={i}]:w-[{i}px] own-{i}");
        Assert.InRange(GC.GetTotalMemory(forceFullCollection: true) - before, long.MinValue, 5_000_000);
        GC.KeepAlive(variants);
    }

    [Fact]
    public async Task A_listener_gets_an_activity_for_each_render_and_the_html_is_the_same()
    {
        var card = new Card { Header = new Badge() };
        var quiet = await Ui.RenderAsync(card);
        var stopped = new List<Activity>();
        using var listener = new ActivityListener { ShouldListenTo = source => source.Name == "UiKit", Sample = (ref _) => ActivitySamplingResult.AllData, ActivityStopped = stopped.Add };
        ActivitySource.AddActivityListener(listener);

        Assert.Equal(quiet.Html, (await Ui.RenderAsync(card)).Html);
        Assert.Equal(["UiKit.Badge", "UiKit.Card"], stopped.Select(activity => activity.GetTagItem("uikit.component")));
        Assert.Equal(stopped[1], stopped[0].Parent);
        await Assert.ThrowsAsync<PropException>(() => Ui.RenderAsync(new Avatar()));
        Assert.Equal(ActivityStatusCode.Error, stopped[^1].Status);
    }

    internal static async Task<THelper> HelperAsync<THelper>(Func<IServiceProvider, THelper> create)
        where THelper : class
    {
        var services = (await Site.SharedAsync()).Services.CreateScope().ServiceProvider;
        var http = new DefaultHttpContext { RequestServices = services, Request = { Method = "GET" } };
        var view = new ViewContext
        {
            HttpContext = http,
            RouteData = new(),
            ActionDescriptor = new(),
            View = new NoView(),
            Writer = TextWriter.Null,
            FormContext = new(),
            TempData = services.GetRequiredService<ITempDataDictionaryFactory>().GetTempData(http),
        };
        var helper = create(services);
        ((IViewContextAware)helper).Contextualize(view);
        return helper;
    }

    private static long BytesPerCall(Func<object> call)
    {
        for (var i = 0; i < 100; i++) call();
        var before = GC.GetAllocatedBytesForCurrentThread();
        for (var i = 0; i < 1000; i++) call();
        return (GC.GetAllocatedBytesForCurrentThread() - before) / 1000;
    }

    private sealed class NoView : Microsoft.AspNetCore.Mvc.ViewEngines.IView
    {
        public string Path => "";

        public Task RenderAsync(ViewContext context) => Task.CompletedTask;
    }
}
