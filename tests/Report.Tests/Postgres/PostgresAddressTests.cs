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
    [InlineData("host=a,,b", "names no host")]
    [InlineData("host='' dbname=d", "names no host")]
    [InlineData("host=a port=0", "key 'port' will not do")]
    [InlineData("host=a sslmode=''", "key 'sslmode' will not do")]
    [InlineData("host=a sslmode=3", "key 'sslmode' will not do")]
    [InlineData("host=a sslrootcert=system sslmode=disable", "key 'sslrootcert' asks")]
    [InlineData("host=a sslrootcert=system sslmode=require", "key 'sslrootcert' asks")]
    [InlineData("host=a sslrootcert=system sslmode=verify-ca", "key 'sslrootcert' asks")]
    [InlineData("host=a sslrootcert=s3cret sslmode=verify-full", "key 'sslrootcert' must name a file")]
    [InlineData("host=a sslnegotiation=direct", "key 'sslnegotiation' can be direct only")]
    [InlineData("host=a sslnegotiation=s3cret", "key 'sslnegotiation' will not do")]
    [InlineData("host=a gssencmode=allow", "key 'gssencmode' will not do")]
    [InlineData("host=a channel_binding=1", "key 'channel_binding' will not do")]
    [InlineData("host=a channel_binding=require require_auth=md5", "key 'require_auth' rules out")]
    [InlineData("host=a require_auth=s3cret", "key 'require_auth' will not do")]
    [InlineData("host=a require_auth=md5,", "key 'require_auth' will not do")]
    [InlineData("host=a require_auth=md5,!password", "key 'require_auth' must negate all")]
    [InlineData("host=a require_auth=!md5,password", "key 'require_auth' must negate all")]
    [InlineData("host=a require_auth=md5,md5", "key 'require_auth' names a method twice")]
    [InlineData("host=a require_auth=oauth", "key 'require_auth' allows no method")]
    [InlineData("host=a client_encoding=LATIN1", "key 'client_encoding' must be")]
    [InlineData("host=a connect_timeout=1.5", "key 'connect_timeout' will not do")]
    [InlineData("host=a connect_timeout=1025", "key 'connect_timeout' must be at most 1024")]
    [InlineData("host=a keepalives=yes", "key 'keepalives' will not do")]
    [InlineData("host=a keepalives_count=128", "key 'keepalives_count' must be at most 127")]
    [InlineData("host=a tcp_user_timeout=5s", "key 'tcp_user_timeout' will not do")]
    [InlineData("host=a,b load_balance_hosts=true", "key 'load_balance_hosts' will not do")]
    [InlineData("host=a target_session_attrs=read-only", "key 'target_session_attrs' asks")]
    [InlineData("host=db.example password=my secret=1", "the key after the password is not known")]
    public void A_key_that_will_not_do_is_named(string text, string complaint)
    {
        string message = Assert.Throws<FormatException>(() => PostgresAddress.Parse(text)).Message;

        Assert.Contains(complaint, message, StringComparison.Ordinal);
        Assert.DoesNotMatch("s[3e]cret", message);
    }

    public static TheoryData<string> KeysThatCannotBeHonoured =>
        [
            .. """
                gssdelegation gsslib hostaddr max_protocol_version min_protocol_version oauth_client_id oauth_client_secret
                oauth_issuer oauth_scope replication requirepeer scram_client_key scram_server_key service
                ssl_max_protocol_version ssl_min_protocol_version sslcertmode sslcrl sslcrldir sslkeylogfile
                """.Split().Where(key => key.Length > 0),
        ];

    [Theory]
    [MemberData(nameof(KeysThatCannotBeHonoured))]
    public void A_key_that_cannot_be_honoured_is_named_even_after_the_password(string key)
    {
        var refusal = Assert.Throws<FormatException>(() =>
            PostgresAddress.Parse($"host=a password=s3cret {key}=s3cret")
        );

        Assert.Contains($"key '{key}' is not supported", refusal.Message, StringComparison.Ordinal);
        Assert.DoesNotContain("s3cret", refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Utf8_is_announced_so_that_pgclientencoding_cannot_garble_text() =>
        Assert.Equal(
            "UTF8",
            new NpgsqlConnectionStringBuilder(PostgresAddress.Parse("host=a").ConnectionString).ClientEncoding
        );

    [Fact]
    public void A_variable_that_will_not_do_is_named()
    {
        var refusal = Assert.Throws<FormatException>(() =>
            PostgresAddress.Parse("host=a", name => name == "PGSSLMODE" ? "strict" : null)
        );

        Assert.Contains("the variable PGSSLMODE will not do", refusal.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("postgres://a:5433/d?port=5434", "a:5434/d")]
    [InlineData("postgres://a:5433/d?host=b", "b:5433/d")]
    [InlineData("postgres://:5433/d?host=/made/up", "/made/up:5433/d")]
    [InlineData("postgres://%2Fmade%2Fup:5433/d", "/made/up:5433/d")]
    [InlineData("postgres://a,[::1]:5434/d", "a:5432,[::1]:5434/d")]
    [InlineData("postgres://a,b/d?port=5433", "a:5433,b:5433/d")]
    [InlineData("host=a,::1 port=,5434 dbname=d", "a:5432,[::1]:5434/d")]
    [InlineData("host=a dbname=d port=", "a:5432/d")]
    [InlineData("host=a host=b port=x port=5433 dbname=d", "b:5433/d")]
    [InlineData(@"host=a dbname=my\ filings", "a:5432/my filings")]
    public void Hosts_ports_and_names_are_read_as_libpq_reads_them(string text, string expected) =>
        Assert.Equal(expected, PostgresAddress.Parse(text).ToString());

    [Theory]
    [InlineData("0", 0)]
    [InlineData("-1", 0)]
    [InlineData("1", 1)]
    public void A_connect_timeout_below_one_means_no_limit(string value, int seconds)
    {
        var address = PostgresAddress.Parse($"host=a connect_timeout={value}");

        Assert.Equal(seconds, new NpgsqlConnectionStringBuilder(address.ConnectionString).Timeout);
    }

    [Theory]
    [InlineData("disable", "a")]
    [InlineData("random", "ab")]
    public void A_load_starts_at_any_host_only_if_they_are_balanced(string order, string firstHosts)
    {
        var address = PostgresAddress.Parse($"host=a,b load_balance_hosts={order}");

        Assert.Equal(firstHosts, string.Concat(Enumerable.Range(0, 64).Select(_ => FirstHost()).Distinct().Order()));

        char FirstHost()
        {
            using NpgsqlDataSource source = address.ForLoading();
            return new NpgsqlConnectionStringBuilder(source.ConnectionString).Host![0];
        }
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
