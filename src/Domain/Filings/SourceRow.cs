namespace Keepscore.Domain;

/// <summary>Where a figure was read: the file (with its sheet or archive entry) and the row, counted from 1.</summary>
/// <remarks>The default value, with no file, marks a figure that was derived or built in memory.</remarks>
internal readonly record struct SourceRow(string? File, int Row);

/// <summary>The stretch of one file from which a triangle's cells were read.</summary>
internal readonly record struct SourceRows(string File, int First, int Last);
