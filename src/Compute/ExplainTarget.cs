using Keepscore.Compute.Pricing;

namespace Keepscore.Compute;

/// <summary>The tables whose figures can explain themselves.</summary>
internal enum Topic
{
    IeeAllocation,
    Eva,
    PaymentDates,
    ProfitProvisions,
}

/// <summary>The one row whose workings are wanted. A normal run has none.</summary>
internal sealed record ExplainTarget(Topic Topic, int Year, LineCode Line, ProfitModel? Model = null)
{
    public Workings Workings { get; } = new();

    /// <summary>The workings, if this is the row; otherwise null.</summary>
    public Workings? On(Topic topic, int year, LineCode line) =>
        topic == Topic && year == Year && line == Line ? Workings : null;
}
