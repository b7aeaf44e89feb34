namespace UiKit.Data;

/// <summary>The tab that is chosen.</summary>
internal sealed class ViewFilter : Filter
{
    public ViewFilter(GridRequest grid)
        : base(GridUrl.View, grid.Locale.Localize("View"))
    {
        // In a grid with no views, the name is the app's to use.
        var views = grid.Declared.Views;
        if (views.IsEmpty || grid.Url.ValueOf(Name) is not { } asked) return;

        Chosen = views.FirstOrDefault(view => view.Name.Equals(asked, StringComparison.OrdinalIgnoreCase));
        Predicate = Chosen?.Predicate(grid.Http).BodyFor(grid.Declared.Row);
        Error = Chosen is null ? grid.Locale.Localize("“{0}” is not one of the choices.", Quoted(asked)) : null;
    }

    public NamedPredicate? Chosen { get; }

    public override string? Summary => null;
}
