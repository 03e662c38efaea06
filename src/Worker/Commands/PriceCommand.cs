using System.CommandLine;
using Keepscore.Compute.Pricing;
using Keepscore.Domain;
using Keepscore.Ingest;
using Keepscore.Ingest.Settings;
using Keepscore.Report.Text;
using static Keepscore.Worker.Commands.CommonOptions;

namespace Keepscore.Worker.Commands;

internal static class PriceCommand
{
    private static readonly Argument<string> PolicyFile = new("FILE")
    {
        Description = "A JSON file that describes one policy. Only loss and loss_pattern are required.",
    };

    private static readonly Option<bool> Exhibits = new("--exhibits")
    {
        Description = "Add the quarterly statements behind the price of each cash-flow model.",
    };

    public static Command Create() =>
        new Command("price", "Price one policy by each of the profit models.")
        {
            PolicyFile,
            Exhibits,
            Set,
            Format,
        }.Hosting(Price);

    private static ExitCode Price(Invocation call)
    {
        string path = call.Arguments.GetRequiredValue(PolicyFile);
        Policy policy = SettingsDocument.Read(path, call.Arguments.GetValue(Set) ?? [], json =>
            SettingsReader.Read<Policy>(json)
        );
        if (policy.Loss + policy.FixedExpense <= 0)
        {
            throw new InputException(
                $"{path}: there is nothing to price, as 'loss' and 'fixed_expense' are both zero."
            );
        }

        IReadOnlyList<ProfitProvision> prices = ProfitModels.Price(policy);
        PriceExhibits.Print(
            call.Output,
            call.Arguments.GetValue(Format),
            policy,
            prices,
            call.Arguments.GetValue(Exhibits)
        );
        call.Output.Flush();
        foreach (ProfitProvision price in prices.Where(price => price.Premium is null))
        {
            Console.Error.WriteLine($"warning: no positive premium satisfies {Names.Of(price.Model)}.");
        }

        return ExitCode.Done;
    }
}
