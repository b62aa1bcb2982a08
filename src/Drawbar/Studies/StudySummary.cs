using Drawbar.Simulation;

namespace Drawbar.Studies;

internal enum StudyOutput
{
    Fuel,
    Electricity,
    Traction,
    Time,
    Cost,
    Co2e,
}

/// <summary>What the rows of a study add up to. It reads them twice in order and holds none, and counts only the runs that arrived.</summary>
internal sealed class StudySummary
{
    private const int FailuresKept = 10, MostGridPoints = 500;

    private readonly Spread[] spreads;

    public StudySummary(StudyPlan plan, IEnumerable<StudyRow> rows)
    {
        Moments[] moments = [.. Enum.GetValues<StudyOutput>().Select(_ => new Moments())];
        foreach (StudyRow row in rows)
        {
            Count++;
            Outcomes[row.Outcome is { } outcome ? (int)outcome : ^1]++;
            FirstArrival ??= row.Outcome == Outcome.Arrived ? row : null;
            if (row.Outcome != Outcome.Arrived && Failures.Count < FailuresKept)
            {
                Failures.Add(row);
            }
            Each(row, (output, value) => moments[output].Add(value));
        }
        (Plan, spreads) = (plan, Array.ConvertAll(moments, known => new Spread(known)));
        Main = ((StudyOutput[])[StudyOutput.Fuel, StudyOutput.Electricity]).FirstOrDefault(output => Has(output) && moments[(int)output].Count == Arrived, StudyOutput.Traction);
        Effects = [.. plan.Study.Variables.Select((_, index) => Effect.Of(plan, index, Arrived)), .. plan.Study.RandomStops is null ? [] : (Effect[])[Effect.OfStops()]];
        Grid = [.. Enumerable.Range(0, plan.GridPoints is > 1 and <= MostGridPoints ? plan.GridPoints : 0).Select(point => (point, new Moments(), new Moments()))];
        foreach (StudyRow row in rows.Where(row => row.Outcome == Outcome.Arrived))
        {
            Each(row, (output, value) => spreads[output].Add(value));
            double result = Of(row, Main)!.Value;
            foreach (Effect effect in Effects)
            {
                effect.Add(row, result);
            }
            if (Grid.Length > 0)
            {
                Grid[plan.GridPointOf(row.Run - 1)].Result.Add(result);
                Grid[plan.GridPointOf(row.Run - 1)].Time.Add(row.Time!.Value.TotalSeconds);
            }
        }
    }

    public StudyPlan Plan { get; }

    public int Count { get; }

    /// <summary>The runs with each <see cref="Outcome"/>, and last those that could not be run.</summary>
    public int[] Outcomes { get; } = new int[4];

    public int Arrived => Outcomes[(int)Outcome.Arrived];

    public StudyRow? FirstArrival { get; }

    /// <summary>The first few.</summary>
    public List<StudyRow> Failures { get; } = [];

    /// <summary>Fuel, or for a train that has none, electricity or work.</summary>
    public StudyOutput Main { get; }

    public Effect[] Effects { get; }

    /// <summary>Empty for a grid that is too large to read as a table.</summary>
    public (int Point, Moments Result, Moments Time)[] Grid { get; }

    public Spread this[StudyOutput output] => spreads[(int)output];

    public static double? Of(StudyRow row, StudyOutput output) => output switch
    {
        StudyOutput.Fuel => row.Fuel?.Litres,
        StudyOutput.Electricity => row.Electricity?.Joules,
        StudyOutput.Traction => row.Traction?.Joules,
        StudyOutput.Time => row.Time?.TotalSeconds,
        StudyOutput.Cost => row.Cost,
        _ => row.Co2e?.Kilograms,
    };

    /// <summary>Whether any run gave it as other than zero.</summary>
    public bool Has(StudyOutput output) => this[output].Moments is { Count: > 0 } and not { Least: 0, Most: 0 };

    /// <summary>The inputs that leave a run just as it is, when set to the ends of their range.</summary>
    public IEnumerable<string> InputsWithNoEffect()
    {
        var worker = new StudyWorker(Plan);
        foreach ((int index, Variable variable) in Plan.Study.Variables.Index().Where(entry => FirstArrival is not null && entry.Item.Input is not null && Effects[entry.Index].ShareOfResult is not > 0.01))
        {
            StudyRow With(double value) => worker.Row(FirstArrival!.Run - 1, [.. Plan.ValuesOf(FirstArrival.Run - 1).Select((own, i) => i == index ? value : own)]);
            (double least, double most) = variable.Quantile is { } quantile ? (quantile(0.01), quantile(0.99)) : (variable.Values.Min(), variable.Values.Max());
            if (least < most && !variable.Key.StartsWith("random_stops", StringComparison.Ordinal) && With(least) == With(most))
            {
                yield return variable.Key;
            }
        }
    }

    private static void Each(StudyRow row, Action<int, double> take)
    {
        for (StudyOutput output = 0; output <= StudyOutput.Co2e; output++)
        {
            if (Of(row, output) is { } value)
            {
                take((int)output, value);
            }
        }
    }
}
