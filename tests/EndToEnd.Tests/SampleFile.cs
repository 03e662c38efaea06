namespace Keepscore.EndToEnd.Tests;

/// <summary>Makes smaller inputs out of the sample industry's files, in which no cell is quoted.</summary>
internal static class SampleFile
{
    /// <summary>Each row's cells by column.</summary>
    public static IEnumerable<Dictionary<string, string>> Read(string name)
    {
        string[] lines = File.ReadAllLines(Path.Combine(Cli.Sample, name));
        string[] header = lines[0].Split(',');
        return lines.Skip(1).Select(line => header.Zip(line.Split(',')).ToDictionary());
    }

    public static void Write(string path, IEnumerable<Dictionary<string, string>> rows, params string[] without)
    {
        Dictionary<string, string>[] all = [.. rows];
        string[] header = [.. all[0].Keys.Except(without)];
        IEnumerable<string> lines = all.Select(row => string.Join(',', header.Select(column => row[column])));
        File.WriteAllLines(path, [string.Join(',', header), .. lines]);
    }
}
