using Keepscore.Compute.Eva;
using static Keepscore.Domain.Workings;

namespace Keepscore.Compute.Explaining;

/// <summary>Follows a figure back through a calculation's workings, and keeps only the steps that it needs.</summary>
internal sealed class Derivation
{
    private readonly List<Step> _all;
    private readonly List<int> _needed = [];

    public Derivation(Workings workings, string column)
    {
        _all = [.. workings.Steps.SelectMany(WithMembers)];
        int figure = _all.FindLastIndex(step => step.Formula is not null && Names.Snake(step.Name) == column);
        if (figure >= 0)
        {
            _needed.Add(figure);
        }

        // Explaining one step adds to the steps needed.
        for (int i = 0; i < _needed.Count; i++)
        {
            Steps.Add(Explain(_needed[i]));
        }
    }

    /// <summary>None if the workings have no such figure.</summary>
    public List<ExplainedStep> Steps { get; } = [];

    /// <summary>Each given value that the steps read, with the member that they read from it, if they read just one.</summary>
    public List<(object Value, string? Member)> Givens { get; } = [];

    // Each member of an object that a formula fills in becomes a step, so that a figure rests only on the members that it reads.
    private static IEnumerable<Step> WithMembers(Step step)
    {
        Step[] members =
        [
            .. Formula
                .Members(step.Formula ?? "")
                .Select(member =>
                    step with
                    {
                        Name = $"{step.Name}.{member.Member}",
                        Value = Read(step.Value, member.Member).Value,
                        Formula = member.Formula,
                    }
                ),
        ];
        return
        [
            .. members,
            members.Length == 0
                ? step
                : step with
                {
                    Formula = string.Join(", ", members.Select(member => member.Name)),
                },
        ];
    }

    private static (bool Found, object? Value) Read(object? owner, string member) =>
        owner switch
        {
            null => (true, null),
            EvaSheet sheet => (true, sheet.Figures[Enum.Parse<EvaItem>(member)]),
            _ => owner.GetType().GetProperty(member) is { } property ? (true, property.GetValue(owner)) : (false, null),
        };

    private static bool SameName(Step step, string name) => step.Name.Equals(name, StringComparison.OrdinalIgnoreCase);

    private ExplainedStep Explain(int place)
    {
        Step step = _all[place];
        Operand[] operands =
        [
            .. Formula
                .Paths(step.Formula!)
                .Select(path => Resolve(path, place))
                .OfType<Operand>()
                .DistinctBy(operand => operand.Name),
        ];
        return new(
            Steps.Count + 1,
            Formula.Readable(step.Name),
            step.Context,
            step.Value,
            Formula.Readable(step.Formula!),
            step.Reference!,
            operands
        );
    }

    // Null for a word that names no value, such as a keyword.
    private Operand? Resolve(string[] path, int before)
    {
        int root = Latest(before, step => SameName(step, path[0]));
        if (root < 0)
        {
            // The object is still being filled in, or only its members were recorded.
            string whole = string.Join('.', path);
            int member = Latest(before, step => step.Name == whole || (path.Length > 1 && SameName(step, path[^1])));
            return member < 0 ? null : new(Formula.Readable(whole), _all[member].Value, Need(member));
        }

        // The path ends where a method begins.
        var (value, length) = (_all[root].Value, 1);
        while (length < path.Length && Read(value, path[length]) is (true, var next))
        {
            (value, length) = (next, length + 1);
        }

        string name = string.Join('.', path[..length]);
        int origin = Origin(root, length == 1 ? null : name, value);
        if (origin < 0)
        {
            Givens.AddRange(_all[root].Inputs.OfType<object>().Select(input => (input, (string?)null)));
            if (_all[root].Value is { } given)
            {
                Givens.Add((given, length > 1 ? path[1] : null));
            }
        }

        return new(Formula.Readable(name), value, origin < 0 ? null : Need(origin));
    }

    // The step that worked out a variable, or a member of it. A value that was handed on is known by its name and by being equal.
    private int Origin(int root, string? member, object? value)
    {
        Step holder = _all[root];
        object? handedOn = holder.Inputs is [Pricing.Valuation books] ? books : holder.Value;
        bool Worked(Step step) => step.Formula is not null && Equals(step.Value, value);
        int[] candidates =
        [
            member is null ? -1 : Latest(root, step => step.Name == member),
            member is null || holder.Value is IeeLine or Statement or Assumptions or Transform.Rates.YearRates ? -1
            : holder.Value is EvaSheet ? _all.FindIndex(step => Worked(step) && SameName(step, member.Split('.')[^1]))
            : Latest(root, step => Worked(step) && SameName(step, member.Split('.')[^1])),
            holder.Formula is null ? -1 : root,
            member is null ? Latest(root, step => Worked(step) && SameName(step, holder.Name)) : -1,
            handedOn is null or Enum || (handedOn is double number && double.IsInteger(number))
                ? -1
                : Latest(root, step => step.Formula is not null && handedOn.Equals(step.Value)),
        ];
        return candidates.FirstOrDefault(place => place >= 0, -1);
    }

    private int Latest(int before, Predicate<Step> test) => before == 0 ? -1 : _all.FindLastIndex(before - 1, test);

    private int Need(int place)
    {
        if (!_needed.Contains(place))
        {
            _needed.Add(place);
        }

        return _needed.IndexOf(place) + 1;
    }
}
