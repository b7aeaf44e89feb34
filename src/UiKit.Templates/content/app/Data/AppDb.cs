#if (auth)
using Microsoft.AspNetCore.Identity.EntityFrameworkCore;
#endif
using Microsoft.EntityFrameworkCore;

namespace Company.NewApp.Data;

/// <summary>Each resource adds its DbSet in its own file.</summary>
#if (auth)
public partial class AppDb(DbContextOptions<AppDb> options) : IdentityDbContext(options);
#else
public partial class AppDb(DbContextOptions<AppDb> options) : DbContext(options);
#endif
