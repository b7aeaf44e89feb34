using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Mvc;
using UiKit.Controls;

namespace UiKit.Demo.Orders;

/// <summary>An order as people edit it.</summary>
public sealed class OrderForm : IValidatableObject
{
    [Display(Name = "Customer")]
    [Required(ErrorMessage = "Choose a customer.")]
    public int? CustomerId { get; set; }

    [EnumDataType(typeof(OrderStatus))]
    public OrderStatus Status { get; set; }

    [Display(Name = "Placed (UTC)")]
    [Required(ErrorMessage = "Enter when the order was placed.")]
    public DateTime? PlacedAt { get; set; }

    [Display(Name = "Deliver by")]
    [ShowWhen(nameof(Status), OrderStatus.Pending, OrderStatus.Paid)]
    public DateOnly? DeliverBy { get; set; }

    [Display(Name = "Items")]
    [MinLength(1, ErrorMessage = "Add at least one item.")]
    [MaxLength(50, ErrorMessage = "An order holds at most 50 items.")]
    public List<LineForm> Lines { get; set; } = [];

    [DataType(DataType.MultilineText)]
    [StringLength(2000, ErrorMessage = "Keep the notes to 2,000 characters.")]
    public string? Notes { get; set; }

    [Display(Description = "Such as the purchase order.")]
    [UiFile(MaxBytes = 5 * 1024 * 1024)]
    public IFormFile? Attachment { get; set; }

    public bool RemoveAttachment { get; set; }

    /// <summary>The version that the person was shown.</summary>
    [HiddenInput]
    public int Version { get; set; }

    private string? AttachmentName => Attachment?.FileName.Split('/', '\\')[^1];

    /// <summary>The sum of the items that are complete.</summary>
    public long TotalCents() => Lines.Sum(line => line.TotalCents());

    public static DateTime ThisMinute() =>
        new(DateTime.UtcNow.Ticks / TimeSpan.TicksPerMinute * TimeSpan.TicksPerMinute, DateTimeKind.Utc);

    public static OrderForm Of(Order order) => new()
    {
        CustomerId = order.CustomerId,
        Status = order.Status,
        PlacedAt = order.PlacedAt,
        DeliverBy = order.DeliverBy,
        Lines =
        [
            .. order.Lines.Select(line => new LineForm
            {
                Product = line.Product,
                Quantity = line.Quantity,
                UnitPrice = line.UnitCents / 100m,
            }),
        ],
        Notes = order.Notes,
        Version = order.Version,
    };

    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext)
    {
        var isOpen = Status is OrderStatus.Pending or OrderStatus.Paid;
        if (isOpen && PlacedAt is { } placed && DeliverBy < DateOnly.FromDateTime(placed))
        {
            yield return new(SetDeliveryDate.TooEarly, [nameof(DeliverBy)]);
        }
    }

    /// <summary>Writes a valid form into an order.</summary>
    public async Task ApplyAsync(Order order)
    {
        (order.CustomerId, order.Status, order.Notes) = (CustomerId!.Value, Status, Notes);
        (order.PlacedAt, order.DeliverBy) = (PlacedAt!.Value, DeliverBy);
        order.Lines = [.. Lines.Select(line => line.ToLine())];
        order.TotalCents = order.Lines.Sum(line => line.TotalCents);
        order.Version++;
        if (RemoveAttachment) (order.AttachmentName, order.Attachment) = (null, null);
        if (Attachment is null) return;

        using var content = new MemoryStream();
        await Attachment.CopyToAsync(content);
        order.AttachmentName = AttachmentName;
        order.Attachment = new() { Content = content.ToArray() };
    }

    /// <summary>Whether an order is still just what this form would create. A file is known by its name.</summary>
    public bool HasCreated(Order order) =>
        order.AttachmentName == AttachmentName && !ValueDifferencesFrom(order).Any();

    /// <summary>Whether saving this form would leave an order as it is.</summary>
    public bool ChangesNothingIn(Order order) => Attachment is null && !DifferencesFrom(order).Any();

    /// <summary>What someone else has saved, wherever saving this form would change it.</summary>
    public IEnumerable<string> DifferencesFrom(Order saved) =>
        saved.AttachmentName is { } file && (RemoveAttachment || Attachment is not null)
            ? ValueDifferencesFrom(saved).Append($"The saved attachment is {file}.")
            : ValueDifferencesFrom(saved);

    private IEnumerable<string> ValueDifferencesFrom(Order saved)
    {
        static string Listed(IEnumerable<OrderLine> lines) =>
            string.Join(", ", lines.Select(line => $"{line.Quantity} × {line.Product} at {line.UnitCents.Money()}"));

        if (CustomerId != saved.CustomerId) yield return $"The saved customer is {saved.Customer.Name}.";
        if (Status != saved.Status) yield return $"The saved status is {saved.Status}.";
        if (PlacedAt != saved.PlacedAt) yield return $"The saved time of placing is {saved.PlacedAt.Moment()}.";
        if (DeliverBy != saved.DeliverBy)
        {
            yield return $"The saved delivery date is {saved.DeliverBy?.Day() ?? "empty"}.";
        }

        if (Listed(Lines.Select(line => line.ToLine())) != Listed(saved.Lines))
        {
            yield return $"The saved items are {Listed(saved.Lines)}.";
        }

        if (Notes != saved.Notes)
        {
            yield return saved.Notes is null ? "The saved notes are empty." : $"The saved notes are: {saved.Notes}";
        }
    }
}

public sealed class LineForm : IValidatableObject
{
    [Required(ErrorMessage = "Enter a product.")]
    [StringLength(80, ErrorMessage = "Keep the product to 80 characters.")]
    public string? Product { get; set; }

    [Required(ErrorMessage = "Enter a quantity.")]
    [Range(1, 9999, ErrorMessage = "Enter a quantity from 1 to 9,999.")]
    public int? Quantity { get; set; } = 1;

    [Display(Name = "Unit price")]
    [DataType(DataType.Currency)]
    [Required(ErrorMessage = "Enter a unit price.")]
    [Range(0.0, 1_000_000.0, ErrorMessage = "Enter a price from 0 to 1,000,000.")]
    public decimal? UnitPrice { get; set; }

    /// <summary>Checked only without JavaScript, where the repeater's own buttons cannot work.</summary>
    public bool Remove { get; set; }

    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext) =>
        UnitPrice is { } price && decimal.Round(price, 2) != price
            ? [new("Enter a price in whole cents.", [nameof(UnitPrice)])]
            : [];

    public long TotalCents() =>
        Quantity is >= 0 and <= 9999 && UnitPrice is >= 0 and <= 1_000_000 ? (long)(Quantity * UnitPrice * 100) : 0;

    public OrderLine ToLine() =>
        new() { Product = Product!.Trim(), Quantity = Quantity!.Value, UnitCents = (long)(UnitPrice!.Value * 100) };
}
