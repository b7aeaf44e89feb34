using UiKit.Benchmarks;
using UiKit.Benchmarks.Admin;

// Kept this small so that a process timing its first merge has loaded nothing else.
if (args is [Outside.FirstMergeArgument]) Outside.TimeFirstMerge();
else if (args is [FirstRequest.Argument, var stock]) FirstRequest.Serve(bool.Parse(stock));
else if (args is [StyleBuilds.Argument]) StyleBuilds.Print();
else if (args is [CheckedBuilds.Argument]) CheckedBuilds.Print();
else if (args is [InPlace.Argument]) InPlace.PrintWithTheListsWeight();
else if (args is [Report.GridArgument]) Report.PrintTheGrids();
else if (args is [AdminReport.Argument]) AdminReport.PrintAsync().GetAwaiter().GetResult();
else if (args is [ImportReport.Argument]) ImportReport.PrintAsync().GetAwaiter().GetResult();
else if (args is [WidgetReport.Argument]) WidgetReport.PrintAsync().GetAwaiter().GetResult();
else if (args is [AdminReport.ServeArgument, var hasAdmin]) AdminReport.ServeAsync(bool.Parse(hasAdmin)).GetAwaiter().GetResult();
else Report.Print();
