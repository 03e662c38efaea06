using System.Buffers.Binary;
using System.Net;
using System.Net.Sockets;
using System.Text;
using Keepscore.Report.Postgres;
using Npgsql;

namespace Keepscore.Report.Tests.Postgres;

/// <summary>What a listener that is no database sees of a connection's start.</summary>
public sealed class LibpqGreetingTests : IDisposable
{
    private const byte TlsHandshakeRecord = 22;

    private readonly TcpListener _listener = new(IPAddress.Loopback, 0);

    public LibpqGreetingTests() => _listener.Start();

    public void Dispose() => _listener.Dispose();

    [Theory]
    [InlineData("", true)]
    [InlineData("sslsni=1", true)]
    [InlineData("sslsni=0", false)]
    public async Task Direct_tls_starts_at_once_and_names_the_host_unless_told_not_to(string keys, bool namesHost)
    {
        Task opening = OpenAsync($"sslmode=require sslnegotiation=direct {keys}");
        using (TcpClient client = await _listener.AcceptTcpClientAsync().WaitAsync(TimeSpan.FromMinutes(1)))
        {
            byte[] header = new byte[5];
            await client.GetStream().ReadExactlyAsync(header);
            Assert.Equal(TlsHandshakeRecord, header[0]);

            byte[] greeting = new byte[BinaryPrimitives.ReadUInt16BigEndian(header.AsSpan(3))];
            await client.GetStream().ReadExactlyAsync(greeting);
            Assert.Equal(
                namesHost,
                Encoding.Latin1.GetString(greeting).Contains("localhost", StringComparison.Ordinal)
            );
        }

        await Assert.ThrowsAsync<NpgsqlException>(() => opening);
    }

    [Fact]
    public async Task A_silent_server_is_given_up_at_the_connect_timeout()
    {
        // Without the key, the wait is 15 s.
        Task opening = OpenAsync("connect_timeout=1").WaitAsync(TimeSpan.FromSeconds(12));

        var problem = await Assert.ThrowsAsync<NpgsqlException>(() => opening);

        Assert.IsType<TimeoutException>(problem.InnerException);
    }

    private async Task OpenAsync(string keys)
    {
        int port = ((IPEndPoint)_listener.LocalEndpoint).Port;
        var address = PostgresAddress.Parse($"host=localhost port={port} user=ann gssencmode=disable {keys}", _ =>
            null
        );
        await using NpgsqlDataSource source = address.ForLoading();
        await using NpgsqlConnection connection = await source.OpenConnectionAsync();
    }
}
