using System.Globalization;
using System.Net;
using System.Text;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Abstractions;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;
using UiKit.Controls.Tests.App;
using UiKit.TestApp;

namespace UiKit.Controls.Tests.Forms;

/// <summary>Whatever its markers say, a body costs in proportion to its size and keeps to the app's limits.</summary>
public class PostedBodyTests
{
    /// <summary>Each makes a body from a size, with many markers that name one large thing, or the other way round.</summary>
    private static readonly Dictionary<string, Func<int, string>> Shapes = new()
    {
        ["line feeds"] = size => $"Text=a%0D%0A{Text(size * 1000)}{Times(size, _ => "&__Ui=lf||Text")}",
        ["texts"] = size => $"Text={Text(size * 1000)}{Times(size, _ => "&__Ui=text|b|text")}",
        ["packed"] = size => $"Text={Text(size * 1000)}&__Ui=all||{Times(size * 20, _ => "lf||Text+")}",
        ["numbers"] = size => $"Amount={Text(size * 1000)}{Times(size, _ => "&__Ui=number|m.,3|Amount")}",
        ["repeats"] = size => $"Visited={Text(size * 100)}&__Ui=list|{Times(size, _ => "a,")}|Visited",
        ["rows"] = size => $"__Ui=rows|{Times(size, row => $"k{row},")}z|Lines{Times(size, row => $"&Lines[k{row}].Name=a")}",
        ["lists"] = size => $"__Ui=all||{Times(size * 20, row => $"rows|a|Lines[{row}].Notes+")}",
        ["spellings"] = size => $"__Ui=all||{Times(size * 20, name => $"number|m.,3|A{name}+")}{Times(size, name => $"&A{name}=1")}",
    };

    public static TheoryData<string> ShapeNames => [.. Shapes.Keys];

    [Theory]
    [MemberData(nameof(ShapeNames))]
    public async Task Ten_times_the_body_takes_no_more_than_about_ten_times_the_memory(string shape)
    {
        var services = await ServicesAsync();
        await AllocatedAsync(services, Shapes[shape](10));
        var small = await AllocatedAsync(services, Shapes[shape](100));
        Assert.InRange(await AllocatedAsync(services, Shapes[shape](1000)), small, small * 14);
    }

    [Theory]
    [InlineData("assorted", "Visited=x&__Ui=list|x,x,x,x,x,x,x,x,x,x,x,x|Visited")]
    [InlineData("counted", "__Ui=rows|a,b,c,d,e,f,g,h,i,j,k,l|Lines")]
    [InlineData("outline", "__Ui=all||rows|a,b,c,d|Lines+rows|a,b,c,d|Lines[a].Lines+rows|a,b,c,d|Lines[b].Lines")]
    public async Task Markers_bind_no_more_than_the_apps_limit_allows(string trial, string body)
    {
        await using var site = await StartAsync(services => services.Configure<FormOptions>(form => form.ValueCountLimit = 10));
        var (_, response) = await SendAsync($"{site.Urls.First()}/trial/{trial}", body);
        var html = new RenderedHtml(response);
        var isRefused = html.FindAll(Summary).Any(summary => summary.TextContent.Contains("more than can be sent", StringComparison.Ordinal));
        Assert.True(isRefused || html.Find("#saved").TextContent == "{'Visited':['x']}", response);
    }

    [Theory]
    [InlineData("Development", true)]
    [InlineData("Production", false)]
    public async Task Development_names_the_setting_that_stops_a_large_form(string environment, bool namesIt)
    {
        await using var site = await StartAsync(environment: environment);
        var form = (await GetAsync(site.Urls.First() + "/trial/wide")).Find("form");
        Assert.Equal("1024", form.GetAttribute("data-ui-form-limit-value"));
        Assert.Equal(namesIt, form.GetAttribute("data-ui-form-too-large-value")!.Contains("FormOptions.ValueCountLimit", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("__Ui=rows|n7,0|Lines&Lines[0].Name=old&Lines[n7].Name=new", HttpStatusCode.OK, "{'Rights':0,'Lines':[{'Name':'new'},{'Name':'old'}]}")]
    [InlineData("Rights=1&Rights=8&__Ui=flags|0|Rights", HttpStatusCode.OK, "{'Rights':9}")]
    [InlineData("Lines[0].Count=1,5&__Ui=number|i.,3|Lines[0].Count", HttpStatusCode.BadRequest, "The value '1,5' is not valid for Lines[0].Count.")]
    [InlineData("__Ui=pairs|0|Lines", HttpStatusCode.BadRequest, "A minimal API cannot bind a repeater's dictionary. Post it to an action or a page.")]
    public async Task A_minimal_api_gets_added_rows_and_flags_or_else_refuses(string body, HttpStatusCode status, string response) =>
        Assert.Equal((status, response), await SendAsync("/minimal", body));

    [Fact]
    public async Task A_minimal_api_is_warned_once_that_an_emptied_list_is_null()
    {
        var log = new WarningLog();
        await using var site = await StartAsync(services => services.AddSingleton<ILoggerProvider>(log));
        for (var post = 0; post < 2; post++)
        {
            Assert.Equal("{'Rights':1}", (await SendAsync(site.Urls.First() + "/minimal", "Rights=1&__Ui=rows||Lines")).Body);
        }

        Assert.Contains("binds as null", Assert.Single(log.Messages));
    }

    /// <summary>The file holds what Chromium posted from pages that 0.2.0 rendered.</summary>
    [Fact]
    public async Task A_page_of_the_last_release_still_saves_what_it_showed()
    {
        var posts = await File.ReadAllLinesAsync(Repo.PathOf("tests/UiKit.Controls.Tests/Forms/posts-0.2.0.txt"));
        Assert.NotEmpty(posts);
        foreach (var post in posts.Select(line => line.Split(' ')))
        {
            var seed = int.Parse(post[0].Split('/', '?')[2], CultureInfo.InvariantCulture);
            var response = new RenderedHtml((await SendAsync(post[0], post[1])).Body);
            Assert.Equal(FormsController.JsonOf(Everything.Of(seed)), response.Find("#saved, " + Summary).TextContent);
        }
    }

    private static string Text(int length) => new('a', length);

    private static string Times(int count, Func<int, string> part) => string.Concat(Enumerable.Range(0, count).Select(part));

    /// <summary>Once the form is read, the work never leaves its thread, so other tests add nothing to the count.</summary>
    private static async Task<long> AllocatedAsync(IServiceProvider services, string body)
    {
        var http = new DefaultHttpContext { RequestServices = services };
        http.Request.ContentType = "application/x-www-form-urlencoded";
        http.Request.Body = new MemoryStream(Encoding.UTF8.GetBytes(body));
        await http.Request.ReadFormAsync();
        var factories = services.GetRequiredService<IOptions<MvcOptions>>().Value.ValueProviderFactories;

        var before = GC.GetAllocatedBytesForCurrentThread();
        var reading = CompositeValueProvider.CreateAsync(new ActionContext(http, new(), new ActionDescriptor()), factories);
        var allocated = GC.GetAllocatedBytesForCurrentThread() - before;
        Assert.True(reading.IsCompleted);
        await reading;
        return allocated;
    }
}
