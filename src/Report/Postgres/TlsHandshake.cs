using System.Net.Security;
using System.Security.Cryptography.X509Certificates;
using Npgsql;

namespace Keepscore.Report.Postgres;

/// <summary>A handshake that libpq's keys can ask for and Npgsql's cannot.</summary>
/// <param name="RootFile">The authorities to trust. Without it, verify-full trusts the system's and other modes check nothing.</param>
/// <param name="HidesHost">Whether the server's name is kept out of the greeting, which travels in clear.</param>
/// <param name="HidesCertificate">Whether no client certificate is shown, not even a default one.</param>
internal sealed record TlsHandshake(SslMode Mode, string? RootFile, bool HidesHost, bool HidesCertificate)
{
    /// <summary>Npgsql reads these too, and tells them by their name.</summary>
    public static bool IsPkcs12(string? file) => file?.EndsWith(".pfx", StringComparison.OrdinalIgnoreCase) == true;

    public void ApplyTo(NpgsqlDataSourceBuilder source)
    {
        // Npgsql lets another check a certificate only if it is not asked to do so itself.
        NpgsqlConnectionStringBuilder settings = source.ConnectionStringBuilder;
        settings.SslMode = Mode > SslMode.Require ? SslMode.Require : Mode;
        settings.RootCertificate = null;
        X509RevocationMode revocation = settings.CheckCertificateRevocation
            ? X509RevocationMode.Online
            : X509RevocationMode.NoCheck;
        source.UseSslClientAuthenticationOptionsCallback(options => Prepare(options, revocation));
    }

    private void Prepare(SslClientAuthenticationOptions options, X509RevocationMode revocation)
    {
        if (RootFile is not null || Mode == SslMode.VerifyFull)
        {
            string host = options.TargetHost!.Trim('[', ']');
            options.CertificateChainPolicy = ChainPolicy(revocation);
            options.RemoteCertificateValidationCallback = (_, certificate, _, errors) =>
                (errors & ~SslPolicyErrors.RemoteCertificateNameMismatch) == SslPolicyErrors.None
                && (Mode != SslMode.VerifyFull || IsFor(host, certificate, errors));
        }

        if (HidesHost)
        {
            options.TargetHost = "";
        }

        if (HidesCertificate)
        {
            options.ClientCertificateContext = null;
        }
    }

    // .NET compares only the name that it sent.
    private bool IsFor(string host, X509Certificate? certificate, SslPolicyErrors errors) =>
        HidesHost
            ? certificate is X509Certificate2 shown && shown.MatchesHostname(host)
            : !errors.HasFlag(SslPolicyErrors.RemoteCertificateNameMismatch);

    private X509ChainPolicy ChainPolicy(X509RevocationMode revocation)
    {
        var policy = new X509ChainPolicy { RevocationMode = revocation };
        if (RootFile is null)
        {
            return policy;
        }

        policy.TrustMode = X509ChainTrustMode.CustomRootTrust;
        if (IsPkcs12(RootFile))
        {
            policy.CustomTrustStore.Add(X509CertificateLoader.LoadPkcs12FromFile(RootFile, password: null));
        }
        else
        {
            policy.CustomTrustStore.ImportFromPemFile(RootFile);
        }

        // The file may also hold the authorities between a root and the server.
        policy.ExtraStore.AddRange(policy.CustomTrustStore);
        return policy;
    }
}
