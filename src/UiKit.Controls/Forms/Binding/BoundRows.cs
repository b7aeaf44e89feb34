using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace UiKit.Controls;

/// <summary>
/// Which item each posted row became. A handler may then drop, add or sort items,
/// and each must still show its own text and errors, which are filed under the position that it was posted at.
/// </summary>
internal sealed class BoundRows
{
    private readonly Dictionary<string, (object? List, List<object?> Items)> _lists =
        new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The errors that there were before the handler ran. Null if it bound the rows itself.</summary>
    private HashSet<ModelError>? _earlier;

    public void Add(string name, object? list, List<object?> items) => _lists[name] = (list, items);

    /// <summary>
    /// The rows as they were sent, if the model is still this list. A dictionary cannot hold them all.
    /// </summary>
    public List<object?>? SentFor(string name, object? list) =>
        _lists.TryGetValue(name, out var bound) && ReferenceEquals(bound.List, list) ? bound.Items : null;

    /// <summary>
    /// A key for each item: where it was posted, or else one that no posted row has. Null if none was.
    /// </summary>
    public int[]? KeysOf(string name, List<object?> items, ModelStateDictionary state)
    {
        if (!_lists.TryGetValue(name, out var bound)) return null;

        var places = new int?[items.Count];
        var taken = new HashSet<int>();
        Match(ReferenceEqualityComparer.Instance, item => item is not (null or ValueType or string));
        if (items.Count != bound.Items.Count) Match(EqualityComparer<object?>.Default, _ => true);

        var next = bound.Items.Count;
        int Spare(int place) => items.Count == bound.Items.Count && taken.Add(place) ? place : next++;
        int[] keys = [.. places.Select((posted, place) => posted ?? Spare(place))];
        MoveLaterErrors(name, keys, state);
        return keys;

        void Match(IEqualityComparer<object?> comparer, Func<object?, bool> applies)
        {
            var free = bound.Items.Index()
                .Where(row => !taken.Contains(row.Index))
                .GroupBy(row => row.Item ?? DBNull.Value, row => row.Index, comparer)
                .ToDictionary(same => same.Key!, same => new Queue<int>(same), comparer);
            foreach (var (place, item) in items.Index().Where(row => places[row.Index] is null && applies(row.Item)))
            {
                if (free.GetValueOrDefault(item ?? DBNull.Value) is not { Count: > 0 } same) continue;
                taken.Add(same.Peek());
                places[place] = same.Dequeue();
            }
        }
    }

    /// <summary>A validator that the handler ran counted the list as the handler had left it.</summary>
    private void MoveLaterErrors(string name, int[] keys, ModelStateDictionary state)
    {
        if (_earlier is null) return;
        var moves = (
            from row in keys.Index()
            where row.Index != row.Item
            let prefix = $"{name}[{row.Index}]"
            from entry in state.FindKeysWithPrefix(prefix)
            from error in entry.Value.Errors
            where !_earlier.Contains(error)
            select (From: entry.Value, Error: error, To: $"{name}[{row.Item}]{entry.Key[prefix.Length..]}")).ToList();
        foreach (var (from, error, to) in moves)
        {
            from.Errors.Remove(error);
            if (state[to] is null) state.SetModelValue(to, null, null);
            state[to]!.Errors.Add(error);
            state[to]!.ValidationState = ModelValidationState.Invalid;
        }
    }

    /// <summary>Runs just before the handler.</summary>
    internal sealed class Filter : IActionFilter, IPageFilter, IOrderedFilter
    {
        public int Order => int.MaxValue;

        public void OnActionExecuting(ActionExecutingContext context) => NoteErrors(context);

        public void OnPageHandlerExecuting(PageHandlerExecutingContext context) => NoteErrors(context);

        public void OnActionExecuted(ActionExecutedContext context)
        {
        }

        public void OnPageHandlerSelected(PageHandlerSelectedContext context)
        {
        }

        public void OnPageHandlerExecuted(PageHandlerExecutedContext context)
        {
        }

        private static void NoteErrors(FilterContext context)
        {
            if (PostedForm.Of(context.HttpContext)?.Rows is not { _lists.Count: > 0 } rows) return;
            rows._earlier = [.. context.ModelState.Values.SelectMany(entry => entry.Errors)];
        }
    }
}
