namespace UiKit.Merging;

/// <summary>
/// Which groups later classes have already taken, as one row of bits per scope (<c>hover:</c>, <c>md:</c>, none).
/// </summary>
internal sealed class Claims
{
    // A scope's row is normally the one its hash names.
    // One that finds its row taken goes to the dictionary, which keeps any input linear.
    private const int DirectRows = 64;

    private readonly string[] _scopes = new string[DirectRows];
    private Dictionary<string, int>? _displaced;
    private ulong[] _bits = [];
    private ulong _rowsInUse;
    private int _rowLength;

    public void Reset(int rowLength)
    {
        (_rowLength, _rowsInUse, _displaced) = (rowLength, 0, null);
        if (_bits.Length < DirectRows * rowLength) _bits = new ulong[DirectRows * rowLength];
    }

    /// <summary>False if a later class overrides this one; otherwise records what this one overrides.</summary>
    public bool TryClaim(ClassInfo info)
    {
        if (info.Overrides is not { } overrides) return true;
        var index = info.ScopeHash & (DirectRows - 1);
        if ((_rowsInUse & (1UL << index)) == 0)
        {
            _rowsInUse |= 1UL << index;
            _scopes[index] = info.Scope;
            _bits.AsSpan(index * _rowLength, _rowLength).Clear();
        }
        else if (_scopes[index] != info.Scope)
        {
            index = DisplacedRow(info.Scope);
        }

        var row = _bits.AsSpan(index * _rowLength, overrides.Length);
        if ((row[info.Group >> 6] & (1UL << info.Group)) != 0) return false;
        for (var i = 0; i < row.Length; i++) row[i] |= overrides[i];
        return true;
    }

    private int DisplacedRow(string scope)
    {
        if ((_displaced ??= []).TryGetValue(scope, out var index)) return index;
        _displaced[scope] = index = DirectRows + _displaced.Count;
        if (_bits.Length < (index + 1) * _rowLength) Array.Resize(ref _bits, 2 * index * _rowLength);
        Array.Clear(_bits, index * _rowLength, _rowLength);
        return index;
    }
}
