using System.ComponentModel.DataAnnotations;
using System.ComponentModel.DataAnnotations.Schema;

namespace UiKit.Admin.Tests.App;

/// <summary>Each of the ways in which a model can be unusual.</summary>
public class OddDb(DbContextOptions options) : DbContext(options)
{
    public DbSet<Gadget> Gadgets => Set<Gadget>();

    public DbSet<Moment> Moments => Set<Moment>();

    public DbSet<Shop> Shops => Set<Shop>();

    public DbSet<Animal> Animals => Set<Animal>();

    public DbSet<Cat> Cats => Set<Cat>();

    public DbSet<Folder> Folders => Set<Folder>();

    public DbSet<Code> Codes => Set<Code>();

    public DbSet<Account> Accounts => Set<Account>();

    public DbSet<Versioned> Versioned => Set<Versioned>();

    public DbSet<Course> Courses => Set<Course>();

    public DbSet<Pupil> Pupils => Set<Pupil>();

    public DbSet<ShopName> ShopNames => Set<ShopName>();

    public void CreateView() =>
        Database.ExecuteSqlRaw(Database.IsMySql()
            ? "CREATE VIEW ShopNames AS SELECT Name FROM Shops"
            : "CREATE VIEW \"ShopNames\" AS SELECT \"Name\" FROM \"Shops\"");

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        var gadgets = modelBuilder.AddUiKitAdminTables().Entity<Gadget>();
        gadgets.Property(gadget => gadget.SerialNumber).HasMaxLength(8);
        gadgets.Property(gadget => gadget.Price).HasPrecision(5, 2);
        gadgets.Property(gadget => gadget.Stock).HasDefaultValue(7);
        gadgets.Property(gadget => gadget.IsListed).HasDefaultValueSql("TRUE").HasSentinel(false);
        gadgets.Property(gadget => gadget.Twice)
            .HasComputedColumnSql(Database.IsNpgsql() ? "\"Stock\" * 2" : "Stock * 2", stored: true);

        if (Database.IsNpgsql())
        {
            modelBuilder.Entity<Moment>().Property(moment => moment.Local).HasColumnType("timestamp without time zone");
        }

        var shops = modelBuilder.Entity<Shop>();
        shops.OwnsOne(shop => shop.Address);
        shops.OwnsMany(shop => shop.Phones, phones => phones.HasKey("Id"));
        shops.ComplexProperty(shop => shop.Size);
        shops.Property(shop => shop.Contact).HasConversion(mail => mail!.Value, text => new Mail(text));
        shops.Property(shop => shop.Kind).HasConversion<string>();
        shops.Property<string?>("Memo");

        modelBuilder.Entity<Dog>();
        modelBuilder.Entity<ShopName>().HasNoKey().ToView("ShopNames");
        modelBuilder.Entity<Course>().HasMany(course => course.Pupils).WithMany().UsingEntity<Enrolment>();
        modelBuilder.Entity<Grade>().HasKey(grade => new { grade.CourseId, grade.PupilId });
        modelBuilder.Entity<Code>().HasKey(code => code.Value);
    }
}

public enum Kind { Kiosk, Store, Outlet }

public class Gadget
{
    public int Id { get; set; }

    public string SerialNumber { get; set; } = "";

    public decimal? Price { get; set; }

    public int Stock { get; set; }

    public bool IsListed { get; set; }

    public int Twice { get; private set; }

    public byte[]? Picture { get; set; }

    public double? Weight { get; set; }

    public Kind Kind { get; set; }
}

public class Moment
{
    public int Id { get; set; }

    public DateTime Instant { get; set; }

    public DateTime Local { get; set; }

    [Column(TypeName = "date")]
    public DateTime? Day { get; set; }

    public DateTimeOffset? Offset { get; set; }
}

public record Mail(string Value)
{
    public string Value { get; } = Value.Contains('@', StringComparison.Ordinal) ? Value : throw new ArgumentException("No @.");
}

public record Size(int Floors, int Rooms);

public class Address
{
    public string City { get; set; } = "";

    public string? Street { get; set; }
}

public class Phone
{
    public string Number { get; set; } = "";
}

/// <summary>Has no parameterless constructor and no public setter.</summary>
public class Shop(string name)
{
    private static readonly Size Usual = new(1, 1);

    public int Id { get; private set; }

    public string Name { get; private set; } = name.StartsWith('?') ? throw new ArgumentException("No question.", nameof(name)) : name;

    public Kind Kind { get; private set; }

    public Mail? Contact { get; private set; }

    public Address? Address { get; private set; }

    public Size Size { get; private set; } = Usual;

    public List<Phone> Phones { get; } = [];

    public Folder? Folder { get; private set; }
}

public class ShopName
{
    public string Name { get; set; } = "";
}

public abstract class Animal
{
    public int Id { get; set; }

    public string Name { get; set; } = "";

    public string? Keeper { get; set; }
}

public class Cat : Animal
{
    public int Lives { get; set; } = 9;
}

public class Dog : Animal
{
    public bool Barks { get; set; }
}

public class Folder
{
    [DatabaseGenerated(DatabaseGeneratedOption.None)]
    public int Id { get; set; }

    public string Name { get; set; } = "";

    [DeleteBehavior(DeleteBehavior.Cascade)]
    public Folder? Parent { get; set; }

    public List<Folder> Children { get; } = [];
}

public class Code
{
    [MaxLength(40)]
    public string Value { get; set; } = "";

    public string? Meaning { get; set; }
}

public class Account
{
    public int Id { get; set; }

    public string Name { get; set; } = "";

    public string? PasswordHash { get; set; }

    public string? RefreshToken { get; set; }

    [ConcurrencyCheck]
    public string? SecurityStamp { get; set; }

    [DataType(DataType.Password)]
    public string? Pin { get; set; }
}

public class Versioned : IValidatableObject
{
    public int Id { get; set; }

    public string Name { get; set; } = "";

    public int Least { get; set; }

    [ConcurrencyCheck]
    public int Most { get; set; }

    [ConcurrencyCheck]
    public int Version { get; set; }

    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext) =>
        Least > Most ? [new("It ends before it starts.", [nameof(Most)])] : [];
}

public class Course
{
    public int Id { get; set; }

    public string Name { get; set; } = "";

    public List<Pupil> Pupils { get; } = [];

    public List<Grade> Grades { get; } = [];
}

public class Pupil
{
    public int Id { get; set; }

    public string Name { get; set; } = "";
}

/// <summary>A join type with nothing that a user must type.</summary>
public class Enrolment
{
    public int CourseId { get; set; }

    public int PupilId { get; set; }

    public string? Note { get; set; }
}

/// <summary>A join type with a value that a user must type.</summary>
public class Grade
{
    public int CourseId { get; set; }

    public int PupilId { get; set; }

    public Pupil Pupil { get; set; } = null!;

    public int Points { get; set; }
}

public static class Odd
{
    public static Site<OddDb> Start(string engine = Database.Sqlite, Action<AdminBuilder>? configure = null) =>
        new Site<OddDb>(engine, admin => (configure ?? (_ => { }))(admin.AllResources())).Change(db => db.CreateView());
}
