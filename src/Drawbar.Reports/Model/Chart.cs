namespace Drawbar.Reports.Model;

/// <summary>What a colour stands for. The page decides the colour.</summary>
internal enum Tone
{
    Main,
    Limit,
    Ground,
    Gain,
    Loss,
    Steel,
}

internal enum SeriesStyle
{
    Line,
    Dashed,

    /// <summary>Filled to zero, or for the ground, to the foot of the chart.</summary>
    Area,

    /// <summary>Separate points, in any order.</summary>
    Dots,
}

internal sealed record Axis(string Title, Measure Measure)
{
    public bool StartsAtZero { get; init; }

    /// <summary>For things that are counted, so that no tick falls between two.</summary>
    public bool IsWhole { get; init; }

    /// <summary>For falling mileposts, so that the train always runs from left to right.</summary>
    public bool IsReversed { get; init; }
}

/// <summary>Points in base units, in order along the line.</summary>
internal sealed record Series(string Name, Tone Tone, SeriesStyle Style, IEnumerable<(double X, double Y)> Points)
{
    public bool IsOnRight { get; init; }

    /// <summary>The true values, where those that are drawn are stacked or cut off.</summary>
    public IEnumerable<(double X, double Y)>? Readings { get; init; }
}

internal sealed record Chart : Block
{
    public Chart(string title, Axis x, Axis y, params Series?[] series)
        : base(title) => (X, Y, Series, Media) = (x, y, [.. series.OfType<Series>()], Media.Html);

    public Axis X { get; }

    public Axis Y { get; }

    public Axis? Right { get; init; }

    public IReadOnlyList<Series> Series { get; init; }

    public int Height { get; init; } = 240;

    /// <summary>Both axes have one scale, and the line may double back.</summary>
    public bool IsMap { get; init; }

    /// <summary>Names at places along the x axis.</summary>
    public IReadOnlyList<(double X, string Text)> Marks { get; init; } = [];
}
