using Keepscore.Transform.Accounts;
using Keepscore.Transform.Losses;

namespace Keepscore.Transform.Filers;

/// <summary>Makes a filer of one company's usable filings.</summary>
internal static class CompanyFiler
{
    public static readonly FindingKind LineRecoded = new(
        "line_recoded",
        Severity.Note,
        "A line's code changed between two years. Its opening balances went to the new codes in proportion to their closing ones."
    );

    public static Filer Of(UsableFilings usable, Assumptions assumptions)
    {
        CompanyFilings company = usable.Company;
        List<Finding> findings = [.. usable.Findings];
        var log = new FindingLog(company.Code, findings);

        var accountsByYear = usable.Net.ToDictionary(
            year => year.Key,
            year =>
                AnnualAccounts.Of(
                    year.Key,
                    year.Value,
                    usable.Statements.GetValueOrDefault(year.Key),
                    assumptions.AgentsBalancesSpread
                )
        );
        foreach (AnnualAccounts accounts in accountsByYear.Values)
        {
            NoteRecodings(accountsByYear.GetValueOrDefault(accounts.Year - 1)?.Lines ?? [], accounts, log);
        }

        LossExperience[] experience = Array.ConvertAll(usable.Triangles, LossExperience.Of);
        foreach (var (triangle, summary) in usable.Triangles.Zip(experience))
        {
            MissingAccidentYears.ReportOfCompany(triangle, summary, log);
        }

        string? group = company.Statements.Count == 0 ? null : company.Statements[^1].GroupCode;
        var entity = new Entity(company.Code, EntityType.Company, company.Name)
        {
            FilesAsGroup = company.FilesAsGroup,
            LatestGroup = group is null ? null : Entity.GroupId(group),
        };
        return new(entity)
        {
            Statements = usable.Statements,
            Triangles = usable.Triangles,
            SuspectTriangles = company.SuspectTriangles,
            SoundPayments =
            [
                .. usable
                    .Triangles.Where(triangle =>
                        company.SoundPayments.Contains((triangle.ValuationYear, triangle.Line))
                    )
                    .Select(triangle => LossExperience.Of(triangle.PaidAlone())),
            ],
            Years = [.. usable.Net.Keys.Select(year => AccountsHistory.Of(year, accountsByYear))],
            Direct =
            [
                .. usable.Direct.Select(year => new DirectYear(
                    year.Key,
                    AnnualAccounts.Of(year.Key, year.Value, null, default).Lines,
                    accountsByYear.GetValueOrDefault(year.Key)?.Lines
                )),
            ],
            Experience = experience,
            StatePages = usable.StatePages,
            Quarters = usable.Quarters,
            Lost = usable.Lost,
            Findings = findings,
        };
    }

    private static void NoteRecodings(LineAccounts[] earlier, AnnualAccounts accounts, FindingLog log)
    {
        if (Recoding.SameCodes(earlier, accounts.Lines))
        {
            return;
        }

        foreach (LineAccounts old in earlier)
        {
            int[] heirs = Recoding.Heirs(old.Line, earlier, accounts.Lines);
            if (heirs.Length > 0 && accounts.Lines[heirs[0]].Line != old.Line)
            {
                string codes = string.Join(" and ", heirs.Select(heir => accounts.Lines[heir].Line));
                log.Add(
                    LineRecoded,
                    accounts.Year,
                    old.Line,
                    $"Line {old.Line} of {old.Year} is carried on as {codes}, which took over its opening balances.",
                    old.Source
                );
            }
        }
    }
}
