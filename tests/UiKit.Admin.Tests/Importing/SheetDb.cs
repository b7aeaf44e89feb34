using System.ComponentModel.DataAnnotations;
using UiKit.Admin.Tests.Generated;

namespace UiKit.Admin.Tests.Importing;

/// <summary>A value of each type that a cell can have.</summary>
public class SheetDb(DbContextOptions options) : DbContext(options)
{
    public DbSet<Member> Members => Set<Member>();

    public DbSet<Team> Teams => Set<Team>();

    public static Site<SheetDb> Start(string engine = App.Database.Sqlite, Action<AdminResource<Member>>? configure = null) =>
        new(engine, admin => admin.AllResources().Importable().StoresTimesInUtc().Resource(configure));

    protected override void OnModelCreating(ModelBuilder modelBuilder) =>
        modelBuilder.Entity<Member>().Property(member => member.Fee).HasPrecision(12, 3);
}

public enum Level
{
    Basic,

    [Display(Name = "Gold card")]
    Gold,

    VeryImportant,
}

public class Team
{
    public int Id { get; set; }

    public string Name { get; set; } = "";
}

public class Member
{
    public int Id { get; set; }

    public string Name { get; set; } = "";

    public string? PostalCode { get; set; }

    public decimal? Fee { get; set; }

    public DateOnly? Joined { get; set; }

    public bool? IsActive { get; set; }

    public Level? Level { get; set; }

    public Team? Team { get; set; }

    public Member? Sponsor { get; set; }

    public string? Notes { get; set; }

    public long? Points { get; set; }

    public double? Weight { get; set; }

    public float? Ratio { get; set; }

    public DateTime? SeenAt { get; set; }

    public DateTimeOffset? PaidAt { get; set; }

    public TimeOnly? Arrives { get; set; }

    public TimeSpan? Stays { get; set; }

    public Sides Sides { get; set; } = Sides.Left;

    public Guid Badge { get; set; } = Guid.NewGuid();
}
