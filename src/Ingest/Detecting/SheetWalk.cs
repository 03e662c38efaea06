using Keepscore.Ingest.Cells;
using Keepscore.Ingest.Detecting.Clues;
using Keepscore.Ingest.Detecting.Headers;
using Keepscore.Ingest.Files;
using Keepscore.Ingest.Plans;
using Keepscore.Ingest.Rows;
using Keepscore.Ingest.Sheets;

namespace Keepscore.Ingest.Detecting;

/// <summary>Walks down a sheet, finding its tables and handing each one's rows to a reader.</summary>
internal sealed class SheetWalk
{
    private readonly Sheet _sheet;
    private readonly FileContents _contents;
    private readonly HeaderSearch _search;
    private readonly SheetTables _tables;
    private State _state = State.LookingForHeader;
    private TableReader? _table;
    private bool _hasRow;

    // Zero unless the last row that was not blank was data.
    private int _lastRowOfData;

    /// <param name="unitBeside">The unit of the range before this one.</param>
    public SheetWalk(Sheet sheet, FileContents contents, ReadingRules rules, FilePlan plan, Unit? unitBeside)
    {
        _sheet = sheet;
        _contents = contents;
        _tables = new(sheet, contents, rules, plan, unitBeside);
        _search = new(sheet, _tables.NextRule, rules);
    }

    private enum State
    {
        LookingForHeader,
        ReadingTable,

        /// <summary>Going past the rows of a table that was refused or passed over.</summary>
        SkippingTable,
    }

    /// <summary>What a row that is not good data turns out to be, below a table that is being read.</summary>
    private enum OtherRow
    {
        UnknownHeader,
        HeaderOfUnwanted,
        BadData,
        Text,
    }

    private bool HasGivenUp => _state == State.LookingForHeader && _search.RowsSeen >= Limits.RowsAboveHeader;

    /// <summary>Returns the last unit that was stated.</summary>
    public Unit? Read(CancellationToken cancellation)
    {
        Advance();
        while (_hasRow && !HasGivenUp)
        {
            cancellation.ThrowIfCancellationRequested();
            if (_table?.TryRead() == true)
            {
                SeeData(_table);
            }
            else if (!_sheet.IsBlankFrom(0) && ReadOtherRow() is { } layout)
            {
                Open(layout);
                continue;
            }

            Advance();
        }

        return Finish();
    }

    private void SeeData(TableReader table)
    {
        if (_lastRowOfData == 0 && _search.RowsSeen > 0)
        {
            SectionTitles.Check(table.Context, _search.Titles, _sheet.Row);
            WarnOfStrayNumbers(table.Layout);
        }

        _lastRowOfData = _sheet.Row;
    }

    /// <summary>Returns the layout if the row is a header.</summary>
    private Layout? ReadOtherRow()
    {
        if (_lastRowOfData > 0)
        {
            _search.Forget();
            _lastRowOfData = 0;
        }

        return _state switch
        {
            State.LookingForHeader => _search.Offer(),
            State.ReadingTable => ReadBelow(_table!),
            State.SkippingTable => Skip(),
        };
    }

    private Layout? ReadBelow(TableReader table)
    {
        bool hasCaptions = MayBeHeader(table.Layout);
        if (hasCaptions && _search.Offer() is { } layout)
        {
            return layout;
        }

        if (table.Rows == 1 && !table.Layout.HasKeysAcross && HeaderRows.AddsPeriods(table.Layout, _sheet.Texts()))
        {
            table.Context.Evidence.RowOfPeriods = _sheet.Row;
        }

        switch (KindOfRow(table, hasCaptions))
        {
            case OtherRow.UnknownHeader:
                // The rows below belong to a header that is not understood, and must not be read by the one above.
                Report(_search.Failure());
                BeginSkipping();
                break;
            case OtherRow.HeaderOfUnwanted:
                _contents.PassOverTable(new(_sheet.Name, _sheet.Row), Unwanted(table)!);
                BeginSkipping();
                break;
            case OtherRow.BadData:
                table.Refuse();
                break;
            case OtherRow.Text:
                if (!hasCaptions)
                {
                    _search.KeepAsText();
                }

                table.PassOver("rows of text, such as footnotes");
                break;
        }

        return null;
    }

    // A header with ages or years across may have no caption but that of its rows, or none.
    private bool MayBeHeader(Layout current) =>
        _search.HasCaptions(current.HasKeysAcross || current.HoldsPremiumAlone ? 1 : 2)
        || (current.HasColumnKeys && _sheet.Texts().Count(HeaderCells.IsPeriod) > 1);

    private OtherRow KindOfRow(TableReader table, bool hasCaptions)
    {
        if (Unwanted(table) is not null)
        {
            return OtherRow.HeaderOfUnwanted;
        }

        if (!table.HasKeysOrAmounts)
        {
            return hasCaptions && _search.Failure().IsNear ? OtherRow.UnknownHeader : OtherRow.Text;
        }

        bool numbersTheColumns = _sheet[0].IsEmpty && HeaderRows.NumbersTheColumns(_sheet.Texts());
        return numbersTheColumns ? OtherRow.Text : OtherRow.BadData;
    }

    /// <summary>What the table is that begins with the current row, if it is one that is never read.</summary>
    private string? Unwanted(TableReader above)
    {
        if (above.Layout.Header.Part?.Number == 1 && !above.HasKeysOrAmounts && !BeginsAnotherPart())
        {
            return SchedulePart.RestOfPartOne;
        }

        if (!above.Layout.IsWide)
        {
            return null;
        }

        if (_search.HeadsFactors())
        {
            return "a table of development factors";
        }

        bool isPayout =
            _search.Titles.Any(TriangleLabel.IsAveragePayout) && _sheet.Texts().Count(cell => cell.Length > 0) > 1;
        return isPayout ? "a table of average payout percentages" : null;
    }

    private bool BeginsAnotherPart() =>
        _search.Titles.Concat(_sheet.Texts()).Any(text => SchedulePart.In(text) is not null);

    private void BeginSkipping()
    {
        _table?.Finish();
        _search.Forget();
        _table = null;
        _state = State.SkippingTable;
    }

    /// <summary>Keeps the text that may be the next table's title.</summary>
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

        if (HeaderRows.CountNumbers(_sheet.Texts()) > 1)
        {
            _search.Forget();
        }

        return null;
    }

    /// <summary>Starts a table, and leaves the sheet on its first row of data.</summary>
    private void Open(Layout layout)
    {
        int headerRow = _sheet.Row;
        int width = _search.Width;
        if (_search.Missed is { } missed)
        {
            Report(missed);
        }
        else if (_state != State.SkippingTable)
        {
            WarnOfStrayNumbers(layout);
        }

        layout = ReadRestOfHeader(layout, _tables.LastRowOfHeader(headerRow));
        DroppedRow[] dropped = layout.Schema.HoldsRatios ? [] : [.. _search.Dropped];
        _search.Forget();
        bool repeatsHeader =
            layout.Header.Titles.Length == 0 && _table?.Layout.Headers.SequenceEqual(layout.Headers) == true;
        if (repeatsHeader)
        {
            return;
        }

        _table?.Finish();
        _table = _tables.Open(layout, headerRow, width, dropped);
        _state = _table is null ? State.SkippingTable : State.ReadingTable;
        _search.Rule = _tables.NextRule;
    }

    private Layout ReadRestOfHeader(Layout layout, int lastRow)
    {
        while (Advance() && (_sheet.IsBlankFrom(0) ? layout : _search.Extend(layout, lastRow)) is { } taller)
        {
            layout = taller;
        }

        return layout;
    }

    private void Report(UnknownSheet table)
    {
        if (SchedulePart.In(_search.Titles, _sheet.Name)?.WhyNotRead is { } reason)
        {
            _contents.PassOverTable(table.Source, reason);
        }
        else
        {
            _contents.Unknown.Add(table);
        }
    }

    // The downloads of yields have rows of multipliers and codes about their headers.
    private void WarnOfStrayNumbers(Layout beside)
    {
        if (!beside.Schema.HoldsRatios && _search.FirstRowOfNumbers is { } row)
        {
            string message =
                $"the numbers from this row on belong to no table that keepscore knows. {UnknownSheet.Remedy}";
            Report(new(new(_sheet.Name, row), message, IsNear: false) { HoldsNumbers = true, IsBesideTable = true });
        }
    }

    private bool Advance()
    {
        _hasRow = _sheet.Next();
        return _hasRow;
    }

    private Unit? Finish()
    {
        if (_lastRowOfData is Limits.SpreadsheetRows or Limits.OldSpreadsheetRows)
        {
            _contents.Log.Add(
                InputFindings.DoubtfulReading,
                new(_sheet.Name, _lastRowOfData),
                "the data ends on the last row that a spreadsheet holds. If it went through one, the rest was cut off."
            );
        }

        _table?.Finish();
        bool endsInText = _lastRowOfData == 0 && _search.RowsSeen > 0;
        if (endsInText && _state == State.LookingForHeader)
        {
            Report(_search.Failure());
            _contents.MentionedUnit ??= Units.InTitle(string.Join('\n', _search.Titles));
        }
        else if (endsInText && _table is not null)
        {
            WarnOfStrayNumbers(_table.Layout);
        }

        return _tables.Finish(footnotes: endsInText ? _search.Titles : []);
    }
}
