using System.ComponentModel.DataAnnotations;
using System.Linq.Expressions;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;

namespace UiKit.Controls.Previews;

/// <summary>The model that the previews are bound to.</summary>
internal sealed class Customer
{
    public enum Plan { Starter, Team, Enterprise }

    [Flags]
    public enum Channels { None = 0, Email = 1, Phone = 2, Post = 4 }

    public static SelectListItem[] Countries =>
        [new("Canada", "ca"), new("Côte d'Ivoire", "ci"), new("Germany", "de"), new("Japan", "jp")];

    [EmailAddress]
    [Display(Prompt = "name@example.com", Description = "Invoices go here.")]
    public string Email { get; set; } = "";

    [DataType(DataType.Password)]
    public string Password { get; set; } = "";

    [Display(Name = "Credit limit")]
    public decimal CreditLimit { get; set; } = 2500.50m;

    [Display(Name = "Customer since")]
    public DateOnly? Since { get; set; } = new(2024, 3, 1);

    [DataType(DataType.MultilineText)]
    public string? Notes { get; set; } = "Deliver to the side entrance.";

    [Display(Name = "Plan")]
    public Plan Tier { get; set; } = Plan.Team;

    [Display(Name = "Contact by")]
    public Channels Contact { get; set; } = Channels.Email | Channels.Post;

    [Display(Name = "Send a monthly statement", Description = "On the first working day.")]
    public bool Statement { get; set; } = true;

    [Display(Name = "Tax exempt")]
    public bool? Exempt { get; set; }

    [Display(Prompt = "Choose a country")]
    public string? Country { get; set; }

    [Display(Name = "Ships to")]
    public List<string> Markets { get; set; } = ["ca", "jp"];

    [UiFile(Accept = ".pdf, image/*", MaxBytes = 10_000_000)]
    public IFormFile? Contract { get; set; }

    public bool RemoveContract { get; set; }

    [Display(Name = "Standing order")]
    public List<Line> Lines { get; set; } =
        [new() { Product = "Paper, A4", Quantity = 20 }, new() { Product = "Toner", Quantity = 2 }];

    public static ModelExpression Bind<TValue>(
        Expression<Func<Customer, TValue>> property, string? error = null, string? posted = null) =>
        UiModelField.Sample(new Customer(), property, error, posted);

    public sealed class Line
    {
        public string Product { get; set; } = "";

        [Range(1, 999)]
        public int Quantity { get; set; } = 1;
    }
}
