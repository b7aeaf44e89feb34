using System.ComponentModel.DataAnnotations;

namespace Company.NewApp.Models;

public enum Category { Furniture, Lighting, Storage }

public class Product
{
    public int Id { get; set; }

    [StringLength(80)]
    public string Name { get; set; } = "";

    public Category Category { get; set; }

    [Range(0.01, 100_000)]
    public decimal Price { get; set; }

    [Display(Name = "In stock", Description = "Customers can order it now.")]
    public bool InStock { get; set; }
}
