using UiKit.Admin;

namespace Microsoft.EntityFrameworkCore;

/// <summary>Extension methods that add the admin's optional tables to an EF Core model.</summary>
public static class UiKitAdminModelBuilderExtensions
{
    /// <summary>
    /// Adds the table of the change history, and the table with which a repeated POST saves once across servers.
    /// Call it in <c>OnModelCreating</c>, and add a migration.
    /// </summary>
    public static ModelBuilder AddUiKitAdminTables(this ModelBuilder modelBuilder)
    {
        ArgumentNullException.ThrowIfNull(modelBuilder);
        var submissions = modelBuilder.Entity<AdminSubmission>().ToTable("UiKitAdminSubmissions");
        submissions.Property(row => row.Id).HasMaxLength(64);
        submissions.Property(row => row.Digest).HasMaxLength(64);
        submissions.HasIndex(row => row.SavedAt);

        var history = modelBuilder.Entity<AdminHistoryEntry>().ToTable("UiKitAdminHistory");
        history.Property(row => row.RecordType).HasMaxLength(400);
        history.HasIndex(row => row.KeyHash);

        // The app's conventions may limit every string, or store every enum by name.
        history.Property(row => row.Operation).HasConversion<int>();
        foreach (var property in history.Metadata.GetProperties().Where(each => each.ClrType == typeof(string)))
        {
            if (property.Name != nameof(AdminHistoryEntry.RecordType)) property.SetMaxLength(null);
        }

        return modelBuilder;
    }
}
