using System.ComponentModel.DataAnnotations;
using System.Linq.Expressions;
using System.Security.Claims;

namespace UiKit.Data.Tests.App;

/// <summary>Only the server knows that 13 is refused.</summary>
public class PriceForm : IValidatableObject
{
    [Required]
    public decimal? Price { get; set; }

    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext) => Price == 13 ? [new("Unlucky.", [nameof(Price)])] : [];
}

public sealed class SetPrice() : GridAction<Item, PriceForm>("Set price")
{
    public override Expression<Func<Item, bool>> AppliesTo => item => item.State != State.Sold;

    public override Task<string?> RunAsync(IQueryable<Item> selected, PriceForm form, GridActionContext context)
    {
        if (form.Price == 14) context.ModelState.AddModelError(nameof(form.Price), "Refused by the handler.");
        var rows = context.ModelState.IsValid ? selected.ToList() : [];
        rows.ForEach(item => item.Price = form.Price);
        return Task.FromResult<string?>($"{rows.Count} repriced.");
    }
}

public sealed class Shelve() : GridAction<Item>("Shelve")
{
    public override string Confirm => "Shelve these?";

    public override bool IsAllowed(ClaimsPrincipal user) => user.IsInRole("boss");

    public override Task<string?> RunAsync(IQueryable<Item> selected, GridActionContext context)
    {
        foreach (var item in selected) item.Shelf = 9;
        return Task.FromResult<string?>("Shelved.");
    }
}
