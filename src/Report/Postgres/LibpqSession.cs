using Npgsql;

namespace Keepscore.Report.Postgres;

/// <summary>libpq's rules for a session's name, its encoding and how long it may take to start.</summary>
internal static class LibpqSession
{
    private const int NpgsqlsLongestTimeout = 1024;
    private const string Utf8 = "UTF8";

    public static void Set(NpgsqlConnectionStringBuilder settings, LibpqValues libpq)
    {
        settings.ApplicationName ??= libpq["application_name"] ?? libpq["fallback_application_name"] ?? "keepscore";
        if (libpq.Amount("connect_timeout", NpgsqlsLongestTimeout) is int seconds)
        {
            settings.Timeout = seconds;
        }

        if (libpq["client_encoding"] is { } encoding)
        {
            settings.ClientEncoding = settings.Encoding == Utf8 ? FitForUtf8(encoding, libpq) : encoding;
        }
        else if (libpq.IsLibpqForm && settings.Encoding == Utf8)
        {
            // Npgsql would announce PGCLIENTENCODING and send UTF-8 all the same.
            settings.ClientEncoding ??= Utf8;
        }
    }

    // Npgsql sends UTF-8 whatever it announces, and the server would convert that from the wrong encoding.
    private static string FitForUtf8(string encoding, LibpqValues libpq) =>
        string.Concat(encoding.Where(char.IsLetterOrDigit)).ToUpperInvariant() switch
        {
            "" or "AUTO" or "UNICODE" or Utf8 => Utf8,
            "SQLASCII" => "SQL_ASCII",
            _ => throw libpq.Refusal("client_encoding", "must be UTF8, auto or SQL_ASCII, since keepscore sends UTF-8"),
        };
}
