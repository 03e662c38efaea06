using Keepscore.Domain;

namespace Keepscore.Ingest.Rows;

/// <summary>Why a row cannot be read.</summary>
/// <param name="Column">The cell at fault, or -1.</param>
/// <param name="Cause">Completes a sentence that begins with the cell's text.</param>
internal sealed record Fault(FindingKind Kind, int Column, string Cause)
{
    public static Fault Malformed { get; } = new(InputFindings.MalformedRow, -1, "");
}
