using Keepscore.Compute.Pricing;
using Keepscore.Compute.Reserves;
using Keepscore.Compute.States;
using Keepscore.Transform.Accounts;
using Keepscore.Transform.Losses;
using Keepscore.Transform.Payout;

namespace Keepscore.Compute.Peers;

/// <summary>Picks from each line's results the measures that peers are compared on.</summary>
internal sealed class PeerMeasuresModel : Model
{
    /// <summary>The model whose premium deficiency is ranked.</summary>
    public const ProfitModel RankedModel = ProfitModel.Irr;

    public override void RunYear(EntityYear year)
    {
        foreach (
            LossExperience triangle in year.TrianglesWithoutIee.Where(triangle =>
                !year.HasSuspectTriangle(triangle.Line)
            )
        )
        {
            year.Add(triangle.Line, AccountMeasures.OfScheduleP(triangle, year));
        }

        if (year.History?.Closing.Lines is { } lines)
        {
            foreach (var (line, parts) in year.Run.RankedIeeLines.Of(lines, accounts => accounts.Line))
            {
                year.Add(line, AccountMeasures.OfIee(parts, year));
            }

            year.Add(LineCode.Total, AccountMeasures.OfIee([LineAccounts.Total(year.Year, lines)], year));
        }

        AddEstimates(year);
    }

    public override void RunAfterYears(EntityContext entity)
    {
        foreach (var year in StateSum.ByYearAndLine(entity.Results.Rows<StateResult>()).GroupBy(sum => sum.Year))
        {
            foreach (var (line, parts) in entity.Run.RankedStateLines.Of([.. year], sum => sum.Line))
            {
                entity.Add(year.Key, line, StateSum.MeasuresOf(parts));
            }
        }
    }

    private static void AddEstimates(EntityYear year)
    {
        List<AccidentYearResult> latestYears = [];
        foreach (LossExperience triangle in year.Triangles.Where(triangle => !year.HasSuspectTriangle(triangle.Line)))
        {
            if (year.Find<AccidentYearResult>(triangle.Line, result => result.Losses.Age == 1) is { } latest)
            {
                latestYears.Add(latest);
                year.Add(triangle.Line, EstimateMeasures.Of([latest], year.Find<ReserveAdequacy>(triangle.Line)));
            }
        }

        if (latestYears.Count > 0 && !year.HasSuspectTriangle(LineCode.Total))
        {
            year.Add(LineCode.Total, EstimateMeasures.Of(latestYears, year.Find<ReserveAdequacy>(LineCode.Total)));
        }
    }
}
