#if (auth)
using Microsoft.AspNetCore.Identity.EntityFrameworkCore;
#endif
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;

namespace Company.NewApp.Data;

/// <summary>Each resource adds its DbSet in its own file.</summary>
#if (auth)
public partial class AppDb(DbContextOptions<AppDb> options) : IdentityDbContext(options)
#else
public partial class AppDb(DbContextOptions<AppDb> options) : DbContext(options)
#endif
{
    /// <summary>Fills a new database.</summary>
    public Task SeedAsync()
    {
        AddSampleProducts();
        return SaveChangesAsync();
    }

    protected override void OnModelCreating(ModelBuilder builder)
    {
        base.OnModelCreating(builder);
        builder.AddUiKitAdminTables();
    }

    protected override void ConfigureConventions(ModelConfigurationBuilder configurationBuilder) =>
        configurationBuilder.Properties<DateTime>().HaveConversion<InUtc>();

    partial void AddSampleProducts();

    /// <summary>A time from a form has no kind, which PostgreSQL refuses. The admin takes it to be in UTC too.</summary>
    private sealed class InUtc() : ValueConverter<DateTime, DateTime>(
        time => time.Kind == DateTimeKind.Local ? time.ToUniversalTime() : DateTime.SpecifyKind(time, DateTimeKind.Utc),
        time => DateTime.SpecifyKind(time, DateTimeKind.Utc));
}
