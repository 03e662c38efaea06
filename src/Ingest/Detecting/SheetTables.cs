using Keepscore.Domain;
using Keepscore.Ingest.Cells;
using Keepscore.Ingest.Detecting.Clues;
using Keepscore.Ingest.Detecting.Headers;
using Keepscore.Ingest.Files;
using Keepscore.Ingest.Plans;
using Keepscore.Ingest.Rows;
using Keepscore.Ingest.Sheets;

namespace Keepscore.Ingest.Detecting;

/// <summary>Opens a sheet's tables in turn, each with its plan, and keeps what they share: the unit and the decimal mark.</summary>
internal sealed class SheetTables
{
    private readonly Sheet _sheet;
    private readonly FileContents _contents;
    private readonly ReadingRules _rules;
    private readonly FilePlan _plan;
    private readonly SheetPlace _place;
    private readonly DecimalEvidence _decimals;
    private readonly bool _isMarkSet;
    private readonly List<TableReading> _readings = [];
    private TableContext? _lastUsed;
    private Unit? _lastUnit;

    public SheetTables(Sheet sheet, FileContents contents, ReadingRules rules, FilePlan plan, Unit? unitBeside)
    {
        _sheet = sheet;
        _contents = contents;
        _rules = rules;
        _plan = plan;
        _place = new(sheet.Name, sheet.Range);
        _lastUnit = unitBeside;
        _isMarkSet = NextRule.DecimalMark != DecimalMark.Auto;
        _decimals = new(_isMarkSet ? NextRule.DecimalMark : plan[_place].DecimalMark, sheet.Separator);
    }

    public FileRule NextRule => _rules.For(_sheet.Name, _readings.Count + 1, _sheet.Range);

    private SheetEvidence Evidence => _contents.EvidenceOf(_place);

    public int LastRowOfHeader(int headerRow) =>
        NextRule.LastHeaderRow ?? _plan[new TablePlace(_place, headerRow)].LastHeaderRow;

    /// <summary>Null, with a finding, if the table is not to be read.</summary>
    public TableReader? Open(Layout layout, int headerRow, int width, DroppedRow[] dropped)
    {
        var reading = new TableReading(new(_place, headerRow), _readings.Count + 1, layout.Schema);
        _readings.Add(reading);
        var table = new TableContext(
            _sheet,
            layout,
            reading,
            width,
            _rules,
            _decimals,
            _plan[reading.Place],
            _contents
        );
        reading.PassedOverAs = ReasonToPassOver(table);
        if (reading.PassedOverAs is { } reason)
        {
            table.Report(InputFindings.PassedOver, $"passed over {reason}.");
        }
        else
        {
            WarnOfHeader(table, dropped);
            reading.IsUsed = layout.Clash is null && layout.Schema.Admits(table);
        }

        table = WithUnit(table);
        if (!reading.IsUsed)
        {
            return null;
        }

        RecordShape(table);
        _contents.Kinds.Add(layout.Schema.Kind);
        _lastUsed = table;
        return layout.Schema.Open(table);
    }

    /// <summary>Returns the last unit that was stated.</summary>
    public Unit? Finish(string[] footnotes)
    {
        _contents.MentionedUnit ??= Units.Mentioned(string.Join('\n', footnotes));
        _contents.Tables.AddRange(_readings);
        if (_lastUsed is not null)
        {
            FigureClues.CheckName(_lastUsed, _readings);
            WeighFootnotedUnit(_lastUsed, footnotes);
        }

        WeighDecimalMark();
        return _lastUnit;
    }

    private static string? ReasonToPassOver(TableContext table)
    {
        if (table.Rule.Skip == true)
        {
            return $"the table, {SheetRanges.BySetting}";
        }

        if (table.Plan.IsBesideNet)
        {
            return "gross or ceded amounts beside net ones";
        }

        return table.Layout.Header.Part is { Number: > 1 } part && table.Rule.Figure is null ? part.WhyNotRead : null;
    }

    private void WarnOfHeader(TableContext table, DroppedRow[] dropped)
    {
        foreach (var (row, text) in dropped)
        {
            _contents.Log.Add(
                InputFindings.DoubtfulReading,
                new(_sheet.Name, row),
                $"the row {Messages.Quote(text)} is neither data nor understood as part of the header, and was passed over. Correct it or take it out."
            );
        }

        if (table.Layout.Clash is { } clash)
        {
            table.Report(InputFindings.AmbiguousHeader, clash);
            Evidence.Panels ??= _sheet.Range is null && _readings.Count == 1 ? table.Layout.Panels : null;
        }
    }

    private void RecordShape(TableContext table)
    {
        if (_sheet.Range is { } range && !_rules.RangesOf(_sheet.Name).Contains(range))
        {
            table.Infer(new("range", range, "the header's captions, which come again"));
        }

        if (table.Plan.LastHeaderRow > 0 && table.Rule.LastHeaderRow is null)
        {
            table.Reading.Inferences.Add(new("last_header_row", table.Plan.LastHeaderRow, "the periods in that row"));
        }

        if (table.Layout.Shape == Shape.AgesDown && table.Rule.AgesRun is null)
        {
            table.Infer(new("ages_run", Direction.Down, "the caption of its first column"));
        }
    }

    private TableContext WithUnit(TableContext table)
    {
        _contents.MentionedUnit ??= Units.Mentioned(string.Join('\n', table.Titles));
        if (!table.Reading.IsUsed || table.Layout.Schema.HoldsRatios)
        {
            _lastUnit = table.Titles.Select(Units.InTitle).FirstOrDefault(unit => unit is not null) ?? _lastUnit;
            return table;
        }

        Clue<Unit>? inherited = _lastUnit is { } above ? new(above, "the table above") : _plan[_place].Unit;
        _lastUnit = UnitClues.Stated(table, inherited);
        return table with { StatedUnit = _lastUnit };
    }

    private void WeighFootnotedUnit(TableContext last, string[] footnotes)
    {
        if (Array.Find(footnotes, footnote => Units.InTitle(footnote) is not null) is not { } footnote)
        {
            return;
        }

        var clue = new Clue<Unit>(Units.InTitle(footnote)!.Value, $"the footnote {Messages.Quote(footnote)}");
        if (_lastUnit is not { } unit)
        {
            Evidence.FootnotedUnit = clue;
        }
        else if (unit != clue.Value && clue.Value != Unit.Dollars)
        {
            Clue.Disagree(last, "unit", (Names.Of(unit), "its title or rule"), (Names.Of(clue.Value), clue.Source));
        }
    }

    private void WeighDecimalMark()
    {
        Evidence.OtherDecimalMark = _decimals.Revision;
        if (_decimals.Inferred is { } mark && !_isMarkSet && _readings is [var first, ..])
        {
            first.Inferences.Add(new("decimal_mark", mark, "the sheet's numbers", _decimals.RestsOnCustom));
        }

        if (_decimals.RestsOnCustom)
        {
            _contents.Log.Add(
                InputFindings.DoubtfulReading,
                new(_sheet.Name, 0),
                "numbers such as 1.234 were read as decimals, not thousands. Set input.decimal_mark to settle it."
            );
        }
    }
}
