using System.Collections;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.Extensions.DependencyInjection;

namespace UiKit.Controls;

/// <summary>
/// The keys and the content of a repeater's rows.
/// A row's fields are named by its key, so removing one renames no other. <see cref="RowKeys"/> numbers them.
/// </summary>
internal sealed class RepeaterRows
{
    /// <summary>
    /// As deep as MVC binds and validates, unless told otherwise: a list and its item are a level each.
    /// </summary>
    public const int DeepestNesting = 15;

    private readonly Repeater _owner;
    private readonly FieldState _state;
    private readonly Dictionary<string, int> _numbers;

    public RepeaterRows(Repeater owner, FieldState state)
    {
        (_owner, _state) = (owner, state);
        if (Depth >= DeepestNesting) throw TooDeep(state.Name);
        Markers = state.Repeater?.Markers ?? new();
        Items = FindItems();
        _numbers = Items.Index().ToDictionary(row => row.Item.Key, row => row.Index + 1);
    }

    /// <summary>Those of the outermost repeater, which posts them for all.</summary>
    public MarkerPack Markers { get; }

    public List<(string Key, object? Item)> Items { get; }

    public ModelMetadata Item => List.Metadata.ElementMetadata!;

    /// <summary>Stands for a new row's key. It differs from that of any repeater around.</summary>
    public string BlankKey => $"__new{Depth}__";

    /// <summary>
    /// How many repeaters out there is one whose new row this one's would repeat without end; 0 if there is none.
    /// </summary>
    public int LevelsToLender
    {
        get
        {
            var levels = 1;
            for (var outer = _state.Repeater; outer is not null; outer = outer._state.Repeater, levels++)
            {
                var isAlike = outer.Item.ModelType == Item.ModelType && outer._owner.Partial == _owner.Partial;
                if (isAlike && outer.KeyIn(_state.Name) == outer.BlankKey) return levels;
            }

            return 0;
        }
    }

    private ModelExpression List => _state.Bound!.Expression;

    private ViewContext View => _owner.ViewContext;

    private int Depth => _state.Name.Count(letter => letter == '[');

    public static PropException TooDeep(string name) => new(
        $"Rows are nested more than {DeepestNesting} deep, at '{name}', which is more than MVC binds. "
        + "Give the repeater a 'partial' that leaves the inner list or object out.");

    /// <summary>Whether a field of this name is in one of its rows.</summary>
    public bool Holds(string name) =>
        name.StartsWith(_state.Name, StringComparison.Ordinal) && name.AsSpan(_state.Name.Length) is ['[', ..];

    public void Collect(Marker marker)
    {
        if (!IsInANewRow(marker.Name)) Markers.Add(marker);
    }

    /// <summary>Null for a lone row, which needs no telling from others.</summary>
    public string? NameOfRow(string key) => Items.Count > 1 && _numbers.TryGetValue(key, out var number)
        ? _owner.Localize("{0}, row {1}", _state.Label, number)
        : null;

    /// <summary>The names of all the rows that a field is in, from the outside in.</summary>
    public string? NameOfRowWith(string field)
    {
        string?[] names = [_state.Repeater?.NameOfRowWith(field), NameOfRow(KeyIn(field))];
        return names is [null, null] ? null : string.Join(", ", names.OfType<string>());
    }

    /// <summary>A row's fields, and the marker of whatever it carries along.</summary>
    public async Task<(object Content, Marker? Seal)> ContentAsync(string key, object? item)
    {
        item ??= BlankItems.Of(Item);
        var row = $"{_state.Name}[{key}]";
        if (_owner.Partial is not null) return (await PartialAsync(row, item), null);

        var explorer = List.ModelExplorer.GetExplorerForExpression(Item, item);
        var fields = new RowFields(RowFields.NameInView(row, View), explorer, _state.Label);

        // A new row gets such values from its constructor.
        if (fields.Carried.Count == 0 || IsInANewRow(row)) return (fields.Fields, null);
        var isBroken = PostedForm.Of(View.HttpContext)?.HasBrokenSeal == true;
        var seal = isBroken ? SealedValues.Broken : SealedValues.Seal(View.HttpContext, Item, fields.Carried);
        return (fields.Fields, new(Marker.Sealed, seal, row));
    }

    private bool IsInANewRow(string name) =>
        (Holds(name) && KeyIn(name) == BlankKey) || _state.Repeater?.IsInANewRow(name) == true;

    private string KeyIn(string name) => name[(_state.Name.Length + 1)..].Split(']', 2)[0];

    /// <summary>The errors and the text of a post are filed under its keys, so those are used again.</summary>
    private List<(string, object?)> FindItems()
    {
        var items = (List.Model as IEnumerable)?.Cast<object?>().ToList() ?? [];
        var showsThePost = _state.Form?.ShowsThePost != false;
        var bound = showsThePost ? PostedForm.Of(View.HttpContext)?.Rows : null;
        if (ValueTypes.IsPair(Item) && bound?.SentFor(_state.Name, List.Model) is { } rows && rows.Count > items.Count)
        {
            items = rows;
        }

        if (bound?.KeysOf(_state.Name, items, View.ModelState) is { } places)
        {
            return [.. places.Select(place => ValueTypes.TextOf(place)).Zip(items)];
        }

        // A form of the app's own may have sent MVC's index.
        var sent = PostedForm.Sent(View.HttpContext.Request, RowKeys.IndexNameOf(_state.Name)).OfType<string>()
            .Where(key => showsThePost && !key.Contains(']', StringComparison.Ordinal))
            .Distinct()
            .ToList();
        var numbers = Enumerable.Range(0, items.Count + sent.Count).Select(place => ValueTypes.TextOf(place));
        return [.. (sent.Count == items.Count ? sent : numbers.Except(sent)).Zip(items)];
    }

    private Task<IHtmlContent> PartialAsync(string row, object? item)
    {
        var html = View.HttpContext.RequestServices.GetRequiredService<IHtmlHelper>();
        (html as IViewContextAware)?.Contextualize(View);
        var data = new ViewDataDictionary<object?>(View.ViewData, item);
        data.TemplateInfo.HtmlFieldPrefix = row;
        return html.PartialAsync(_owner.Partial!, item, data);
    }
}
