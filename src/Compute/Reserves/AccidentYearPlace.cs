namespace Keepscore.Compute.Reserves;

/// <summary>Sets one accident year's steps apart from the others' in an explanation.</summary>
internal static class AccidentYearPlace
{
    public static Tracing.Scope Of(int accidentYear) =>
        Tracing.IsOn ? Tracing.Noting($"accident year {accidentYear}") : default;
}
