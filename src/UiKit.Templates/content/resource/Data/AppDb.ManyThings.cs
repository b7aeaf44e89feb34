using Microsoft.EntityFrameworkCore;

namespace AppNamespace.Data;

public partial class AppDb
{
    public DbSet<Models.OneThing> ManyThings => Set<Models.OneThing>();
}
