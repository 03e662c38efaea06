using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using System.Text;

namespace Keepscore.Ingest.Store;

/// <summary>
/// How rows are held in memory and in a snapshot. An amount is a variable-length integer whose two low bits say what it
/// counts, since nearly all are whole dollars or whole thousands; a change here needs a new snapshot version.
/// </summary>
internal static class Packing
{
    public const int MostAmountBytes = 9;

    private const ulong Dollars = 0;
    private const ulong Thousands = 1;
    private const ulong Cents = 2;
    private const ulong Unknown = 3;
    private const ulong Exact = 7;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void PutWhole(byte[] bytes, ref int at, ulong whole)
    {
        for (; whole >= 0x80; whole >>= 7)
        {
            bytes[at++] = (byte)(whole | 0x80);
        }

        bytes[at++] = (byte)whole;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong TakeWhole(byte[] bytes, ref int at)
    {
        ulong whole = 0;
        for (int shift = 0; ; shift += 7)
        {
            byte next = bytes[at++];
            whole |= (ulong)(next & 0x7F) << shift;
            if (next < 0x80)
            {
                return whole;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void PutAmount(byte[] bytes, ref int at, double amount)
    {
        long whole = double.ConvertToIntegerNative<long>(amount);
        if (whole == amount)
        {
            long thousands = whole / 1000;
            PutWhole(bytes, ref at, thousands * 1000 == whole ? Tagged(thousands, Thousands) : Tagged(whole, Dollars));
        }
        else if (double.IsNaN(amount))
        {
            bytes[at++] = (byte)Unknown;
        }
        else if (InCents(amount) / 100.0 == amount)
        {
            PutWhole(bytes, ref at, Tagged(InCents(amount), Cents));
        }
        else
        {
            bytes[at] = (byte)Exact;
            BinaryPrimitives.WriteDoubleLittleEndian(bytes.AsSpan(at + 1), amount);
            at += MostAmountBytes;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double TakeAmount(byte[] bytes, ref int at)
    {
        ulong packed = TakeWhole(bytes, ref at);
        long count = (long)(packed >> 3) ^ -(long)((packed >> 2) & 1);
        if ((packed & 3) <= Thousands)
        {
            return (packed & 3) == Thousands ? count * 1000 : count;
        }

        if (packed != Exact)
        {
            return packed == Unknown ? double.NaN : count / 100.0;
        }

        at += sizeof(double);
        return BinaryPrimitives.ReadDoubleLittleEndian(bytes.AsSpan(at - sizeof(double)));
    }

    public static void PutText(byte[] bytes, ref int at, string text)
    {
        PutWhole(bytes, ref at, (ulong)Encoding.UTF8.GetByteCount(text));
        at += Encoding.UTF8.GetBytes(text, bytes.AsSpan(at));
    }

    public static string? TakeText(byte[] bytes, ref int at)
    {
        int length = (int)TakeWhole(bytes, ref at);
        at += length;
        return length == 0 ? null : Encoding.UTF8.GetString(bytes, at - length, length);
    }

    private static long InCents(double amount) => (long)Math.Round(amount * 100);

    // The sign goes in the lowest bit, so that a small negative count is as short as a small positive one.
    private static ulong Tagged(long count, ulong tag) => ((ulong)((count << 1) ^ (count >> 63)) << 2) | tag;
}
