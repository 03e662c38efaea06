using System.IO.Compression;
using System.Text;

namespace Keepscore.Ingest.Tests;

public sealed class LimitTests
{
    private const string Start = $"{Inputs.IeeHeader}\n86,2024,16,1,2,3,4\n";

    [Theory]
    [InlineData("x", 10_001, "longer than 10,000")]
    [InlineData("1,", 1_001, "more than 1,000 columns")]
    [InlineData("x", 2_000_000, "longer than 1,048,576 bytes")]
    public void A_long_cell_or_row_refuses_the_whole_file(string piece, int times, string cause)
    {
        Inputs read = Inputs.Read(Start + string.Concat(Enumerable.Repeat(piece, times)));
        read.Found("over_limit", cause);
        Assert.Empty(read.Companies);
    }

    [Fact]
    public void A_long_cell_in_a_workbook_or_Parquet_is_refused_too()
    {
        var table = new Table(
            "iee",
            [.. Inputs.IeeHeader.Split(','), "company_name"],
            [
                [86, 2024, 16, 1, 2, 3, 4, new string('x', 10_001)],
            ]
        );
        Inputs.Read(Formats.Parquet(table, 1)).Found("over_limit", "cell 8 of row 2");
        Inputs.Read(Formats.Xlsx(("IEE", [table.Header, .. table.Rows]))).Found("over_limit", "cell 8 of row 2");
    }

    [Fact]
    public void An_oversized_file_is_refused_unread()
    {
        using var folder = new ScratchFolder();
        using (FileStream sparse = File.Create(folder.PathTo("huge.csv")))
        {
            sparse.SetLength((4L << 30) + 1);
        }

        Inputs.From(folder.Root).Found("over_limit", "larger than 4 GiB");
    }

    [Fact]
    public void A_small_file_that_unpacks_without_end_is_refused()
    {
        var member = new MemoryStream();
        using (var gzip = new GZipStream(member, CompressionLevel.SmallestSize))
        {
            gzip.Write(new byte[1 << 20]);
        }

        Inputs
            .Read([.. Enumerable.Repeat(member.ToArray(), 400).SelectMany(bytes => bytes)], name: "bomb.gz")
            .Found("over_limit", "200 times its size");
    }

    [Fact]
    public void Archives_may_nest_three_deep()
    {
        byte[] three = Formats.Gzip(Formats.Zip(("inner.gz", Formats.Gzip(Encoding.UTF8.GetBytes(Start)))));
        Assert.Single(Inputs.Read(three).Only.Net);
        Inputs.Read(Formats.Gzip(three)).Found("over_limit", "3 deep");
    }
}
