namespace UiKit.Data;

/// <summary>A row that is being written.</summary>
/// <param name="Values">What was fetched of it.</param>
/// <param name="Key">Its key, as a URL has it.</param>
/// <param name="EncodedKey">Its key as a checkbox or a button has it, HTML-encoded.</param>
internal readonly record struct ShownRow(object?[] Values, string Key, string EncodedKey);
