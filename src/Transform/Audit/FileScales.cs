namespace Keepscore.Transform.Audit;

/// <summary>
/// Whether a company-year's surplus is out of proportion to its premium and reserves, and the files that they came
/// from.
/// </summary>
internal readonly record struct ScaleTest(string StatementFile, string IeeFile, bool Failed);

/// <summary>
/// Counts the tests of scale by file. One odd company is a warning, but a file full of them is in the wrong unit.
/// </summary>
internal sealed class FileScales
{
    private readonly Dictionary<string, int> _failedLessPassed = [];

    public void Add(IEnumerable<ScaleTest> tests)
    {
        foreach (var (statementFile, ieeFile, failed) in tests)
        {
            _failedLessPassed[statementFile] = _failedLessPassed.GetValueOrDefault(statementFile) + (failed ? 1 : -1);
            _failedLessPassed[ieeFile] = _failedLessPassed.GetValueOrDefault(ieeFile) + (failed ? 1 : -1);
        }
    }

    public HashSet<string> Misscaled() => [.. _failedLessPassed.Where(file => file.Value > 0).Select(file => file.Key)];
}
