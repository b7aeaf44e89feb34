using Company.NewApp.Data;
using Company.NewApp.Models;
using UiKit.Data;

namespace Company.NewApp.Controllers;

[InMenu("Products", "package")]
public class ProductsController(AppDb db) : ResourceController<Product, ProductForm>(db, List)
{
    private static readonly Grid<Product> List = Grid.KeyedBy((Product product) => product.Id)
        .Column(product => product.Name, column => column.LinkTo("Details").Searchable())
        .Column(product => product.Category, column => column.AsBadge().Filterable())
        .Column(product => product.InStock, column => column.Filterable())
        .Column(product => product.Price, column => column.Filterable())
        .RowValue("version", product => product.Version)
        .Exportable();
}
