using UiKit.Admin;

namespace Microsoft.EntityFrameworkCore;

/// <summary>Extension methods that add the admin's optional tables to an EF Core model.</summary>
public static class UiKitAdminModelBuilderExtensions
{
    /// <summary>
    /// Adds the table of submission ids, with which a repeated POST saves once across servers and restarts.
    /// Call it in <c>OnModelCreating</c>, and add a migration.
    /// </summary>
    public static ModelBuilder AddUiKitAdminTables(this ModelBuilder modelBuilder)
    {
        ArgumentNullException.ThrowIfNull(modelBuilder);
        var submissions = modelBuilder.Entity<SubmissionRecord>().ToTable("UiKitAdminSubmissions");
        submissions.Property(row => row.Id).HasMaxLength(64);
        submissions.Property(row => row.Digest).HasMaxLength(64);
        submissions.HasIndex(row => row.SavedAt);
        return modelBuilder;
    }
}
