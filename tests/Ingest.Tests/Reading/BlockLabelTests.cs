using static Keepscore.Ingest.Tests.Examples;

namespace Keepscore.Ingest.Tests;

/// <summary>Labels that stand only on a block's first row, as a pivot table leaves them.</summary>
public sealed class BlockLabelTests
{
    [Theory]
    [InlineData("86,2023,4,11,12,13,14\n,,16,21,22,23,24\n,2024,4,31,32,33,34\n,,16,41,42,43,44")]
    [InlineData("86,2023,4,11,12,13,14\n,,16,21,22,23,24\n86,2024,4,31,32,33,34\n,,16,41,42,43,44")]
    [InlineData("86,2023,4,11,12,13,14\n86,2024,,31,32,33,34\n86,2023,16,21,22,23,24\n86,2024,,41,42,43,44")]
    [InlineData(
        "86,,,,,,\n,2023,,,,,\n,,4,11,12,13,14\n,,16,21,22,23,24\n,2024,,,,,\n,,4,31,32,33,34\n,,16,41,42,43,44"
    )]
    [InlineData(
        "86,2023,4,11,12,13,14\n,,16,21,22,23,24\n,2023 Total,,32,34,36,38\n,2024,4,31,32,33,34\n,,16,41,42,43,44\n86 Total,,,104,108,112,116\nGrand Total,,,104,108,112,116"
    )]
    [InlineData($"86,2023,4,11,12,13,14\n,,16,21,22,23,24\n,2024,4,31,32,33,34\n{Inputs.IeeHeader}\n,,16,41,42,43,44")]
    public void Any_key_may_be_given_once_for_its_block(string rows) =>
        Inputs.Read($"{Inputs.IeeHeader}\n{rows}").SameAs(Iee);

    [Fact]
    public void A_companys_group_goes_with_its_code_and_no_further() =>
        Assert.Equal(
            ["31", "31", null, null],
            Inputs
                .Read("company_code,group_code,year,surplus,NII\n86,31,2023,5,1\n,,2024,5,1\n87,,2023,5,1\n,,2024,5,1")
                .Quiet()
                .Companies.SelectMany(company => company.Statements)
                .Select(statement => statement.GroupCode)
        );

    [Fact]
    public void A_basis_is_carried_down_unless_its_empty_cells_mean_net()
    {
        static (int, int) Parts(string rows)
        {
            CompanyFilings company = Inputs.Read($"basis,{Inputs.IeeHeader}\n{rows}").Quiet().Only;
            return (company.Net.Count, company.Direct.Count);
        }

        Assert.Equal(
            (2, 2),
            Parts("net,86,2024,4,1,2,3,4\n,86,2024,16,1,2,3,4\ndirect,86,2024,4,5,6,7,8\n,86,2024,16,5,6,7,8")
        );
        Assert.Equal(
            (2, 2),
            Parts("direct,86,2024,4,5,6,7,8\n,86,2024,4,1,2,3,4\ndirect,86,2024,16,5,6,7,8\n,86,2024,16,1,2,3,4")
        );
    }

    [Fact]
    public void A_triangles_keys_may_stand_on_its_first_row() =>
        Inputs.Read($"Paid\ncompany_code,line,AY,{Ages}\n86,D{Keyed(",", Paid)[1..]}").SameAs(PaidTriangle);

    [Theory]
    [InlineData("86,2023,4,1,2,3,4\n86,2023,16,1,2,3,4\n,2024,4,1,2,3,4\n87,2024,16,1,2,3,4")]
    [InlineData("86,2024,4,1,2,3,4\n,2024,4,5,6,7,8\n88,2024,4,1,2,3,4")]
    [InlineData(",2024,4,1,2,3,4\n86,2024,16,1,2,3,4")]
    public void A_label_that_was_merely_lost_stays_an_error(string rows) =>
        Inputs.Read($"{Inputs.IeeHeader}\n{rows}").Found("bad_key", "company_code");

    [Fact]
    public void Another_companys_name_ends_a_block() =>
        Inputs
            .Read("company_code,name,year,surplus,NII\n86,Acme,2022,5,1\n,,2023,5,1\n,Best,2024,5,1")
            .Found("bad_key", "row 4");

    [Fact]
    public void An_empty_unit_that_is_not_a_blocks_gets_a_warning() =>
        Inputs
            .Read("company_code,year,unit,surplus,NII\n86,2024,,5,1\n87,2024,thousands,5,1")
            .Found("doubtful_reading", "empty cells of the unit column");

    [Fact]
    public void A_setting_turns_it_off() =>
        Inputs
            .Read($"{Inputs.IeeHeader}\n86,2024,4,1,2,3,4\n,2024,16,1,2,3,4", Inputs.Rule(new() { FillDown = "none" }))
            .Found("bad_key", "row 3");
}
