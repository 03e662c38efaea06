using Keepscore.Transform;
using Keepscore.Transform.Accounts;
using MathNet.Numerics.LinearAlgebra;

namespace Keepscore.Compute.Surplus;

/// <summary>Kneuer's measure of how hard a line's losses are to foresee (formulas 10 to 12).</summary>
internal static class Unpredictability
{
    public const int Quarters = 20;

    private const int Seasons = 4;

    public static readonly FindingKind QuartersMissing = new(
        "quarters_missing",
        Severity.Note,
        "A line lacks twenty quarters of losses, so it was taken to be as unpredictable as the entity's other lines together."
    );

    // Leaves what a constant, a trend and the seasons do not explain. It is the same for every line, so it is worked out once.
    private static readonly Lazy<Matrix<double>> Residuals = new(() =>
    {
        Matrix<double> design = Matrix<double>.Build.Dense(Quarters, Seasons + 1, Regressor);
        return Matrix<double>.Build.DenseIdentity(Quarters)
            - (design * design.QR().Solve(Matrix<double>.Build.DenseIdentity(Quarters)));
    });

    /// <summary>Each line's annual losses times its relative error (formula 12); null unless lines with half the losses have twenty quarters.</summary>
    public static double[]? Weights(AnnualAccounts year, QuarterLine[] quarters, FindingLog log)
    {
        int firstYear = year.Year - (Quarters / 4) + 1;
        if (quarters.Length == 0 || quarters[0].Year > firstYear || year.Lines.Any(line => line.LossesIncurred is null))
        {
            return null;
        }

        // A line that was recoded within the five years takes the error of the widest code, whose series is unbroken.
        var errors = new Dictionary<LineCode, double>();
        foreach (
            var (_, lines, rows) in Matching.Lines(
                year.Lines,
                line => line.Line,
                quarters.Where(row => row.Year >= firstYear && row.Year <= year.Year),
                row => row.Line
            )
        )
        {
            if (lines.Count > 0 && RelativeError(rows, firstYear) is { } error)
            {
                lines.ForEach(line => errors[line.Line] = error);
            }
        }

        static double Losses(LineAccounts line) => Math.Max(0, line.LossesIncurred!.Value);
        double measured = year.Lines.Where(line => errors.ContainsKey(line.Line)).Sum(Losses);
        if (measured <= 0 || measured < year.Lines.Sum(Losses) / 2)
        {
            return null;
        }

        double meanError = year.Lines.Sum(line => Losses(line) * errors.GetValueOrDefault(line.Line)) / measured;
        foreach (LineAccounts line in year.Lines.Where(line => Losses(line) > 0 && !errors.ContainsKey(line.Line)))
        {
            log.AddRecurring(
                QuartersMissing,
                year.Year,
                line.Line,
                "The line lacks twenty quarters of losses, so it takes the other lines' unpredictability."
            );
        }

        return [.. year.Lines.Select(line => Losses(line) * errors.GetValueOrDefault(line.Line, meanError))];
    }

    /// <summary>The squared error left by regressing losses on a trend, the seasons and premium (formulas 10 and 11).</summary>
    public static double SquaredError(double[] losses, double[] premiums)
    {
        // Premium is fitted to what the other terms leave, which gives the same error and also serves when it adds nothing to them.
        Vector<double> premium = Vector<double>.Build.Dense(premiums);
        Vector<double> lossLeft = Residuals.Value * Vector<double>.Build.Dense(losses);
        Vector<double> premiumLeft = Residuals.Value * premium;
        double spread = premiumLeft * premiumLeft;
        Vector<double> error =
            spread > 1e-20 * (premium * premium)
                ? lossLeft - (premiumLeft * (lossLeft * premiumLeft / spread))
                : lossLeft;
        return error * error;
    }

    // A column for each season, and a last one for the trend.
    private static double Regressor(int quarter, int column)
    {
        if (column == Seasons)
        {
            return quarter;
        }

        return quarter % Seasons == column ? 1 : 0;
    }

    private static double? RelativeError(List<QuarterLine> rows, int firstYear)
    {
        double[] losses = new double[Quarters];
        double[] premiums = new double[Quarters];
        Span<bool> present = stackalloc bool[Quarters];
        foreach (QuarterLine row in rows)
        {
            int t = (4 * (row.Year - firstYear)) + row.Quarter - 1;
            losses[t] += row.LossesIncurred;
            premiums[t] += row.PremiumsEarned;
            present[t] = true;
        }

        return present.Contains(false) ? null : Ratio(Math.Sqrt(SquaredError(losses, premiums)), losses.Sum());
    }
}
