using Drawbar.Simulation;

namespace Drawbar.Studies;

/// <summary>One run of a study. Unless it arrived, its time and consumption are null.</summary>
public sealed record StudyRow
{
    internal StudyRow(int run) => Run = run;

    /// <summary>From 1.</summary>
    public int Run { get; }

    /// <summary>Null if its inputs made no trip that could be run; <see cref="Problem"/> then says why.</summary>
    public Outcome? Outcome { get; internal init; }

    public string? Problem { get; internal init; }

    public Failure? Failure { get; internal init; }

    /// <summary>The head's last position, in the route's own mileposts.</summary>
    public Length End { get; internal init; }

    public Length Distance { get; internal init; }

    /// <summary>How many random stops it was given.</summary>
    public int Stops { get; internal init; }

    public TimeSpan? Time { get; internal init; }

    /// <summary>Also null if a locomotive has no fuel data.</summary>
    public Volume? Fuel { get; internal init; }

    /// <summary>Drawn from the wire, less what was returned.</summary>
    public Energy? Electricity { get; internal init; }

    /// <summary>The work of pulling, at the rail.</summary>
    public Energy? Traction { get; internal init; }

    public double? Cost { get; internal init; }

    /// <summary>From the exhaust.</summary>
    public Mass? Co2e { get; internal init; }
}
