namespace Keepscore.Report.Runs;

/// <summary>
/// A note that stands in an output folder while runs change places. If the process is killed meanwhile, it tells the
/// next one which runs must be kept, whichever folder they are in.
/// </summary>
/// <param name="Outgoing">The run that was current.</param>
/// <param name="Restored">An earlier run that was taken from runs/ to be made current again.</param>
internal sealed record Handover(string? Outgoing, string? Restored)
{
    public static Handover? In(OutputFolder output) => JsonFile.Read<Handover>(PathIn(output));

    public static void Remove(OutputFolder output) => File.Delete(PathIn(output));

    public void WriteTo(OutputFolder output) => JsonFile.Write(PathIn(output), this);

    private static string PathIn(OutputFolder output) => Path.Combine(output.Root, ".keepscore-handover");
}
