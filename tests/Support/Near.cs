using Keepscore.Domain;
using Xunit;

namespace Keepscore.Support;

/// <summary>Compares figures that may be null, which always fails.</summary>
public static class Near
{
    public static void Within(double expected, double? actual, double tolerance) =>
        Assert.Equal(expected, Assert.NotNull(actual), tolerance);

    /// <summary>Within a share of the expected figure.</summary>
    public static void WithinShare(double expected, double? actual, double share) =>
        Within(expected, actual, Math.Abs(expected) * share);

    /// <summary>Equal but for the rounding of doubles, in sums of about this size.</summary>
    public static void Equal(double? expected, double? actual, double size = 1) =>
        Within(Assert.NotNull(expected), actual, 1e-9 * Math.Max(Math.Abs(size), Math.Abs(expected.Value)));

    internal static void Within(Term expected, Term actual, double tolerance) =>
        Within(Assert.NotNull(expected.OrNull), actual.OrNull, tolerance);

    internal static void WithinShare(Term expected, Term actual, double share) =>
        WithinShare(Assert.NotNull(expected.OrNull), actual.OrNull, share);

    internal static void Equal(Term expected, Term actual, double size = 1) =>
        Equal(expected.OrNull, actual.OrNull, size);
}
