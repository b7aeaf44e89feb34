namespace UiKit.Admin.Tests;

/// <summary>A list cannot be sorted by a binary key, so it is sorted by its other columns.</summary>
public class BinaryKeyTests
{
    [Fact]
    public async Task The_rows_are_not_sorted_by_a_field_that_a_derived_type_hides()
    {
        static void Configure(AdminBuilder admin) => admin.AllResources()
            .Resource<SealedBid>(bids => bids.Field(bid => bid.Amount, field => field.VisibleTo("Managers")));
        await using var site = new Site<AuctionDb>(Database.Sqlite, Configure).Add(
            new SealedBid { Id = [1], Amount = 424242, Name = "Alder" },
            new SealedBid { Id = [2], Amount = 7, Name = "Birch" });

        var list = await site.Visitor().GetAsync("/admin/bids");
        Assert.DoesNotContain("424242", list.Body);
        Assert.Equal(["Alder", "Birch"], list.Rows);
        Assert.Equal(["Birch", "Alder"], (await site.Visitor("bob.Managers").GetAsync("/admin/bids")).Rows);
    }

    public class Bid
    {
        public byte[] Id { get; set; } = [];

        public int Amount { get; set; }

        public string Name { get; set; } = "";
    }

    public class SealedBid : Bid;

    public class AuctionDb(DbContextOptions<AuctionDb> options) : DbContext(options)
    {
        public DbSet<Bid> Bids => Set<Bid>();

        public DbSet<SealedBid> SealedBids => Set<SealedBid>();
    }
}
