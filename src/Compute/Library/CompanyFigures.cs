namespace Keepscore.Compute.Library;

/// <summary>One company's filings, in dollars and net of reinsurance.</summary>
public sealed class CompanyFigures
{
    /// <summary>The annual statements. The IEE allocation needs a year's and the one before.</summary>
    public IReadOnlyList<StatementFigures> Statements { get; init; } = [];

    /// <summary>The rows of IEE Part II, without its total. EVA needs a year's and those of the year before.</summary>
    public IReadOnlyList<IeeFigures> Iee { get; init; } = [];

    /// <summary>The Schedule P triangles. A line without one takes its pattern from its reserve ratio, or from the industry of 1985.</summary>
    public IReadOnlyList<TriangleFigures> Triangles { get; init; } = [];

    /// <summary>Yields and tax rates that replace those built in.</summary>
    public IReadOnlyList<YearYields> Yields { get; init; } = [];
}
