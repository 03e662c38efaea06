using Keepscore.Transform.Accounts;
using Keepscore.Transform.Losses;

namespace Keepscore.Compute.Eva;

/// <summary>The part of a calendar year's losses and A&amp;O that is for the year's own accidents.</summary>
/// <param name="Losses">Loss and DCC, as Schedule P first booked them.</param>
internal sealed record OwnYear(Term Losses, Term Ao)
{
    public const string Source = "docs/eva.md, The year's own losses";

    /// <summary>More A&amp;O than this for a dollar of loss is not for handling the year's claims.</summary>
    public const double MostAoToLoss = 0.5;

    private const int MostYears = 5;

    // A triangle whose premium is further than this factor from the IEE's holds other business.
    private const double MostMismatch = 2;

    // Development that varies by this share of a year's losses says as much of A&O as the assumption that it follows them.
    private const double HalfCredibleDevelopment = 0.05;

    /// <summary>Null where the triangle does not show the year of these lines.</summary>
    /// <param name="lines">The IEE lines that hold the triangle's business.</param>
    /// <param name="triangle">That of their year, or of a later statement.</param>
    public static OwnYear? Of(IReadOnlyList<LineHistory> lines, LossExperience triangle)
    {
        List<CalendarYear> years = [];
        while (years.Count < Math.Min(MostYears, lines[0].YearCount) && Read(lines, years.Count, triangle) is { } year)
        {
            years.Add(year);
        }

        if (years is not [var latest, ..])
        {
            return null;
        }

        Term ofEarlierYears = AoPerDollarOfDevelopment(years) * (latest.Losses - latest.OwnLosses);
        Term ao = Max(latest.Ao - ofEarlierYears, Min(0, latest.Ao));
        return new(latest.OwnLosses, ao.Named("accident_year_ao", Source));
    }

    // Schedule P lacks A&O. Some companies' moves with the development of earlier years, and others' does not, so the
    // slope of one on the other is fitted. It starts from A&O's ratio to losses, and stays between that and zero.
    private static Term AoPerDollarOfDevelopment(List<CalendarYear> years)
    {
        Term ratio = RatioOrZero(
            SumOf(years, year => year.Ao * year.Losses),
            SumOf(years, year => Square(year.Losses))
        );
        Term ifItFollows = Clamp(ratio, 0, MostAoToLoss).Named("ao_to_losses", Source);
        Term mean = (SumOf(years, year => year.Development) / years.Count).Named("mean_development", Source);
        Term products = SumOf(years, year => (year.Development - mean) * year.Ao / year.OwnLosses);
        Term squares = SumOf(years, year => Square(year.Development - mean));
        const double Prior = HalfCredibleDevelopment * HalfCredibleDevelopment;
        Term slope = (products + (Prior * ifItFollows)) / (squares + Prior);
        return Clamp(slope, 0, ifItFollows).Named("ao_per_dollar_of_development", Source);
    }

    private static CalendarYear? Read(IReadOnlyList<LineHistory> lines, int yearsBack, LossExperience triangle)
    {
        int year = lines[0].Year - yearsBack;
        Term Sum(Func<TracedLine, Term> amount) => SumOf(lines, line => amount(line.YearsBack(yearsBack)!.Traced));

        Term own = FirstBooked(triangle, year, Sum(line => line.PremiumsEarned));
        Term ao = Sum(line => line.AoIncurred);
        Term losses = Sum(line => line.LossAndLaeIncurred) - ao;
        if (!(own.Value > 0 && losses.IsKnown))
        {
            return null;
        }

        using var place = Tracing.At(year, triangle.Line);
        return new(losses.Named("loss_and_dcc_incurred", Source), own.Named("accident_year_losses", Source), ao);
    }

    // Schedule P's own amount is used, not its share of the reserves, which a triangle without older years overstates.
    private static Term FirstBooked(LossExperience triangle, int accidentYear, Term earned)
    {
        int age = triangle.Year - accidentYear + 1;
        if (age is < 1 or > LossExperience.Ages)
        {
            return Term.Unknown;
        }

        AccidentYear filed = triangle.AtAge(age);
        bool hasPremium = filed is { Premium: > 0, IncurredOnPremium: > 0 };
        double latest = hasPremium ? filed.IncurredOnPremium : filed.Incurred;
        double first = age == 1 ? latest : triangle.Cells.Incurred(accidentYear, 1) ?? latest;
        Term losses = triangle.Read($"first_incurred_of_{accidentYear}", first);
        if (!hasPremium)
        {
            return losses;
        }

        Term scale = earned / triangle.Read($"premium_of_{accidentYear}", filed.Premium);
        return scale.Value is > MostMismatch or < 1 / MostMismatch ? Term.Unknown : losses * scale;
    }

    /// <param name="Losses">The calendar year's loss and DCC.</param>
    private sealed record CalendarYear(Term Losses, Term OwnLosses, Term Ao)
    {
        /// <summary>That of earlier years, as a share of the year's own losses.</summary>
        public Term Development => (Losses / OwnLosses) - 1;
    }
}
