using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.EntityFrameworkCore;

namespace UiKit.Demo.Orders;

/// <summary>What a button asks of the form when there is no JavaScript to do it in the browser.</summary>
public enum FormStep { FindCustomer, AddLine }

/// <summary>What the form's page shows beside the form.</summary>
/// <param name="Order">The saved order; null for a new one.</param>
/// <param name="Customers">The chosen customer, and any that were searched for without JavaScript.</param>
/// <param name="Find">The text of that search.</param>
/// <param name="Found">How many it found.</param>
public sealed record OrderFormPage(Order? Order, IReadOnlyList<SelectListItem> Customers, string? Find, int? Found);

/// <summary>What both controllers of orders need.</summary>
public static class OrderPages
{
    public static IQueryable<Order> Whole(this IQueryable<Order> orders) =>
        orders.Include(order => order.Customer).Include(order => order.Lines.OrderBy(line => line.Id));

    public static ViewResult Missing(this Controller controller, int id)
    {
        var page = controller.View("/Views/Orders/Missing.cshtml", id);
        page.StatusCode = StatusCodes.Status404NotFound;
        return page;
    }
}
