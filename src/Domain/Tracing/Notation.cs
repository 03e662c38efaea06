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

    public static Trace Negative(Term term) =>
        new FormulaTrace(Binding.Sum, "-", Bracketed(term.Formula, Binding.Product));

    public static Trace Comparison(Term left, string sign, Term right)
    {
        if (!left.IsKnown || !right.IsKnown)
        {
            return NotGiven(left.IsKnown ? right.Formula : left.Formula);
        }

        return Infix(left, $" {sign} ", right, Binding.Comparison, Binding.Comparison);
    }

    public static Trace NotGiven(Trace what) =>
        new FormulaTrace(Binding.Comparison, Bracketed(what, Binding.Sum), " is not given");

    public static Trace Since(Trace formula, Trace found) =>
        new FormulaTrace(Binding.Words, formula, ", since ", found);

    private static FormulaTrace Infix(Term left, string sign, Term right, int binding, int leastOnRight) =>
        new(binding, Bracketed(left.Formula, binding), sign, Bracketed(right.Formula, leastOnRight));
}
