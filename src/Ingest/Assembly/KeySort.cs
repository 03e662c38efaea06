namespace Keepscore.Ingest.Parsing;

internal static class KeySort
{
    public static void Sort(Span<ulong> order)
    {
        for (int i = 1; i < order.Length; i++)
        {
            if (order[i] < order[i - 1])
            {
                order.Sort();
                return;
            }
        }
    }
}
