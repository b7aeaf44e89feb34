using System.Text.Json;
using Microsoft.Data.Sqlite;

namespace UiKit.Demo.Orders;

/// <summary>
/// Makes up two years of orders, ending now.
/// The database does the work, which is many times faster than sending it rows.
/// </summary>
public static class SampleOrders
{
    private static readonly string[] Places =
    [
        "Alder", "Amber", "Birch", "Blue Harbour", "Cedar", "Copper", "Dune", "Elm Street", "Fern",
        "Granite", "Hazel", "Iron Bridge", "Juniper", "Kestrel", "Lakeside", "Maple", "North Gate",
        "Oak Hill", "Pine", "Quarry", "Redwood", "Silver Bay", "Thistle", "Upland", "Willow",
    ];

    private static readonly string[] Trades =
    [
        "Architects", "Bakery", "Books", "Clinic", "Coffee", "Cycles", "Dental", "Design", "Foods", "Freight",
        "Gardens", "Hotel", "Labs", "Legal", "Media", "Motors", "Print", "Robotics", "School", "Studio",
    ];

    private static readonly string[] Cities =
        ["Austin", "Boston", "Chicago", "Denver", "Portland", "Raleigh", "San Diego", "Seattle"];

    /// <remarks>
    /// "dice" is a hash of the order's number, so every reset gives the same orders.
    /// The square root makes the shop grow: orders come closer together towards the present.
    /// </remarks>
    private const string Rows = """
        INSERT INTO Customers (Name, Email, City)
        SELECT
            value,
            'orders@' || replace(lower(value), ' ', '-') || '.example',
            @cities ->> (key % json_array_length(@cities))
        FROM json_each(@names);

        CREATE TEMP TABLE Products (Id INTEGER PRIMARY KEY, Name, Cents);
        INSERT INTO Products VALUES
            (0, 'Standing desk', 54900), (1, 'Task chair', 28900), (2, 'Desk lamp', 4950), (3, 'Monitor arm', 8900),
            (4, 'Filing cabinet', 17500), (5, 'Whiteboard', 12900), (6, 'Cable tray', 2425), (7, 'Footrest', 3499),
            (8, 'Bookshelf', 21000), (9, 'Acoustic panel', 6575);

        CREATE TEMP TABLE Draws AS
        WITH RECURSIVE Numbers (Id) AS
            (SELECT 1 WHERE @count > 0 UNION ALL SELECT Id + 1 FROM Numbers WHERE Id < @count)
        SELECT Id, mixed * mixed % 2147483647 AS dice, 730 * (1 - sqrt(1.0 * Id / @count)) AS age
        FROM (SELECT Id, Id * 2654435761 % 2147483629 AS mixed FROM Numbers);

        INSERT INTO OrderLine (OrderId, Product, Quantity, UnitCents)
        SELECT Draws.Id, Name, 1 + (dice >> (2 * column1 + 8)) % 4, Cents
        FROM Draws CROSS JOIN (VALUES (0), (1), (2)) CROSS JOIN Products
        WHERE column1 <= dice / 7 % 3 AND Products.Id = (dice / 1009 + 3 * column1) % 10;

        INSERT INTO Orders (Id, CustomerId, Status, PlacedAt, DeliverBy, TotalCents, Version)
        SELECT Id,
            1 + dice / 101 % (SELECT count(*) FROM Customers),
            CASE
                WHEN dice % 97 < 6 THEN @Cancelled
                WHEN dice % 97 < 36 AND age < 7 THEN @Pending
                WHEN dice % 97 < 76 AND age < 14 THEN @Paid
                ELSE @Shipped
            END,
            strftime('%Y-%m-%d %H:%M:00', julianday('now') - age),
            date(julianday('now') - age + 5 + dice % 17),
            Total,
            1
        FROM Draws
        JOIN (SELECT OrderId, sum(Quantity * UnitCents) AS Total FROM OrderLine GROUP BY OrderId) ON OrderId = Id;
        """;

    /// <param name="connection">An open connection to an empty database.</param>
    /// <param name="schema">The script that makes its tables and indexes.</param>
    /// <param name="count">How many orders to make.</param>
    public static void Fill(SqliteConnection connection, string schema, int count)
    {
        // An index is much quicker to make once its rows are there.
        var steps = schema.Split(';').ToLookup(step => step.Contains(" INDEX ", StringComparison.Ordinal));
        string[] script =
        [
            "PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; PRAGMA foreign_keys = OFF; "
            + "PRAGMA temp_store = MEMORY; BEGIN",
            .. steps[false],
            Rows,
            .. steps[true],
            "ANALYZE main; COMMIT; PRAGMA journal_mode = WAL",
        ];

        using var command = new SqliteCommand(string.Join(';', script), connection);
        var names = Places.SelectMany(place => Trades.Select(trade => $"{place} {trade}"));
        command.Parameters.AddWithValue("@names", JsonSerializer.Serialize(names));
        command.Parameters.AddWithValue("@cities", JsonSerializer.Serialize(Cities));
        command.Parameters.AddWithValue("@count", count);
        foreach (var status in Enum.GetValues<OrderStatus>())
        {
            command.Parameters.AddWithValue($"@{status}", (int)status);
        }

        command.ExecuteNonQuery();
    }
}
