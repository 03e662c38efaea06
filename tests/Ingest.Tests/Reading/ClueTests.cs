using static Keepscore.Ingest.Tests.Examples;

namespace Keepscore.Ingest.Tests;

/// <summary>Titles, names, headings, columns and rules that agree or disagree.</summary>
public sealed class ClueTests
{
    [Theory]
    [InlineData("($ mil)", 1e6)]
    [InlineData("$ mm", 1e6)]
    [InlineData("USD m", 1e6)]
    [InlineData("in $MMs", 1e6)]
    [InlineData("USD mn", 1e6)]
    [InlineData("x 1,000", 1e3)]
    [InlineData("\"(x $1,000)\"", 1e3)]
    [InlineData("USD k", 1e3)]
    [InlineData("in thous.", 1e3)]
    [InlineData("Unit: 1000", 1e3)]
    [InlineData("Mio. USD", 1e6)]
    [InlineData("$ thsd", 1e3)]
    [InlineData("USD000", 1e3)]
    [InlineData("$ bn", 1e9)]
    [InlineData("Amounts in US dollars\n(000 omitted)", 1e3)]
    public void A_unit_has_many_spellings(string title, double dollars) =>
        Assert.Equal(
            52_000 * dollars,
            Inputs.Read($"Statement {title}\n{Statements}").Quiet().Only.Statements[0].Surplus
        );

    [Theory]
    [InlineData("($ lakhs)")]
    [InlineData("in hundreds")]
    public void A_unit_that_is_not_known_gets_a_warning(string title) =>
        Inputs.Read($"Statement {title}\n{Statements}").Found("doubtful_reading", "no unit");

    [Theory]
    [InlineData($"In millions\n(000 omitted)\n{Statements}", "input.csv", "millions")]
    [InlineData($"(000 omitted)\n{Statements}\nAmounts in millions.", "input.csv", "footnote")]
    [InlineData($"In millions\n{Statements}", "thousands.csv", "the name")]
    [InlineData("In millions\ncompany_code,year,Surplus ($000),NII ($000)\n86,2024,5,1", "input.csv", "the caption")]
    [InlineData("In millions\ncompany_code,year,unit,surplus,NII\n86,2024,thousands,5,1", "input.csv", "unit column")]
    [InlineData($"Year ended December 31 2022\n{Statements}", "input.csv", "2022")]
    [InlineData($"As of June 30 2024\n{Statements}", "input.csv", "31 December")]
    [InlineData($"{Statements}\nIn thousands\n87,2024,52,3", "input.csv", "'In thousands'")]
    [InlineData($"{Iee}\nDirect\n87,2024,4,1,2,3,4", "input.csv", "'Direct'")]
    [InlineData("company_code,year,surplus,NII,Magnitude\n86,2024,5,1,thousands", "input.csv", "head it unit")]
    [InlineData($"{Inputs.IeeHeader},Type\n86,2024,16,1,2,3,4,Direct", "input.csv", "head it basis")]
    [InlineData($"NAIC company code 87\n{Statements}", "input.csv", "87")]
    [InlineData($"Commercial auto liability\n{Iee}", "input.csv", "19.3-19.4")]
    [InlineData($"Part III\n{Inputs.IeeHeader},basis\n86,2024,16,1,2,3,4,net", "input.csv", "basis column")]
    [InlineData(
        "Direct business\ncompany_code,year,line,NWP,NEP,losses_unpaid,UPR\n86,2024,16,1,2,3,4",
        "input.csv",
        "its captions"
    )]
    [InlineData(
        "company_code,year,Line No,Line of Business,NWP,NEP,losses_unpaid,UPR\n86,2024,4,Workers' compensation,1,2,3,4",
        "input.csv",
        "'Line No' says 4"
    )]
    [InlineData("company_code,line,AY,development_year,age,paid\n86,D,2024,2024,24,5", "input.csv", "its age")]
    [InlineData($"Claim counts\n{Inputs.TriangleHeader}\n86,2024,D,2024,2024,5", "input.csv", "counts")]
    public void What_a_table_says_twice_must_agree(string text, string name, string cause) =>
        Inputs.Read(text, name: name).Clean().Found("conflicting_clues", cause);

    [Theory]
    [InlineData($"Paid\n{Wide}", "incurred.csv", "the name")]
    [InlineData($"Paid\n{Wide}", "claim_counts.csv", "counts")]
    [InlineData($"Incurred losses\nAccident,Paid losses,,,,\nYear,{Ages}\n{Paid}", "input.csv", "the title")]
    [InlineData($"Ultimate losses\n{Wide}", "paid.csv", "Ultimate")]
    [InlineData($"Incremental\nCumulative paid\n{Wide}", "input.csv", "incremental")]
    [InlineData($"Paid\nBy policy year\n,{Ages}\n{Paid}", "input.csv", "'policy year'")]
    [InlineData($"Paid\nAs of 12/31/2023\n{Wide}", "input.csv", "says 2023")]
    [InlineData($"Commercial auto\nPaid\n{Wide}", "input.csv", "the title")]
    [InlineData($"Paid\n{Wide}", "medmal.csv", "F2")]
    public void A_triangles_labels_must_agree(string text, string name, string cause) =>
        Inputs.Read(text, OneTriangle, name).Clean().Found("conflicting_clues", cause);

    [Fact]
    public void A_rule_that_contradicts_the_file_gets_a_warning()
    {
        static void Contradicts(FileRule rule, string text, string name = "input.csv") =>
            Inputs.Read(text, Inputs.Rule(rule), name).Clean().Found("conflicting_clues", "its rule");
        Contradicts(new() { Unit = Unit.Dollars }, $"(000 omitted)\n{Statements}");
        Contradicts(new() { Year = 2022 }, Statements);
        Contradicts(new() { CompanyCode = "87" }, Statements);
        Contradicts(new() { Line = "B" }, Iee);
        Contradicts(new() { Basis = Basis.Net }, $"Part III\n{Iee}");
        Contradicts(new() { Year = 2024 }, "company_code,surplus,NII\n86,5,1", "statement-2023.csv");
        Contradicts(OneTriangle.Files[0] with { Figure = "paid" }, $"Paid claim counts\n{Wide}");
        Contradicts(
            new()
            {
                Year = 2024,
                Line = "4",
                State = "OH",
            },
            "company_code,Illinois Direct Premiums Earned,Illinois Direct Losses Incurred\n86,1,2"
        );
    }

    [Theory]
    [InlineData("IEE (direct)")]
    [InlineData("Direct basis")]
    [InlineData("2024 IEE Direct")]
    [InlineData("Larkspur Mutual: direct results by line")]
    public void A_title_may_say_direct(string title) =>
        Assert.Equal(4, Inputs.Read($"{title}\n{Iee}").Quiet().Only.Direct.Count);

    [Theory]
    [InlineData($"Larkspur Direct Insurance Co\n{Iee}", "input.csv")]
    [InlineData($"Gross of reinsurance\n{Iee}", "input.csv")]
    [InlineData(Iee, "iee_direct.csv")]
    public void A_word_that_may_be_a_basis_gets_a_warning(string text, string name)
    {
        Inputs read = Inputs.Read(text, name: name);
        read.Found("doubtful_reading", "read as net");
        Assert.Equal(4, read.Only.Net.Count);
    }

    [Theory]
    [InlineData($"Hartwell Fire and Casualty\nAnnual statement 2024\nPrinted 3/1/2025\n{Iee}")]
    [InlineData($"Part II - net of reinsurance\nWorkers' compensation and homeowners\n{Iee}")]
    public void Ordinary_titles_raise_no_alarm(string text) =>
        Inputs.Read(text, name: "export_2025-03-01.csv").SameAs(Iee);

    [Theory]
    [InlineData(
        "company_code,year,surplus,NII\n,,Pro forma,\n,,$000,$000\n86,2024,5,1",
        "doubtful_reading",
        "'Pro forma'"
    )]
    [InlineData("company_code,year,surplus,NII\n,,Budget,Actual\n86,2024,5,1", "ambiguous_header", "'Budget'")]
    [InlineData(",,Prior year,\ncompany_code,year,surplus,NII\n86,2024,5,1", "ambiguous_header", "'Prior year'")]
    [InlineData("company_code,year,surplus,NII\n,,2024Q3,2024Q3\n86,2024,5,1", "ambiguous_header", "'2024Q3'")]
    [InlineData($"{Inputs.IeeHeader}\n,,,Ceded,Net,Net,Net\n86,2024,16,1,2,3,4", "ambiguous_header", "'Ceded'")]
    public void No_cell_of_a_header_is_dropped_unread(string text, string code, string cell) =>
        Inputs.Read(text).Found(code, cell);
}
