#if !SVD_FIRMWARE
using Svd.Simulation;

/// <summary>The simulator's timer does not count, so this rings its first alarm.</summary>
internal static class SimulatedAlarm
{
    public static void Attach(Timer.Block timer, Interrupt interrupt)
    {
        Simulator chip = Simulator.Current;
        chip.OnWrite(timer.ALARM[0], due => chip.After(TimeSpan.FromMicroseconds(due), Ring));

        void Ring()
        {
            chip.Set(timer.INTR, flags => flags.ALARM[0], true);
            chip.RaiseInterrupt(interrupt);
        }
    }
}
#endif
