using Npgsql;

namespace Keepscore.Report.Postgres;

/// <summary>libpq's rules for the ways in which a server may ask a client to log in.</summary>
internal static class LibpqAuthentication
{
    private const string Key = "require_auth";

    // Spelled as Npgsql wants them. It lacks the last.
    private enum Method
    {
        Password,
        MD5,
        GSS,
        SSPI,
        ScramSHA256,
        None,
        OAuth,
    }

    public static void Set(NpgsqlConnectionStringBuilder settings, LibpqValues libpq)
    {
        if (libpq.Choice<GssEncryptionMode>("gssencmode") is { } encryption)
        {
            settings.GssEncryptionMode = encryption;
        }

        ChannelBinding? binding = libpq.Choice<ChannelBinding>("channel_binding");
        settings.ChannelBinding = binding ?? settings.ChannelBinding;
        if (libpq[Key] is null && binding != ChannelBinding.Require)
        {
            return;
        }

        Method[] allowed = [.. Allowed(libpq[Key] ?? settings.RequireAuth ?? "", libpq).Except([Method.OAuth])];
        if (allowed.Length == 0)
        {
            throw libpq.Refusal(Key, "allows no method that is supported");
        }

        // Npgsql insists on a binding only once SCRAM has begun, and would give its password to a server that asks in clear.
        if (binding == ChannelBinding.Require)
        {
            allowed = allowed.Contains(Method.ScramSHA256)
                ? [Method.ScramSHA256]
                : throw libpq.Refusal(Key, "rules out scram-sha-256, which channel_binding needs");
        }

        settings.RequireAuth = string.Join(',', allowed);
    }

    private static IEnumerable<Method> Allowed(string list, LibpqValues libpq)
    {
        if (list.Length == 0)
        {
            return Enum.GetValues<Method>();
        }

        string[] items = list.Split(',', StringSplitOptions.TrimEntries);
        bool isNegated = items[0].StartsWith('!');
        if (items.Any(item => item.StartsWith('!') != isNegated))
        {
            throw libpq.Refusal(Key, "must negate all of its methods or none");
        }

        Method[] named =
        [
            .. items.Select(item =>
                LibpqValues.Named<Method>(isNegated ? item[1..] : item) ?? throw libpq.WillNotDo(Key)
            ),
        ];
        if (named.Distinct().Count() < named.Length)
        {
            throw libpq.Refusal(Key, "names a method twice");
        }

        return isNegated ? Enum.GetValues<Method>().Except(named) : named;
    }
}
