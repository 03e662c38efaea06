namespace Keepscore.Ingest.Tests;

public sealed class TriangleTests
{
    private const string Header = Inputs.TriangleHeader;

    private static readonly InputSettings OneTriangle = Inputs.Rule(new() { CompanyCode = "86", Line = "D" });

    [Theory]
    [InlineData("Paid\naccident_year,1,2,3\n2022,10,15,18\n2023,20,30\n2024,40")]
    [InlineData(
        "Paid\nAY,12 months,24 months,36 months,Ultimate\n2022,10,15,18,99\n2023,20,30,,99\n2024,40,,,99\nTotal,70,45,18,297"
    )]
    [InlineData("Paid\n,12,24,36\n2022,10,15,18\n2023,20,30,NA\n2024,40,NA,NA")]
    [InlineData("Paid\norigin,2022,2023,2024\n2022,10,15,18\n2023,XXX,20,30\n2024,0,0,40")]
    [InlineData("Incremental paid\norigin,0,1,2\n2022,10,5,3\n2023,20,10,\n2024,40,,")]
    [InlineData("accident_year,paid_1,paid_2,paid_3\n2022,10,15,18\n2023,20,30,\n2024,40,,")]
    [InlineData(
        "accident_year,age,incremental_paid\n2022,12,10\n2022,24,5\n2022,36,3\n2023,12,20\n2023,24,10\n2024,12,40"
    )]
    public void One_triangle_in_many_shapes(string text)
    {
        Triangle triangle = Assert.Single(Inputs.Read(text, OneTriangle).Only.Triangles);
        Assert.Equal((2022, 2024, "D"), (triangle.FirstAccidentYear, triangle.ValuationYear, triangle.Line.Code));
        Assert.Equal(
            [10, 15, 18, 20, 30, null, 40, null, null],
            Enumerable.Range(0, 9).Select(cell => triangle.PaidInHindsight(2022 + (cell / 3), 1 + (cell % 3)))
        );
    }

    [Fact]
    public void The_blanks_parts_are_read_with_their_prior_rows_and_without_their_last_columns()
    {
        Inputs read = Inputs.Read(
            """
            SCHEDULE P - PART 2D - WORKERS' COMPENSATION
            INCURRED NET LOSSES AND DEFENSE AND COST CONTAINMENT EXPENSES REPORTED AT YEAR END ($000 OMITTED)
            Years in Which Losses Were Incurred|1|2|3|4|5
            |2022|2023|2024|One Year|Two Year
            1. Prior|100|104|105|1|5
            2. 2022|50|52|51|(1)|1
            3. 2023|XXX|60|63|3|XXX
            4. 2024|XXX|XXX|70|XXX|XXX
            5. Totals||||3|6

            SCHEDULE P - PART 3D - WORKERS' COMPENSATION
            CUMULATIVE PAID NET LOSSES AND DEFENSE AND COST CONTAINMENT EXPENSES REPORTED AT YEAR END ($000 OMITTED)
            |1|2|3|4|5
            Years in Which Losses Were Incurred|2022|2023|2024|Number of Claims Closed With Loss Payment|Number of Claims Closed Without Loss Payment
            1. Prior|000|30|42|900|90
            2. 2022|10|15|18|800|80
            3. 2023|XXX|20|30|700|70
            4. 2024|XXX|XXX|40|600|60
            """,
            OneTriangle
        );
        Triangle triangle = Assert.Single(read.Only.Triangles);
        Assert.Equal((3, 18_000, 63_000), (triangle.Ages, triangle.Paid(2022, 3), triangle.Incurred(2023, 2)));
        Assert.Equal((105_000 - 42_000, 42_000 - 30_000), (triangle.PriorReserve, triangle.PriorPaidInYear));
        Assert.Equal((1_000, 5_000), (triangle.PriorOneYearDevelopment, triangle.PriorTwoYearDevelopment));
    }

    [Theory]
    [InlineData("Paid claim counts")]
    [InlineData("Case reserves")]
    [InlineData("Incremental incurred")]
    public void A_triangle_of_something_else_is_never_taken_for_paid(string title)
    {
        Inputs read = Inputs.Read(
            $"{title}\naccident_year,1,2\n2023,7,9\n2024,8\n\nPaid\naccident_year,1,2\n2023,20,30\n2024,40",
            OneTriangle
        );
        Assert.Equal(2, Assert.Single(read.Errors).Source.Row);
        Assert.Equal(20, Assert.Single(read["86"].Triangles).Paid(2023, 1));
    }

    [Fact]
    public void An_unlabelled_triangle_is_cumulative_paid_with_a_warning() =>
        Inputs.Read("accident_year,1,2\n2023,20,30\n2024,40", OneTriangle).Found("doubtful_reading", "cumulative paid");

    [Fact]
    public void Ages_in_quarters_get_a_warning() =>
        Inputs
            .Read("Paid\naccident_year,1,2,3,4,5\n2023,1,2,3,4,5\n2024,1,2,3,4", OneTriangle)
            .Found("doubtful_reading", "cells up to 2027");

    [Fact]
    public void An_age_that_cannot_be_read_gets_a_warning() =>
        Inputs.Read("Paid\naccident_year,12,2A,36\n2022,1,2,3\n2024,1", OneTriangle).Found("misspelt_column", "'2A'");

    [Fact]
    public void Gaps_and_missing_diagonals_are_unknown_and_not_zero()
    {
        Triangle triangle = Inputs
            .Read(
                $"{Header}\n86,2024,D,2021,2021,10\n86,2024,D,2021,2022,\n86,2024,D,2021,2024,0\n86,2024,D,2023,2023,5"
            )
            .Only.Triangles[0];
        Assert.Equal([10, null, null, 0], Enumerable.Range(1, 4).Select(age => triangle.Paid(2021, age)));
        Assert.Equal((null, null), (triangle.Paid(2022, 1), triangle.Paid(2023, 2)));
    }

    [Fact]
    public void A_missing_increment_leaves_the_later_cells_unknown()
    {
        Inputs read = Inputs.Read("accident_year,age,incremental_paid\n2022,1,10\n2022,3,3\n2024,1,5", OneTriangle);
        Assert.Null(read.Only.Triangles[0].Paid(2022, 3));
        read.Found("doubtful_reading", "row 3");
    }

    [Fact]
    public void Two_statements_keep_their_own_cells() =>
        Assert.Equal(
            [(2023, 10), (2024, 11)],
            Inputs
                .Read($"{Header}\n86,2024,D,2023,2023,11\n86,2023,D,2023,2023,10")
                .Only.Triangles.Select(triangle => (triangle.ValuationYear, triangle.Paid(2023, 1)))
        );

    [Fact]
    public void The_NAIC_lines_of_one_letter_are_added()
    {
        Triangle triangle = Assert.Single(
            Inputs.Read($"{Header}\n86,2024,19.1,2024,2024,11\n86,2024,19.2,2024,2024,20").Only.Triangles
        );
        Assert.Equal(("B", 31), (triangle.Line.Code, triangle.Paid(2024, 1)));
    }

    [Fact]
    public void A_cell_before_its_accident_year_takes_out_that_triangle()
    {
        Inputs read = Inputs.Read($"{Header}\n86,2024,16,2024,2023,11");
        read.Found("bad_key", "development_year");
        Assert.Equal([new(Exhibit.ScheduleP, 2024, LineCode.Of("D"))], read["86"].Rejections);
    }

    [Fact]
    public void The_later_CAS_release_takes_its_line_from_its_name_and_its_valuation_year_from_all_companies()
    {
        Inputs read = Inputs.Read(
            """
            GRCODE,GRNAME,AccidentYear,DevelopmentYear,DevelopmentLag,IncurredLosses,CumPaidLoss,BulkLoss,EarnedPremDIR,EarnedPremCeded,EarnedPremNet,Single,PostedReserves2007
            1,Made-up Grp,2006,2006,1,50,10,5,90,10,80,0,44
            1,Made-up Grp,2006,2007,2,55,20,4,90,10,80,0,44
            1,Made-up Grp,2006,2008,3,56,30,3,90,10,80,0,44
            2,Made-up Co,2007,2007,1,5,1,0,9,1,8,1,4
            """,
            name: "ppauto_pos98-07 (1).csv"
        );
        Triangle triangle = Assert.Single(read["1"].Triangles);
        Assert.Empty(read.Findings);
        Assert.Equal(
            ("B", 2007, 80_000, 55_000),
            (triangle.Line.Code, triangle.ValuationYear, triangle.PremiumsEarned(2006), triangle.Incurred(2006, 2))
        );
        Assert.Equal((null, 30_000), (triangle.Paid(2006, 3), triangle.PaidInHindsight(2006, 3)));
        Assert.Equal([true, false], read.Companies.Select(company => company.FilesAsGroup));
    }
}
