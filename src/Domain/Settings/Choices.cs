namespace Keepscore.Domain;

/// <summary>The investment gain that the IEE allocation hands out (Feldblum, section 5).</summary>
internal enum GainBasis
{
    Statutory,
    WithUnrealized,
    RiskFree,
}

internal enum SpreadBasis
{
    UnearnedPremium,
    WrittenPremium,
}

/// <summary>The equity balance that stands for a quarter in Robbin's PVI/PVE model.</summary>
public enum EquityBalance
{
    /// <summary>The mean of the quarter's two ends, as in his text.</summary>
    Average,

    /// <summary>The balance at the quarter's start, as in his exhibit.</summary>
    Opening,
}

/// <summary>How long surplus stays behind a policy.</summary>
public enum SurplusBasis
{
    /// <summary>One block, held for the policy year.</summary>
    Block,

    /// <summary>The block for the policy year, and then a share of the loss reserves until they have run off.</summary>
    Reserves,
}

/// <summary>What income tax is charged on.</summary>
public enum TaxBasis
{
    /// <summary>GAAP income, as Robbin simplifies it.</summary>
    Book,

    /// <summary>Taxable income under 26 USC 832 and 846.</summary>
    Code,
}

/// <summary>The Treasury yield that the profit models take for new money.</summary>
internal enum YieldBasis
{
    TwoYear,
    Curve,
}

/// <summary>The losses that the profit models price on.</summary>
internal enum LossBasis
{
    Booked,
    Estimated,
}
