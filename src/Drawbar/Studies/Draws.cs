namespace Drawbar.Studies;

/// <summary>
/// Random numbers that are looked up by their index, so that none depends on which were drawn before it, or on which thread.
/// It is the SplitMix64 generator (Steele, Lea and Flood 2014).
/// </summary>
internal readonly record struct Draws(ulong State)
{
    /// <summary>A separate stream, so that adding one input to a study leaves the draws of the others alone.</summary>
    public Draws For(string name) => name.Aggregate(For(name.Length), (draws, letter) => draws.For(letter));

    public Draws For(long index)
    {
        ulong bits = State + (ulong)(index + 1) * 0x9E3779B97F4A7C15;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return new(bits ^ (bits >> 31));
    }

    /// <summary>Strictly between 0 and 1.</summary>
    public double Uniform(long index) => ((For(index).State >> 12) + 0.5) / (1L << 52);
}
