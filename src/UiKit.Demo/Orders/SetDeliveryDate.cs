using System.ComponentModel.DataAnnotations;
using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore;
using UiKit.Data;

namespace UiKit.Demo.Orders;

/// <summary>Asks for a date, and gives it to each selected order that is still to be shipped.</summary>
public sealed class SetDeliveryDate() : GridAction<Order, DeliveryForm>("Reschedule")
{
    public const string TooEarly = "Choose a delivery date on or after the day that the order was placed.";

    public override string Icon => "calendar";

    public override bool IsRowAction => false;

    public override Expression<Func<Order, bool>> AppliesTo => order => order.Status <= OrderStatus.Paid;

    public static async Task<bool> IsTooEarlyAsync(IQueryable<Order> orders, DateOnly? day) =>
        day?.ToDateTime(TimeOnly.MaxValue) is { } end && await orders.AnyAsync(order => order.PlacedAt > end);

    public static Task<int> SaveAsync(IQueryable<Order> orders, DateOnly? day) => orders.ExecuteUpdateAsync(set => set
        .SetProperty(order => order.DeliverBy, day)
        .SetProperty(order => order.Version, order => order.Version + 1));

    public override async Task<string?> RunAsync(IQueryable<Order> selected, DeliveryForm form, GridActionContext context)
    {
        if (await IsTooEarlyAsync(selected, form.DeliverBy))
        {
            context.ModelState.AddModelError(nameof(form.DeliverBy), TooEarly);
            return null;
        }

        var count = await SaveAsync(selected, form.DeliverBy);
        if (count == 0) context.ModelState.AddModelError("", "None of these orders is still to be shipped.");
        return $"{count.Orders()} now due by {form.DeliverBy!.Value.Day()}.";
    }
}

public sealed class DeliveryForm
{
    [Display(Name = "Deliver by", Description = "Shipped and cancelled orders are left as they are.")]
    [Required(ErrorMessage = "Enter a date.")]
    public DateOnly? DeliverBy { get; set; }
}
