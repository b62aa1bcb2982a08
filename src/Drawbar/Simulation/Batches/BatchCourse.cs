using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static System.Numerics.Vector;
using static Drawbar.Simulation.Batches.Simd;

namespace Drawbar.Simulation.Batches;

/// <summary>A <see cref="Step"/> of the lanes in <see cref="On"/>. The others take this stretch in longer or shorter steps.</summary>
internal struct BatchStep
{
    public Lanes On, MeanForce, ForceSlope;
    public double From, To;

    /// <summary>Its knots, from its end back to its start. It has none where every lane may run at the limit.</summary>
    public int FirstKnot, Knots;

    [MethodImpl(Inline)]
    public readonly Lanes ForceAt(Lanes head) => MeanForce + ForceSlope * (head - All((From + To) / 2));
}

/// <summary><see cref="Course"/> and <see cref="Ceiling"/> for a batch, in one backward pass. Its memory serves batch after batch.</summary>
internal sealed class BatchCourse
{
    private readonly List<BatchStep> steps = [];
    private readonly List<(Lanes Head, Lanes SquaredSpeed)> knots = [];
    private readonly List<int> sectionEnds = [];
    private SharedTrack track = null!;
    private BatchForces forces = null!;
    private Lanes loadFactor, limit, resistanceAtLimit, brakingAtLimit, ahead, hopeless;
    private double longest;

    /// <summary>The lanes with a descent that cannot be held.</summary>
    public Lanes Hopeless => hopeless;

    public ReadOnlySpan<(Lanes Head, Lanes SquaredSpeed)> KnotsOf(in BatchStep step) => CollectionsMarshal.AsSpan(knots).Slice(step.FirstKnot, step.Knots);

    /// <summary>A section's steps, last first.</summary>
    public ReadOnlySpan<BatchStep> StepsOf(int section) => CollectionsMarshal.AsSpan(steps)[sectionEnds[^(section + 2)]..sectionEnds[^(section + 1)]];

    public void Lay(IReadOnlyList<BatchRun> runs, SharedTrack shared, BatchForces batchForces)
    {
        (track, forces, longest, hopeless) = (shared, batchForces, runs[0].Trip.Step.Metres, Lanes.Zero);
        (loadFactor, ahead) = (Gather(runs, run => run.LoadFactor), Gather(runs, run => run.Trip.EndSpeed.MetresPerSecond * run.Trip.EndSpeed.MetresPerSecond));
        steps.Clear();
        knots.Clear();
        sectionEnds.Clear();
        sectionEnds.Add(0);
        for (int section = runs[0].Sections.Count - 2; section >= 0; section--)
        {
            Lanes speed = Gather(runs, run => run.Sections[section].Limit);
            (limit, resistanceAtLimit, brakingAtLimit) = (speed * speed, forces.Resistance(speed), forces.FullBraking(speed));
            ahead = runs[0].Sections[section + 1].Wait is null ? MinNative(ahead, limit) : Lanes.Zero;
            for (int piece = track.SectionStarts[section + 1] - 1; piece >= track.SectionStarts[section]; piece--)
            {
                Add(piece, Lanes.AllBitsSet, Tolerances.Halvings);
            }
            sectionEnds.Add(steps.Count);
        }
    }

    [MethodImpl(Hot)]
    private void Add(int index, Lanes on, int halvingsLeft)
    {
        ref readonly Piece piece = ref track[index];
        double length = piece.To - piece.From;
        Lanes mean = Loaded(piece.Mean), firstHalf = Loaded(piece.FirstHalf), secondHalf = Loaded(piece.SecondHalf);
        Lanes change = Abs(firstHalf + secondHalf), bend = Abs(firstHalf - secondHalf) * 0.5, weight = forces.Weight;
        Lanes delicate = GreaterThan<double>(mean, forces.NearStall) | LessThan<double>(Abs(mean + resistanceAtLimit), change + bend * 8);
        Lanes uneven = on & (GreaterThan<double>(change, weight * Tolerances.ForceChange) | GreaterThan<double>(bend, weight * Tolerances.ForceBend)
            | (GreaterThan<double>(bend, weight * Tolerances.DelicateForceBend) & delicate));
        bool halves = halvingsLeft > 0 && length > longest / 32 && Any(uneven);
        on = halves ? AndNot(on, uneven) : on;
        if (!halves || Any(on))
        {
            Lanes halfRange = ConditionalSelect(LessThan<double>(Abs(firstHalf), Abs(secondHalf)), firstHalf, secondHalf) & GreaterThan<double>(firstHalf * secondHalf, Lanes.Zero);
            CollectionsMarshal.SetCount(steps, steps.Count + 1);
            ref BatchStep step = ref CollectionsMarshal.AsSpan(steps)[^1];
            (step.On, step.MeanForce, step.ForceSlope, step.From, step.To, step.FirstKnot, step.Knots) = (on, mean, halfRange * (2 / length), piece.From, piece.To, 0, 0);
            if (Any(on & (LessThan<double>(ahead, limit) | LessThanOrEqual<double>(brakingAtLimit + mean, Abs(halfRange)))))
            {
                TraceBack(ref step);
            }
        }
        if (halves)
        {
            int first = track.Halve(index);
            Add(first + 1, uneven, halvingsLeft - 1);
            Add(first, uneven, halvingsLeft - 1);
        }
    }

    [MethodImpl(Inline)]
    private Lanes Loaded(Blend force) => All(force.Tare) + loadFactor * force.Load;

    [MethodImpl(Hot)]
    private void TraceBack(ref BatchStep step)
    {
        double stepScale = longest / Tolerances.DefaultStep;
        Lanes head = All(step.To), start = All(step.From), squared = ahead;
        Lanes holdsAtStart = GreaterThanOrEqual<double>(brakingAtLimit + step.ForceAt(start), Lanes.Zero);
        step.FirstKnot = knots.Count;
        knots.Add((head, squared));
        for (Lanes going = AndNot(step.On, hopeless); Any(going); going &= GreaterThan<double>(head, start))
        {
            Lanes speed = SquareRoot(squared), deceleration = forces.PlannedDeceleration(speed, step.ForceAt(head));
            Lanes change = BatchDriver.SpeedChange(speed, stepScale);
            Lanes from = Back(start, head, MinNative(change * (speed + speed + change) / Abs(deceleration + deceleration), BatchDriver.SubStepLength(speed, change)));
            Lanes atMiddle = SquareRoot(MaxNative(squared + deceleration * (head - from), Lanes.Zero));
            Lanes entry = squared + (head - from) * 2 * forces.PlannedDeceleration(atMiddle, step.ForceAt((from + head) * 0.5));
            Lanes below = LessThan<double>(squared, limit), staysAtLimit = AndNot(GreaterThan<double>(deceleration, Lanes.Zero) & holdsAtStart, below);
            from = ConditionalSelect(GreaterThan<double>(entry, limit) & below, Back(start, head, (head - from) * (limit - squared) / (entry - squared)), from);
            head = ConditionalSelect(going, ConditionalSelect(staysAtLimit, start, from), head);
            squared = ConditionalSelect(AndNot(going, staysAtLimit), MinNative(entry, limit), squared);
            hopeless |= AndNot(going, GreaterThan<double>(squared, All(Tolerances.Crawl * Tolerances.Crawl) & LessThan<double>(deceleration, Lanes.Zero)));
            going = AndNot(going, hopeless);
            knots.Add((head, squared));
        }
        step.Knots = knots.Count - step.FirstKnot;
        ahead = ConditionalSelect(hopeless, limit, squared);
    }

    [MethodImpl(Inline)]
    private static Lanes Back(Lanes start, Lanes head, Lanes length)
    {
        Lanes from = head - MaxNative(length, All(100 * Tolerances.Sliver));
        return ConditionalSelect(GreaterThan<double>(from, start + All(Tolerances.Sliver)), from, start);
    }
}
