using Drawbar.Reports.Rendering;

namespace Drawbar.Cli;

internal static class ExitCode
{
    public const int Done = 0;

    /// <summary>The input is sound but the job cannot be done. The result is still printed.</summary>
    public const int CannotBeDone = 1;
    public const int BadInput = 2;

    /// <summary>As a shell reports a program that Ctrl-C ended.</summary>
    public const int Interrupted = 130;
}

/// <summary>The result goes to <paramref name="Output"/>, and everything else to <paramref name="Messages"/>.</summary>
internal sealed record Terminal(TextWriter Output, TextWriter Messages)
{
    /// <summary>Whether a person is watching <see cref="Messages"/>, so that a line may be written over.</summary>
    public bool IsLive { get; init; }

    public void Error(object message) => Messages.WriteLine($"error: {TextRenderer.Printable($"{message}")}");

    public void Warn(object message) => Messages.WriteLine($"warning: {TextRenderer.Printable($"{message}")}");
}
