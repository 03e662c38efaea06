namespace Keepscore.Ingest.Cells;

/// <summary>The jurisdictions that have a state page.</summary>
internal static class States
{
    /// <summary>What <see cref="Parse"/> gives for the page that adds up all the others.</summary>
    public const string AllStates = "GT";

    private const string Known =
        "AL Alabama|AK Alaska|AZ Arizona|AR Arkansas|CA California|CO Colorado|CT Connecticut|DE Delaware|DC District of Columbia|DC Washington DC|"
        + "DC Dist. of Columbia|FL Florida|GA Georgia|HI Hawaii|ID Idaho|IL Illinois|IN Indiana|IA Iowa|KS Kansas|KY Kentucky|LA Louisiana|ME Maine|"
        + "MD Maryland|MA Massachusetts|MI Michigan|MN Minnesota|MS Mississippi|MO Missouri|MT Montana|NE Nebraska|NV Nevada|NH New Hampshire|"
        + "NJ New Jersey|NM New Mexico|NY New York|NC North Carolina|ND North Dakota|OH Ohio|OK Oklahoma|OR Oregon|PA Pennsylvania|RI Rhode Island|"
        + "SC South Carolina|SD South Dakota|TN Tennessee|TX Texas|UT Utah|VT Vermont|VA Virginia|WA Washington|WV West Virginia|WI Wisconsin|"
        + "WY Wyoming|AS American Samoa|GU Guam|PR Puerto Rico|VI U.S. Virgin Islands|VI Virgin Islands|MP Northern Mariana Islands|CN Canada|CN CAN|"
        + "OT Aggregate Other Alien|OT Other Alien|GT Grand Total|GT Total|GT Totals|GT All|GT All States|GT US|GT USA|GT United States|GT Countrywide";

    private static readonly Dictionary<string, string> ByName = Known
        .Split('|')
        .SelectMany(state =>
            new[] { state[..2], state[3..], state, state[3..] + state[..2] }.Select(name =>
                (Name: CellText.Squash(name), Code: string.Intern(state[..2]))
            )
        )
        .DistinctBy(state => state.Name)
        .ToDictionary();

    private static readonly string?[] ByLetters = Index();

    /// <summary>The postal code for a code or a name, or null.</summary>
    public static string? Parse(string text) => ByName.GetValueOrDefault(CellText.Squash(text));

    /// <summary>The state whose name begins a caption, and the rest of the caption.</summary>
    public static (string State, string After)? InFront(string caption)
    {
        for (int end = Math.Min(caption.Length - 1, 30); end > 3; end--)
        {
            if (!char.IsLetter(caption[end]) && Parse(caption[..end]) is { } state and not AllStates)
            {
                return (state, caption[end..].Trim(' ', '_', '-', ':', '\r', '\n'));
            }
        }

        return null;
    }

    /// <summary>The code with these two capital letters, without making a new string each time.</summary>
    public static string Of(byte first, byte second) =>
        ByLetters.ElementAtOrDefault(Slot(first, second)) ?? $"{(char)first}{(char)second}";

    private static int Slot(int first, int second) => ((first - 'A') * 26) + second - 'A';

    private static string?[] Index()
    {
        string?[] codes = new string?[26 * 26];
        foreach (string code in ByName.Values)
        {
            codes[Slot(code[0], code[1])] = code;
        }

        return codes;
    }
}
