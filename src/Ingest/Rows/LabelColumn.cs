using Keepscore.Ingest.Detecting.Headers;

namespace Keepscore.Ingest.Rows;

/// <summary>A key column whose labels may stand only on the first row of each block, with the evidence for and against.</summary>
internal sealed class LabelColumn(Key key, int index)
{
    public Key Key => key;

    public int Index => index;

    /// <summary>The last label that the column had.</summary>
    public byte[] Label { get; set; } = [];

    public bool WasLabelled { get; set; }

    public long Labels { get; set; }

    public long Blanks { get; set; }

    /// <summary>How often a label stood right below itself.</summary>
    public long Repeats { get; set; }

    public bool IsRefuted { get; set; }

    public bool CrossesCompanies { get; set; }

    public bool Fits => !IsRefuted && Repeats < Math.Max(Blanks, 1);
}
