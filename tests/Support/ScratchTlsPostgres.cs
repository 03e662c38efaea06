using System.Text.RegularExpressions;

namespace Keepscore.Support;

/// <summary>
/// A scratch server with a certificate for localhost, a role for each way of logging in, and the files of its clients:
/// RIGHT and WRONG are authorities, CERT and KEY are a client's, and so are LOCKEDCERT and LOCKEDKEY.
/// </summary>
public sealed partial class ScratchTlsPostgres : IDisposable
{
    private readonly ScratchPostgres _server = new();
    private readonly ScratchFolder _folder = new();

    public ScratchTlsPostgres()
    {
        using var right = new MadeUpAuthority("Right");
        using var wrong = new MadeUpAuthority("Wrong");
        Write("RIGHT", right.Certificate);
        Write("WRONG", wrong.Certificate);
        Write("PASSFILE", $"localhost:{_server.Port}:postgres:{ScratchPostgres.User}:{ScratchPostgres.Password}\n");
        WriteClient("", right.Issue("certified"));
        WriteClient("LOCKED", right.Issue("certified", password: "sesame"));
        _server.Execute(
            $"""
            CREATE USER trusted;
            CREATE USER certified;
            CREATE USER plain PASSWORD '{ScratchPostgres.Password}';
            CREATE USER guarded PASSWORD '{ScratchPostgres.Password}';
            SET password_encryption = md5;
            CREATE USER hashed PASSWORD '{ScratchPostgres.Password}';
            """
        );
        _server.OfferTls(
            right,
            "localhost",
            [
                "host all trusted all trust",
                "hostssl all certified all cert",
                "host all plain all password",
                "hostnossl all guarded all reject",
                "host all hashed all md5",
            ]
        );
    }

    public string SocketFolder => _server.SocketFolder;

    public int Port => _server.Port;

    public string PathTo(string file) => _folder.PathTo(file);

    /// <summary>A connection in libpq's form whose last keys are these. The name of a file, or MISSING, becomes a path.</summary>
    public string Connection(string keys) =>
        $"host=localhost port={Port} dbname=postgres user={ScratchPostgres.User} password={ScratchPostgres.Password} {WithPaths(keys)}";

    public string WithPaths(string keys) =>
        FileName().Replace(keys, name => $"'{PathTo(name.Value).Replace('\\', '/')}'");

    public void Dispose()
    {
        _server.Dispose();
        _folder.Dispose();
    }

    private void WriteClient(string prefix, (string Certificate, string Key) client)
    {
        Write($"{prefix}CERT", client.Certificate);
        Write($"{prefix}KEY", client.Key);
    }

    // psql refuses secrets that others can read, and should be able to try the same connections.
    private void Write(string name, string text)
    {
        string path = _folder.Write(name, text);
        if (!OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(path, UnixFileMode.UserRead | UnixFileMode.UserWrite);
        }
    }

    [GeneratedRegex(@"\b(RIGHT|WRONG|MISSING|PASSFILE|(LOCKED)?(CERT|KEY))\b")]
    private static partial Regex FileName();
}
