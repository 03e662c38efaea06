using Keepscore.Domain;
using Keepscore.Ingest.Detecting.Headers;
using Keepscore.Ingest.Kinds;
using Keepscore.Ingest.Plans;
using Keepscore.Ingest.Rows;

namespace Keepscore.Ingest.Detecting.Clues;

/// <summary>Works out what the cells of a triangle hold, from its heading, its titles, its name and its rule.</summary>
internal sealed class FigureClues
{
    private const string Setting = "figure";

    private readonly TableContext _table;
    private readonly Layout _layout;
    private readonly TriangleColumn? _rule;

    // What the table itself says, the nearest first, and then what its names say.
    private readonly Said[] _own;
    private readonly Said[] _names;

    public FigureClues(TableContext table)
    {
        _table = table;
        _layout = table.Layout;
        _rule = table.Rule.Figure is { } set ? (TriangleColumn?)table.Captions.AmountNamed(_layout.Schema, set) : null;
        Said[] titles = [.. table.Titles.Select(title => new Said(TriangleLabel.Of(title), Clue.Title(title)))];
        string heading = _layout.IsWide ? Heading(_layout) : "";
        _own =
            heading.Length > 0
                ? [new(TriangleLabel.Of(heading), $"the heading {Messages.Quote(heading)}"), .. titles]
                : titles;
        _names = IsUnnamed || HasPlainPaid ? [.. NamesOf(table)] : [];
    }

    /// <summary>Whether nothing in a wide triangle's columns says which figure its cells hold.</summary>
    private bool IsUnnamed => !_layout.Has(Key.Figure) && _layout.Columns.Exists(column => column.Amount is null);

    /// <summary>Whether a column is headed just "paid", which a title may then say is incremental.</summary>
    private bool HasPlainPaid =>
        !_layout.HasAmount((int)TriangleColumn.IncrementalPaid)
        && _layout.Columns.Exists(column =>
            column.Amount == (int)TriangleColumn.Paid
            && !_layout.Headers[column.Index].Contains("cum", StringComparison.OrdinalIgnoreCase)
        );

    private IEnumerable<Said> All => _own.Concat(_names);

    /// <summary>The words over a wide triangle's ages and in its corner.</summary>
    public static string Heading(Layout layout)
    {
        IEnumerable<string> overAges = layout
            .Columns.Where(column => column is { Across: not null, Amount: null })
            .Select(column => AcrossColumns.HeadingOf(layout.Header.Columns[column.Index]));
        string corner = layout.Headers.ElementAtOrDefault(
            Math.Max(layout[Key.AccidentYear], layout[Key.DevelopmentYear])
        ) ?? "";
        bool speaks = TriangleLabel.Of(corner) is not { Words: null, IsIncremental: null };
        return string.Join(' ', overAges.Append(speaks ? corner : "").Distinct()).Trim();
    }

    /// <summary>Warns if a sheet's name says that it holds a figure which none of its triangles was read as.</summary>
    public static void CheckName(TableContext last, IEnumerable<TableReading> tables)
    {
        string[] figures = [.. tables.SelectMany(table => table.Figures)];
        if (
            !last.Layout.Has(Key.AccidentYear)
            || last.IsCas
            || last.Sheet.Range is not null
            || last.Rule.Figure is not null
            || figures.Length == 0
        )
        {
            return;
        }

        TriangleLabel name = TriangleLabel.Of(last.OwnName);
        bool isMet = name.Measure switch
        {
            Measure.Paid or Measure.Incurred or Measure.Bulk => figures.Any(figure =>
                figure.EndsWith(name.Words!, StringComparison.Ordinal)
            ),
            Measure.CaseIncurred => !figures.Contains("incurred") || figures.Contains("bulk"),
            Measure.Counts => tables.Any(table => !table.IsUsed),
            Measure.Other or null => true,
        };
        if (!isMet)
        {
            Clue.Disagree(last, Setting, (figures[0], "its title or captions"), (name.Words!, Clue.Name(last.OwnName)));
        }
    }

    /// <summary>False, with a finding, if the table is a triangle of something that is no amount of Schedule P.</summary>
    public bool Admit()
    {
        if (!IsUnnamed || _rule is not null)
        {
            return true;
        }

        Said? said = Nearest() ?? All.FirstOrDefault(each => each.Label.Words is not null);
        if (said is null || TriangleLabel.ColumnOf(said.Label.Measure, IsIncremental(said)) is not null)
        {
            return true;
        }

        bool isIncrement = said.Label.Measure is Measure.Incurred or Measure.Bulk;
        string words = Messages.Quote(isIncrement ? $"incremental {said.Label.Words}" : said.Label.Words!);
        if (UnreadReasons.IsDccAlone(said.Label.Words!) && _table.Contents.Kinds.Contains(_layout.Schema.Kind))
        {
            _table.Report(
                InputFindings.UnreadNumbers,
                $"the triangle is labelled {words}, and was not read, but Schedule P's amounts include DCC. If the losses are without it, "
                    + $"give table {_table.Reading.Number} a rule in input.files with its figure and add: true; if not, with skip: true."
            );
        }
        else if (said.Label.Measure == Measure.CaseIncurred)
        {
            _table.Report(
                InputFindings.DoubtfulReading,
                $"the triangle is labelled {words}, and was not read: Schedule P's incurred has bulk and IBNR reserves in it. Give that triangle, with one of bulk reserves."
            );
        }
        else if (
            said.Label.Measure is Measure.Counts or Measure.Other
            && _table.Contents.Kinds.Contains(_layout.Schema.Kind)
        )
        {
            _table.Reading.PassedOverAs = $"a triangle labelled {words}, which is not paid or incurred amounts";
            _table.Report(InputFindings.PassedOver, $"passed over {_table.Reading.PassedOverAs}.");
        }
        else
        {
            _table.Report(
                InputFindings.AmbiguousHeader,
                $"the triangle is labelled {words}, so it was not taken for cumulative paid. Leave it out with skip in input.files; or if the label is wrong, set figure there."
            );
        }

        return false;
    }

    /// <summary>The amount that each column holds, unless a row names another.</summary>
    public int[] AmountsOfColumns()
    {
        if (IsUnnamed)
        {
            int figure = (int)OfUnnamed();
            return [.. _layout.Columns.Select(column => column.Amount ?? figure)];
        }

        CheckCaptions();
        int paid = (int)(HasPlainPaid ? OfPlainPaid() : TriangleColumn.Paid);
        return
        [
            .. _layout.Columns.Select(column =>
                column.Amount is null or (int)TriangleColumn.Paid ? paid : column.Amount.Value
            ),
        ];
    }

    private static IEnumerable<Said> NamesOf(TableContext table)
    {
        yield return new(TriangleLabel.Of(table.OwnName), Clue.Name(table.OwnName));

        // A workbook is named for all its sheets, so its name counts only where it is plain about them.
        string? workbook = table.Sheet.IsInWorkbook ? table.Sheet.Name.Split('/', '\\', '!')[^2] : null;
        if (workbook is not null && TriangleLabel.Of(workbook) is { Measure: not (null or Measure.Other) } label)
        {
            yield return new(label, Clue.Name(workbook));
        }
    }

    /// <summary>The nearest label that names a measure. Below "Claim counts", a bare "Paid" is counts all the same.</summary>
    private Said? Nearest()
    {
        Said? nearest = All.FirstOrDefault(said => said.Label.Measure is not null);
        Said? counts = Array.Find(_own, said => said.Label.Measure == Measure.Counts);
        return nearest is { Label.SaysAmounts: false } ? counts ?? nearest : nearest;
    }

    private Said? Accumulation() => All.FirstOrDefault(said => said.Label.IsIncremental is not null);

    // A file named for its incremental paid may hold cumulative incurred as well.
    private bool IsIncremental(Said measure) =>
        measure.Label.Measure == Measure.Paid
            ? Accumulation()?.Label.IsIncremental == true
            : measure.Label.IsIncremental == true;

    private TriangleColumn OfUnnamed()
    {
        Said? nearest = Nearest();
        TriangleColumn? labelled = nearest is null
            ? null
            : TriangleLabel.ColumnOf(nearest.Label.Measure, IsIncremental(nearest));
        if (labelled is null && Accumulation() is { Label.IsIncremental: true } incremental)
        {
            nearest = incremental;
            labelled = TriangleColumn.IncrementalPaid;
        }

        if (_rule is { } set)
        {
            // A table that is added is only a part of its figure, and is labelled so.
            WarnOfDissent(set, Clue.Rule, _table.Rule.Add == true ? [] : _own);
            return set;
        }

        if (labelled is not { } figure)
        {
            _table.Reading.Inferences.Add(new(Setting, TriangleColumn.Paid, "nothing but custom", IsDoubtful: true));
            _table.Report(
                InputFindings.DoubtfulReading,
                "nothing says what the triangle holds, so it was read as cumulative paid. A figure column, or figure in input.files, settles it."
            );
            return TriangleColumn.Paid;
        }

        bool isInDoubt = WarnOfDissent(figure, nearest!.Source, _own) || WarnOfHintInTitle(figure, nearest);
        _table.Infer(new(Setting, figure, nearest.Source, isInDoubt));
        return figure;
    }

    private TriangleColumn OfPlainPaid()
    {
        if (_rule is TriangleColumn.Paid or TriangleColumn.IncrementalPaid)
        {
            WarnOfDissent(_rule.Value, Clue.Rule, [.. _own.Where(said => said.Label.IsIncremental is not null)]);
            return _rule.Value;
        }

        if (Accumulation() is not { Label.IsIncremental: true } said)
        {
            return TriangleColumn.Paid;
        }

        _table.Infer(new(Setting, TriangleColumn.IncrementalPaid, said.Source));
        return TriangleColumn.IncrementalPaid;
    }

    /// <summary>Where captions name the figures, a title must not name another, nor call cumulative paid incremental.</summary>
    private void CheckCaptions()
    {
        if (_layout.Has(Key.Figure) || _own.Length == 0 || _layout.HoldsPremiumAlone)
        {
            return;
        }

        bool Has(TriangleColumn column) => _layout.HasAmount((int)column);
        bool hasPaid = Has(TriangleColumn.Paid) || Has(TriangleColumn.IncrementalPaid);
        bool Contradicts(TriangleLabel label) =>
            label.Measure switch
            {
                Measure.Paid => !hasPaid,
                Measure.Incurred => !Has(TriangleColumn.Incurred),
                Measure.CaseIncurred => !Has(TriangleColumn.Bulk),
                Measure.Counts => true,
                Measure.Bulk or Measure.Other or null => false,
            };
        string read = _layout.Schema.Amounts[_layout.Columns[^1].Amount!.Value];
        if (Array.Find(_own, said => said.Label.Measure is not null) is { } titled && Contradicts(titled.Label))
        {
            Clue.Disagree(_table, Setting, (read, "its caption"), (titled.Label.Words!, titled.Source));
        }
        else if (hasPaid && !HasPlainPaid)
        {
            TriangleColumn paid = Has(TriangleColumn.Paid) ? TriangleColumn.Paid : TriangleColumn.IncrementalPaid;
            WarnOfDissent(paid, "its caption", [.. _own.Where(said => said.Label.IsIncremental is not null)]);
        }
    }

    /// <summary>A title about factors, above one that names the triangle, is the worksheet's and is no dissent.</summary>
    private bool WarnOfDissent(TriangleColumn figure, string source, Said[] others)
    {
        bool isIncremental = figure == TriangleColumn.IncrementalPaid;
        foreach (var (label, other) in others)
        {
            bool isWorksheets =
                label.Measure == Measure.Other
                && others.TakeWhile(said => said.Label != label).Any(said => said.Label.Measure is not null);
            bool namesOther =
                label.Measure is not null
                && !isWorksheets
                && TriangleLabel.ColumnOf(label.Measure, isIncremental) != figure;
            if (namesOther || label.IsIncremental == !isIncremental)
            {
                string accumulation = isIncremental ? "cumulative" : "incremental";
                Clue.Disagree(
                    _table,
                    Setting,
                    (Names.Of(figure), source),
                    (namesOther ? label.Words! : accumulation, other)
                );
                return true;
            }
        }

        return false;
    }

    /// <summary>A name alone does not outweigh a title such as "Ultimate losses".</summary>
    private bool WarnOfHintInTitle(TriangleColumn figure, Said followed)
    {
        if (!_names.Contains(followed) || Array.Find(_own, said => said.Label.Words is not null) is not { } hint)
        {
            return false;
        }

        Clue.Disagree(_table, Setting, (Names.Of(figure), followed.Source), (hint.Label.Words!, hint.Source));
        return true;
    }

    private sealed record Said(TriangleLabel Label, string Source);
}
