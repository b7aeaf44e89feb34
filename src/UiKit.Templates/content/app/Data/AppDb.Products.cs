using Company.NewApp.Models;
using Microsoft.EntityFrameworkCore;

namespace Company.NewApp.Data;

public partial class AppDb
{
    public DbSet<Product> Products => Set<Product>();
}
