namespace UiKit.Data;

/// <summary>A test of the app's own, which is on or off.</summary>
internal sealed class OwnFilter : Filter
{
    public OwnFilter(NamedPredicate predicate, GridRequest grid)
        : base(predicate.Name, grid.Locale.Translate(predicate.Label))
    {
        var values = Array.ConvertAll(grid.Url.ValuesOf(Name), text => Scalars.Parse<bool>(text));
        if (values.Contains(null)) Error = grid.Locale.Localize("This is either true or false.");
        else if (values.Contains(true)) Predicate = predicate.Predicate(grid.Http).BodyFor(grid.Declared.Row);
    }

    public override string? Summary => null;
}
