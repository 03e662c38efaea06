namespace Keepscore.Transform.Payout;

/// <summary>
/// The industry's 1985 patterns from Woll's Exhibit VIII: the last resort. He prints only general liability's
/// tail rate; the others are those that give his dates.
/// </summary>
internal static class WollPatterns
{
    private static readonly PayoutPattern ScheduleO = new(
        [.591, .889, .941, .955, .967, .978, .986, .992, .996, .998],
        .40
    );
    private static readonly PayoutPattern AutoLiability = new(
        [.355, .656, .805, .891, .939, .967, .981, .988, .993, .996],
        .43
    );
    private static readonly PayoutPattern GeneralLiability = new(
        [.078, .183, .309, .442, .569, .669, .748, .798, .839, .873],
        .20
    );
    private static readonly PayoutPattern Medical = new(
        [.018, .073, .155, .272, .396, .519, .614, .692, .765, .827],
        .20
    );
    private static readonly PayoutPattern WorkersCompensation = new(
        [.271, .534, .677, .764, .821, .861, .887, .910, .926, .938],
        .16
    );
    private static readonly PayoutPattern MultiplePeril = new(
        [.557, .802, .866, .908, .939, .960, .973, .983, .990, .994],
        .33
    );
    private static readonly PayoutPattern AllLines = new(
        [.412, .668, .775, .841, .888, .922, .944, .958, .968, .976],
        .25
    );

    public static PayoutPattern Nearest(LineCode line) =>
        line.ScheduleP.Code switch
        {
            "A" or "E" or "G" => MultiplePeril,
            "B" or "C" or "B+C" => AutoLiability,
            "D" => WorkersCompensation,
            "F1" or "F2" or "F1+F2" => Medical,
            "H1" or "H2" or "H1+H2" or "R1" or "R2" or "R1+R2" or "O" => GeneralLiability,
            "M" or "N" or "P" or "N+O+P" => AllLines,
            _ => ScheduleO,
        };
}
