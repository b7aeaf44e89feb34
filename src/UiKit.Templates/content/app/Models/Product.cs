using System.ComponentModel.DataAnnotations;
using Microsoft.EntityFrameworkCore;

namespace Company.NewApp.Models;

public enum ProductKind { Furniture, Lighting, Storage }

public class Product : Versioned
{
    public int Id { get; set; }

    [StringLength(80)]
    public string Name { get; set; } = "";

    public ProductKind Category { get; set; }

    [Range(0.01, 100_000)]
    [DataType(DataType.Currency)]
    [Precision(18, 2)]
    public decimal Price { get; set; }

    [Display(Name = "In stock", Description = "Customers can order it now.")]
    public bool InStock { get; set; }
}
