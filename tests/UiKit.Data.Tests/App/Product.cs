using System.ComponentModel.DataAnnotations;
using System.ComponentModel.DataAnnotations.Schema;
using System.Linq.Expressions;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.EntityFrameworkCore;
using UiKit.Controls;

namespace UiKit.Data.Tests.App;

/// <summary>Has a cell of each kind that can be edited.</summary>
public class Product
{
    [DatabaseGenerated(DatabaseGeneratedOption.None)]
    public int Id { get; set; }

    [Required]
    public string Name { get; set; } = "";

    /// <summary>Only the EF Core model knows its length.</summary>
    public string? Note { get; set; }

    [Range(0, 100)]
    public int Stock { get; set; }

    /// <summary>Only the EF Core model knows its precision.</summary>
    public decimal? Price { get; set; }

    public long Cents { get; set; }

    [ShowWhen(nameof(State), State.Listed)]
    public DateOnly? Due { get; set; }

    public DateTime At { get; set; } = new(2026, 1, 1, 12, 0, 30, DateTimeKind.Utc);

    public bool IsNew { get; set; }

    public bool? IsChecked { get; set; }

    public State State { get; set; }

    public int? MakerId { get; set; }

    public Maker? Maker { get; set; }

    public static void Map(ModelBuilder model)
    {
        var products = model.Entity<Product>();
        products.Property(product => product.Note).HasMaxLength(12);
        products.Property(product => product.Price).HasPrecision(6, 2);
    }

    public static List<Product> Numbered(int count) =>
        [.. Enumerable.Range(1, count).Select(id => new Product { Id = id, Name = $"Product {id}", Stock = id, Price = id, Cents = id * 100 })];

    /// <summary>Stock of 7 is refused, and that of a sold product cannot be edited. Only makers with a rating are offered.</summary>
    public static Grid<Product> GridOver(Store store) => Grid.KeyedBy((Product product) => product.Id)
        .Column(product => product.Id)
        .Editable(product => product.Name)
        .Editable(product => product.Note)
        .Column(product => product.Stock, column => column
            .Editable(edit => edit.Value == 7 ? Task.FromResult(edit.Reject("Not <seven>.")) : edit.SaveAsync(product => product.Stock))
            .EditableWhere(product => product.State != State.Sold))
        .Editable(product => product.Price)
        .Editable(product => product.Cents, column => column.InCents().EditableBy(user => user.IsInRole("boss")))
        .Editable(product => product.Due)
        .Editable(product => product.At)
        .Editable(product => product.IsNew)
        .Editable(product => product.IsChecked)
        .Editable(product => product.State, column => column.AsBadge())
        .Column(product => product.Maker!.Name, column => column.Named("maker").Editable(
            product => product.MakerId,
            context => store.Query<Maker>(context).Where(maker => maker.Rating > 0).OrderBy(maker => maker.Id)
                .Select(maker => new SelectListItem(maker.Name, $"{maker.Id}")),
            edit => edit.SaveAsync(product => product.MakerId)))
        .WithPageSize(3);
}

public static class Editors
{
    public static Grid<T> Editable<T, TValue>(this Grid<T> grid, Expression<Func<T, TValue>> property, Action<GridColumn<T, TValue>>? more = null) =>
        grid.Column(property, column =>
        {
            column.Editable(edit => edit.SaveAsync(property));
            more?.Invoke(column);
        });

    public static Task<int> SaveAsync<T, TValue>(this GridEdit<T, TValue> edit, Expression<Func<T, TValue>> property) =>
        edit.Row.ExecuteUpdateAsync(set => set.SetProperty(property, edit.Value));
}
