namespace Keepscore.Transform.Losses;

/// <summary>
/// One accident year on the latest diagonal. Each amount counts only the companies that gave all that it needs.
/// </summary>
/// <param name="Incurred">Incurred losses, where paid is known too.</param>
/// <param name="Reserve">Incurred less paid.</param>
/// <param name="Premium">Earned premium, where incurred or paid losses stand beside it.</param>
/// <param name="IncurredOnPremium">The incurred losses of that premium.</param>
/// <param name="PaidOnPremium">The paid losses of that premium, where its incurred losses are unknown.</param>
internal readonly record struct AccidentYear(
    double Incurred,
    double Reserve,
    double Premium,
    double IncurredOnPremium,
    double PaidOnPremium
)
{
    public double Paid => Incurred - Reserve;

    public static AccidentYear Of(double? paid, double? incurred, double? premium)
    {
        bool hasLosses = incurred is not null || paid is not null;
        bool hasPremium = premium is not null;
        return new(
            Incurred: paid is null ? 0 : incurred ?? 0,
            Reserve: (incurred - paid) ?? 0,
            Premium: hasLosses ? premium ?? 0 : 0,
            IncurredOnPremium: hasPremium ? incurred ?? 0 : 0,
            PaidOnPremium: hasPremium && incurred is null ? paid ?? 0 : 0
        );
    }

    public AccidentYear Plus(AccidentYear other) =>
        new(
            Incurred + other.Incurred,
            Reserve + other.Reserve,
            Premium + other.Premium,
            IncurredOnPremium + other.IncurredOnPremium,
            PaidOnPremium + other.PaidOnPremium
        );
}
