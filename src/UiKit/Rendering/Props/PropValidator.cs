using System.Collections;
using System.ComponentModel.DataAnnotations;
using System.Linq.Expressions;

namespace UiKit.Rendering;

/// <summary>
/// Checks one type's props: enums hold a member, validation attributes hold,
/// and <see cref="IValidatableObject"/> agrees.
/// </summary>
internal sealed class PropValidator(PropSet props)
{
    private readonly Prop[] _annotated =
        [.. props.All.Where(prop => prop.Validators.Length > 0 || (prop.MustBeGiven && prop.IsSlot))];
    private readonly Prop[] _slotsWithProps = [.. props.Slots.Where(prop => prop.SlotType!.IsSubclassOf(typeof(Slot)))];
    private Action<object>? _checkEnums;

    public void Validate(object target, RenderScope scope)
    {
        (_checkEnums ??= CompileEnumChecks())(target);
        if (_annotated.Length > 0 || target is IValidatableObject) CheckAnnotations(target, scope);
        foreach (var prop in _slotsWithProps)
        {
            if (prop.Get(target) is not { } value) continue;
            foreach (var slot in value as IEnumerable ?? new[] { value })
            {
                if (slot is not null) scope.Host.PropsOf(slot.GetType()).Validator.Validate(slot, scope);
            }
        }
    }

    private void CheckAnnotations(object target, RenderScope scope)
    {
        var context = new ValidationContext(target, props.Owner, scope.Http.RequestServices, null);
        foreach (var prop in _annotated)
        {
            var value = prop.Get(target);
            if (value is null && prop.MustBeGiven) throw props.Missing(prop);
            (context.MemberName, context.DisplayName) = (prop.Property.Name, prop.Name);
            foreach (var validator in prop.Validators)
            {
                if (validator.GetValidationResult(value, context) is not { } failure) continue;
                throw validator is RequiredAttribute
                    ? props.Missing(prop)
                    : props.Invalid(prop, value, failure.ErrorMessage ?? "");
            }
        }

        var results = (target as IValidatableObject)?.Validate(context);
        if (results?.FirstOrDefault(result => result is not null) is { } result)
        {
            throw result.MemberNames.Select(props.Find).ToList() is [{ } prop]
                ? props.Invalid(prop, prop.Get(target), result.ErrorMessage ?? "")
                : new PropException($"{props.Owner} has invalid props. {result.ErrorMessage}");
        }
    }

    private Action<object> CompileEnumChecks()
    {
        var target = Expression.Parameter(typeof(object));
        var checks = new List<Expression> { Expression.Empty() };
        foreach (var prop in props.All)
        {
            var type = Nullable.GetUnderlyingType(prop.Type) ?? prop.Type;
            if (!type.IsEnum || type.IsDefined(typeof(FlagsAttribute), inherit: false)) continue;

            Action<object> fail = owner => throw props.Invalid(prop, prop.Get(owner), Conversions.Advice(type, null));
            var value = prop.On(target);
            var members = Enum.GetValues(type)
                .Cast<object>()
                .Distinct()
                .Select(member => Expression.Constant(member))
                .ToList();
            if (members.Count == 0) continue;
            Expression check = Expression.Switch(
                Expression.Convert(value, type),
                defaultBody: Expression.Invoke(Expression.Constant(fail), target),
                Expression.SwitchCase(Expression.Empty(), members));
            checks.Add(type == prop.Type ? check : Expression.IfThen(Expression.Property(value, "HasValue"), check));
        }

        return Expression.Lambda<Action<object>>(Expression.Block(checks), target).Compile();
    }
}
