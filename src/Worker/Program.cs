using System.CommandLine;
using System.Globalization;
using Keepscore.Worker;
using Keepscore.Worker.Commands;

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;

var keepscore = new RootCommand(
    "Works out what each line of a property-casualty insurer really earns, from its statement, IEE and Schedule P."
)
{
    RunCommand.Create(),
    CheckCommand.Create(),
    QueryCommand.Create(),
    PriceCommand.Create(),
    PeersCommand.Create(),
    WorkerCommand.Create(),
    NightsCommand.Create(),
    RollbackCommand.Create(),
    ExplainCommand.Create(),
    DiffCommand.Create(),
    BacktestCommand.Create(),
};

// Each command answers Ctrl+C and SIGTERM, so that it can leave its output in order.
ParseResult parsed = keepscore.Parse(args, new() { ResponseFileTokenReplacer = null });
return parsed.Errors.Count == 0
    ? await parsed.InvokeAsync(new() { ProcessTerminationTimeout = null })
    : (int)Usage.Explain(parsed);
