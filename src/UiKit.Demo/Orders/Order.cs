using System.ComponentModel.DataAnnotations;

namespace UiKit.Demo.Orders;

public enum OrderStatus { Pending, Paid, Shipped, Cancelled }

/// <summary>
/// Money is in cents and times are in UTC: SQLite keeps decimals and offsets as text, and would sort them wrongly.
/// </summary>
public sealed class Order
{
    public int Id { get; set; }

    public int CustomerId { get; set; }

    public Customer Customer { get; set; } = null!;

    public OrderStatus Status { get; set; }

    public DateTime PlacedAt { get; set; }

    public DateOnly? DeliverBy { get; set; }

    /// <summary>The sum of the lines, kept here so that the list can sort by an index.</summary>
    public long TotalCents { get; set; }

    public string? Notes { get; set; }

    public string? AttachmentName { get; set; }

    public Attachment? Attachment { get; set; }

    public List<OrderLine> Lines { get; set; } = [];

    /// <summary>That of the post which created it. Its unique index keeps a retry from creating another.</summary>
    public Guid? SubmissionId { get; set; }

    /// <summary>Rises with every change, so that one made to an older version is noticed.</summary>
    [ConcurrencyCheck]
    public int Version { get; set; }
}

public sealed class OrderLine
{
    public int Id { get; set; }

    public int OrderId { get; set; }

    public required string Product { get; set; }

    public int Quantity { get; set; }

    public long UnitCents { get; set; }

    public long TotalCents => Quantity * UnitCents;
}

/// <summary>A file's content, in a table of its own so that reading an order does not read it.</summary>
public sealed class Attachment
{
    [Key]
    public int OrderId { get; set; }

    public required byte[] Content { get; set; }
}

public sealed class Customer
{
    public int Id { get; set; }

    public required string Name { get; set; }

    public required string Email { get; set; }

    public required string City { get; set; }
}
