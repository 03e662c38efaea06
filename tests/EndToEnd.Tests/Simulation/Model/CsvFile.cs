using System.Globalization;

namespace Keepscore.EndToEnd.Tests.Simulation.Model;

/// <summary>Writes rows of cells that need no quoting.</summary>
internal static class CsvFile
{
    /// <summary>Writes nothing if there are no rows. The first row's names are the header.</summary>
    public static void Write(string folder, string name, IEnumerable<Dictionary<string, object?>> rows)
    {
        Dictionary<string, object?>[] all = [.. rows];
        if (all.Length == 0)
        {
            return;
        }

        string[] header = [.. all[0].Keys];
        IEnumerable<string> lines = all.Select(row => string.Join(',', header.Select(column => Text(row[column]))));
        Directory.CreateDirectory(folder);
        File.WriteAllLines(Path.Combine(folder, name), lines.Prepend(string.Join(',', header)));
    }

    private static string? Text(object? cell) => Convert.ToString(cell, CultureInfo.InvariantCulture);
}
