using Keepscore.Ingest.Kinds;

namespace Keepscore.Ingest.Rows;

/// <summary>Notices a table that gives costs as negative amounts, as a ledger does, and turns them if its plan says so.</summary>
internal sealed class CostSigns
{
    private const int LeastInManyColumns = 3;
    private const int LeastInFewColumns = 8;
    private const int NegativesPerPositive = 3;

    private readonly TableContext _table;
    private readonly FilingSchema _schema;
    private readonly bool _turned;
    private readonly long[] _negative;
    private readonly long[] _positive;

    public CostSigns(TableContext table, FilingSchema schema)
    {
        _table = table;
        _schema = schema;
        _turned = table.Rule.NegativeCosts ?? table.Plan.NegativeCosts;
        _negative = new long[_schema.Amounts.Length];
        _positive = new long[_schema.Amounts.Length];
    }

    public void Count(ReadOnlySpan<int> amounts, ReadOnlySpan<double> values)
    {
        for (int i = 0; i < amounts.Length; i++)
        {
            if (values[i] > 0)
            {
                _positive[amounts[i]]++;
            }
            else if (values[i] < 0)
            {
                _negative[amounts[i]]++;
            }
        }
    }

    public void Turn(ReadOnlySpan<int> amounts, Span<double> values)
    {
        for (int i = 0; _turned && i < amounts.Length; i++)
        {
            values[i] = _schema.Costs.Contains(amounts[i]) ? 0 - values[i] : values[i];
        }
    }

    public void Finish()
    {
        if (_table.Rule.NegativeCosts is not null)
        {
            return;
        }

        // Any one cost can truly be negative, as commissions are for a heavy ceder; nearly all of them together cannot.
        int[] filled = [.. _schema.Costs.Where(cost => _negative[cost] + _positive[cost] > 0)];
        int[] negative = [.. filled.Where(cost => _negative[cost] > _positive[cost])];
        long negatives = filled.Sum(cost => _negative[cost]);
        _table.Evidence.CostsAreNegative =
            negative.Length == filled.Length
            && negatives >= (filled.Length > 2 ? LeastInManyColumns : LeastInFewColumns)
            && negatives >= NegativesPerPositive * filled.Sum(cost => _positive[cost]);
        if (_turned)
        {
            _table.Reading.Inferences.Add(new("negative_costs", true, "the signs of the costs", IsDoubtful: true));
        }

        int[] suspect =
        [
            .. _schema
                .Costs.Union(_schema.Required)
                .Where(amount => _negative[amount] >= 4 && _negative[amount] > 9 * _positive[amount]),
        ];
        if (_turned || suspect.Length > 0)
        {
            string columns = string.Join(", ", (_turned ? filled : suspect).Select(amount => _schema.Amounts[amount]));
            _table.Report(
                InputFindings.OppositeSign,
                _turned
                    ? $"costs are negative throughout ({columns}), so their signs were turned. Set negative_costs in input.files to confirm or overrule."
                    : $"amounts are negative nearly throughout {columns}, and were taken as they stand. If that is a sign convention, results are wrong until it is corrected."
            );
        }
    }
}
