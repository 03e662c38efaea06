using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace Keepscore.Support;

/// <summary>A certificate authority that nothing trusts unless a test says so. Certificates and keys are PEM text.</summary>
public sealed class MadeUpAuthority : IDisposable
{
    private readonly X509Certificate2 _root;

    public MadeUpAuthority(string name)
    {
        using var key = RSA.Create(2048);
        CertificateRequest request = Request(name, key);
        request.CertificateExtensions.Add(X509BasicConstraintsExtension.CreateForCertificateAuthority());
        _root = request.CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-1), DateTimeOffset.UtcNow.AddDays(1));
    }

    public string Certificate => _root.ExportCertificatePem();

    /// <summary>Vouches for a host or a user. A password encrypts the key.</summary>
    public (string Certificate, string Key) Issue(string name, string? password = null)
    {
        using var key = RSA.Create(2048);
        var names = new SubjectAlternativeNameBuilder();
        names.AddDnsName(name);
        CertificateRequest request = Request(name, key);
        request.CertificateExtensions.Add(names.Build());
        using X509Certificate2 issued = request.Create(
            _root,
            _root.NotBefore,
            _root.NotAfter,
            Guid.NewGuid().ToByteArray()
        );
        var encryption = new PbeParameters(PbeEncryptionAlgorithm.Aes256Cbc, HashAlgorithmName.SHA256, 1000);
        return (
            issued.ExportCertificatePem(),
            password is null
                ? key.ExportPkcs8PrivateKeyPem()
                : key.ExportEncryptedPkcs8PrivateKeyPem(password, encryption)
        );
    }

    public void Dispose() => _root.Dispose();

    private static CertificateRequest Request(string name, RSA key) =>
        new($"CN={name}", key, HashAlgorithmName.SHA256, RSASignaturePadding.Pkcs1);
}
