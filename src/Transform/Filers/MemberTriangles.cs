using Keepscore.Transform.Losses;

namespace Keepscore.Transform.Filers;

/// <summary>
/// Adds the same companies' Schedule P at both ends of a year, whoever owned them at the first. A company without a
/// triangle at one end brings its nearest, just as it does for its own pattern.
/// </summary>
internal sealed class MemberTriangles(int year)
{
    private readonly Dictionary<YearLine, Sum> _sums = [];

    public void Add(LossExperience[] member)
    {
        foreach (LineCode line in member.Select(triangle => triangle.Line).Distinct())
        {
            AddNearest(member, line, year - 1);
            AddNearest(member, line, year);
        }
    }

    /// <summary>The sums by year and line. One that is all stand-ins has the year of the nearest of them.</summary>
    public LossExperience[] ToArray() =>
        [
            .. _sums
                .Values.OrderBy(sum => sum.Distance)
                .Select(sum => sum.ToExperience())
                .DistinctBy(triangle => (triangle.Year, triangle.Line))
                .OrderBy(triangle => (triangle.Year, triangle.Line.Index)),
        ];

    private void AddNearest(LossExperience[] member, LineCode line, int yearEnd)
    {
        if (LossExperience.Nearest(member, line, yearEnd) is { } nearest)
        {
            _sums.GetOrAdd(new YearLine(yearEnd, line), key => new(key.Line, key.Year)).Add(nearest);
        }
    }

    private sealed class Sum(LineCode line, int yearEnd)
    {
        private LossExperience? _sum;

        public int Distance => Math.Abs(ToExperience().Year - yearEnd);

        public void Add(LossExperience triangle)
        {
            if (_sum is null || Math.Abs(triangle.Year - yearEnd) < Distance)
            {
                var nearer = new LossExperience(line, triangle.Year);
                if (_sum is not null)
                {
                    nearer.Add(_sum);
                }

                _sum = nearer;
            }

            _sum.Add(triangle);
        }

        public LossExperience ToExperience() => _sum!;
    }
}
