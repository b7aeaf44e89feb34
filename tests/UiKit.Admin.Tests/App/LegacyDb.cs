using System.ComponentModel.DataAnnotations.Schema;

namespace UiKit.Admin.Tests.App;

/// <summary>A model that has grown for years: keys per tenant, a table per type, JSON, and virtual navigations.</summary>
public class LegacyDb(DbContextOptions options) : DbContext(options)
{
    public DbSet<Depot> Depots => Set<Depot>();

    public DbSet<Crate> Crates => Set<Crate>();

    public DbSet<Driver> Drivers => Set<Driver>();

    public DbSet<Vehicle> Vehicles => Set<Vehicle>();

    public DbSet<Van> Vans => Set<Van>();

    public DbSet<Paper> Papers => Set<Paper>();

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        modelBuilder.AddUiKitAdminTables().Entity<Depot>().HasKey(depot => new { depot.Tenant, depot.Number });
        var crates = modelBuilder.Entity<Crate>();
        crates.HasOne(crate => crate.Depot).WithMany(depot => depot.Crates)
            .HasForeignKey(crate => new { crate.Tenant, crate.DepotNumber });
        crates.HasOne(crate => crate.NextDepot).WithMany().HasForeignKey(crate => new { crate.Tenant, crate.NextNumber });

        modelBuilder.Entity<Vehicle>().UseTptMappingStrategy()
            .HasOne(vehicle => vehicle.Driver).WithMany(driver => driver.Vehicles)
            .HasForeignKey(vehicle => vehicle.DriverBadge).HasPrincipalKey(driver => driver.Badge);

        modelBuilder.Entity<Paper>().UseTpcMappingStrategy();
        modelBuilder.Entity<Permit>();
        modelBuilder.Entity<Fine>();

        var drivers = modelBuilder.Entity<Driver>();
        drivers.OwnsOne(driver => driver.Cover, cover => cover.HasOne(each => each.Depot).WithMany());
        if (Database.IsMySql()) drivers.Ignore(driver => driver.Wishes);
        else drivers.OwnsOne(driver => driver.Wishes).ToJson();
    }
}

public class Depot
{
    public int Tenant { get; set; }

    public int Number { get; set; }

    public string Name { get; set; } = "";

    public virtual ICollection<Crate> Crates { get; set; } = [];
}

public class Crate
{
    public int Id { get; set; }

    public int Tenant { get; set; }

    public int DepotNumber { get; set; }

    public int? NextNumber { get; set; }

    public string Label { get; set; } = "";

    [Column(TypeName = "numeric(5,2)")]
    public double Worth { get; set; }

    public virtual Depot Depot { get; set; } = null!;

    public virtual Depot? NextDepot { get; set; }
}

public class Driver
{
    public int Id { get; set; }

    public string Badge { get; set; } = "";

    public string? Title { get; set; }

    public string FirstName { get; set; } = "";

    public string LastName { get; set; } = "";

    public virtual Wishes? Wishes { get; set; }

    public virtual Cover? Cover { get; set; }

    public virtual ICollection<Vehicle> Vehicles { get; set; } = [];
}

public class Wishes
{
    public string Shift { get; set; } = "";

    public List<string> Routes { get; set; } = [];
}

public class Cover
{
    public string Reason { get; set; } = "";

    public virtual Depot? Depot { get; set; }
}

public class Vehicle
{
    public int Id { get; set; }

    public string Name { get; set; } = "";

    public string? DriverBadge { get; set; }

    public virtual Driver? Driver { get; set; }
}

public class Van : Vehicle
{
    public int Payload { get; set; }
}

public abstract class Paper
{
    public Guid Id { get; set; }

    public string Subject { get; set; } = "";

    public int DriverId { get; set; }

    public virtual Driver Driver { get; set; } = null!;
}

public class Permit : Paper
{
    public DateOnly Until { get; set; }
}

public class Fine : Paper
{
    public int Points { get; set; }
}
