using Drawbar.Files.Trips;
using Drawbar.Simulation;

namespace Drawbar.Jobs;

internal static class RunJob
{
    public const string Summary = "Simulate a train over a route: fuel, time, and where the energy goes.";

    public static OptionDefinition[] Options => TripOptions.All;

    public static Report Do(JobInput input)
    {
        Trip trip = TripReader.Read(input.Path, input.Settings, input.Log);
        Watch.Tell("Running the train");
        return RunReport.Of(input.IsDrawn ? Simulator.RunWithTrace(trip) : Simulator.Run(trip), input.Units);
    }
}
