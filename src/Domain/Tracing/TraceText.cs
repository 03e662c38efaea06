using System.Globalization;
using System.Runtime.CompilerServices;

namespace Keepscore.Domain;

/// <summary>An interpolated string whose holes stay operands. Nothing in it is evaluated unless tracing is on.</summary>
[InterpolatedStringHandler]
internal readonly struct TraceText
{
    private readonly List<object>? _parts;

    public TraceText(int literalLength, int formattedCount, out bool isWanted)
    {
        _ = literalLength;
        isWanted = Tracing.IsOn;
        _parts = isWanted ? new((2 * formattedCount) + 1) : null;
    }

    public void AppendLiteral(string words) => _parts!.Add(words);

    public void AppendFormatted(Term term) => _parts!.Add(term.Formula);

    public void AppendFormatted(Trace? trace) => _parts!.Add(trace ?? (object)"nothing");

    public void AppendFormatted<T>(Traced<T> value) => AppendFormatted(value.Trace);

    public void AppendFormatted(string words) => _parts!.Add(words);

    public void AppendFormatted(LineCode line) => _parts!.Add(line.Code);

    public void AppendFormatted(int number) => _parts!.Add(number.ToString(CultureInfo.InvariantCulture));

    public Trace? ToTrace() => _parts is null ? null : new FormulaTrace(Binding.Words, [.. _parts]);

    public Trace? ToTrace<T>(T result) =>
        _parts is null ? null : new FormulaTrace(Binding.Words, [.. _parts]) { Result = result };
}
