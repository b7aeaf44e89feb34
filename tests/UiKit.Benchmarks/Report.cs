namespace UiKit.Benchmarks;

/// <summary>Prints each figure beside its baseline and its target.</summary>
internal sealed class Report(List<Round> rounds)
{
    public const string GridArgument = "--grid";

    public static void PrintTheGrids()
    {
        var report = new Report(Round.RunAll(typeof(Grids), typeof(FilteredGrids), typeof(Lookups)));
        foreach (var (rows, target) in new[] { (50, 3.9), (500, 18.8) })
        {
            var (work, grid) = ($"the grid's view, {rows} rows", nameof(Grids.GridView) + rows);
            report.Faster(work, grid, "partials", nameof(Grids.Partials) + rows, target);
            report.Faster(work, grid, "partials that share a menu", nameof(Grids.SharedMenu) + rows, 1);
            report.Faster(work, grid, "QuickGrid", nameof(Grids.QuickGrid) + rows, 1);
        }

        var row = Grids.RowBytesAsync().GetAwaiter().GetResult();
        Console.WriteLine($"| a row's HTML | {row / 1000:F2} KB | | | at most 1.2 KB: {Verdict(row <= 1200)} |");
        var more = Grids.RowBytesAsync(isEditable: true).GetAwaiter().GetResult() - row;
        Console.WriteLine($"| two editable cells in that row | {more:F0} B more | | | at most 300 B: {Verdict(more <= 300)} |");
        report.PrintFixedCost();
        report.Cost("a list with a lookup", nameof(Lookups.WithLookup), "without it", nameof(Lookups.WithoutLookup), 1.1);
        report.Cost("the same, with a choice", nameof(Lookups.OneChosen), "filtered by the app", nameof(Lookups.OneCustomer), null);
        Console.WriteLine($"| a search of its 100,000 records | {report.Median(nameof(Lookups.SearchCustomers))} | | | |");
        Million.PrintAsync().GetAwaiter().GetResult();
    }

    public static void Print()
    {
        var report = new Report(Round.RunAll(typeof(Pages), typeof(Posts), typeof(Rendering), typeof(Classes)));
        const string Button = nameof(Rendering.InvokeButton);
        Console.WriteLine("\n| work | UiKit | baseline | ratio (range) | target |\n| --- | --- | --- | --- | --- |");
        PrintTheGrids();
        report.Faster("those 50 rows in `ui-table`", nameof(Pages.OrdersTags), "partials", nameof(Pages.OrdersStock), 1);
        report.Faster("200 `<ui-field>`", nameof(Pages.FieldsTags), "MVC's tag helpers", nameof(Pages.FieldsStock), 1);
        report.Cost("a row in a post of 1,000", nameof(Posts.PostTenTimes), "in one of 100", nameof(Posts.PostLarge), 1.5);
        FirstRequest.Print();
        InPlace.PrintWithTheListsWeight();
        report.Faster("Button by name", Button, "stock view component", nameof(Rendering.InvokeStock), 5, mostBytes: 499);
        report.Cost("Button by name", Button, "inline markup", nameof(Rendering.Inline), 3);
        report.Cost("`<ui-button>`", nameof(Rendering.ButtonTag), "bare tag helper", nameof(Rendering.BareTag), 1.25);
        report.Cost("Card with three slots, by name", nameof(Rendering.CardComponent), "partial", nameof(Rendering.CardPartial), null);
        report.Cost("Card with three slots, as four tags", nameof(Rendering.CardTag), "partial", nameof(Rendering.CardPartial), null);
        report.Faster("typed variant lookup", nameof(Classes.Lookup), "tailwind-variants", "lookup", 5, mostBytes: 0);
        report.Faster("merging a new list of 20", nameof(Classes.Merge), "tailwind-variants' `twMerge`", "variantsMerge", 3);
        report.Faster("merging a new list of 20", nameof(Classes.Merge), "tailwind-merge", "tailwindMerge", 3);
        report.Cost("Button, 10,000 on a page", nameof(Rendering.InvokeButtonTenThousand), "1,000 on a page", Button, 1.25);
        report.Cost("Button, 500 more component types", nameof(Rendering.InvokeButtonAmong500Types), "the kit's alone", Button, 1.25);
        report.Cost("merging 100,000 classes, each", nameof(Classes.MergeHundredThousand), "1,000 classes", nameof(Classes.MergeThousand), 2);

        var first = Outside.FirstMergeMilliseconds();
        var alert = Outside.AssetBytesAsync("gzip", "loader.js", "stimulus.js", "controllers/ui-alert.js").GetAwaiter().GetResult();
        var loader = Outside.AssetBytesAsync("gzip", "loader.js").GetAwaiter().GetResult();
        Console.WriteLine($"| first merge in a new process | {first:F1} ms | | | under 30 ms: {Verdict(first < 30)} |");
        Console.WriteLine($"| JavaScript for one dismissible Alert, gzipped | {alert / 1000.0:F1} KB | | | under 15 KB: {Verdict(alert < 15_000)} |");
        Console.WriteLine($"| JavaScript where no controller is used, gzipped | {loader / 1000.0:F1} KB | | | |");
        foreach (var encoding in (string[])["br", "gzip"])
        {
            var styles = Outside.AssetBytesAsync(encoding, "uikit.css").GetAwaiter().GetResult();
            Console.WriteLine($"| the kit's stylesheet, {encoding} | {styles / 1000.0:F1} KB | | | under 15 KB: {Verdict(styles < 15_000)} |");
        }
    }

    public static string Verdict(bool met) => met ? "met" : "**missed**";

    /// <summary>A cost of half the 0.3.0 grid's, which took 53% as long at 50 rows as at 500, gives 38%.</summary>
    private void PrintFixedCost()
    {
        const string View = nameof(FilteredGrids.FilteredView);
        Cost("a grid with three filters, 50 rows", View + 50, "500 rows", View + 500, 0.38);
        var (few, many) = (Median(View + 50).Nanoseconds, Median(View + 500).Nanoseconds);
        Console.WriteLine($"| its cost without any rows | {(few - ((many - few) / 9)) / 1000:N0} µs | | | |");
    }

    private void Faster(string work, string kit, string name, string baseline, double target, int? mostBytes = null)
    {
        var (ratio, range) = Ratio(baseline, kit, "F1");
        var memory = mostBytes switch { null => "", 0 => ", 0 B", _ => $", under {mostBytes + 1} B" };
        var met = ratio >= target && !(Median(kit).Bytes > mostBytes);
        Console.WriteLine($"| {work} | {Median(kit)} | {name}: {Median(baseline)} | {ratio:F1}× as fast {range} | {target}×{memory}: {Verdict(met)} |");
    }

    private void Cost(string work, string kit, string name, string baseline, double? target)
    {
        var (ratio, range) = Ratio(kit, baseline, "F2");
        var verdict = target is null ? "none" : $"at most {target}×: {Verdict(ratio <= target)}";
        Console.WriteLine($"| {work} | {Median(kit)} | {name}: {Median(baseline)} | {ratio:F2}× the time {range} | {verdict} |");
    }

    private Figure Median(string name) => rounds.Select(round => round[name]).OrderBy(figure => figure.Nanoseconds).ElementAt(rounds.Count / 2);

    private (double Median, string Range) Ratio(string above, string below, string format)
    {
        var ratios = rounds.Select(round => round[above].Nanoseconds / round[below].Nanoseconds).Order().ToList();
        return (ratios[ratios.Count / 2], $"({ratios[0].ToString(format, null)}–{ratios[^1].ToString(format, null)})");
    }
}
