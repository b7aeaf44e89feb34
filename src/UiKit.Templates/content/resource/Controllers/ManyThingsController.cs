using AppNamespace.Data;
using UiKit.Data;
using Row = AppNamespace.Models.OneThing;

namespace AppNamespace.Controllers;

[InMenu("Many things", "table-2")]
public class ManyThingsController(AppDb db) : ResourceController<Row, Models.OneThingForm>(db, List)
{
    private static readonly Grid<Row> List = Grid.KeyedBy((Row row) => row.Id)
        .Column(row => row.Name, column => column.LinkTo("Details").Searchable())
        .Column(row => row.Notes, column => column.Searchable())
        .RowValue("version", row => row.Version)
        .Exportable();
}
