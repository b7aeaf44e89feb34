namespace UiKit.Data;

/// <summary>The built-in filters that a column can have. Combine them with <c>|</c>.</summary>
[Flags]
public enum GridFilterKinds
{
    /// <summary>No filter.</summary>
    None = 0,

    /// <summary>
    /// The filter that suits the column's type: a range for numbers and dates, and otherwise choices.
    /// </summary>
    ByType = 1,

    /// <summary>A text box whose text the value must contain, ignoring case.</summary>
    Contains = 2,

    /// <summary>The choices "Is empty" and "Is not empty". Null and an empty string are both empty.</summary>
    Empty = 4,
}
