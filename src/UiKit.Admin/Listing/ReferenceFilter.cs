using UiKit.Data;

namespace UiKit.Admin;

/// <summary>Filters a list by a reference. Its choices are searched on the server, within the user's scope.</summary>
internal sealed class ReferenceFilter(ReferenceField reference, string name, AdminRequest request)
    : GridFilter(reference.LabelFor(request.Words, isAlone: true), name)
{
    private const int MostChosen = 100;

    public override GridCondition? Parse(GridFilterContext context)
    {
        if (context.Values.Count > MostChosen)
        {
            return GridCondition.Invalid(context.Localize("Choose at most {0}.", MostChosen));
        }

        if (context.Values.FirstOrDefault(text => reference.TargetKey.Read(text) is null) is { } unreadable)
        {
            return GridCondition.Invalid(
                context.Localize("“{0}” is not one of the choices.", Graphemes.Shorten(unreadable, 41)));
        }

        object?[][] keys = [.. context.Values.Select(text => reference.TargetKey.Read(text)!)];

        // Otherwise a URL could ask which records refer to one that the user may not view.
        Expression? IsVisible(Expression row) =>
            request.Access.MayHideTarget(reference.Key)
                ? request.Access.TargetOf(reference.Key, reference.OwnerIn(row)).Any()
                : null;
        Expression Matches(Expression row) => Trees.All(Trees.IsAmong(reference.PartsIn(row), keys), IsVisible(row))!;
        return GridCondition.For(rows => Trees.Lambda(rows.ElementType, Matches));
    }

    public override async ValueTask<GridChoices?> GetChoicesAsync(
        GridFilterContext context, IQueryable rows, CancellationToken cancellationToken)
    {
        var lookup = new Lookup(request, reference);
        var chosen = await lookup.FindAsync(context.Values.Take(MostChosen));
        var matches = context.Search is { } words ? await lookup.SearchAsync(words) : [];
        return new(Choice.ItemsOf(chosen.Values.Concat(matches))) { IsPartial = true };
    }
}
