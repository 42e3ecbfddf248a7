using F405;
using Svd.Usb;
using Svd.Usb.Host;

namespace Svd.Tests;

/// <summary>Waits by moving the simulated chip's time on.</summary>
internal readonly struct ChipDelay(Simulator chip) : IDelay
{
    public void Wait(uint microseconds) => chip.Advance(TimeSpan.FromMicroseconds(microseconds));
}

/// <summary>An F405 with an enumerated device, whose control packets have 8 bytes.</summary>
internal sealed class OtgBench : IDisposable
{
    public static readonly TimeSpan Step = TimeSpan.FromMicroseconds(250);

    public OtgBench(bool isLowSpeed = false)
    {
        Chip = Simulator.Attach(F405.Device.Map);
        Chip.TraceLimit = 0;
        Chip.AddMemory(new(0x2000_0000, 64));
        Core = new(Chip, Peripherals.USB_OTG_HS);
        Core.ConnectInterrupt(Interrupt.OTG_HS);
        Core.Plug(Fake = NewDevice(isLowSpeed));
        var opened = OtgHost.Open(
            Wiring.USB_OTG_HS.Unit,
            Wiring.USB_OTG_HS.DM.PB14,
            Wiring.USB_OTG_HS.DP.PB15,
            new(0x2000_0000, 64),
            new ChipDelay(Chip),
            out var polling
        );
        Host = new(Controller = polling.ToAsync(Wiring.USB_OTG_HS.Interrupts.GLOBAL));
        Assert.Equal((Status.Ok, UsbStatus.Ok), (opened, Host.Bus.Enumerate(new byte[64], out var device)));
        Device = device;
    }

    public Simulator Chip { get; }

    public OtgHostModel Core { get; }

    public UsbDeviceModel Fake { get; }

    public IAsyncHostController Controller { get; }

    public AsyncUsbHost Host { get; }

    public UsbDevice Device { get; }

    public static UsbDeviceModel NewDevice(bool isLowSpeed = false)
    {
        FakeDevice bytes = new();
        bytes.Descriptor[7] = 8;
        return new(bytes.Descriptor, bytes.Configuration) { IsLowSpeed = isLowSpeed };
    }

    public AsyncInterruptPipe OpenPipe(byte interval, byte number = 3) =>
        Host.OpenPipe(Device, new(number, 8, interval));

    public void Pass() => Chip.Advance(Step);

    /// <summary>Moves time on until the call ends.</summary>
    public T Finish<T>(OneThread thread, ValueTask<T> call)
    {
        thread.RunReady();
        for (int steps = 0; steps < 30_000 && !call.IsCompleted; steps++, thread.RunReady())
        {
            Pass();
        }

        return thread.Finish(call);
    }

    /// <summary>The channel has halted, the core cannot interrupt, and nothing writes the buffer later.</summary>
    public void AssertQuiet()
    {
        var otg = Peripherals.USB_OTG_HS;
        Assert.Equal((false, false), (Chip.Peek(otg.HCCHAR[0]).CHENA, Chip.Peek(otg.GAHBCFG).GINT));
        Chip.Write(0x2000_0000, 4, 0x5A5A_5A5A);
        Chip.Advance(TimeSpan.FromMilliseconds(3));
        Assert.Equal(0x5A5A_5A5Aul, Chip.Read(0x2000_0000, 4));
    }

    public void Dispose() => Chip.Dispose();
}
