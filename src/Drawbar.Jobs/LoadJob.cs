using Drawbar.Files.Loading;
using Drawbar.Loading;
using Drawbar.Planning.Loading;
using Drawbar.Trains;

namespace Drawbar.Jobs;

internal static class LoadJob
{
    public const string Summary = "Plan or check the loading of intermodal trains, for the least drag.";

    public static OptionDefinition[] Options => LoadingReader.Options;

    public static Report Do(JobInput input) => Do(input, out _);

    public static Report Do(JobInput input, out IReadOnlyList<Train> trains)
    {
        LoadingJob job = LoadingReader.Read(input.Settings, input.Log);
        var defaults = new PlanOptions { LoadsEveryCar = job.LoadsEveryCar };
        var search = new PlanSearch(job.Yard, defaults with { TimeLimit = job.TimeLimit ?? defaults.TimeLimit });
        PlanResult best = search.FindBest();
        Watch.Tell("Working out the saving", 0.85);
        Baselines? baselines = job.Given is null ? search.FindBaselines(best.Plan) : null;
        var fuel = new FuelComparison(best.Plan, baselines, job.Given, job.Proving);
        trains = fuel.Trains;
        return new LoadReport(best, job.Given, baselines, fuel, input.Units).Describe();
    }
}
