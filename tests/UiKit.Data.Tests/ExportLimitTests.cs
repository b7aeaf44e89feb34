using System.Data.Common;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.EntityFrameworkCore.Storage;
using Microsoft.Extensions.DependencyInjection;

namespace UiKit.Data.Tests;

/// <summary>What an export may hold on to: memory, a connection and time.</summary>
public class ExportLimitTests
{
    private static readonly Grid<int> Numbers = Grid.KeyedBy((int number) => number).Column(number => number, column => column.Named("n")).Exportable();

    [Fact]
    public async Task One_export_too_many_is_refused_until_another_ends()
    {
        await using var services = ServicesWith(options => options.MaxConcurrentExports = 1);
        using var leaving = new CancellationTokenSource();
        var stalled = ExportAsync(services, new System.IO.Pipelines.Pipe().Writer.AsStream(), leaving.Token);
        var refused = await ExportAsync(services, Stream.Null);
        Assert.Equal((429, "60"), (refused.StatusCode, refused.Headers.RetryAfter.ToString()));

        await leaving.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => stalled);
        Assert.Equal(200, (await ExportAsync(services, Stream.Null)).StatusCode);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_client_that_stops_reading_is_cut_off_by_either_deadline(bool isIdle)
    {
        var soon = TimeSpan.FromMilliseconds(50);
        await using var services = ServicesWith(options => _ = isIdle ? options.ExportIdleTimeout = soon : options.ExportTimeout = soon);
        var stalled = ExportAsync(services, new System.IO.Pipelines.Pipe().Writer.AsStream());
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => stalled.WaitAsync(Patience.Limit));
    }

    [Fact]
    public async Task Under_a_retrying_strategy_the_rows_are_still_read_one_at_a_time()
    {
        using var store = new Store(Store.Sqlite, Grids.Numbered(3));
        var watch = new ReaderWatch();
        using var plain = store.Open();
        using var db = new ShopDb(new DbContextOptionsBuilder()
            .UseSqlite(plain.Database.GetConnectionString(), sqlite => sqlite.ExecutionStrategy(parts => new Retrying(parts)))
            .AddInterceptors(watch)
            .Options);
        using var screen = Screen.Of(Grids.Bare.Column(item => ReaderWatch.StateOf(watch, item.Id), column => column.Named("reader")).Exportable(), _ => db.Items);
        Assert.Equal("Reader\r\nopen\r\nopen\r\nopen\r\n", await screen.Client.GetStringAsync(screen.UrlOf("export=csv")));

        // A page is still buffered, so that it can be retried whole.
        Assert.Equal("closed", (await screen.GetAsync()).Texts("tbody th")[0]);
    }

    [Theory]
    [MemberData(nameof(Store.Databases), MemberType = typeof(Store))]
    public async Task A_context_that_the_action_has_disposed_gives_an_error_that_names_the_fix_and_no_download(string engine)
    {
        using var store = new Store(engine, Grids.Numbered(3000));
        using var screen = new Screen
        {
            ReadAsync = async request =>
            {
                await using var db = store.Open();
                return await Grids.Few.ReadAsync(db.Items, request);
            },
            SelectAsync = _ => throw new NotSupportedException(),
        };
        foreach (var format in (string[])["csv", "xlsx"])
        {
            using var response = await screen.Client.GetAsync(screen.UrlOf("export=" + format));
            Assert.Equal((500, null), ((int)response.StatusCode, response.Content.Headers.ContentDisposition));
            Assert.Contains("RegisterForDisposeAsync", await response.Content.ReadAsStringAsync());
        }
    }

    private static ServiceProvider ServicesWith(Action<UiKitDataOptions> configure)
    {
        var services = new ServiceCollection().AddLogging().AddUiKitData(configure);
        services.AddMvcCore().AddDataAnnotations();
        return services.BuildServiceProvider();
    }

    private static async Task<HttpResponse> ExportAsync(IServiceProvider services, Stream body, CancellationToken aborted = default)
    {
        var http = new DefaultHttpContext { RequestServices = services, RequestAborted = aborted };
        (http.Request.QueryString, http.Response.Body) = (new("?export=csv"), body);
        var page = await Numbers.ReadAsync(Enumerable.Range(0, 50_000).AsQueryable(), http.Request);
        await page.Download!.ExecuteResultAsync(new ActionContext { HttpContext = http });
        return http.Response;
    }

    private sealed class Retrying(ExecutionStrategyDependencies parts) : ExecutionStrategy(parts, 3, TimeSpan.Zero)
    {
        protected override bool ShouldRetryOn(Exception exception) => true;
    }

    private sealed class ReaderWatch : DbCommandInterceptor
    {
        private DbDataReader? _reader;

        public static string StateOf(ReaderWatch watch, long id) => id > 0 && watch._reader!.IsClosed ? "closed" : "open";

        public override ValueTask<DbDataReader> ReaderExecutedAsync(
            DbCommand command, CommandExecutedEventData eventData, DbDataReader result, CancellationToken cancellationToken = default) => new(_reader = result);
    }
}
