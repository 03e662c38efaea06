using System.Security.Authentication;
using Dapper;
using Keepscore.Report.Postgres;
using Npgsql;

namespace Keepscore.Report.Tests.Postgres;

/// <summary>Each verdict is psql's, or that of libpq's documentation, unless the test's name says otherwise.</summary>
[Slow]
public sealed class LibpqSecurityTests(ScratchTlsPostgres server) : IClassFixture<ScratchTlsPostgres>, IDisposable
{
    private const string Encrypted = "encrypted";
    private const string Clear = "clear";
    private const string Distrusted = "the server's certificate is rejected";
    private const string WrongMethod = "the server's way of logging in is rejected";
    private const string Unbound = "the channel cannot be bound";
    private const string TurnedAway = "the server refuses";
    private const string NoRoot = "refused for want of a root certificate";

    private readonly ScratchFolder _home = new();
    private readonly Dictionary<string, string> _variables = [];

    public void Dispose() => _home.Dispose();

    [Theory]
    [InlineData("", Encrypted)]
    [InlineData("sslmode=disable sslrootcert=WRONG", Clear)]
    [InlineData("sslmode=allow sslrootcert=WRONG", Clear)]
    [InlineData("sslmode=allow sslrootcert=WRONG user=guarded", Distrusted)]
    [InlineData("sslmode=allow sslrootcert=RIGHT user=guarded", Encrypted)]
    [InlineData("sslrootcert=RIGHT host=127.0.0.1", Encrypted)]
    [InlineData("sslrootcert=WRONG user=guarded", Distrusted)]
    [InlineData("sslmode=require", Encrypted)]
    [InlineData("sslmode=require sslrootcert=WRONG", Distrusted)]
    [InlineData("sslmode=require sslrootcert=RIGHT host=127.0.0.1", Encrypted)]
    [InlineData("sslmode=require sslrootcert=MISSING", Encrypted)]
    [InlineData("sslmode=require sslrootcert=''", Encrypted)]
    [InlineData("sslmode=verify-ca", NoRoot)]
    [InlineData("sslmode=verify-ca sslrootcert=MISSING", NoRoot)]
    [InlineData("sslmode=verify-ca sslrootcert=WRONG", Distrusted)]
    [InlineData("sslmode=verify-ca sslrootcert=RIGHT host=127.0.0.1", Encrypted)]
    [InlineData("sslmode=verify-full sslrootcert=RIGHT", Encrypted)]
    [InlineData("sslmode=verify-full sslrootcert=WRONG", Distrusted)]
    [InlineData("sslmode=verify-full sslrootcert=RIGHT host=127.0.0.1", Distrusted)]
    [InlineData("sslmode=verify-full sslrootcert=RIGHT sslsni=0", Encrypted)]
    [InlineData("sslmode=verify-full sslrootcert=WRONG sslsni=0", Distrusted)]
    [InlineData("sslmode=verify-full sslrootcert=RIGHT sslsni=0 host=127.0.0.1", Distrusted)]
    [InlineData("sslmode=require sslrootcert=WRONG sslsni=0", Distrusted)]
    [InlineData("sslrootcert=system", Distrusted)]
    [InlineData("sslmode=disable requiressl=1", Encrypted)]
    [InlineData("requiressl=1 sslmode=disable", Clear)]
    [InlineData("requiressl=1 sslrootcert=WRONG", Distrusted)]
    [InlineData("sslmode=require sslcompression=1 sslnegotiation=postgres gssencmode=disable", Encrypted)]
    public void The_server_is_trusted_as_the_keys_say(string keys, string verdict) =>
        Assert.Equal(verdict, Verdict(server.Connection(keys)));

    [Theory]
    [InlineData("WRONG", "sslmode=require", Distrusted)]
    [InlineData("WRONG", "sslmode=require sslrootcert=''", Distrusted)]
    [InlineData("WRONG", "sslmode=require sslrootcert=RIGHT", Encrypted)]
    [InlineData("WRONG", "sslmode=require sslrootcert=MISSING", Encrypted)]
    [InlineData("RIGHT", "sslmode=verify-ca", Encrypted)]
    [InlineData("RIGHT", "sslmode=verify-full", Encrypted)]
    [InlineData("RIGHT", "sslrootcert=system", Distrusted)]
    public void The_root_file_at_home_counts_unless_a_key_names_another(string authority, string keys, string verdict)
    {
        KeepAtHome(authority);

        Assert.Equal(verdict, Verdict(server.Connection(keys)));
    }

    [Theory]
    [InlineData("PGSSLROOTCERT", "WRONG", "sslmode=require", Distrusted)]
    [InlineData("PGSSLROOTCERT", "WRONG", "sslmode=require sslrootcert=RIGHT", Encrypted)]
    [InlineData("PGSSLROOTCERT", "WRONG", "sslmode=require sslrootcert=''", Encrypted)]
    [InlineData("PGSSLROOTCERT", "system", "", Distrusted)]
    [InlineData("PGSSLMODE", "verify-ca", "", NoRoot)]
    [InlineData("PGSSLMODE", "disable", "sslmode=require", Encrypted)]
    [InlineData("PGREQUIREAUTH", "md5", "", WrongMethod)]
    [InlineData("PGCHANNELBINDING", "require", "user=trusted", WrongMethod)]
    public void A_variable_stands_in_for_a_missing_key(string variable, string value, string keys, string verdict)
    {
        _variables[variable] = server.WithPaths(value).Trim('\'');

        Assert.Equal(verdict, Verdict(server.Connection(keys)));
    }

    [Fact]
    public void Unlike_libpq_a_failed_check_never_falls_back_to_clear_text()
    {
        KeepAtHome("WRONG");

        Assert.Equal(Distrusted, Verdict(server.Connection("sslmode=prefer sslrootcert=WRONG")));
        Assert.Equal(Encrypted, Verdict(server.Connection("sslmode=prefer")));
    }

    [Theory]
    [InlineData("sslmode=require")]
    [InlineData("ssl=true")]
    public void A_url_is_checked_in_the_same_way(string mode)
    {
        _variables["PGSSLROOTCERT"] = server.PathTo("WRONG");

        Assert.Equal(Distrusted, Verdict($"postgres://trusted@localhost:{server.Port}/postgres?{mode}"));
    }

    [Theory]
    [InlineData("SSL Mode=Require;Root Certificate=WRONG", Encrypted)]
    [InlineData("sslmode=require", Encrypted)]
    [InlineData("Channel Binding=Require", Encrypted)]
    [InlineData("sslmode=require;sslrootcert=WRONG", Distrusted)]
    [InlineData("channel_binding=require", WrongMethod)]
    public void Between_semicolons_npgsqls_keys_keep_npgsqls_meaning(string keys, string verdict)
    {
        KeepAtHome("WRONG");
        _variables["PGSSLMODE"] = "disable";

        Assert.Equal(
            verdict,
            Verdict($"Host=localhost;Port={server.Port};Database=postgres;Username=trusted;{server.WithPaths(keys)}")
        );
    }

    [Fact]
    public void A_unix_socket_ignores_the_keys_for_tls_and_tcp()
    {
        if (!OperatingSystem.IsWindows())
        {
            const string Keys = "sslmode=verify-ca sslrootcert=MISSING keepalives_count=3 tcp_user_timeout=500";
            Assert.Equal(Clear, Verdict(server.Connection($"host={server.SocketFolder} {Keys}")));
        }
    }

    [Theory]
    [InlineData("require_auth=scram-sha-256", Encrypted)]
    [InlineData("require_auth=scram-sha-256 user=trusted", WrongMethod)]
    [InlineData("require_auth=scram-sha-256 user=plain", WrongMethod)]
    [InlineData("require_auth=scram-sha-256 user=hashed", WrongMethod)]
    [InlineData("require_auth=password user=plain", Encrypted)]
    [InlineData("require_auth=md5,scram-sha-256 user=hashed", Encrypted)]
    [InlineData("require_auth=oauth,scram-sha-256", Encrypted)]
    [InlineData("require_auth=gss,sspi", WrongMethod)]
    [InlineData("require_auth=none", WrongMethod)]
    [InlineData("require_auth=none user=trusted", Encrypted)]
    [InlineData("require_auth=!none user=trusted", WrongMethod)]
    [InlineData("require_auth=!password,!md5", Encrypted)]
    [InlineData("require_auth=!password,!md5 user=trusted", Encrypted)]
    [InlineData("require_auth=!password,!md5 user=hashed", WrongMethod)]
    [InlineData("require_auth=!oauth", Encrypted)]
    [InlineData("require_auth='' user=plain", Encrypted)]
    [InlineData("channel_binding=require", Encrypted)]
    [InlineData("channel_binding=require sslmode=disable", Unbound)]
    [InlineData("channel_binding=require user=trusted", WrongMethod)]
    [InlineData("channel_binding=require user=plain", WrongMethod)]
    [InlineData("channel_binding=require user=hashed", WrongMethod)]
    [InlineData("channel_binding=prefer user=plain", Encrypted)]
    [InlineData("channel_binding=disable", Encrypted)]
    [InlineData("password='' passfile=PASSFILE", Encrypted)]
    [InlineData("password=other passfile=PASSFILE", TurnedAway)]
    [InlineData("passfile=MISSING", Encrypted)]
    [InlineData("user=certified sslcert=CERT sslkey=KEY", Encrypted)]
    [InlineData("user=certified sslcert=CERT sslkey=KEY sslpassword=needless", Encrypted)]
    [InlineData("user=certified sslcert=LOCKEDCERT sslkey=LOCKEDKEY sslpassword=sesame", Encrypted)]
    [InlineData("user=certified sslcert=MISSING sslmode=require", TurnedAway)]
    [InlineData("sslcert=MISSING sslkey=MISSING", Encrypted)]
    [InlineData("sslcert='' sslkey='' sslpassword='' passfile='' options='' krbsrvname=''", Encrypted)]
    public void Logging_in_goes_as_the_keys_say(string keys, string verdict) =>
        Assert.Equal(verdict, Verdict(server.Connection(keys)));

    [Theory]
    [InlineData("require_auth=ScramSHA256")]
    [InlineData("sslmode=VerifyFull RootCertificate=RIGHT")]
    [InlineData("sslmode=REQUIRE channel_binding=Require Timeout=5")]
    public void Unlike_libpq_npgsqls_spellings_are_taken_too(string keys) =>
        Assert.Equal(Encrypted, Verdict(server.Connection(keys)));

    [Fact]
    public void Required_gss_encryption_is_passed_on_to_npgsql()
    {
        using NpgsqlDataSource source = PostgresAddress.Parse(server.Connection("gssencmode=require")).ForLoading();

        Assert.Equal(
            GssEncryptionMode.Require,
            new NpgsqlConnectionStringBuilder(source.ConnectionString).GssEncryptionMode
        );
    }

    private void KeepAtHome(string authority)
    {
        string folder = OperatingSystem.IsWindows() ? "postgresql" : ".postgresql";
        _home.Write($"{folder}/root.crt", File.ReadAllText(server.PathTo(authority)));
    }

    private string? Variable(string name) =>
        name is "HOME" or "APPDATA" ? _home.Root : _variables.GetValueOrDefault(name);

    private string Verdict(string connection)
    {
        try
        {
            using NpgsqlDataSource source = PostgresAddress.Parse(connection, Variable).ForLoading();
            using NpgsqlConnection opened = source.OpenConnection();
            return opened.QuerySingle<bool>("SELECT ssl FROM pg_stat_ssl WHERE pid = pg_backend_pid()")
                ? Encrypted
                : Clear;
        }
        catch (Exception problem) when (Reason(problem) is { } reason)
        {
            Assert.DoesNotContain(ScratchPostgres.Password, problem.ToString(), StringComparison.Ordinal);
            return reason;
        }
    }

    private static string? Reason(Exception problem) =>
        problem switch
        {
            PostgresException => TurnedAway,
            { InnerException: AuthenticationException } => Distrusted,
            _ when problem.Message.Contains("method is not allowed", StringComparison.Ordinal) => WrongMethod,
            _ when problem.Message.Contains("ChannelBinding is set", StringComparison.Ordinal) => Unbound,
            _ when problem.Message.Contains("'sslrootcert' must name a file", StringComparison.Ordinal) => NoRoot,
            _ => null,
        };
}
