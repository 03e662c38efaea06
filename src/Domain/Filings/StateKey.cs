namespace Keepscore.Domain;

/// <summary>A year, line and state, packed into a number that sorts in that order, since every state row is looked up by it.</summary>
internal readonly record struct StateKey(long Bits)
{
    public StateKey(int year, LineCode line, string state)
        : this((((((year * 1024L) + line.Index) * 128) + state[0]) * 128) + state[1]) { }
}
