using Keepscore.Domain;
using Keepscore.Ingest.Cells;
using Keepscore.Ingest.Clues;
using Keepscore.Ingest.Files;
using Keepscore.Ingest.Headers;
using Keepscore.Ingest.Sheets;

namespace Keepscore.Ingest.Rows;

/// <summary>Walks a sheet: titles, a header, its rows, and then footnotes or another table.</summary>
internal sealed class SheetReader
{
    private readonly Sheet _sheet;
    private readonly FileContents _contents;
    private readonly ReadingRules _rules;
    private readonly InferredConventions _conventions;
    private readonly List<TableReading> _readings = [];
    private readonly HeaderSearch _search;
    private readonly DecimalEvidence _decimals;
    private TableReader? _table;
    private TableReader? _lastTable;
    private Unit? _lastUnit;
    private bool _hasRow;

    private bool _isSkipping;

    public SheetReader(Sheet sheet, FileContents contents, ReadingRules rules, InferredConventions conventions)
    {
        _sheet = sheet;
        _contents = contents;
        _rules = rules;
        _conventions = conventions;
        FileRule rule = rules.For(sheet.Name);
        _search = new HeaderSearch(sheet, rule, rules);
        DecimalMark? mark =
            rule.DecimalMark == DecimalMark.Auto ? conventions.Of(sheet.Name).DecimalMark : rule.DecimalMark;
        _decimals = new DecimalEvidence(mark, sheet.Separator);
        contents.Sheets.Add(sheet.Name);
    }

    public void Read(CancellationToken cancellation)
    {
        int lastRowOfData = 0;
        Advance();
        while (_hasRow)
        {
            cancellation.ThrowIfCancellationRequested();
            if (_table?.TryRead() == true)
            {
                if (lastRowOfData == 0 && _search.RowsSeen > 0)
                {
                    SectionTitles.Check(_table.Context, _search.Titles, _sheet.Row);
                }

                lastRowOfData = _sheet.Row;
            }
            else if (!_sheet.IsBlankFrom(0))
            {
                if (lastRowOfData > 0)
                {
                    _search.Forget();
                    lastRowOfData = 0;
                }

                if (ReadOtherRow() is { } layout)
                {
                    Open(layout);
                    continue;
                }

                if (_table is null && !_isSkipping && _search.RowsSeen >= Limits.RowsAboveHeader)
                {
                    break;
                }
            }

            Advance();
        }

        if (lastRowOfData is Limits.SpreadsheetRows or Limits.OldSpreadsheetRows)
        {
            _contents.Log.Add(
                InputFindings.DoubtfulReading,
                new(_sheet.Name, lastRowOfData),
                "the data ends on the last row that a spreadsheet holds. If it went through one, the rest was cut off."
            );
        }

        Finish(lastRowOfData > 0 ? [] : _search.Titles);
    }

    /// <summary>Deals with a row that is not good data. Returns the layout if it is a header.</summary>
    private Layout? ReadOtherRow()
    {
        if (_table is null)
        {
            return _isSkipping ? Skip() : _search.Offer();
        }

        // A header with ages or years across may have no caption but that of its rows, or none.
        Layout current = _table.Layout;
        bool runsAcross = (current.IsWide && !current.Has(Key.Figure)) || current.HasColumnKeys;
        bool hasCaptions =
            _search.HasCaptions(runsAcross ? 1 : 2)
            || (current.HasColumnKeys && _sheet.Texts().Count(HeaderCells.IsPeriod) > 1);
        if (hasCaptions && _search.Offer() is { } layout)
        {
            return layout;
        }

        if (
            _table.Rows == 1
            && !runsAcross
            && HeaderRows.GivesPeriods(current, _sheet.Texts())
            && HeaderRows.Continues(current, _sheet.Texts())
        )
        {
            _table.Context.Revise(_table.Context.Conventions with { LastHeaderRow = _sheet.Row });
        }

        if (hasCaptions && _search.Failure().IsNear && !_table.HasKeysOrAmounts)
        {
            // The rows below belong to a header that is not understood, and must not be read by the one above.
            _contents.Unknown.Add(_search.Failure());
            BeginSkipping();
        }
        else if (_table.Layout.IsWide && _search.HeadsFactors())
        {
            _contents.Log.Add(
                InputFindings.PassedOver,
                new(_sheet.Name, _sheet.Row),
                "passed over a table of development factors."
            );
            BeginSkipping();
        }
        else if (_table.HasKeysOrAmounts && !(_sheet[0].IsEmpty && HeaderRows.NumbersTheColumns(_sheet.Texts())))
        {
            _table.Refuse();
        }
        else
        {
            if (!hasCaptions)
            {
                _search.KeepAsText();
            }

            _table.PassOver("rows of text, such as footnotes");
        }

        return null;
    }

    private void BeginSkipping()
    {
        _table?.Finish();
        _search.Forget();
        _table = null;
        _isSkipping = true;
    }

    /// <summary>Goes past the rows of a table that was refused, keeping the text that may be the next one's title.</summary>
    private Layout? Skip()
    {
        if (!_search.HasCaptions(1))
        {
            _search.KeepAsText();
        }
        else if (_search.Offer() is { } layout)
        {
            return layout;
        }

        if (
            Enumerable
                .Range(0, _sheet.Width)
                .Count(column => WrittenNumber.Parse(_sheet[column]).Form == NumberForm.Number) > 1
        )
        {
            _search.Forget();
        }

        return null;
    }

    /// <summary>Starts a table, and leaves the sheet on its first row of data.</summary>
    private void Open(Layout layout)
    {
        var header = new SourceRow(_sheet.Name, _sheet.Row);
        int width = _search.Width;
        if (_search.Missed is { } missed)
        {
            _contents.Unknown.Add(missed);
        }

        layout = ReadRestOfHeader(layout, _conventions.Of(_sheet.Name, header.Row).LastHeaderRow);
        DroppedRow[] dropped = layout.Schema.HoldsRatios ? [] : [.. _search.Dropped];
        _search.Forget();
        if (
            _table is not null
            && layout.Header.Titles.Length == 0
            && layout.Headers.SequenceEqual(_table.Layout.Headers)
        )
        {
            return;
        }

        _table?.Finish();
        var reading = new TableReading(header, _readings.Count + 1, layout.Schema);
        _readings.Add(reading);
        _search.Rule = _rules.For(_sheet.Name, _readings.Count + 1);
        var context = new TableContext(_sheet, layout, reading, width, _rules, _decimals, _conventions, _contents);
        foreach (var (row, text) in dropped)
        {
            _contents.Log.Add(
                InputFindings.DoubtfulReading,
                new(_sheet.Name, row),
                $"the row {Messages.Quote(text)} is neither data nor understood as part of the header, and was passed over. Correct it or take it out."
            );
        }

        if (layout.Clash is { } clash)
        {
            context.Report(InputFindings.AmbiguousHeader, clash);
        }

        reading.IsUsed = layout.Clash is null && layout.Schema.Admits(context);
        context = WithUnit(context);
        _isSkipping = !reading.IsUsed;
        _table = reading.IsUsed ? layout.Schema.Open(context) : null;
        if (reading.IsUsed)
        {
            _contents.Kinds.Add(layout.Schema.Kind);
            _lastTable = _table;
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

        Clue<Unit>? inherited = _lastUnit is { } above
            ? new(above, "the table above")
            : _conventions.Of(_sheet.Name).Unit;
        _lastUnit = UnitClues.Stated(table, inherited);
        return table with { StatedUnit = _lastUnit };
    }

    private Layout ReadRestOfHeader(Layout layout, int lastRow)
    {
        while (Advance() && (_sheet.IsBlankFrom(0) ? layout : _search.Extend(layout, lastRow)) is { } taller)
        {
            layout = taller;
        }

        return layout;
    }

    private bool Advance()
    {
        _hasRow = _sheet.Next();
        return _hasRow;
    }

    private void Finish(string[] footnotes)
    {
        _table?.Finish();
        if (_table is null && !_isSkipping && _search.RowsSeen > 0)
        {
            _contents.Unknown.Add(_search.Failure());
            _contents.MentionedUnit ??= Units.InTitle(string.Join('\n', _search.Titles));
        }

        _contents.MentionedUnit ??= Units.Mentioned(string.Join('\n', footnotes));
        _contents.Tables.AddRange(_readings);
        if (_lastTable is not null)
        {
            FigureClues.CheckName(_lastTable.Context, _readings);
            SettleFootnotedUnit(_lastTable.Context, footnotes);
        }

        SettleDecimalMark();
    }

    private void SettleFootnotedUnit(TableContext last, string[] footnotes)
    {
        if (Array.Find(footnotes, footnote => Units.InTitle(footnote) is not null) is not { } footnote)
        {
            return;
        }

        var clue = new Clue<Unit>(Units.InTitle(footnote)!.Value, $"the footnote {Messages.Quote(footnote)}");
        if (_lastUnit is not { } unit)
        {
            _conventions.Revise(_sheet.Name, _conventions.Of(_sheet.Name) with { Unit = clue });
        }
        else if (unit != clue.Value && clue.Value != Unit.Dollars)
        {
            Clue.Disagree(last, "unit", (Names.Of(unit), "its title or rule"), (Names.Of(clue.Value), clue.Source));
        }
    }

    private void SettleDecimalMark()
    {
        if (_decimals.Revision is { } revised)
        {
            _conventions.Revise(_sheet.Name, _conventions.Of(_sheet.Name) with { DecimalMark = revised });
        }

        if (_decimals.Inferred is { } mark && _rules.For(_sheet.Name).DecimalMark == DecimalMark.Auto)
        {
            _readings
                .FirstOrDefault()
                ?.Inferences.Add(new("decimal_mark", mark, "the sheet's numbers", _decimals.RestsOnCustom));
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
