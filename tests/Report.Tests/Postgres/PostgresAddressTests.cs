using CsCheck;
using Keepscore.Report.Postgres;
using Npgsql;

namespace Keepscore.Report.Tests.Postgres;

public class PostgresAddressTests
{
    [Theory]
    [InlineData("Host=db.example;Port=6432;Database=filings;Username=ann;Password=s3cret", "s3cret")]
    [InlineData("server=db.example; port=6432; database=filings; user id=ann; pwd='s3;cret'", "s3;cret")]
    [InlineData("host=db.example port=6432 dbname=filings user=ann password=s3cret", "s3cret")]
    [InlineData(@"host = db.example port=6432 dbname=filings user=ann password='s3 \'cr;et'", "s3 'cr;et")]
    [InlineData("postgres://ann:s3cret@db.example:6432/filings", "s3cret")]
    [InlineData(
        "postgresql://ann:s3%40cr%2Fet@db.example:6432/filings?sslmode=verify-full&connect_timeout=5",
        "s3@cr/et"
    )]
    [InlineData("postgres://ann:s3@c/r#e?t@db.example:6432/filings", "s3@c/r#e?t")]
    [InlineData("postgres://db.example:6432/filings?user=ann&password=s3@cret", "s3@cret")]
    public void Each_usual_form_gives_the_same_address_and_prints_without_its_password(string text, string password)
    {
        var address = PostgresAddress.Parse(text);

        var keywords = new NpgsqlConnectionStringBuilder(address.ConnectionString);
        Assert.Equal(("ann", password), (keywords.Username, keywords.Password));
        Assert.Equal("db.example:6432/filings", address.ToString());
    }

    [Theory]
    [InlineData("")]
    [InlineData("s3cret")]
    [InlineData("Password=s3cret")]
    [InlineData("Host=db.example;Password=my;s3cret")]
    [InlineData("Host=db.example;Password=my;s3cret=1")]
    [InlineData("Host=db.example,Password=s3cret")]
    [InlineData("Host=db.example;Username=ann Password=s3cret")]
    [InlineData("Host=db.example;Port=s3cret")]
    [InlineData("Host=ann:s3cret@db.example")]
    [InlineData("postgres://ann:s3cret")]
    [InlineData("postgres://ann:s3cret@db.example/filings?colour=red")]
    [InlineData("mysql://ann:s3cret@db.example/filings?a=b")]
    public void A_slip_is_refused_without_repeating_the_password(string text)
    {
        var refusal = Assert.Throws<FormatException>(() => PostgresAddress.Parse(text));

        Assert.DoesNotContain("s3cret", refusal.ToString(), StringComparison.OrdinalIgnoreCase);
    }

    [Fact]
    public void Any_escaped_password_survives_a_url() =>
        Gen.String[Gen.Char['!', '~'], 1, 20]
            .ForAll(password =>
                Assert.Equal(
                    password,
                    new NpgsqlConnectionStringBuilder(
                        PostgresAddress
                            .Parse($"postgres://ann:{Uri.EscapeDataString(password)}@[::1]/filings")
                            .ConnectionString
                    ).Password
                )
            );
}
