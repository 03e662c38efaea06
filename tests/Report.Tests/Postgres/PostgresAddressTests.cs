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

    [Theory]
    [InlineData("host=a.example,b.example port=5433,5434 dbname=d target_session_attrs=read-write")]
    [InlineData("postgres://a.example:5433,b.example:5434/d?keepalives=1&keepalives_idle=30&keepalives_count=3")]
    [InlineData("Host=a.example,b.example:5434;Port=5433;Database=d")]
    public void Two_hosts_keep_their_ports_and_a_writable_one_is_wanted(string text)
    {
        var address = PostgresAddress.Parse(text);

        Assert.Equal("a.example:5433,b.example:5434/d", address.ToString());
        Assert.Equal("read-write", new NpgsqlConnectionStringBuilder(address.ConnectionString).TargetSessionAttributes);
    }

    [Theory]
    [InlineData("host=db.example", true, 60)]
    [InlineData("host=db.example keepalives_idle=5", true, 5)]
    [InlineData("host=db.example keepalives=0", false, 0)]
    [InlineData("postgres:///d?host=/made/up&keepalives_idle=5", false, 0)]
    public void Keep_alives_are_on_unless_they_are_turned_off_or_there_is_no_network(string text, bool isOn, int idle)
    {
        var keywords = new NpgsqlConnectionStringBuilder(PostgresAddress.Parse(text).ConnectionString);

        Assert.Equal((isOn, idle), (keywords.TcpKeepAlive, keywords.TcpKeepAliveTime));
    }

    [Theory]
    [InlineData("postgres://ann:s3cret@db.example/filings?colour=red", "key 'colour' is not known")]
    [InlineData("Host=db.example;Databse=filings;Password=s3cret", "key 'databse' is not known")]
    [InlineData("host=db.example password=s3cret sslcrl=list.pem", "key 'sslcrl' is not supported")]
    [InlineData("host=db.example sslmode=s3cret", "key 'sslmode' will not do")]
    [InlineData("host=a,b,c port=1,2", "key 'port' must give")]
    [InlineData("host=a,b target_session_attrs=standby", "key 'target_session_attrs' asks")]
    [InlineData("host=db.example password=my secret=1", "the key after the password is not known")]
    public void A_key_that_will_not_do_is_named(string text, string complaint)
    {
        string message = Assert.Throws<FormatException>(() => PostgresAddress.Parse(text)).Message;

        Assert.Contains(complaint, message, StringComparison.Ordinal);
        Assert.DoesNotMatch("s[3e]cret", message);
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
