using System.Net.Sockets;
using Dapper;
using Keepscore.Report.Postgres;
using Npgsql;

namespace Keepscore.Report.Tests.Postgres;

[Slow]
public class LibpqSessionTests(ScratchPostgres server) : IClassFixture<ScratchPostgres>
{
    [Theory]
    [InlineData("client_encoding=auto")]
    [InlineData("client_encoding=utf-8")]
    [InlineData("client_encoding=UNICODE")]
    [InlineData("client_encoding=SQL_ASCII")]
    [InlineData("client_encoding=''")]
    [InlineData("client_encoding=LATIN1 encoding=latin1")]
    public void Text_arrives_whole_in_each_encoding_that_is_taken(string keys) =>
        Assert.Equal("233", Ask(keys, "SELECT ascii('é')::text"));

    [Theory]
    [InlineData("", null, "keepscore")]
    [InlineData("fallback_application_name=fallback", null, "fallback")]
    [InlineData("fallback_application_name=fallback", "inherited", "inherited")]
    [InlineData("application_name=own fallback_application_name=fallback", "inherited", "own")]
    [InlineData("application_name='' fallback_application_name=fallback", null, "")]
    public void The_name_is_the_keys_or_the_variables_or_the_fallback(string keys, string? variable, string name) =>
        Assert.Equal(name, Ask(keys, "SHOW application_name", variable));

    [Fact]
    public void Options_reach_the_server() =>
        Assert.Equal("a, b", Ask(@"options='-c geqo=off -c search_path=a,\\ b'", "SHOW search_path"));

    [Theory]
    [InlineData("any")]
    [InlineData("read-write")]
    [InlineData("primary")]
    [InlineData("prefer-standby")]
    public void A_primary_will_do_alone_or_after_a_host_that_is_down(string wanted)
    {
        string both = $"host=127.0.0.1,127.0.0.1 port={ScratchPostgres.FreePort()},{server.Port}";

        Assert.Equal("off", Ask($"target_session_attrs={wanted}", "SHOW transaction_read_only"));
        Assert.Equal("off", Ask($"target_session_attrs={wanted} {both}", "SHOW transaction_read_only"));
    }

    // Null stands for the system's default.
    [Theory]
    [InlineData("", 60, 10, null)]
    [InlineData("keepalives_idle=7 keepalives_interval=5 keepalives_count=3", 7, 5, 3)]
    [InlineData("keepalives_idle=0 keepalives_interval=5 keepalives_count=0", null, 5, null)]
    [InlineData("keepalives_idle=7 keepalives_interval=0", 7, null, null)]
    [InlineData("host=127.0.0.1,/made/up keepalives_idle=7", 7, 10, null)]
    [InlineData("keepalives=0 keepalives_idle=7 keepalives_count=3", null, null, null)]
    public async Task Keep_alives_reach_the_socket(string keys, int? idle, int? interval, int? probes)
    {
        using var fresh = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
        var byDefault = KeepAlives(fresh);
        bool isOn = !keys.Contains("keepalives=0", StringComparison.Ordinal);
        var expected = (isOn, idle ?? byDefault.Idle, interval ?? byDefault.Interval, probes ?? byDefault.Probes);
        PostgresAddress address = Address(keys);
        await using NpgsqlDataSource loading = address.ForLoading();
        await using NpgsqlDataSource scheduling = address.GivingUpAfter(TimeSpan.FromMinutes(1));

        foreach (NpgsqlDataSource source in new[] { loading, scheduling })
        {
            await using NpgsqlConnection connection = await source.OpenConnectionAsync();
            Assert.Equal(expected, KeepAlives(TcpOptions.SocketOf(connection)));
        }
    }

    [Fact]
    public void The_user_timeout_reaches_the_socket_where_the_system_has_one()
    {
        using NpgsqlDataSource source = Address("tcp_user_timeout=4500").ForLoading();
        using NpgsqlConnection connection = source.OpenConnection();

        if (OperatingSystem.IsLinux())
        {
            // IPPROTO_TCP and TCP_USER_TIMEOUT, from Linux's headers.
            byte[] milliseconds = new byte[sizeof(int)];
            TcpOptions.SocketOf(connection).GetRawSocketOption(6, 18, milliseconds);
            Assert.Equal(4500, BitConverter.ToInt32(milliseconds));
        }
    }

    private static (bool IsOn, int Idle, int Interval, int Probes) KeepAlives(Socket socket) =>
        (
            (int)socket.GetSocketOption(SocketOptionLevel.Socket, SocketOptionName.KeepAlive)! != 0,
            (int)socket.GetSocketOption(SocketOptionLevel.Tcp, SocketOptionName.TcpKeepAliveTime)!,
            (int)socket.GetSocketOption(SocketOptionLevel.Tcp, SocketOptionName.TcpKeepAliveInterval)!,
            (int)socket.GetSocketOption(SocketOptionLevel.Tcp, SocketOptionName.TcpKeepAliveRetryCount)!
        );

    private PostgresAddress Address(string keys, string? inheritedName = null) =>
        PostgresAddress.Parse(
            $"host=127.0.0.1 port={server.Port} dbname=postgres user={ScratchPostgres.User} password={ScratchPostgres.Password} {keys}",
            variable => variable == "PGAPPNAME" ? inheritedName : null
        );

    private string Ask(string keys, string sql, string? inheritedName = null)
    {
        using NpgsqlDataSource source = Address(keys, inheritedName).ForLoading();
        using NpgsqlConnection connection = source.OpenConnection();
        return connection.QuerySingle<string>(sql);
    }
}
