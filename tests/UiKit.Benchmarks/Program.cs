using UiKit.Benchmarks;

// Kept this small so that a process timing its first merge has loaded nothing else.
if (args is [Outside.FirstMergeArgument]) Outside.TimeFirstMerge();
else if (args is [StyleBuilds.Argument]) StyleBuilds.Print();
else Report.Print();
