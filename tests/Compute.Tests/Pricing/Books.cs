using static Keepscore.Domain.IeeColumn;

namespace Keepscore.Compute.Tests.Pricing;

/// <summary>Made-up filings of steady books of business.</summary>
internal static class Books
{
    private static readonly double[] PaidShares = [0.3, 0.55, 0.7, 0.8, 0.88, 0.93, 0.96, 0.98, 0.99, 1];

    /// <summary>An IEE row with A&amp;O at a tenth of losses, and 5% of general expense.</summary>
    public static IeeLine Iee(int year, string line, double premium, double lossRatio, double commissionRatio = 0.15) =>
        Filed.Iee(
            year,
            line,
            (PremiumsWritten, premium),
            (PremiumsEarned, premium),
            (UnearnedPremiums, premium * 0.4),
            (LossesIncurred, premium * lossRatio),
            (AoIncurred, premium * lossRatio / 10),
            (Commissions, premium * commissionRatio),
            (GeneralExpenses, premium * 0.05)
        );

    /// <summary>Ten accident years to 2024 that all end at one loss ratio.</summary>
    /// <param name="firstBooked">The share of a year's unpaid losses that is booked, until age 4 brings the truth.</param>
    /// <param name="noise">How far each year's first payment strays from the pattern.</param>
    public static Triangle Triangle(
        string line,
        double premium,
        double lossRatio,
        double firstBooked = 1,
        double noise = 0,
        double? latestPremium = null
    )
    {
        const int Ages = 10;
        double[] paid = [.. Enumerable.Repeat(double.NaN, Ages * Ages)];
        double[] incurred = [.. paid];
        double[] bulk = [.. paid];
        double losses = premium * lossRatio;
        for (int year = 0; year < Ages; year++)
        {
            for (int age = 0; age < Ages - year; age++)
            {
                int cell = (year * Ages) + age;
                double stray = age == 0 ? noise * ((year % 3) - 1) : 0;
                paid[cell] = losses * (PaidShares[age] + stray);
                incurred[cell] = paid[cell] + ((losses - paid[cell]) * (age < 3 ? firstBooked : 1));
                bulk[cell] = 0;
            }
        }

        double[] premiums = [.. Enumerable.Repeat(premium, Ages - 1), latestPremium ?? premium];
        return new(LineCode.Of(line), 2024, 2015, paid, incurred, bulk, premiums);
    }

    public static CompanyFilings With(string code, Triangle triangle) => new(code) { Triangles = [triangle] };

    public static T Only<T>(this Scored run, string entity, string line) =>
        Assert.Single(run.At<T>(entity, 2024, line));
}
