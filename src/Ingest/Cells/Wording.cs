using System.Text.RegularExpressions;

namespace Keepscore.Ingest.Cells;

/// <summary>Takes a caption or a line's name word by word, so that abbreviations and plurals do not tell names apart.</summary>
internal static partial class Wording
{
    private const string Abbreviations =
        "acq=acquisition adj=adjustment comml=commercial cum=cumulative dev=development exp=expense gen=general inv=investment liab=liability med=medical "
        + "mo=month mth=month multi=multiple multiperil=multipleperil occ=occurrence pass=passenger pd=paid personal=privatepassenger phys=physical "
        + "pp=privatepassenger prem=premium priv=private prof=professional pvt=private comp=compensation dmg=damage yr=year "
        + "acc=accident accid=accident assmd=assumed cmprhsv=comprehensive finl=financial grp=group hosp=hospital ind=individual "
        + "mp=multipleperil mrtg=mortgage np=nonproportional oth=other prl=peril prod=product prop=property reins=reinsurance "
        + "wkrs=worker automobile=auto mal=malpractice ppa=privatepassengerauto";

    private static readonly Dictionary<string, string> InFull = Abbreviations
        .Split(' ')
        .Select(pair => pair.Split('='))
        .ToDictionary(pair => pair[0], pair => pair[1]);

    /// <summary>The words in full, in lower case and the singular, without those that only join others.</summary>
    public static string[] Words(string text) =>
        [
            .. from word in text.ToLowerInvariant()
                .Replace("a&o", "ao")
                .Split([' ', '_', '-', '\u2013', '\u2014', '\r', '/', '\\', ',', '.', '(', ')', '&', '\n'])
            select CellText.Squash(word) into word
            where word is not ("" or "and" or "of" or "portion")
            select word is [_, .., not 's', 's'] && !InFull.ContainsKey(word) ? word[..^1] : word into singular
            select InFull.GetValueOrDefault(singular, singular),
        ];

    /// <summary>What all spellings of one name have in common.</summary>
    public static string Stem(string text) => string.Concat(Words(text));

    /// <summary>Without a closing *, (a) or (see note 1). Later letters are left, as (K) and (M) are units.</summary>
    public static string WithoutFootnoteMark(string text) =>
        text is [.., '*' or ')' or '\u2020'] ? FootnoteMark().Replace(text, "") : text;

    [GeneratedRegex(@"(?<=\S)\s*(?:[*\u2020]+|\((?:[a-h]|[Ss]ee [^)]*)\))$")]
    private static partial Regex FootnoteMark();
}
