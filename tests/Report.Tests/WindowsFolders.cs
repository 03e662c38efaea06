using Keepscore.Report.Runs;

namespace Keepscore.Report.Tests;

/// <summary>Folders as Windows has them: none can be swapped, and one that a reader holds open cannot be renamed.</summary>
internal sealed class WindowsFolders
{
    public string? HeldOpen { get; set; }

    public Folders Folders => new(Move, TrySwap: (_, _) => false, ReadersBlockMoves: true);

    private void Move(string from, string to)
    {
        if (from == HeldOpen)
        {
            throw new IOException($"Access to the path '{from}' is denied.");
        }

        Directory.Move(from, to);
    }
}
