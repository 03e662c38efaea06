namespace Keepscore.Support;

/// <summary>A temporary folder that goes away with the test.</summary>
public sealed class ScratchFolder : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("keepscore-test-").FullName;

    public string PathTo(params string[] parts) => Path.Combine([Root, .. parts]);

    /// <summary>Writes a file, making its folder if need be, and returns its path.</summary>
    public string Write(string name, string text)
    {
        string path = PathTo(name);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.WriteAllText(path, text);
        return path;
    }

    public void Dispose() => Directory.Delete(Root, recursive: true);
}
