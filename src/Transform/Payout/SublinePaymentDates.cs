namespace Keepscore.Transform.Payout;

/// <summary>The payment dates of an IEE line that shares its Schedule P line with others.</summary>
internal sealed record SublinePaymentDates(
    Subline Subline,
    Term Apd,
    Term InvestmentCreditRatio,
    ReserveDates Reserves
);
