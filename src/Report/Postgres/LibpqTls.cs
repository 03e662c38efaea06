using Npgsql;

namespace Keepscore.Report.Postgres;

/// <summary>libpq's rules for when TLS is used, whom it trusts and which certificate it shows.</summary>
internal static class LibpqTls
{
    private const string SystemRoots = "system";

    /// <summary>Sets what Npgsql has keys for, and returns the rest if there is any.</summary>
    public static TlsHandshake? Set(NpgsqlConnectionStringBuilder settings, LibpqValues libpq)
    {
        bool usesLibpqsKeys = libpq.IsWritten("sslrootcert") || libpq.IsWritten("sslmode") || libpq.IsWritten("sslsni");
        if (!libpq.IsLibpqForm && !usesLibpqsKeys)
        {
            return null;
        }

        string? root = settings.RootCertificate ?? libpq["sslrootcert"] ?? libpq.Variable("PGSSLROOTCERT");
        SetMode(settings, libpq, trustsSystem: root == SystemRoots);
        if (settings.Host!.Split(',').All(ConnectionHosts.IsUnixSocket))
        {
            settings.SslMode = SslMode.Disable;
            settings.SslNegotiation = SslNegotiation.Postgres;
            return null;
        }

        if (root != SystemRoots)
        {
            SetRootFile(settings, libpq, root);
        }

        bool lacksCertificate = settings.SslCertificate is { Length: > 0 } file && !File.Exists(file);
        if (lacksCertificate)
        {
            settings.SslCertificate = null;
        }

        if (HasPlainKey(settings, libpq))
        {
            settings.SslPassword = null;
        }

        bool hidesHost = libpq["sslsni"]?.StartsWith('1') == false;
        bool npgsqlSkipsRoot = settings is { SslMode: SslMode.Allow or SslMode.Prefer, RootCertificate: not null };
        return root == SystemRoots || npgsqlSkipsRoot || hidesHost || lacksCertificate
            ? new(settings.SslMode, root == SystemRoots ? null : settings.RootCertificate, hidesHost, lacksCertificate)
            : null;
    }

    private static void SetMode(NpgsqlConnectionStringBuilder settings, LibpqValues libpq, bool trustsSystem)
    {
        SslMode byDefault =
            trustsSystem && !settings.ShouldSerialize("SSL Mode") ? SslMode.VerifyFull : settings.SslMode;
        settings.SslMode = libpq.Choice<SslMode>("sslmode") ?? byDefault;
        if (trustsSystem && settings.SslMode != SslMode.VerifyFull)
        {
            throw libpq.Refusal("sslrootcert", "asks for the system's authorities, and so sslmode must be verify-full");
        }

        if (libpq.Choice<SslNegotiation>("sslnegotiation") is { } negotiation)
        {
            settings.SslNegotiation = negotiation;
        }

        if (settings is { SslNegotiation: SslNegotiation.Direct, SslMode: < SslMode.Require })
        {
            throw libpq.Refusal("sslnegotiation", "can be direct only if sslmode is require or stronger");
        }
    }

    private static void SetRootFile(NpgsqlConnectionStringBuilder settings, LibpqValues libpq, string? root)
    {
        bool isNamed = !string.IsNullOrEmpty(root);
        string? file = isNamed ? root : libpq.DefaultFile("root.crt");
        bool exists = Path.Exists(file);

        // libpq wants a file for verify-full too. The system's authorities are safe there, since the name is checked.
        bool needsFile = settings.SslMode == SslMode.VerifyCA || (settings.SslMode == SslMode.VerifyFull && isNamed);
        if (needsFile && !exists)
        {
            throw libpq.Refusal("sslrootcert", "must name a file that exists, for sslmode to check the server against");
        }

        // Where TLS is optional, libpq goes on in clear after a failed check, and Npgsql cannot.
        // So a file that the connection does not name, which may be for another server, must not stop it.
        bool applies = settings.SslMode >= SslMode.Require || (isNamed && libpq.IsWritten("sslrootcert"));
        settings.RootCertificate = exists && applies ? file : null;
        if (exists && settings.SslMode == SslMode.Require)
        {
            settings.SslMode = SslMode.VerifyCA;
        }
    }

    // libpq ignores sslpassword for a key that is not encrypted, and Npgsql fails.
    private static bool HasPlainKey(NpgsqlConnectionStringBuilder settings, LibpqValues libpq)
    {
        string? file = settings.SslKey ?? libpq.Variable("PGSSLKEY") ?? libpq.DefaultFile("postgresql.key");
        if (settings.SslPassword is null || file is null || TlsHandshake.IsPkcs12(settings.SslCertificate))
        {
            return false;
        }

        try
        {
            return !File.ReadAllText(file).Contains("ENCRYPTED", StringComparison.Ordinal);
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException or ArgumentException)
        {
            // Npgsql reports this, if it comes to need the key.
            return false;
        }
    }
}
