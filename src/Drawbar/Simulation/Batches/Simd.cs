using System.Numerics;
using System.Runtime.CompilerServices;

namespace Drawbar.Simulation.Batches;

/// <summary>
/// Short names for work on <c>Lanes</c>, which hold one number for each run of a batch. A mask has all bits set in the lanes that it picks.
/// No operation is fused or estimated, so every processor gives the same bits.
/// </summary>
internal static class Simd
{
    public const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining, Hot = MethodImplOptions.AggressiveOptimization;

    [MethodImpl(Inline)]
    public static Lanes All(double value) => Vector.Create(value);

    [MethodImpl(Inline)]
    public static bool Any(Lanes mask) => !Vector.EqualsAll(mask.As<double, long>(), default);

    public static bool Picks(Lanes mask, int lane) => BitConverter.DoubleToInt64Bits(mask[lane]) != 0;

    /// <summary>Spare lanes repeat the last item.</summary>
    public static Lanes Gather<T>(IReadOnlyList<T> items, Func<T, double> value)
    {
        Span<double> values = stackalloc double[Lanes.Count];
        for (int lane = 0; lane < values.Length; lane++)
        {
            values[lane] = value(items[Math.Min(lane, items.Count - 1)]);
        }
        return Vector.Create<double>(values);
    }
}
