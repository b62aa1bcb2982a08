using Drawbar.Studies;

namespace Drawbar.Tests.Docs;

/// <summary>The samples in docs/library.md, kept here so that they compile and run.</summary>
internal static class LibrarySample
{
    public static void Run(string routePath, TextWriter output)
    {
        Route route = InputFiles.ReadRoute(routePath).Value;
        var engine = new Vehicle(Catalog.Get("es44ac"));
        var car = new Vehicle(Catalog.Get("coal-gondola")) { Load = Mass.FromTons(116) };
        var train = new Train([engine, engine, .. Enumerable.Repeat(car, 120), engine]);

        var trip = new Trip(route, train) { SpeedLimit = Speed.FromMilesPerHour(45) };
        RunResult run = Simulator.Run(trip);
        output.WriteLine($"{run.Outcome}: {run.Fuel.Gallons:N0} gal in {run.Time}");

        Study study = new Study(trip) { Runs = 100, Seed = 1 }.Uniform("headwind", "-10 mph", "10 mph");
        double mean = study.Run(threads: 2).Average(row => row.Fuel!.Value.Gallons);
        output.WriteLine($"In a random wind: {mean:N0} gal");
    }
}
