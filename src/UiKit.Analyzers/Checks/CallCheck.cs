using Microsoft.CodeAnalysis.Operations;
using UiKit.Text;

namespace UiKit.Analyzers;

/// <summary>Checks a call that renders a component by its name or type.</summary>
internal sealed class CallCheck(Catalog catalog, Reporter reporter)
{
    private const string Mvc = "Microsoft.AspNetCore.Mvc.";

    /// <summary>Shorter names are often one letter from another by chance, as "Cart" is from "Card".</summary>
    private const int ShortestTellingName = 5;

    private static readonly string[] Renderers =
    [
        "IViewComponentHelper", "Rendering.ViewComponentHelperExtensions", "Controller", "RazorPages.PageModel",
        "RazorPages.PageBase",
    ];

    public static bool RendersComponent(IMethodSymbol method) =>
        Renderers.Any(renderer => method.ContainingType.Is(Mvc + renderer));

    public void Run(IInvocationOperation call)
    {
        IOperation? Parameter(params string[] names) =>
            call.Arguments.FirstOrDefault(argument => names.Contains(argument.Parameter?.Name))?.Value;

        var which = Parameter("name", "componentName", "componentType");
        var arguments = Argument.In(Parameter("arguments"));
        var place = (which ?? call).Syntax.GetLocation();
        var type = which switch
        {
            null => call.TargetMethod.TypeArguments.FirstOrDefault(),
            ITypeOfOperation typeOf => typeOf.TypeOperand,
            { ConstantValue.Value: string name } => Named(name, arguments, place),
            _ => null,
        };
        if (arguments is null || type is not INamedTypeSymbol || !type.Extends(Symbols.Component)) return;
        Check(catalog.Describe(type), arguments, place);
    }

    private static bool LookLikeProps(List<Argument>? arguments, PropsType type)
    {
        var names = type.Props.Select(prop => prop.Name);
        return arguments?.Exists(argument => Hints.Nearest(argument.Name, names, mostEdits: 1) is not null) == true;
    }

    /// <summary>
    /// Where components may come from elsewhere, one of those may have this name or take it from the kit.
    /// There the arguments must point to the same component as the name.
    /// </summary>
    private INamedTypeSymbol? Named(string name, List<Argument>? arguments, Location place)
    {
        var (names, knowsAll) = (catalog.Names, catalog.Facts.KnowsAllComponents);
        if (names.Has(name))
        {
            if (names.Find(name) is not { } found) return null;
            var mayYield = !knowsAll && found.ContainingAssembly.IsKit();
            return !mayYield || LookLikeProps(arguments, catalog.Describe(found)) ? found : null;
        }

        if (names.Nearest(name, knowsAll ? null : 1) is not { } nearest) return null;
        if (names.Find(nearest) is not { } meant || !meant.Extends(Symbols.Component)) return null;
        if (knowsAll || (name.Length >= ShortestTellingName && LookLikeProps(arguments, catalog.Describe(meant))))
        {
            var message = $"There is no component {Hints.Quote(name)}. Did you mean '{nearest}'?";
            reporter.Report(place, Rules.UnknownComponent, message);
        }

        return null;
    }

    private void Check(PropsType type, List<Argument> arguments, Location place)
    {
        var check = new PropCheck(catalog, type);
        var absent = type.Required.ToList();
        var names = type.Props.Select(prop => prop.Name);
        foreach (var argument in arguments)
        {
            if (type.Find(argument.Name) is { } prop)
            {
                if (!argument.IsNull) absent.Remove(prop);
                CheckValue(check, prop, argument.Value);
                continue;
            }

            // One slip is one warning.
            absent.RemoveAll(each => each.Name == Hints.Nearest(argument.Name, names));
            reporter.Report(
                argument.Place,
                Rules.UnknownArgument,
                $"{type.Name} has no prop {Hints.Quote(argument.Name)}. {Hints.Choices("props", names, argument.Name)} "
                + "For an HTML attribute, use attributes = new { … }.");
        }

        foreach (var prop in absent) reporter.Report(place, check.Missing(prop, prop.Name));
    }

    private void CheckValue(PropCheck check, Prop prop, IOperation? value)
    {
        if (value is { ConstantValue.Value: { } constant, Type: { } type })
        {
            reporter.Report(value.Syntax.GetLocation(), check.OfConstant(prop, constant, type));
        }
        else if (value is { ConstantValue.HasValue: false } && Argument.In(value) is { } inner)
        {
            if (prop.SlotType is { } slot) Check(catalog.Describe(slot), inner, value.Syntax.GetLocation());
            if (!prop.IsClasses) return;
            inner.RemoveAll(part => part.IsNull);
            foreach (var part in inner) reporter.Report(part.Place, check.OfStyleSlot(part.Name));
        }
        else if (prop is { SlotType: not null, ItemType: not null } && value is IArrayCreationOperation array)
        {
            foreach (var item in array.Initializer?.ElementValues ?? []) CheckValue(check, prop, Argument.Unwrap(item));
        }
    }
}
