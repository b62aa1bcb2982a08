using Drawbar.Trains;
using Drawbar.Vehicles;

namespace Drawbar.Simulation;

/// <summary>Identical working locomotives.</summary>
internal sealed record LocomotiveGroup(Locomotive Locomotive, int Count, double ForceLimit)
{
    public static LocomotiveGroup[] Of(Train train)
    {
        List<LocomotiveGroup> groups = [];
        foreach (Vehicle vehicle in train.Vehicles)
        {
            if (vehicle is not { IsWorking: true, Type.Locomotive: { } locomotive })
            {
                continue;
            }
            double limit = locomotive.ForceLimit(vehicle.GrossMass);
            int same = 0;
            while (same < groups.Count && (groups[same].ForceLimit != limit || groups[same].Locomotive != locomotive))
            {
                same++;
            }
            if (same == groups.Count)
            {
                groups.Add(new(locomotive, 0, limit));
            }
            groups[same] = groups[same] with { Count = groups[same].Count + 1 };
        }
        return [.. groups];
    }

    public double Traction(double speed) => Count * Locomotive.EffortAt(speed, ForceLimit);

    public double DynamicBrake(double speed) => Count * (Locomotive.DynamicBrake?.ForceAt(speed) ?? 0);
}
