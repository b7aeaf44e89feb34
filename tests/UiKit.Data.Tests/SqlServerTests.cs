using System.Data;
using System.Data.Common;
using System.Data.SqlTypes;
using System.Text.RegularExpressions;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Diagnostics;

namespace UiKit.Data.Tests;

/// <summary>No SQL Server runs. These look at the commands that its provider would send.</summary>
public class SqlServerTests
{
    private static readonly Grid<Payment> Payments = Grid.KeyedBy((Payment payment) => payment.Id)
        .Column(payment => payment.Amount, column => column.Filterable())
        .Column(payment => payment.Paid, column => column.Filterable());

    [Theory]
    [InlineData("amount.min=1.005", "[p].[Amount] > @", "1.00")]
    [InlineData("amount.max=1.009", "[p].[Amount] < @", "1.01")]
    [InlineData("amount.min=10000", "0 = 1", null)]
    [InlineData("amount.max=10000&paid.min=1700-01-01&paid.max=1752-12-30", "0 = 1", null)]
    [InlineData("paid.min=1700-01-01&paid.max=1752-12-31", "[p].[Paid] < @", "01/01/1753 00:00:00")]
    public async Task A_bound_that_the_column_cannot_hold_never_becomes_a_parameter(string query, string sql, string? parameter)
    {
        var spy = new Spy();
        using var db = new PaymentsDb(new DbContextOptionsBuilder().UseSqlServer("Server=unused.invalid").AddInterceptors(spy).Options);
        using var screen = Screen.Of(Payments, _ => db.Set<Payment>());
        using var response = await screen.Client.GetAsync(screen.UrlOf(query));
        Assert.Contains(sql, spy.Sql);
        Assert.Equal(parameter, spy.Values.Select(value => Convert.ToString(value, System.Globalization.CultureInfo.InvariantCulture)).SingleOrDefault());
        Assert.All(spy.Values.OfType<DateTime>(), time => Assert.True(time >= SqlDateTime.MinValue.Value));
    }

    [Fact]
    public Task Every_generated_query_of_items_translates() => TranslateAsync(GeneratedItems.Grid, GeneratedItems.QueryOf);

    [Fact]
    public Task Every_generated_query_of_albums_translates() => TranslateAsync(GeneratedAlbums.Grid, GeneratedAlbums.QueryOf);

    private static async Task TranslateAsync<T>(Grid<T> grid, Func<Random, string> queryOf)
        where T : class
    {
        var server = new EmptyServer();
        using var db = new ShopDb(new DbContextOptionsBuilder().UseSqlServer("Server=unused.invalid").AddInterceptors(server).Options);
        using var screen = Screen.Of(grid, _ => db.Set<T>());
        var random = new Random(Seeds.First(1).First());
        for (var count = 0; count < 100; count++)
        {
            var query = queryOf(random);
            var page = await screen.GetAsync(query);
            if (page.FindAll("[data-wrong]").Count == 0) await screen.Client.GetStringAsync(screen.UrlOf(query + "&export=csv"));
        }

        foreach (var part in (string[])["OFFSET", "MIN(", "SUM(", "LIKE", "IS NULL"]) Assert.Contains(server.Commands, sql => sql.Contains(part, StringComparison.Ordinal));

        // It refuses these only when it runs them.
        Assert.DoesNotContain(server.Commands, sql => Regex.IsMatch(sql, @"\b(SUM|MIN|MAX|COUNT_BIG|COUNT)\((CAST\()?\(\s*SELECT"));
    }

    private abstract class NoConnection : DbCommandInterceptor, IDbConnectionInterceptor
    {
        public ValueTask<InterceptionResult> ConnectionOpeningAsync(
            DbConnection connection, ConnectionEventData eventData, InterceptionResult result, CancellationToken cancellationToken = default) =>
            new(InterceptionResult.Suppress());
    }

    /// <summary>Counts 50 rows, so that the other queries follow, and returns none.</summary>
    private sealed class EmptyServer : NoConnection
    {
        public List<string> Commands { get; } = [];

        public override ValueTask<InterceptionResult<DbDataReader>> ReaderExecutingAsync(
            DbCommand command, CommandEventData eventData, InterceptionResult<DbDataReader> result, CancellationToken cancellationToken = default)
        {
            var (sql, table) = (command.CommandText, new DataTable());
            Commands.Add(sql);
            var isCount = sql.StartsWith("SELECT COUNT(*)", StringComparison.Ordinal);
            table.Columns.Add("value", typeof(int));
            if (isCount) table.Rows.Add(50);
            else if (sql.StartsWith("SELECT COALESCE(SUM", StringComparison.Ordinal) && !sql.Contains("GROUP BY", StringComparison.Ordinal)) table.Rows.Add(DBNull.Value);
            return new(InterceptionResult<DbDataReader>.SuppressWithResult(table.CreateDataReader()));
        }
    }

    private sealed class Payment
    {
        public int Id { get; set; }

        [Precision(6, 2)]
        public decimal Amount { get; set; }

        [System.ComponentModel.DataAnnotations.Schema.Column(TypeName = "datetime")]
        public DateTime Paid { get; set; }
    }

    private sealed class PaymentsDb(DbContextOptions options) : DbContext(options)
    {
        protected override void OnModelCreating(ModelBuilder modelBuilder) => modelBuilder.Entity<Payment>();
    }

    /// <summary>Ends the request at its first command.</summary>
    private sealed class Spy : NoConnection
    {
        public string Sql { get; private set; } = "";

        public object?[] Values { get; private set; } = [];

        public override ValueTask<InterceptionResult<DbDataReader>> ReaderExecutingAsync(
            DbCommand command, CommandEventData eventData, InterceptionResult<DbDataReader> result, CancellationToken cancellationToken = default)
        {
            (Sql, Values) = (command.CommandText, [.. command.Parameters.Cast<DbParameter>().Select(each => each.Value)]);
            throw new NotSupportedException("There is no server.");
        }
    }
}
