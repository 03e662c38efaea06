namespace Keepscore.Ingest.Headers;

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
