namespace UiKit.Tailwind;

/// <summary>
/// Fits utilities into a page that is not Tailwind's: inside components only, and at peace with Bootstrap.
/// </summary>
/// <param name="utilities">The classes that have rules.</param>
/// <param name="kitClasses">Those that keep Tailwind's meaning on a component, whatever else defines them.</param>
internal sealed class Confinement(HashSet<string> utilities, HashSet<string> kitClasses)
{
    private const int RulesBeforeACopy = 40;
    private const string InComponents = ":where([data-ui],[data-ui] *)";
    private const string OnParts = ":where([data-ui],[data-ui] [data-slot])";

    /// <summary>
    /// "page" is the root of a page that has Bootstrap; "class" is each of its classes,
    /// then the properties it makes important.
    /// </summary>
    private readonly Record _bootstrap = new(File.ReadAllLines(Settings.KitFile("bootstrap.txt")));

    private string BootstrapPage => _bootstrap["page"][0];

    private Dictionary<string, string[]> BootstrapClasses =>
        field ??= _bootstrap["class"].Select(line => line.Split(' '))
            .ToDictionary(words => words[0], words => words[1..]);

    /// <summary>
    /// The utilities are in no layer, since a page's unlayered <c>a { color: … }</c> would beat any that was.
    /// </summary>
    public List<CssNode> Confine(List<CssNode> sheet, bool keepOthers)
    {
        CssNode? Confined(CssNode rule) => Restrict(rule, ConditionFor) ?? (keepOthers ? rule : null);
        var confined = CssNode.MapRules(sheet, Confined, keepOthers);
        return [.. WithFallbacks(confined), new("@layer uikit.guard", Guards())];
    }

    /// <summary>
    /// For a sheet that serves the whole page: beside Bootstrap, the names that both have stay Bootstrap's.
    /// </summary>
    public List<CssNode> Yield(List<CssNode> sheet)
    {
        string UnlessBootstraps(string name) => BootstrapClasses.ContainsKey(name) ? WithoutBootstrap() : "";
        return CssNode.MapRules(sheet, rule => Restrict(rule, UnlessBootstraps) ?? rule, true);
    }

    /// <summary>The shorthand that a property belongs to.</summary>
    private static string FamilyOf(string property) => property switch
    {
        "row-gap" or "column-gap" => "gap",
        "top" or "right" or "bottom" or "left" => "inset",
        _ => property.Split('-')[0],
    };

    private string WithoutBootstrap() => $":where(:not({BootstrapPage} *))";

    private string ConditionFor(string name)
    {
        // These two are other frameworks' too, and would wreck the content that an app puts in a component.
        var place = name is "container" or "collapse" ? OnParts : InComponents;
        return BootstrapClasses.ContainsKey(name) && !kitClasses.Contains(name) ? place + WithoutBootstrap() : place;
    }

    private CssNode? Restrict(CssNode rule, Func<string, string> conditionFor) =>
        Selectors.UtilityOf(rule.Text, utilities) is var (name, written)
            ? rule with { Text = Selectors.Restrict(rule.Text, written, conditionFor(name)) }
            : null;

    /// <summary>
    /// Bootstrap defines p-4, border, bg-white and more, with other values and !important.
    /// An important revert-layer outranks those, and falls back to the layer before it: see
    /// <see cref="WithFallbacks"/>.
    /// </summary>
    private List<CssNode> Guards()
    {
        var shared = BootstrapClasses
            .Where(entry => entry.Value.Length > 0)
            .Where(entry => utilities.Contains(entry.Key) && kitClasses.Contains(entry.Key));
        var guards = shared.GroupBy(entry => string.Join(' ', entry.Value), entry => "." + entry.Key)
            .Select(same => Guard($":is({string.Join(',', same)})", same.Key.Split(' ')));

        // Bootstrap 4's a:hover outranks any one class.
        return [.. guards, Guard("a:hover", ["color", "text-decoration"])];
    }

    private CssNode Guard(string selector, string[] properties) => new(
        $"{BootstrapPage} {selector}{OnParts}",
        [.. properties.Select(property => new CssNode($"{property}:revert-layer!important"))]);

    /// <summary>
    /// Follows each run of rules with a layered copy of whatever in it a guard could revert.
    /// So close, it compresses well.
    /// </summary>
    private IEnumerable<CssNode> WithFallbacks(List<CssNode> sheet)
    {
        var families = Guards()
            .SelectMany(guard => guard.Children!)
            .Select(declaration => FamilyOf(declaration.Property))
            .ToHashSet();
        bool IsOfAFamily(CssNode declaration) => families.Contains(FamilyOf(declaration.Property));
        CssNode? Copy(CssNode rule) => Selectors.UtilityOf(rule.Text, utilities) is not null
            && rule.Children!.FindAll(IsOfAFamily) is { Count: > 0 } kept
                ? rule with { Children = kept }
                : null;

        var plainLinks = new CssNode($":where(a){OnParts}", [new("color:inherit"), new("text-decoration:none")]);
        yield return new("@layer uikit.own", [plainLinks]);
        foreach (var run in sheet.Chunk(RulesBeforeACopy))
        {
            foreach (var node in run) yield return node;
            if (CssNode.MapRules([.. run], Copy, keepOthers: false) is { Count: > 0 } copy)
            {
                yield return new("@layer uikit.own", copy);
            }
        }
    }
}
