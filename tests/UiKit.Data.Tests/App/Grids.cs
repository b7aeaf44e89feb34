using Microsoft.AspNetCore.Mvc.Rendering;

namespace UiKit.Data.Tests.App;

public static class Grids
{
    public static readonly Grid<Item> Bare = Grid.KeyedBy((Item item) => item.Id);

    /// <summary>A column and a filter of every kind.</summary>
    public static readonly Grid<Item> Items = Bare
        .Column(item => item.Id, column => column.Searchable())
        .Column(item => item.Name, column => column.Searchable())
        .Column(item => item.Code, column => column.Filterable())
        .Column(item => item.Maker.Name, column => column.Named("maker").Searchable().Filterable(item => item.MakerId, _ => Makers()))
        .Column(item => item.Maker.Rating, column => column.Filterable().Summed())
        .Column(item => item.State, column => column.Searchable().Filterable().AsBadge())
        .Column(item => item.Traits, column => column.Filterable())
        .Column(item => item.Price, column => column.Filterable().Summed())
        .Column(item => item.Cents, column => column.InCents().Filterable().Summed())
        .Column(item => item.Weight, column => column.Filterable().Summed())
        .Column(item => item.Shelf, column => column.Filterable().Summed())
        .Column(item => item.Active, column => column.Filterable())
        .Column(item => item.MadeAt, column => column.Filterable())
        .Column(item => item.Due, column => column.Filterable())
        .Column(item => item.Maker.Rating * 2 + item.Shelf, column => column.Named("score").Filterable())
        .Column(item => item.Secret, column => column.Searchable().Filterable().VisibleTo(user => user.IsInRole("boss")))
        .Filter("Has a price", item => item.Price != null)
        .View("Low shelves", item => item.Shelf < 3)
        .Exportable();

    /// <summary>For the browser, with the actions "all".</summary>
    public static readonly Grid<Item> Few = Bare
        .Column(item => item.Name, column => column.Searchable().LinkTo("Details", "List"))
        .Column(item => item.State, column => column.Filterable().AsBadge())
        .Column(item => item.Code, column => column.Filterable().Hidden())
        .Column(item => item.MadeAt, column => column.Filterable())
        .Column(item => item.Price, column => column.Filterable().Summed())
        .View("Sold", item => item.State == State.Sold)
        .RowValue("draft", item => item.State == State.Draft)
        .RowValue("code", item => item.Code)
        .WithPageSize(5)
        .Exportable();

    /// <summary>"Item 01" costs 1 and is listed, the next is sold, and the next a draft.</summary>
    public static IEnumerable<Item> Numbered(int count) => Enumerable.Range(1, count)
        .Select(id => new Item { Id = id, Name = $"Item {id:00}", Code = $"c {id}", State = (State)(id % 3), Price = id });

    public static IQueryable<SelectListItem> Makers() =>
        Enumerable.Range(1, 3).Select(id => new SelectListItem($"Maker {id}", $"{id}")).AsQueryable();
}
