using Drawbar.EcoDriving;
using Drawbar.Files.Trips;
using Drawbar.Simulation;

namespace Drawbar.Jobs;

internal static class EcoJob
{
    public const string Summary = "Find the driving that burns least in the time allowed.";

    public static OptionDefinition[] Options => [.. ScheduleReader.Options, .. TripOptions.Driven];

    public static Report Do(JobInput input) => Do(input, out _);

    public static Report Do(JobInput input, out RunResult run)
    {
        Trip trip = TripReader.ReadDriven(input.Path, input.Settings, input.Log, ScheduleReader.Options);
        Schedule schedule = ScheduleReader.Read(input.Settings, trip, input.Log);
        Watch.Tell("Searching for the driving that burns least");
        EcoResult eco = EcoDriver.Plan(trip, schedule);
        run = eco.Run;
        return EcoReport.Of(eco, input.Units);
    }
}
