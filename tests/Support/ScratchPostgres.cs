using System.Data.Common;
using System.Diagnostics;
using System.Net;
using System.Net.Sockets;

namespace Keepscore.Support;

/// <summary>A real PostgreSQL server on a free loopback port, whose data goes away with the tests.</summary>
public sealed class ScratchPostgres : IDisposable
{
    public const string User = "scorer";

    /// <summary>Made up, and odd enough to be searched for in whatever the product writes.</summary>
    public const string Password = "made-up-Xq7secret";

    private readonly ScratchFolder _folder;
    private int _databases;

    public ScratchPostgres()
    {
        FastTier.Refuse("PostgreSQL");
        _folder = new();
        string passwordFile = _folder.Write("password", Password);
        if (IsRoot)
        {
            Run("chown", "-R", "nobody", _folder.Root);
        }

        Server(
            "initdb",
            "-D",
            Data,
            "-U",
            User,
            "--pwfile",
            passwordFile,
            "--auth",
            "scram-sha-256",
            "--encoding",
            "UTF8",
            "--no-locale",
            "--no-sync"
        );
        File.AppendAllLines(
            Path.Combine(Data, "postgresql.conf"),
            [
                "listen_addresses = '127.0.0.1'",
                $"port = {Port}",
                $"unix_socket_directories = '{SocketFolder}'",
                "fsync = off",
                "wal_level = logical",
            ]
        );
        Start();
    }

    public int Port { get; } = FreePort();

    /// <summary>Where the server's Unix socket is, except on Windows.</summary>
    public string SocketFolder => OperatingSystem.IsWindows() ? "" : _folder.Root;

    // PostgreSQL refuses to run as root.
    internal static bool IsRoot => !OperatingSystem.IsWindows() && Environment.IsPrivilegedProcess;

    private string Data => _folder.PathTo("data");

    private string[] Login => ["--host", "127.0.0.1", "--port", $"{Port}", "--username", User];

    /// <summary>Makes an empty database and returns its connection string.</summary>
    public string NewDatabase()
    {
        string name = $"test_{Interlocked.Increment(ref _databases)}";
        Server("createdb", [.. Login, name]);
        return $"Host=127.0.0.1;Port={Port};Database={name};Username={User};Password={Password};Pooling=false";
    }

    /// <summary>Makes a database from an archive of pg_dump, and returns its connection string.</summary>
    public string Restore(string dump)
    {
        // The server's programs may run as a user who cannot read the dump where it is.
        string readable = _folder.PathTo($"{Guid.NewGuid():N}.dump");
        File.Copy(dump, readable);
        string database = NewDatabase();
        string name = (string)new DbConnectionStringBuilder { ConnectionString = database }["Database"];
        Server("pg_restore", [.. Login, "--dbname", name, "--no-owner", "--exit-on-error", readable]);
        return database;
    }

    public void Execute(string sql) =>
        Server("psql", [.. Login, "--no-psqlrc", "--dbname", "postgres", "--command", sql]);

    /// <summary>Restarts the server with TLS on offer, and with lines of pg_hba.conf that come before its own.</summary>
    public void OfferTls(MadeUpAuthority authority, string host, string[] rules)
    {
        (string certificate, string key) = authority.Issue(host);
        string keyFile = _folder.Write("data/server.key", key);
        _folder.Write("data/server.crt", certificate);
        _folder.Write("data/clients.crt", authority.Certificate);
        if (!OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(keyFile, UnixFileMode.UserRead);
        }

        if (IsRoot)
        {
            Run("chown", "-R", "nobody", Data);
        }

        string access = Path.Combine(Data, "pg_hba.conf");
        File.WriteAllLines(access, [.. rules, .. File.ReadAllLines(access)]);
        File.AppendAllLines(Path.Combine(Data, "postgresql.conf"), ["ssl = on", "ssl_ca_file = 'clients.crt'"]);
        Server("pg_ctl", "stop", "-D", Data, "--wait");
        Start();
    }

    public void Start() => Server("pg_ctl", "start", "-D", Data, "--wait", "--log", _folder.PathTo("server.log"));

    /// <summary>Stops the server as a crash would, without a checkpoint.</summary>
    public void Crash() => Server("pg_ctl", "stop", "-D", Data, "--wait", "--mode", "immediate");

    public void Dispose()
    {
        if (File.Exists(Path.Combine(Data, "postmaster.pid")))
        {
            Crash();
        }

        _folder.Dispose();
    }

    private void Server(string program, params string[] arguments)
    {
        string path = Find(program);
        Run(IsRoot ? ["runuser", "-u", "nobody", "--", path, .. arguments] : [path, .. arguments]);
    }

    private void Run(params string[] command)
    {
        var start = new ProcessStartInfo(command[0], command[1..])
        {
            WorkingDirectory = _folder.Root,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["PGPASSWORD"] = Password, ["LC_ALL"] = "C" },
        };
        using var process = Process.Start(start)!;
        process.WaitForExit();
        if (process.ExitCode != 0)
        {
            throw new InvalidOperationException(
                $"{string.Join(' ', command)} failed: {process.StandardError.ReadToEnd()}"
            );
        }
    }

    public static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }

    internal static string Find(string program)
    {
        string[] folders =
        [
            .. (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator),
            "/usr/sbin",
            .. Versions("/usr/lib/postgresql", "*"),
            .. Versions("/opt/homebrew/opt", "postgresql*"),
            .. Versions("/usr/local/opt", "postgresql*"),
            .. Versions(@"C:\Program Files\PostgreSQL", "*"),
        ];
        return folders
            .Select(folder => Path.Combine(folder, OperatingSystem.IsWindows() ? $"{program}.exe" : program))
            .FirstOrDefault(File.Exists)
            ?? throw new InvalidOperationException($"{program} is not installed. Run scripts/install-postgres.sh.");

        static IEnumerable<string> Versions(string parent, string pattern) =>
            Directory.Exists(parent)
                ? Directory
                    .GetDirectories(parent, pattern)
                    .OrderDescending()
                    .Select(folder => Path.Combine(folder, "bin"))
                : [];
    }
}
