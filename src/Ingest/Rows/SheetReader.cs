using Keepscore.Domain;
using Keepscore.Ingest.Cells;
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
    private readonly FileRule _rule;
    private readonly HeaderSearch _search;
    private readonly DecimalEvidence _decimals;
    private TableReader? _table;
    private Unit? _lastUnit;
    private bool _hasRow;
    private bool _hasTables;
    private bool _isSkipping;

    public SheetReader(Sheet sheet, FileContents contents, ReadingRules rules, InferredConventions conventions)
    {
        _sheet = sheet;
        _contents = contents;
        _rules = rules;
        _conventions = conventions;
        _rule = rules.For(sheet.Name);
        _search = new HeaderSearch(sheet, _rule, rules.Captions);
        _decimals = new DecimalEvidence(
            _rule.DecimalMark == DecimalMark.Auto ? conventions.Of(sheet.Name).DecimalMark : _rule.DecimalMark,
            sheet.Separator
        );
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

        Finish(lastRowOfData > 0 ? [] : [.. _search.Titles]);
    }

    /// <summary>Deals with a row that is not good data. Returns the layout if it is a header.</summary>
    private Layout? ReadOtherRow()
    {
        if (_table is null)
        {
            return _isSkipping ? Skip() : _search.Offer();
        }

        // A wide triangle's header may have no caption but that of its accident years.
        bool hasCaptions = _search.HasCaptions(_table.Layout.IsWide && !_table.Layout.Has(Key.Figure) ? 1 : 2);
        if (hasCaptions && _search.Offer() is { } layout)
        {
            return layout;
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
        else if (_table.HasKeysOrAmounts && !_search.NumbersTheColumns())
        {
            _table.Refuse();
        }
        else
        {
            _search.KeepAsText();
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

        layout = ReadRestOfHeader(layout);
        string titles = string.Join('\n', _search.Titles);
        Unit? unit = _rule.Unit ?? _search.UnitOfTable(layout) ?? (titles.Length > 0 ? Units.InTitle(titles) : null);
        _search.Forget();
        if (_table is not null && titles.Length == 0 && layout.Headers.SequenceEqual(_table.Layout.Headers))
        {
            return;
        }

        unit ??= _lastUnit ?? _conventions.Of(_sheet.Name).Unit;
        _table?.Finish();
        _hasTables = true;
        _lastUnit = unit;
        _contents.MentionedUnit ??= Units.Mentioned(titles);
        var context = new TableContext(
            _sheet,
            layout,
            header,
            width,
            titles,
            unit,
            _rule,
            _rules,
            _decimals,
            _conventions,
            _contents
        );
        _table = null;
        _isSkipping = true;
        if (_contents.Kinds.Contains(layout.Schema.Kind) && TableLabels.OtherMeasure(context) is { } measure)
        {
            context.Report(
                InputFindings.PassedOver,
                $"passed over a triangle labelled {Messages.Quote(measure)}, which is not paid or incurred amounts."
            );
            return;
        }

        string? objection = layout.Clash is null
            ? layout.Schema.Objection(context)
            : $"{layout.Clash}. Remove one, or map it to {Captions.Ignore} with input.headers.";
        if (objection is not null)
        {
            context.Report(InputFindings.AmbiguousHeader, objection);
            return;
        }

        _isSkipping = false;
        _contents.Kinds.Add(layout.Schema.Kind);
        _table = layout.Schema.Open(context);
    }

    private Layout ReadRestOfHeader(Layout layout)
    {
        while (Advance() && (_sheet.IsBlankFrom(0) ? layout : _search.Extend(layout)) is { } taller)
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
        Conventions known = _conventions.Of(_sheet.Name);
        _conventions.Revise(
            _sheet.Name,
            known with
            {
                DecimalMark = _decimals.Revision ?? known.DecimalMark,
                Unit = known.Unit
                    ?? (
                        _hasTables && _lastUnit is null
                            ? footnotes.Select(Units.InTitle).FirstOrDefault(unit => unit is not null)
                            : null
                    ),
            }
        );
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
