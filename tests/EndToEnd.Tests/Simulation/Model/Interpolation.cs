namespace Keepscore.EndToEnd.Tests.Simulation.Model;

internal static class Interpolation
{
    /// <summary>Straight lines between the points, and level before the first and after the last.</summary>
    public static double At(double x, double[] xs, double[] ys)
    {
        if (x <= xs[0])
        {
            return ys[0];
        }

        for (int next = 1; next < xs.Length; next++)
        {
            if (x <= xs[next])
            {
                double part = (x - xs[next - 1]) / (xs[next] - xs[next - 1]);
                return ys[next - 1] + part * (ys[next] - ys[next - 1]);
            }
        }

        return ys[^1];
    }
}
