namespace Svd;

/// <summary>Carries register accesses to a simulator, a debug probe or a memory mapping.</summary>
public interface IBus
{
    /// <summary>Makes one read of exactly <paramref name="bytes"/> bytes: 1, 2, 4 or 8.</summary>
    ulong Read(ulong address, int bytes);

    /// <summary>Makes one write of exactly <paramref name="bytes"/> bytes: 1, 2, 4 or 8.</summary>
    void Write(ulong address, int bytes, ulong value);
}
