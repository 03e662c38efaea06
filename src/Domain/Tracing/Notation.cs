using System.Globalization;
using static Keepscore.Domain.FormulaTrace;

namespace Keepscore.Domain;

/// <summary>Writes arithmetic as a spreadsheet does, with only the brackets that it needs.</summary>
internal static class Notation
{
    // A running sum starts from a bare zero, which is not worth showing.
    public static Trace Sum(Term left, Term right) =>
        left is { Trace: null, Value: 0 } ? right.Formula : Infix(left, " + ", right, Binding.Sum, Binding.Sum);

    public static Trace Difference(Term left, Term right) => Infix(left, " - ", right, Binding.Sum, Binding.Product);

    public static Trace Product(Term left, Term right) => Infix(left, " * ", right, Binding.Product, Binding.Product);

    public static Trace Quotient(Term left, Term right) => Infix(left, " / ", right, Binding.Product, Binding.Power);

    public static Trace Power(Term left, Term right) =>
        new FormulaTrace(
            Binding.Power,
            Bracketed(left.Formula, Binding.Whole),
            "^",
            Bracketed(right.Formula, Binding.Whole)
        );

    // In a spreadsheet, -a^2 is the square of -a.
    public static Trace Negative(Term term) =>
        new FormulaTrace(Binding.Sum, "-", Bracketed(term.Formula, Binding.Product))
        {
            InSheet = new FormulaTrace(Binding.Sum, "-", Bracketed(term.Formula, Binding.Whole)),
        };

    public static Trace Number(double value, string rounded) =>
        new FormulaTrace(value < 0 ? Binding.Sum : Binding.Whole, rounded)
        {
            InSheet = new FormulaTrace(
                Binding.Whole,
                double.IsFinite(value) ? value.ToString(CultureInfo.InvariantCulture) : "NA()"
            ),
        };

    public static Trace Comparison(Term left, string sign, Term right)
    {
        if (!left.IsKnown || !right.IsKnown)
        {
            return NotGiven(left.IsKnown ? right.Formula : left.Formula);
        }

        return Infix(left, $" {sign} ", right, Binding.Comparison, Binding.Comparison);
    }

    /// <summary>One branch of a choice. A spreadsheet whose inputs leave that branch shows an error, and no wrong number.</summary>
    public static Trace Since(Trace formula, Trace found) =>
        new FormulaTrace(Binding.Words, formula, ", since ", found) { InSheet = If(found, formula, "NA()") };

    public static Trace Instead(Trace formula, Trace absent) =>
        new FormulaTrace(Binding.Words, formula, ", since ", NotGiven(absent))
        {
            InSheet = If(Function("ISNUMBER", absent), absent, formula),
        };

    /// <summary>A term that reads as it is, and in a spreadsheet has all its branches.</summary>
    public static Term WithSheet(Term shown, Trace inSheet) =>
        new(
            shown.Value,
            new FormulaTrace((shown.Formula as FormulaTrace)?.Binding ?? Binding.Whole, shown.Formula)
            {
                InSheet = inSheet,
            }
        );

    /// <param name="otherwise">A trace, or a spreadsheet's own text.</param>
    public static Trace If(Trace condition, Trace then, object otherwise) =>
        new FormulaTrace(Binding.Whole, "IF(", condition, ", ", then, ", ", otherwise, ")");

    private static FormulaTrace NotGiven(Trace what) =>
        new(Binding.Comparison, Bracketed(what, Binding.Sum), " is not given")
        {
            InSheet = Function("NOT", Function("ISNUMBER", what)),
        };

    private static FormulaTrace Infix(Term left, string sign, Term right, int binding, int leastOnRight) =>
        new(binding, Bracketed(left.Formula, binding), sign, Bracketed(right.Formula, leastOnRight));
}
