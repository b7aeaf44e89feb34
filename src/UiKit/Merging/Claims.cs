namespace UiKit.Merging;

/// <summary>Which groups later classes have already taken, as one row of bits per scope (<c>hover:</c>, <c>md:</c>, none).</summary>
internal sealed class Claims
{
    // Real lists have a handful of scopes, which a scan finds faster than a hash; the dictionary keeps long ones linear.
    private const int ScannedScopes = 16;

    private readonly string[] _firstScopes = new string[ScannedScopes];
    private Dictionary<string, int>? _laterScopes;
    private ulong[] _bits = [];
    private int _rowLength;
    private int _rows;

    public void Reset(int groupCount)
    {
        _rowLength = (groupCount + 63) / 64;
        _rows = 0;
        _laterScopes = null;
    }

    /// <summary>False if a later class overrides this one; otherwise records what this one overrides.</summary>
    public bool TryClaim(ClassInfo info)
    {
        if (info.Overrides is not { } overrides) return true;
        var row = RowOf(info.Scope) * _rowLength;
        var bits = _bits;
        if ((bits[row + (info.Group >> 6)] & (1UL << info.Group)) != 0) return false;
        foreach (var group in overrides) bits[row + (group >> 6)] |= 1UL << group;
        return true;
    }

    private int RowOf(string scope)
    {
        for (var i = 0; i < Math.Min(_rows, ScannedScopes); i++)
        {
            if (_firstScopes[i] == scope) return i;
        }

        return FindOrAddRow(scope);
    }

    private int FindOrAddRow(string scope)
    {
        if (_rows < ScannedScopes) _firstScopes[_rows] = scope;
        else if (!(_laterScopes ??= []).TryAdd(scope, _rows)) return _laterScopes[scope];

        var end = (_rows + 1) * _rowLength;
        if (_bits.Length < end) Array.Resize(ref _bits, end * 2);
        Array.Clear(_bits, end - _rowLength, _rowLength);
        return _rows++;
    }
}
