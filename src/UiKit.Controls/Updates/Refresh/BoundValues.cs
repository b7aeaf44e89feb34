using System.Collections;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Abstractions;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.Extensions.DependencyInjection;

namespace UiKit.Controls;

/// <summary>
/// What a post's properties held before the handler ran. A field shows the text that was posted,
/// so that text has to go wherever the handler then sets another value.
/// </summary>
internal sealed class BoundValues
{
    private readonly List<(string Name, Func<object?> Read, object? Value)> _values = [];
    private readonly HashSet<object> _seen = new(ReferenceEqualityComparer.Instance);
    private readonly ModelStateDictionary _state;

    public BoundValues(ActionContext action, IDictionary<string, object?> arguments, object owner)
    {
        _state = action.ModelState;
        var metadata = action.HttpContext.RequestServices.GetRequiredService<IModelMetadataProvider>();
        foreach (var (name, value) in arguments)
        {
            var parameter = action.ActionDescriptor.Parameters.FirstOrDefault(each => each.Name == name);
            if (value is null || !MayBePosted(parameter)) continue;
            var prefix = parameter?.BindingInfo?.BinderModelName ?? name;
            AddModel(prefix, metadata.GetMetadataForType(value.GetType()), value);
        }

        var properties = metadata.GetMetadataForType(owner.GetType()).Properties;
        foreach (var bound in action.ActionDescriptor.BoundProperties.Where(MayBePosted))
        {
            if (properties[bound.Name] is not { PropertyGetter: { } read } property) continue;
            var name = bound.BindingInfo?.BinderModelName ?? bound.Name;
            Remember(name, property, () => read(owner));
            AddModel(name, property, read(owner));
        }
    }

    public void ForgetTextOfChanged(ModelStateDictionary state)
    {
        foreach (var (name, read, old) in _values)
        {
            var isSame = old is object?[] items && read() is IEnumerable now
                ? items.SequenceEqual(now.Cast<object?>())
                : Equals(old, read());
            if (!isSame) state.Under(name).ForEach(entry => state.Remove(entry.Key));
        }
    }

    private static bool MayBePosted(ParameterDescriptor? parameter) =>
        parameter?.BindingInfo?.BindingSource is not { IsFromRequest: false };

    /// <summary>As MVC does, it takes the names with no prefix if none has the model's own.</summary>
    private void AddModel(string name, ModelMetadata metadata, object? model) =>
        AddInside(WasPosted(name) ? name : "", metadata, model);

    private void AddInside(string name, ModelMetadata metadata, object? model)
    {
        if (model is null || ValueTypes.IsSingle(metadata) || !_seen.Add(model)) return;
        if (metadata.ElementMetadata is { } item)
        {
            foreach (var (place, row) in ((IEnumerable)model).Cast<object?>().Index())
            {
                AddInside(ModelNames.CreateIndexModelName(name, place), item, row);
            }

            return;
        }

        foreach (var property in metadata.Properties)
        {
            var own = ModelNames.CreatePropertyModelName(name, property.BinderModelName ?? property.PropertyName);
            if (property.PropertyGetter is not { } read || !WasPosted(own)) continue;
            Remember(own, property, () => read(model));
            AddInside(own, property, read(model));
        }
    }

    /// <summary>Not a list of rows, whose own properties are remembered wherever the handler moves them.</summary>
    private void Remember(string name, ModelMetadata metadata, Func<object?> read)
    {
        if (ValueTypes.ItemOf(metadata) is null)
        {
            _values.Add((name, read, read()));
        }
        else if (_state[name]?.RawValue is not null)
        {
            _values.Add((name, read, (read() as IEnumerable)?.Cast<object?>().ToArray()));
        }
    }

    private bool WasPosted(string name) => _state.FindKeysWithPrefix(name).Any();
}
