using Microsoft.EntityFrameworkCore.Infrastructure;

namespace UiKit.Admin.Tests.Generated;

/// <summary>A context whose model is that of a shape, as an app's may be that of a tenant.</summary>
public class GeneratedDb(DbContextOptions options, CurrentShape current) : DbContext(options)
{
    private readonly Shape? _shape = current.Shape;

    protected override void OnConfiguring(DbContextOptionsBuilder optionsBuilder) =>
        optionsBuilder.ReplaceService<IModelCacheKeyFactory, ByShape>();

    protected override void OnModelCreating(ModelBuilder modelBuilder) => _shape?.Map(modelBuilder, Database.IsNpgsql());

    private sealed class ByShape : IModelCacheKeyFactory
    {
        public object Create(DbContext context, bool designTime) => (((GeneratedDb)context)._shape, designTime);
    }
}

public sealed class CurrentShape
{
    public Shape? Shape { get; set; }
}
