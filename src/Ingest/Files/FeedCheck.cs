namespace Keepscore.Ingest.Files;

/// <summary>Tells whether the inputs changed while they were read, so that a run never mixes an old feed with a new one.</summary>
/// <param name="paths">The files that are about to be read.</param>
internal sealed class FeedCheck(IReadOnlyList<string> paths)
{
    private readonly Dictionary<string, (long, DateTime)> _stamps = paths.ToDictionary(path => path, FileReader.Stamp);

    /// <summary>A file that would now be read otherwise, or null. A log beside the filings may change as it likes.</summary>
    /// <param name="now">The files that the inputs hold now.</param>
    /// <param name="read">Reads some of them.</param>
    public string? FirstChange(
        Reading reading,
        IReadOnlyList<string> now,
        Func<IReadOnlyList<string>, Reading> read,
        CancellationToken cancellation
    )
    {
        // A swap may keep a file's size and time, so what gave figures is compared by its contents.
        FileSummary[] used = [.. reading.Files.Where(file => file.Kinds.Count > 0)];
        FileSummary? changed = used.AsParallel()
            .AsOrdered()
            .WithCancellation(cancellation)
            .FirstOrDefault(file => !IsStill(file.File));
        string[] touched =
        [
            .. now.Except(used.Select(file => file.Path))
                .Where(path => _stamps.GetValueOrDefault(path) != FileReader.Stamp(path)),
        ];
        if (changed is null && touched.Length > 0)
        {
            changed = read(touched).Files.FirstOrDefault(file => file.Kinds.Count > 0);
        }

        return changed?.Path;
    }

    private static bool IsStill(InputFile file)
    {
        try
        {
            return InputFile.Of(file.Path) == file;
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }
}
