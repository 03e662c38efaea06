namespace Keepscore.Domain;

/// <summary>The year and line that a step belongs to, and what else sets it apart from others of its name.</summary>
internal readonly record struct Place(int? Year, LineCode? Line, string? Note = null);

/// <summary>
/// Turns the recording of workings on, for one thread. <c>explain</c> runs the same code as a normal run, with this on.
/// While it is off every trace is null, and a <see cref="Term"/> costs little more than its number.
/// </summary>
internal static class Tracing
{
    [ThreadStatic]
    private static Recording? _recording;

    public static bool IsOn => _recording is not null;

    /// <summary>The place of the steps that are being named.</summary>
    public static Place Place => _recording?.Place ?? default;

    public static T Run<T>(Func<T> calculation)
    {
        Recording? outer = _recording;
        _recording = new();
        try
        {
            return calculation();
        }
        finally
        {
            _recording = outer;
        }
    }

    /// <summary>Until it is disposed, steps belong to this year and line. Without a line, they serve every line.</summary>
    public static Scope At(int? year, LineCode? line) => new(new Place(year, line));

    /// <summary>Until it is disposed, steps carry this note, such as "at a premium of zero".</summary>
    public static Scope Noting(string note) => new(Place with { Note = note });

    internal readonly ref struct Scope
    {
        private readonly Recording? _within;
        private readonly Place _outer;

        public Scope(Place place)
        {
            _within = _recording;
            if (_within is not null)
            {
                _outer = _within.Place;
                _within.Place = place;
            }
        }

        public void Dispose() => _within?.Place = _outer;
    }

    private sealed class Recording
    {
        public Place Place { get; set; }
    }
}
