using System.Linq.Expressions;

namespace UiKit.Widgets;

/// <summary>Groups by a key together with its text, as an anonymous type would.</summary>
internal static class NamedKey
{
    public static Expression Of(Expression key, Expression text)
    {
        var type = typeof(Pair<>).MakeGenericType(key.Type);
        return Expression.MemberInit(
            Expression.New(type),
            Expression.Bind(type.GetProperty(nameof(Pair<>.Id))!, key),
            Expression.Bind(type.GetProperty(nameof(Pair<>.Text))!, text));
    }

    public static Expression[] PartsOf(Expression pair) =>
        [Expression.Property(pair, nameof(Pair<>.Id)), Expression.Property(pair, nameof(Pair<>.Text))];

    private sealed record Pair<TKey>
    {
        public TKey? Id { get; set; }

        public string? Text { get; set; }
    }
}
