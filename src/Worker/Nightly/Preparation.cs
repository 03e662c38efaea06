using Keepscore.Report;
using Keepscore.Report.Postgres;
using Keepscore.Worker.Running;
using Microsoft.Extensions.Hosting;

namespace Keepscore.Worker.Nightly;

/// <summary>The first thing that a worker starts. It makes sure that the database is this folder's before the scheduler writes to it.</summary>
internal sealed class Preparation(WorkerPlan plan, MissedNights missed, Database? database = null) : IHostedService
{
    public async Task StartAsync(CancellationToken cancellationToken)
    {
        try
        {
            if (database is not null)
            {
                database.Claim(cancellationToken);
                await database.Publisher.EnsureSchemaAsync(PostgresSql.SchedulerSchema, cancellationToken);
            }
        }
        catch (OutputException problem)
        {
            missed.Report(problem.Message, cancellationToken);
            throw;
        }

        Directory.CreateDirectory(plan.ScenariosOutput);
    }

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
}
