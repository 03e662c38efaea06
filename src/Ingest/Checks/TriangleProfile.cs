using Keepscore.Domain;

namespace Keepscore.Ingest.Checks;

/// <summary>What one pass over a triangle shows of the way that its amounts develop.</summary>
internal struct TriangleProfile
{
    /// <summary>The accident years that have any known cell.</summary>
    public int Years;

    /// <summary>Those that have two known ages and some payment.</summary>
    public int DevelopedYears;

    /// <summary>Those that have three known ages and some payment.</summary>
    public int LongYears;

    /// <summary>Those that have two known ages and no payment.</summary>
    public int UnpaidYears;

    /// <summary>Of the developed years, those that end at zero. Of the long years, those that end far below their peak.</summary>
    public int DroppedYears;
    public int ShrunkYears;

    /// <summary>Of the long years, those that are nearly complete at age 1, and those that hardly move at all.</summary>
    public int EarlyYears;
    public int FlatYears;

    /// <summary>The steps from age 2 on, and those at which paid falls.</summary>
    public Tally Falls;

    /// <summary>The steps from age 2 on, and from age 4 on, at which a year's payments are no less than the last's.</summary>
    public Tally Rises;
    public Tally LateRises;

    /// <summary>The accident years that have both amounts at age 1, and those whose paid is well above their incurred.</summary>
    public Tally PaidAboveIncurred;

    /// <summary>The cells with any paid, and those that are small and not whole, as a factor or a share is.</summary>
    public Tally Ratios;

    /// <summary>The accident years with incurred at ages 1 and 2, and those in which it leaps between them.</summary>
    public Tally IncurredLeaps;

    /// <summary>Sums over the long years.</summary>
    public double PaidAtFirstAge;
    public double IncurredAtFirstAge;
    public double LatestPaid;
    public double LatestIncurred;
    public double Premium;

    public double MostPaid;
    public bool HasBulk;

    /// <summary>One bit for each of the first ages at which any paid is known, from the lowest bit up.</summary>
    public ulong KnownAges;

    public static TriangleProfile Of(Triangle triangle)
    {
        TriangleProfile profile = default;
        for (
            int year = triangle.FirstAccidentYear;
            year <= Math.Min(triangle.LastAccidentYear, triangle.ValuationYear);
            year++
        )
        {
            profile.AddYear(triangle, year);
        }

        return profile;
    }

    private void AddYear(Triangle triangle, int year)
    {
        int known = 0;
        int latestAge = 0;
        double latest = double.NaN;
        double most = 0;
        double previous = double.NaN;
        double previousPayment = double.NaN;
        ReadOnlySpan<double> cells = triangle.PaidOf(year);
        for (int age = 1; age <= cells.Length; age++)
        {
            double paid = cells[age - 1];
            double payment = paid - previous;
            if (!double.IsNaN(paid))
            {
                known++;
                latestAge = age;
                latest = paid;
                most = paid > most ? paid : most;
                KnownAges |= age <= 64 ? 1UL << (age - 1) : 0;
                Ratios.Add(paid > 0, paid <= 100 && !double.IsInteger(paid));
                Falls.Add(age > 2 && previous > 0, paid < 0.95 * previous);
                Rises.Add(previousPayment > 0, payment >= 0.98 * previousPayment);
                LateRises.Add(age > 4 && previousPayment > 0, payment >= 0.98 * previousPayment);
            }

            previous = paid;
            previousPayment = payment;
        }

        double first = triangle.Paid(year, 1) ?? double.NaN;
        double firstIncurred = triangle.Incurred(year, 1) ?? double.NaN;
        double secondIncurred = triangle.Incurred(year, 2) ?? double.NaN;
        double latestIncurred = triangle.Incurred(year, latestAge) ?? double.NaN;
        IncurredLeaps.Add(
            !double.IsNaN(firstIncurred + secondIncurred),
            firstIncurred > 0 && secondIncurred > 1.2 * firstIncurred
        );
        PaidAboveIncurred.Add(first > 0 && firstIncurred > 0, first > 1.05 * firstIncurred);
        HasBulk |= triangle.Bulk(year, 1) is not null;
        MostPaid = Math.Max(MostPaid, most);
        Years += known > 0 ? 1 : 0;
        if (known < 2)
        {
            return;
        }

        DevelopedYears += most > 0 ? 1 : 0;
        UnpaidYears += most > 0 ? 0 : 1;
        DroppedYears += most > 0 && latest == 0 ? 1 : 0;
        if (known < 3 || most <= 0)
        {
            return;
        }

        LongYears++;
        ShrunkYears += latest < 0.7 * most ? 1 : 0;
        EarlyYears += first >= 0.85 * latest ? 1 : 0;
        FlatYears += Math.Abs(latest - first) <= 0.01 * latest ? 1 : 0;
        PaidAtFirstAge += first;
        IncurredAtFirstAge += firstIncurred;
        LatestPaid += latest;
        LatestIncurred += latestIncurred;
        Premium += triangle.PremiumsEarned(year) ?? double.NaN;
    }
}

/// <summary>How often something could have been so, and how often it was.</summary>
internal struct Tally
{
    public int Chances { get; private set; }

    public int Hits { get; private set; }

    public void Add(bool isChance, bool isHit)
    {
        Chances += isChance ? 1 : 0;
        Hits += isChance && isHit ? 1 : 0;
    }

    /// <summary>Whether there were enough chances, and it was so in this share of them.</summary>
    public readonly bool Holds(int chances, double share) => Chances >= chances && Hits >= share * Chances;
}
