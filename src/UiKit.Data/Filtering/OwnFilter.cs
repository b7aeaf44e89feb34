namespace UiKit.Data;

/// <summary>A test of the app's own, which is on or off.</summary>
internal sealed class OwnFilter : Filter
{
    public OwnFilter(NamedTest test, GridRequest grid)
        : base(test.Name, grid.Locale.Translate(test.Label))
    {
        var values = Array.ConvertAll(grid.Address.ValuesOf(Name), text => Scalars.Parse<bool>(text));
        if (values.Contains(null)) Error = grid.Locale.Say("This is either true or false.");
        else if (values.Contains(true)) Test = test.Test(grid.Http).BodyFor(grid.Declared.Row);
    }

    public override string? Summary => null;
}
