using System.Runtime.CompilerServices;
using UiKit.Data;

namespace UiKit.Admin;

/// <summary>Extension methods for the columns of an <see cref="AdminList{T}"/>.</summary>
public static class AdminColumnExtensions
{
    /// <summary>The columns that the admin is configuring. An entry goes with its column.</summary>
    private static readonly ConditionalWeakTable<object, Action> Pending = [];

    /// <summary>Lets users edit the value in its cell. The admin validates and saves it as it does a form.</summary>
    public static GridColumn<T, TValue> Editable<T, TValue>(this GridColumn<T, TValue> column)
    {
        ArgumentNullException.ThrowIfNull(column);
        if (!Pending.TryGetValue(column, out var makeEditable))
        {
            throw new InvalidOperationException("Outside the admin's List(…), Editable needs a callback that saves.");
        }

        makeEditable();
        return column;
    }

    internal static void OnEditable(object column, Action makeEditable) => Pending.Add(column, makeEditable);
}
