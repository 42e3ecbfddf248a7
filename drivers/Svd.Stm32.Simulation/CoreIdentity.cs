using Svd.Simulation;

namespace Svd.Stm32.Simulation;

/// <summary>CPUID, by which a program on an STM32H755 knows its core.</summary>
internal static class CoreIdentity
{
    private const uint Address = 0xE000_ED00;

    public static void Set(Simulator core, bool isCortexM7) =>
        core.Poke(new RawReadOnlyRegister<uint>(Address), isCortexM7 ? 0x411F_C271u : 0x410F_C241);
}
