namespace Keepscore.Ingest.Detecting.Headers;

/// <summary>The columns that are not amounts. In snake_case, each is an input column.</summary>
internal enum Key
{
    CompanyCode,
    CompanyName,
    GroupCode,
    GroupName,
    Year,
    Line,
    Basis,
    State,
    Quarter,
    AccidentYear,
    DevelopmentYear,
    Age,
    Date,
    Unit,

    /// <summary>The name of the amount that the row holds, in a long extract or a wide triangle.</summary>
    Figure,

    /// <summary>The amount, in a long extract.</summary>
    Value,

    /// <summary>The CAS database's flag: 1 for a single insurer, 0 for a group.</summary>
    Single,
}

/// <summary>Some keys, as a value that compares by its members.</summary>
internal readonly record struct KeySet(int Bits)
{
    public static KeySet Of(IEnumerable<Key> keys) => new(keys.Aggregate(0, (bits, key) => bits | (1 << (int)key)));

    public bool Contains(Key key) => (Bits & (1 << (int)key)) != 0;
}
