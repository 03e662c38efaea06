using Keepscore.Compute.Reserves;
using Keepscore.Transform.Accounts;

namespace Keepscore.Compute.Pricing;

/// <summary>A line's loss and LAE ratio on estimated losses: its own, blended by credibility with the industry's.</summary>
internal sealed record EstimatedLossRatio(Term Own, Term Industry, Term Credibility)
{
    private const string Reference = "docs/profit-provisions.md, Estimated losses";

    public Term Blend => (Credibility * Own) + ((1 - Credibility) * Industry);

    /// <summary>For a line with Schedule P alone; null where its triangle gives no estimate with premium.</summary>
    public static EstimatedLossRatio? OfTriangle(LineCode line, Term aoToLoss, EntityYear year)
    {
        Recent? own = Recent.Of(year.Entity.Estimates, line, year.Year);
        Recent? industry = Recent.Of(year.Run.IndustryEstimates, line, year.Year);
        if (own is null || industry is null)
        {
            return null;
        }

        return Of(own, own.LossRatio * (1 + aoToLoss), OfIndustry(industry.LossRatio) * (1 + aoToLoss), own.Premium);
    }

    /// <summary>For a line of the IEE; null where no triangle gives an estimate with premium.</summary>
    public static EstimatedLossRatio? OfIee(LineCode line, EntityYear year)
    {
        Recent? own = Recent.Of(year.Entity.Estimates, line, year.Year);
        Recent? industry = Recent.Of(year.Run.IndustryEstimates, line, year.Year);
        if (own is null || industry is null || Relativity.Of(year.History, line) is not { } ownLine)
        {
            return null;
        }

        AccountsHistory? all = year.Run.Industry.Years.FirstOrDefault(history => history.Year == year.Year);
        Term industryFactor = Relativity.Of(all, line) is { } industryLine
            ? OfIndustry(industryLine.Factor)
            : ownLine.Factor;
        return Of(
            own,
            own.LossRatio * ownLine.Factor,
            OfIndustry(industry.LossRatio) * industryFactor,
            own.Premium * ownLine.PremiumShare
        );
    }

    private static EstimatedLossRatio Of(Recent recent, Term own, Term industry, Term premium)
    {
        industry = industry.Named("industry_loss_ratio", Reference);
        Term credibility = recent.Largest.Credibility(premium * industry).Named("loss_ratio_credibility", Reference);
        return new(own.Named("own_loss_ratio", Reference), industry, credibility);
    }

    private static Term OfIndustry(Term term) => new(term.Value, term.Trace?.OfIndustry());

    /// <summary>The latest three accident years that have premium, over the triangles that hold a line.</summary>
    /// <param name="Largest">The triangle with the most premium, whose scatter sets the credibility.</param>
    private sealed record Recent(Term Premium, Term Losses, LineEstimate Largest)
    {
        public Term LossRatio => Max(0, Losses) / Premium;

        public static Recent? Of(LossEstimates estimates, LineCode line, int year)
        {
            if (estimates.For(line.ScheduleP, year) is { } whole)
            {
                return Of(whole, year);
            }

            Recent[] parts = [.. line.Letters.Select(letter => Of(estimates.For(letter, year), year)).OfType<Recent>()];
            return parts.MaxBy(part => part.Premium.Value) is { } largest
                ? new(SumOf(parts, part => part.Premium), SumOf(parts, part => part.Losses), largest.Largest)
                : null;
        }

        private static Recent? Of(LineEstimate? triangle, int year)
        {
            Term premium = 0;
            Term losses = 0;
            for (int back = 0; back < LineExperience.Years; back++)
            {
                if (triangle?.Of(year - back) is { Premium.Value: > 0, Estimated.IsKnown: true } accidentYear)
                {
                    premium += accidentYear.Premium;
                    losses += accidentYear.Estimated;
                }
            }

            return triangle is not null && premium.Value > 0 ? new(premium, losses, triangle) : null;
        }
    }

    /// <summary>How an IEE line stands to all the lines of its Schedule P line, over the latest three years.</summary>
    /// <param name="Factor">Its loss and LAE ratio over their loss and DCC ratio. For a line on its own it only adds A&amp;O.</param>
    private sealed record Relativity(Term Factor, Term PremiumShare)
    {
        public static Relativity? Of(AccountsHistory? history, LineCode line)
        {
            Term premium = 0;
            Term losses = 0;
            Term letterPremium = 0;
            Term letterLosses = 0;
            foreach (
                LineAccounts row in (history?.Years ?? []).Take(LineExperience.Years).SelectMany(year => year.Lines)
            )
            {
                if (row.Line.Overlaps(line))
                {
                    premium += row.Traced.PremiumsEarned;
                    losses += row.Traced.LossAndLaeIncurred;
                }

                if (row.Line.Overlaps(line.ScheduleP))
                {
                    double? amount = row.LossesIncurred + row.DccIncurred;
                    letterPremium += row.Traced.PremiumsEarned;
                    letterLosses += Given.Filed("loss_and_dcc_incurred", amount, Exhibit.NetIee, row.Year, row.Line);
                }
            }

            Term factor = Ratio(Ratio(losses, premium), Ratio(letterLosses, letterPremium));
            return factor.Value > 0
                ? new(factor.Named("line_relativity", Reference), Min(1, premium / letterPremium))
                : null;
        }
    }
}
