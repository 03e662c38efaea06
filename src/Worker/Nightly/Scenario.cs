using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Keepscore.Ingest;
using Keepscore.Ingest.Settings;
using Keepscore.Report.Scenarios;

namespace Keepscore.Worker.Nightly;

/// <summary>A named set of assumptions that is laid over the base run's. The name is also its output folder's.</summary>
internal sealed partial record Scenario(string Name, JsonObject Overrides)
{
    public const string ListKey = "scenarios";
    public const string GridKey = "grid";

    /// <summary>One earlier run is all that a diff needs, and scenarios are many.</summary>
    public const int KeptRuns = 1;

    private const int LargestGrid = 1000;

    private static readonly string[] ReservedNames = [ComparisonTables.Base, "current", "runs"];

    /// <summary>The named scenarios of a configuration, and then every point of its grid.</summary>
    /// <exception cref="InputException">A name will not do, or a scenario makes no sense over these assumptions.</exception>
    public static IReadOnlyList<Scenario> AllOf(JsonObject configuration, JsonObject assumptions)
    {
        Scenario[] scenarios =
        [
            .. SettingsReader
                .Section(configuration[ListKey], ListKey)
                .Select(named => new Scenario(
                    named.Key,
                    SettingsReader.Section(named.Value, $"{ListKey}.{named.Key}")
                )),
            .. Grid(SettingsReader.Section(configuration[GridKey], GridKey)),
        ];

        // Some file systems do not tell capitals apart.
        var taken = new HashSet<string>(ReservedNames, StringComparer.OrdinalIgnoreCase);
        foreach (Scenario scenario in scenarios)
        {
            _ = scenario.Over(assumptions);
            if (!FolderName().IsMatch(scenario.Name))
            {
                throw new InputException(
                    $"scenario '{scenario.Name}' needs a name of up to 200 letters, digits, spaces and _ . + -, with a letter or digit at each end."
                );
            }

            if (!taken.Add(scenario.Name))
            {
                throw new InputException(
                    $"scenario '{scenario.Name}' needs a name of its own, other than {string.Join(", ", ReservedNames)}."
                );
            }
        }

        return scenarios;
    }

    /// <exception cref="InputException">A key is unknown, or a value is out of range.</exception>
    public RunSettings Over(JsonObject assumptions)
    {
        try
        {
            JsonObject inherited = SettingsDocument.Merge(assumptions, new() { ["keep_runs"] = KeptRuns });
            return RunSettings.Read(SettingsDocument.Merge(inherited, Overrides));
        }
        catch (InputException problem)
        {
            throw new InputException($"scenario '{Name}': {problem.Message}");
        }
    }

    private static Scenario[] Grid(JsonObject grid)
    {
        Scenario[] points = [];
        foreach (var (key, values) in grid)
        {
            Scenario[] axis = Axis(key, values);
            if ((long)Math.Max(points.Length, 1) * axis.Length > LargestGrid)
            {
                throw new InputException($"'{GridKey}' may have {LargestGrid} points at most.");
            }

            points = points.Length == 0 ? axis : [.. points.SelectMany(_ => axis, Combined)];
        }

        return points;
    }

    private static Scenario[] Axis(string key, JsonNode? values)
    {
        if (values is not JsonArray { Count: > 0 } list || list.Any(value => value is not JsonValue))
        {
            throw new InputException(
                $"'{GridKey}.{key}' must be a list of numbers or of choices, such as [0.10, 0.12]."
            );
        }

        return
        [
            .. list.Select(value => new Scenario(
                $"{key}_{value}",
                SettingsDocument.Assignment($"{key}={value!.ToJsonString()}")
            )),
        ];
    }

    private static Scenario Combined(Scenario first, Scenario second) =>
        new($"{first.Name}+{second.Name}", SettingsDocument.Merge(first.Overrides, second.Overrides));

    [GeneratedRegex(@"^[A-Za-z0-9]([A-Za-z0-9 _.+-]{0,198}[A-Za-z0-9])?\z")]
    private static partial Regex FolderName();
}
