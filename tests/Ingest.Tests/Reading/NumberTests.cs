namespace Keepscore.Ingest.Tests;

public sealed class NumberTests
{
    [Theory]
    [InlineData("$1,234", 1234)]
    [InlineData("(1,234)", -1234)]
    [InlineData("$ (1,234.50)", -1234.5)]
    [InlineData("-$223,760", -223760)]
    [InlineData("1234-", -1234)]
    [InlineData("\u22121234", -1234)]
    [InlineData("-", 0)]
    [InlineData(" $ -   ", 0)]
    [InlineData("\u2014", 0)]
    [InlineData("XXX", 0)]
    [InlineData("", 0)]
    [InlineData("1.2E+6", 1_200_000)]
    [InlineData("1.234,56", 1234.56)]
    [InlineData("100,50", 100.5)]
    [InlineData("1\u00A0234\u00A0567", 1_234_567)]
    [InlineData("'1234", 1234)]
    [InlineData("1234567890123", 1234567890123)]
    public void An_amount_is_read_as_it_was_meant(string cell, double expected) =>
        Assert.Equal(expected, Read(',', cell).Only.Net[0].PremiumsWritten);

    [Theory]
    [InlineData("12abc")]
    [InlineData("1,23,4")]
    [InlineData("1.2.3")]
    [InlineData("--5")]
    [InlineData("(5")]
    [InlineData("12 34")]
    [InlineData("12%")]
    [InlineData("1.5M")]
    [InlineData("€100")]
    [InlineData("#REF!")]
    [InlineData("Infinity")]
    [InlineData("1e999")]
    [InlineData("1e16")]
    public void Anything_else_rejects_the_row_and_names_the_place(string cell)
    {
        Inputs read = Read(',', "5", cell);
        Finding finding = read.Found("bad_number", "input.csv, row 3", $"'{cell}'");
        Assert.Equal(
            ("2", 2024, "premiums_written", 3),
            (finding.Entity, finding.Year, finding.Column, finding.Source.Row)
        );
        Assert.Equal([new(Exhibit.NetIee, 2024, LineCode.Of("16"))], read["2"].Rejections);
        Assert.Equal(5, read["1"].Net[0].PremiumsWritten);
    }

    [Theory]
    [InlineData(';', "1.234|100,50", 1234)]
    [InlineData(';', "1,234|100,50", 1.234)]
    [InlineData(';', "1,234|100.50", 1234)]
    [InlineData(';', "1.234|1.234.567", 1234)]
    [InlineData('\t', "1,234|7,5|8,25", 1.234)]
    [InlineData('\t', "1,234|7", 1234)]
    [InlineData(',', "1.234|7,5|8,25", 1234)]
    public void Later_rows_decide_the_decimal_mark_of_earlier_ones(char separator, string cells, double first) =>
        Assert.Equal(first, Read(separator, cells.Split('|')).Clean()["1"].Net[0].PremiumsWritten);

    [Fact]
    public void A_mark_without_evidence_is_refused_until_a_setting_gives_it()
    {
        string text = Text(';', "1.234");
        Inputs.Read(text).Found("ambiguous_number", "'1.234'", "input.decimal_mark");
        Assert.Equal(1234, Inputs.Read(text, new() { DecimalMark = DecimalMark.Comma }).Only.Net[0].PremiumsWritten);
        Assert.Equal(1.234, Inputs.Read(text, new() { DecimalMark = DecimalMark.Point }).Only.Net[0].PremiumsWritten);
    }

    [Fact]
    public void One_number_with_the_other_mark_is_refused_alone()
    {
        Inputs read = Read(',', "1,234", "2,500.25", "100,50");
        Assert.Equal(4, read.Found("ambiguous_number", "'100,50'").Source.Row);
        Assert.Equal(1234, read["1"].Net[0].PremiumsWritten);
    }

    [Theory]
    [InlineData("86,2024,16,100,50,2,3,4")]
    [InlineData("86,2024,16,100,50,2,3,")]
    public void An_unquoted_comma_never_shifts_the_amounts(string row)
    {
        Inputs read = Inputs.Read($"{Inputs.IeeHeader}\n85,2024,16,1,2,3,4\n{row}");
        read.Found("malformed_row", "row 3", "8 cells");
        Assert.Empty(read["86"].Net);
    }

    [Fact]
    public void NA_counts_as_zero_in_the_IEE_with_a_warning()
    {
        Inputs read = Read(',', "NA");
        Assert.Equal(0, read.Only.Net[0].PremiumsWritten);
        read.Found("not_available_as_zero", "row 2");
    }

    [Fact]
    public void Costs_that_are_negative_throughout_are_turned_with_a_warning()
    {
        string text =
            $"{Inputs.IeeHeader},losses_incurred,commissions,general_expenses\n86,2024,16,100,90,80,70,-60,-10,-5";
        Inputs read = Inputs.Read(text);
        read.Found("opposite_sign", "turned");
        Assert.Equal(
            (60, 15, 80),
            (read.Only.Net[0].LossesIncurred, read.Only.Net[0].UnderwritingExpenses, read.Only.Net[0].LossesUnpaid)
        );
        Assert.Equal(-60, Inputs.Read(text, Inputs.Rule(new() { NegativeCosts = false })).Only.Net[0].LossesIncurred);
    }

    [Fact]
    public void A_negative_commission_among_positive_costs_stands()
    {
        Inputs read = Inputs.Read(
            $"{Inputs.IeeHeader},losses_incurred,commissions,general_expenses\n86,2024,16,100,90,80,70,60,-10,5"
        );
        Assert.Equal(-10, read.Only.Net[0].Commissions);
        Assert.DoesNotContain(read.Findings, finding => finding.Code == "opposite_sign");
    }

    [Theory]
    [InlineData("(000 omitted)\n{0}\n{1}", 1e3)]
    [InlineData("Dollars in millions\nAs filed\n{0}\n{1}", 1e6)]
    [InlineData("$ billions\n{0}\n{1}", 1e9)]
    [InlineData("Year 2000 study of 1,000 companies\n{0}\n{1}", 1)]
    [InlineData("{0}\n{1}\n\nNote: amounts in thousands.", 1e3)]
    [InlineData("{0},unit\n{1},thousands", 1e3)]
    [InlineData("{0}\n,,,$000,$000,$000,$000\n{1}", 1e3)]
    [InlineData("{0}\n-,-,-,USD,USD,USD,USD\n{1}", 1)]
    [InlineData("(000 omitted)\n{0},unit\n{1},USD", 1e3)]
    [InlineData("{0} ($000)\n{1}", 1e3)]
    [InlineData("{0}_in_thousands\n{1}", 1e3)]
    public void The_unit_is_taken_from_wherever_the_file_states_it(string form, double dollars) =>
        Assert.Equal(
            4 * dollars,
            Inputs
                .Read(form.Replace("{0}", Inputs.IeeHeader).Replace("{1}", "86,2024,16,1,2,3,4"))
                .Only.Net[0]
                .UnearnedPremiums
        );

    [Fact]
    public void The_default_unit_yields_to_a_file_that_states_its_own()
    {
        var settings = new InputSettings { Unit = Unit.Thousands };
        Assert.Equal(1005, Inputs.Read(Text(',', "1.0050"), settings).Only.Net[0].PremiumsWritten);
        Assert.Equal(5, Inputs.Read($"In whole dollars\n{Text(',', "5")}", settings).Only.Net[0].PremiumsWritten);
    }

    private static string Text(char separator, params string[] cells) =>
        Inputs.IeeHeader.Replace(',', separator)
        + string.Concat(
            cells.Select((cell, row) => "\n" + string.Join(separator, row + 1, 2024, 16, $"\"{cell}\"", 0, 0, 0))
        );

    private static Inputs Read(char separator, params string[] cells) => Inputs.Read(Text(separator, cells));
}
