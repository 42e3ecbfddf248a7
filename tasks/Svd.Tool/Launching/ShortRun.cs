using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Svd.Tool;

/// <summary>Generating ends before memory matters, and would spend half its time on collections and page faults.</summary>
internal static class ShortRun
{
    private const long BytesBeforeCollecting = 500 << 20;
    private const long OfWhichLarge = 120 << 20;
    private const nint HugePage = 2 << 20;
    private const int PrefersHugePages = 14;

    public static void Prepare()
    {
        // With little memory to spare, the collector has to run as usual.
        if (
            RuntimeFeature.IsDynamicCodeSupported
            || GC.GetGCMemoryInfo().TotalAvailableMemoryBytes < 6 * BytesBeforeCollecting
        )
        {
            return;
        }

        if (OperatingSystem.IsLinux())
        {
            // The heap grows upwards from here. It is only advice, so a refusal does no harm.
            nint heap = Marshal.UnsafeAddrOfPinnedArrayElement(new byte[1], 0) & -HugePage;
            _ = Advise(heap, (nuint)(2 * BytesBeforeCollecting), PrefersHugePages);
        }

        GC.TryStartNoGCRegion(BytesBeforeCollecting, OfWhichLarge);
    }

    [DllImport("libc", EntryPoint = "madvise")]
    private static extern int Advise(nint address, nuint length, int advice);
}
