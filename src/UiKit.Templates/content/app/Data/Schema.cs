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
/// Until you add one, it creates the tables that are missing, and never changes one that is there.
/// </summary>
public static class Schema
{
    public static async Task PrepareAsync(IServiceProvider services)
    {
        await using var scope = services.CreateAsyncScope();
        var db = scope.ServiceProvider.GetRequiredService<AppDb>();
        if (db.Database.GetMigrations().Any()) await db.Database.MigrateAsync();
        else if (await db.Database.EnsureCreatedAsync()) await db.SeedAsync();
        else await AddMissingTablesAsync(db);
    }

    private static async Task AddMissingTablesAsync(AppDb db)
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

        var steps = whole.Where(step => step is ITableMigrationOperation { Table: var table } && missing.Contains(table));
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

    private static InvalidOperationException Changed(AddColumnOperation column) => new(
        $"The table {column.Table} has no column {column.Name}. If its data can go, delete the database and start again. "
        + "To change tables that hold real data, use EF Core's migrations.");
}
