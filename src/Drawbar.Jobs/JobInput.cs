namespace Drawbar.Jobs;

/// <summary>What a job is given, whether it was typed, filled in on a page or posted.</summary>
/// <param name="Path">Its main file, if one is named.</param>
/// <param name="Settings">Its options.</param>
/// <param name="Log">Takes the faults.</param>
/// <param name="Units">Those of its report.</param>
/// <param name="IsDrawn">Whether its charts or table are wanted, which take a trace.</param>
internal sealed record JobInput(string? Path, Settings Settings, Diagnostics Log, UnitSystem Units, bool IsDrawn);
