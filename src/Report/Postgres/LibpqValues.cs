using System.Globalization;

namespace Keepscore.Report.Postgres;

/// <summary>The values of the keys that need libpq's rules. In libpq's forms, a variable stands in for a missing key.</summary>
internal sealed class LibpqValues(
    Dictionary<string, string> written,
    bool isLibpqForm,
    Func<string, string?> environment
)
{
    // The variables that choose a server or a database are left out: only the connection says where a load goes.
    private static readonly Dictionary<string, string> Variables = new()
    {
        ["application_name"] = "PGAPPNAME",
        ["channel_binding"] = "PGCHANNELBINDING",
        ["require_auth"] = "PGREQUIREAUTH",
        ["sslmode"] = "PGSSLMODE",
        ["sslrootcert"] = "PGSSLROOTCERT",
    };

    public bool IsLibpqForm => isLibpqForm;

    public string? this[string key] => written.GetValueOrDefault(key) ?? Inherited(key);

    public bool IsWritten(string key) => written.ContainsKey(key);

    /// <summary>Finds the member of that name, whatever its capitals and hyphens.</summary>
    public static T? Named<T>(string name)
        where T : struct, Enum
    {
        string plain = name.Replace("-", "", StringComparison.Ordinal).Trim();
        bool isMember = Enum.GetNames<T>().Contains(plain, StringComparer.OrdinalIgnoreCase);
        return isMember ? Enum.Parse<T>(plain, ignoreCase: true) : null;
    }

    public T? Choice<T>(string key)
        where T : struct, Enum => this[key] is { } value ? Named<T>(value) ?? throw WillNotDo(key) : null;

    /// <summary>A count or a time. As in libpq, a negative one stands for zero.</summary>
    public int? Amount(string key, int most = int.MaxValue) =>
        Number(key) switch
        {
            null => null,
            int number when number <= most => Math.Max(number, 0),
            _ => throw Refusal(key, $"must be at most {most}"),
        };

    public int? Number(string key) =>
        this[key] switch
        {
            null => null,
            string value when int.TryParse(value, CultureInfo.InvariantCulture, out int number) => number,
            _ => throw WillNotDo(key),
        };

    /// <summary>Where libpq looks for a file that no key names.</summary>
    public string? DefaultFile(string name)
    {
        (string variable, string folder) = OperatingSystem.IsWindows()
            ? ("APPDATA", "postgresql")
            : ("HOME", ".postgresql");
        return Variable(variable) is { } home ? Path.Combine(home, folder, name) : null;
    }

    public string? Variable(string name) => environment(name) is { Length: > 0 } value ? value : null;

    public FormatException WillNotDo(string key) => new($"the value of {Source(key)} will not do");

    public FormatException Refusal(string key, string predicate) => new($"{Source(key)} {predicate}");

    private string? Inherited(string key) =>
        isLibpqForm && Variables.TryGetValue(key, out string? variable) ? Variable(variable) : null;

    private string Source(string key) =>
        IsWritten(key) || Inherited(key) is null ? $"its key '{key}'" : $"the variable {Variables[key]}";
}
