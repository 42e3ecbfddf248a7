namespace Svd.Hardware;

internal static class Access
{
    public static void CheckSize(int bytes)
    {
        if (bytes is not (1 or 2 or 4 or 8))
        {
            throw new ArgumentOutOfRangeException(nameof(bytes), bytes, "An access is 1, 2, 4 or 8 bytes.");
        }
    }
}
