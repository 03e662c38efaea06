namespace Keepscore.EndToEnd.Tests.Settings;

/// <summary>What must happen to one figure when a setting is changed. Unless it is to stay, the figure must move.</summary>
internal sealed class Effect(string column, string row, Effect.Rule rule)
{
    /// <param name="run">The tables before the change.</param>
    internal delegate void Rule(double before, double? after, RunTables run);

    public bool IsMove { get; private init; } = true;

    public static Effect Stays(string column, string row) =>
        new(column, row, (before, after, _) => Near.Equal(before, after)) { IsMove = false };

    /// <summary>For a setting whose meaning implies no direction.</summary>
    public static Effect Moves(string column, string row) => new(column, row, (_, after, _) => Assert.NotNull(after));

    public static Effect Rises(string column, string row) =>
        new(column, row, (before, after, _) => Assert.InRange(Assert.NotNull(after), before, double.MaxValue));

    public static Effect Falls(string column, string row) =>
        new(column, row, (before, after, _) => Assert.InRange(Assert.NotNull(after), double.MinValue, before));

    public static Effect Vanishes(string column, string row) => new(column, row, (_, after, _) => Assert.Null(after));

    public static Effect Becomes(string column, string row, double expected) => Becomes(column, row, _ => expected);

    /// <param name="expected">Works the figure out from the tables before the change.</param>
    public static Effect Becomes(string column, string row, Func<RunTables, double> expected) =>
        new(column, row, (_, after, run) => Near.Equal(expected(run), after));

    /// <param name="expected">Works the figure out from what it was.</param>
    public static Effect Changes(string column, string row, Func<double, double> expected) =>
        new(column, row, (before, after, _) => Near.Equal(expected(before), after));

    /// <summary>The figure goes to a limit, and stops within a hundredth of the way from it.</summary>
    public static Effect Nears(string column, string row, Func<RunTables, double> limit) =>
        new(column, row, (before, after, run) => Near.Within(limit(run), after, Math.Abs(limit(run) - before) / 100));

    public void Check(RunTables unchanged, RunTables changed)
    {
        double before = unchanged[column, row];
        double? after = changed.Find(column, row);
        rule(before, after, unchanged);
        if (IsMove && after is { } moved)
        {
            Assert.NotEqual(before, moved, 1e-6 * Math.Max(1, Math.Abs(before)));
        }
    }

    public override string ToString() => $"{column} of {row}";
}
