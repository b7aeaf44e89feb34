using System.Data.Common;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.EntityFrameworkCore.Migrations.Operations;
using Microsoft.EntityFrameworkCore.Storage;

namespace Company.NewApp.Data;

/// <summary>
/// Readies the database at each start. With migrations, it applies them.
/// Until you add one, it fills an empty database, adds missing tables to app.db, and never changes a table.
/// </summary>
public static class Schema
{
    private const string Setting = "Database:AddMissingTables";
    private const int Attempts = 5;

    /// <summary>Servers that start together may each try to create a table. The later one then looks again.</summary>
    public static async Task PrepareAsync(IServiceProvider services)
    {
        for (var attempt = 1; ; attempt++)
        {
            try
            {
                await using var scope = services.CreateAsyncScope();
                var db = scope.ServiceProvider.GetRequiredService<AppDb>();
                await PrepareAsync(db, services.GetRequiredService<IConfiguration>());
                return;
            }
            catch (DbException) when (attempt < Attempts)
            {
                await Task.Delay(TimeSpan.FromSeconds(1));
            }
        }
    }

    private static async Task PrepareAsync(AppDb db, IConfiguration settings)
    {
        if (db.Database.GetMigrations().Any()) await db.Database.MigrateAsync();
        else if (await db.Database.EnsureCreatedAsync()) await db.SeedAsync();
        else await AddMissingTablesAsync(db, settings);
    }

    private static async Task AddMissingTablesAsync(AppDb db, IConfiguration settings)
    {
        var model = db.GetService<IDesignTimeModel>().Model;
        var whole = db.GetService<IMigrationsModelDiffer>().GetDifferences(null, model.GetRelationalModel());
        await db.Database.OpenConnectionAsync();
        var missing = new HashSet<string>();
        foreach (var table in whole.OfType<CreateTableOperation>())
        {
            if (await ColumnsOfAsync(db, table) is not { } columns) missing.Add(table.Name);
            else if (table.Columns.Find(column => !columns.Contains(column.Name)) is { } added) throw Changed(added);
        }

        if (missing.Count == 0) return;
        var isOwn = Path.GetFileName(db.Database.GetDbConnection().DataSource) == "app.db";
        if (!settings.GetValue(Setting, defaultValue: isOwn)) throw NotOwn(missing);

        var steps = whole.Where(step =>
            step is ITableMigrationOperation { Table: var table } && missing.Contains(table));
        var commands = db.GetService<IMigrationsSqlGenerator>().Generate([.. steps], model);
        var connection = db.GetService<IRelationalConnection>();
        await db.GetService<IMigrationCommandExecutor>().ExecuteNonQueryAsync(commands, connection);
    }

    /// <summary>Null if there is no such table.</summary>
    private static async Task<List<string>?> ColumnsOfAsync(AppDb db, CreateTableOperation table)
    {
        await using var command = db.Database.GetDbConnection().CreateCommand();
        var name = db.GetService<ISqlGenerationHelper>().DelimitIdentifier(table.Name, table.Schema);
        command.CommandText = $"SELECT * FROM {name} WHERE 1 = 0";
        try
        {
            await using var reader = await command.ExecuteReaderAsync();
            return [.. Enumerable.Range(0, reader.FieldCount).Select(reader.GetName)];
        }
        catch (DbException)
        {
            return null;
        }
    }

    private static InvalidOperationException NotOwn(IEnumerable<string> missing) => new(
        $"The database has tables, but not {string.Join(", ", missing)}. "
        + "It may be another app's, so nothing was created. "
        + $"Check the connection string. To add them, use EF Core's migrations or set {Setting} to true.");

    private static InvalidOperationException Changed(AddColumnOperation column) => new(
        $"The table {column.Table} has no column {column.Name}. "
        + "If its data can go, delete the database and start again. "
        + "To change tables that hold real data, use EF Core's migrations.");
}
