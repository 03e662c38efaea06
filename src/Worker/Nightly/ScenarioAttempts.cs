using Keepscore.Report.Runs;

namespace Keepscore.Worker.Nightly;

/// <summary>
/// Counts the attempts at each scenario that never came to an end, because the worker died. The count is a file, so
/// that every worker of a cluster sees it, and it lasts until the night has an outcome.
/// </summary>
internal sealed class ScenarioAttempts(WorkerPlan plan)
{
    private string Folder => Path.Combine(plan.ScenariosOutput, ".attempts");

    /// <summary>The scenarios with an attempt that did not end.</summary>
    public string[] Unfinished =>
        [.. plan.Scenarios.Where(scenario => Count(scenario) > 0).Select(scenario => scenario.Name)];

    /// <summary>Call it while the scenario's folder is locked, when no other attempt can be under way.</summary>
    /// <exception cref="GivenUpException">Too many attempts have not ended.</exception>
    public void Begin(Scenario scenario)
    {
        int unfinished = Count(scenario);
        if (unfinished >= plan.Settings.MaxAttempts)
        {
            throw new GivenUpException(
                $"Scenario '{scenario.Name}' was given up, because a worker died in it {Words.Count(unfinished, "time")}. {GivenUpException.Advice}"
            );
        }

        JsonFile.Write(PathOf(scenario), new Attempts(unfinished + 1));
    }

    public void End(Scenario scenario) => File.Delete(PathOf(scenario));

    public void Clear()
    {
        try
        {
            Array.ForEach(Directory.Exists(Folder) ? Directory.GetFiles(Folder) : [], File.Delete);
        }
        catch (Exception problem) when (WriteFailures.Includes(problem))
        {
            // The next attempt at a scenario meets the same fault, and reports it.
        }
    }

    private int Count(Scenario scenario) => JsonFile.Read<Attempts>(PathOf(scenario))?.Unfinished ?? 0;

    private string PathOf(Scenario scenario) => Path.Combine(Folder, $"{scenario.Name}.json");

    private sealed record Attempts(int Unfinished);
}

/// <summary>Workers kept dying, and another attempt tonight would only end one more.</summary>
internal sealed class GivenUpException(string message) : Exception(message)
{
    public const string Advice = "The system's log may say why; the usual cause is too little memory.";
}
