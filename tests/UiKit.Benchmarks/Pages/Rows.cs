using System.ComponentModel.DataAnnotations;

namespace UiKit.Benchmarks;

public sealed record OrderRow(int Id, string Customer, bool IsPaid, DateOnly Placed, decimal Total)
{
    public static readonly OrderRow[] Fifty = First(50);

    private static readonly string[] Actions = ["Details", "Edit", "Ship", "Delete"];

    public string Status => IsPaid ? "Paid" : "Pending";

    public static OrderRow[] First(int count) =>
        [.. Enumerable.Range(1001, count).Select(id => new OrderRow(id, $"Customer {id}", id % 3 > 0, new(2026, 12, 1), id + 0.5m))];

    public string?[] Addresses(Func<string, object, string?> route) => Array.ConvertAll(Actions, action => route(action, new { Id }));
}

public sealed class Contact
{
    [StringLength(80)]
    public string Name { get; set; } = "Accounts";

    [EmailAddress]
    public string Email { get; set; } = "accounts@example.com";

    public string? City { get; set; } = "Denver";

    [Range(1, 999)]
    public int Seats { get; set; } = 12;
}
