using Keepscore.Compute.Eva;
using Keepscore.Compute.Iee;
using Keepscore.Compute.Peers;
using Keepscore.Compute.PremiumFunds;
using Keepscore.Compute.Pricing;
using Keepscore.Compute.States;
using Keepscore.Compute.Surplus;
using Keepscore.Transform.Accounts;
using Keepscore.Transform.Filers;
using Keepscore.Transform.Payout;

namespace Keepscore.Compute;

/// <summary>Runs every model on one filer, be it a company, a group or the industry.</summary>
internal sealed class EntityCalculator
{
    private readonly Filer _filer;
    private readonly RunContext _run;
    private readonly Results _results;
    private readonly ExplainTarget? _focus;
    private readonly FindingLog _log;
    private readonly PayoutSelector _payouts;
    private readonly SurplusAllocator _surplus;
    private int _year;

    private EntityCalculator(Filer filer, RunContext run, Results results, ExplainTarget? focus)
    {
        (_filer, _run, _results, _focus) = (filer, run, results, focus);
        _log = new(filer.Entity.Id, results.Findings);
        _payouts = run.PayoutsOf(filer);
        _surplus = new(run, _log);
    }

    private Assumptions Assumptions => _run.Assumptions(LineCode.Total);

    public static void Score(Filer filer, RunContext run, Results results, ExplainTarget? focus = null) =>
        new EntityCalculator(filer, run, results, focus).ScoreAll();

    private void ScoreAll()
    {
        int place = 0;
        foreach (
            int year in _filer
                .Years.Select(book => book.Year)
                .Union(_filer.Experience.Select(triangle => triangle.Year))
                .Order()
        )
        {
            _year = year;
            AccountsHistory? history =
                place < _filer.Years.Count && _filer.Years[place].Year == year ? _filer.Years[place++] : null;
            ScoreYear(history, [.. _filer.Experience.Where(triangle => triangle.Year == year)]);
        }

        foreach (DirectYear direct in _filer.Direct)
        {
            _year = direct.Year;
            foreach (DirectResult result in DirectResult.Of(direct))
            {
                Add(_results.DirectResults, result.Direct.Line, result);
                Gaps.OfDirect(_year, result, _log);
            }
        }

        StateProfits.Add(_results.StateResults, _filer, _payouts, _run);
        Gaps.OfStates(_results.StateResults, _log);
        _log.Flush();
    }

    private void ScoreYear(AccountsHistory? history, LossExperience[] triangles)
    {
        IReadOnlyList<LineAccounts> lines = history?.Closing.Lines ?? [];
        Dictionary<LineCode, double> dates = ScorePayouts(lines, triangles);
        Dictionary<LineCode, ProfitProvision> prices = ScorePrices(history, triangles);
        foreach (
            LossExperience triangle in triangles.Where(triangle =>
                !lines.Any(line => line.Line.Overlaps(triangle.Line))
            )
        )
        {
            Add(
                _results.PeerMeasures,
                triangle.Line,
                Measures.OfScheduleP(triangle, dates[triangle.Line], prices.GetValueOrDefault(triangle.Line))
            );
        }

        if (history is null)
        {
            return;
        }

        YearAllocation? iee = Allocator.Allocate(
            history.Opening,
            history.Closing,
            _run.Rates[_year],
            Assumptions,
            _focus
        );
        YearEva? eva = history.Opening is null
            ? null
            : EvaAccounts.Of(history, iee, _payouts, _run.Rates, _log, _focus);
        Gaps.OfYear(history, iee, _log);
        for (int i = 0; i <= lines.Count; i++)
        {
            bool total = i == lines.Count;
            LineAccounts line = total ? LineAccounts.Total(_year, lines) : lines[i];
            IeeAllocation? allocation = total ? iee?.Total : iee?.Lines[i];
            Figures<EvaItem>? accounts = total ? eva?.Total : eva?.Lines[i];
            if (history.Opening is { } opening)
            {
                Add(
                    _results.LineBalances,
                    line.Line,
                    LineBalances.Of(total ? LineAccounts.Total(opening.Year, opening.Lines) : opening.Lines[i], line)
                );
                Add(_results.Eva, line.Line, accounts!.Value);
            }

            if (allocation is not null)
            {
                Add(_results.IeeAllocations, line.Line, allocation);
            }

            Add(
                _results.PeerMeasures,
                line.Line,
                Measures.OfIee(
                    line,
                    allocation,
                    accounts,
                    total ? null : dates[line.Line.ScheduleP],
                    prices.GetValueOrDefault(line.Line)
                )
            );
        }

        if (history.Closing.Statement is { } statement)
        {
            ScoreSurplus(history, iee);
            ScoreFunds(history, eva, statement);
        }
    }

    // Returns each Schedule P line's payment date.
    private Dictionary<LineCode, double> ScorePayouts(IReadOnlyList<LineAccounts> lines, LossExperience[] triangles)
    {
        var dates = new Dictionary<LineCode, double>();
        foreach (
            LineCode line in lines
                .Select(line => line.Line.ScheduleP)
                .Union(triangles.Select(triangle => triangle.Line))
                .OrderBy(line => line.Index)
        )
        {
            LinePayout payout = _payouts.For(line, _year);
            var paymentDates = PaymentDates.Of(
                _filer,
                payout,
                _run.Rates[_year],
                _run.Assumptions(line),
                _focus?.On(Topic.PaymentDates, _year, line)
            );
            Add(_results.PaymentDates, line, paymentDates);
            AddEach(_results.PayoutPatterns, line, PayoutAge.Of(payout));
            AddEach(
                _results.DevelopmentFactors,
                line,
                Array.Exists(triangles, triangle => triangle.Line == line)
                    ? DevelopmentFactor.Of(payout.Experience!)
                    : []
            );
            Gaps.OfPayout(paymentDates, _log);
            dates[line] = paymentDates.Apd;
        }

        return dates;
    }

    // Returns each line's price by the model that peers are ranked on.
    private Dictionary<LineCode, ProfitProvision> ScorePrices(AccountsHistory? history, LossExperience[] triangles)
    {
        var pricer = new LinePricer(_payouts, _run, _log, _focus);
        List<LinePrices> priced = pricer.Price(_year, history, triangles);
        var ranked = new Dictionary<LineCode, ProfitProvision>();
        foreach (var (line, inputs, prices) in priced)
        {
            Add(_results.PricingInputs, line, inputs);
            AddEach(_results.ProfitProvisions, line, prices);
            ranked[line] = prices[(int)Measures.RankedModel];
        }

        // Some Schedule P lines need not be all of a company, so only a year with an IEE has a total.
        if (history is not null && priced.Count > 0)
        {
            ProfitProvision[] totals = [.. ProfitModels.All.Select(model => pricer.Total(_year, priced, model))];
            AddEach(_results.ProfitProvisions, LineCode.Total, totals);
            ranked[LineCode.Total] = totals[(int)Measures.RankedModel];
        }

        return ranked;
    }

    private void ScoreSurplus(AccountsHistory history, YearAllocation? iee)
    {
        List<MethodAllocation> methods = _surplus.Allocate(
            history.Closing,
            new(history, iee, _payouts, _filer.Quarters, _run, _log),
            iee
        );
        foreach (var (lines, total, criteria) in methods)
        {
            AddByLine(_results.SurplusShares, history, [.. lines, total]);
            Add(_results.SurplusCriteria, LineCode.Total, criteria);
        }

        AddByLine(_results.LineReturns, history, iee is null ? [] : [.. _surplus.Returns(_year, iee, methods)]);
    }

    private void ScoreFunds(AccountsHistory history, YearEva? eva, Statement statement)
    {
        AddByLine(_results.PremiumFunds, history, InvestedPremiumFunds.Bailey(history.Closing));
        foreach (FundsShare[] method in InvestedPremiumFunds.Salzmann(history, Assumptions))
        {
            AddByLine(_results.PremiumFunds, history, method);
        }

        if (eva is not null)
        {
            Add(_results.FundBalanceSheets, LineCode.Total, new(eva.Total, statement));
        }
    }

    private void Add<T>(List<Row<T>> rows, LineCode line, T value) =>
        rows.Add(new(_filer.Entity.Id, _year, line, value));

    private void AddEach<T>(List<Row<T>> rows, LineCode line, IEnumerable<T> values)
    {
        foreach (T value in values)
        {
            Add(rows, line, value);
        }
    }

    // The values are those of the book's lines in order, and then the total's.
    private void AddByLine<T>(List<Row<T>> rows, AccountsHistory history, ReadOnlySpan<T> values)
    {
        for (int i = 0; i < values.Length; i++)
        {
            Add(rows, i < history.Closing.Lines.Count ? history.Closing.Lines[i].Line : LineCode.Total, values[i]);
        }
    }
}
