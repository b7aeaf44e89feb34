using System.ComponentModel.DataAnnotations;

namespace UiKit.Benchmarks;

public sealed record OrderRow(int Id, string Customer, bool IsPaid, string Placed, string Total)
{
    public static readonly OrderRow[] Fifty =
        [.. Enumerable.Range(1001, 50).Select(id => new OrderRow(id, $"Customer {id}", id % 3 > 0, "Dec 1, 2026", $"${id}.50"))];

    public string Status => IsPaid ? "Paid" : "Pending";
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
