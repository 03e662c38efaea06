using System.Diagnostics;

namespace Keepscore.Support;

/// <summary>A real PgBouncer in session mode, on a free loopback port, in front of a scratch server.</summary>
public sealed class ScratchPgBouncer : IDisposable
{
    private readonly ScratchFolder _folder = new();
    private readonly ScratchPostgres _server;
    private readonly int _port = ScratchPostgres.FreePort();
    private readonly Process _process;

    public ScratchPgBouncer(ScratchPostgres server)
    {
        _server = server;
        string users = _folder.Write("users", $"\"{ScratchPostgres.User}\" \"{ScratchPostgres.Password}\"\n");
        string settings = _folder.Write(
            "pgbouncer.ini",
            $"""
            [databases]
            * = host=127.0.0.1 port={server.Port}
            [pgbouncer]
            listen_addr = 127.0.0.1
            listen_port = {_port}
            unix_socket_dir =
            pool_mode = session
            auth_type = scram-sha-256
            auth_file = {users}
            """
        );

        // PgBouncer refuses to run as root, so another user must be able to read its files.
        if (!OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(_folder.Root, File.GetUnixFileMode(_folder.Root) | UnixFileMode.OtherExecute);
        }
        string[] arguments = ScratchPostgres.IsRoot ? ["--user", "nobody", settings] : [settings];
        var start = new ProcessStartInfo(ScratchPostgres.Find("pgbouncer"), arguments) { RedirectStandardError = true };
        _process = Process.Start(start)!;
        _process.BeginErrorReadLine();
    }

    /// <summary>The same database, by way of PgBouncer.</summary>
    public string Before(string database) =>
        database.Replace($"Port={_server.Port}", $"Port={_port}", StringComparison.Ordinal);

    public void Dispose()
    {
        _process.Kill();
        _process.WaitForExit();
        _process.Dispose();
        _folder.Dispose();
    }
}
