using Svd;
using Svd.Stm32.Drivers;
using Svd.Usb;
using Svd.Usb.Hid;
using Svd.Usb.Host;

// QEMU's Raspberry Pi has the same USB core as an STM32's OTG_HS.
const nuint Core = 0x3F98_0000;
const nuint FreeMemory = 0x0100_0000;
const ushort Desktop = 1;
const ushort AxisX = 0x30;
const ushort AxisY = 0x31;

bool isAsync = args is ["--async", ..];
string[] place = args[(isAsync ? 1 : 0)..] is { Length: > 0 } given ? given : ["12345", "6789"];
if (place.Length != 2 || !TryParseAxis(place[0], out short toX) || !TryParseAxis(place[1], out short toY))
{
    Console.Error.WriteLine(
        "Usage: usb-host [--async] [x y]\n"
            + "Moves an emulated tablet to a place, 0 to 32767 on each axis, and reads that back over USB."
    );
    return 2;
}

try
{
    using Emulator qemu = new();
    using IDisposable scope = Bus.Use(qemu);
    Status opened = OtgHost.Open(new(Core), new(FreeMemory, 64), new Sleep(), out OtgHost<Sleep> controller);
    if (opened != Status.Ok)
    {
        throw new IOException($"The controller does not start: {opened}.");
    }

    // A program that only polls has a UsbHost<OtgHost<Sleep>> in its place, which needs no interrupt and no heap.
    AsyncUsbHost host = new(controller.ToAsync(Emulator.Interrupt.Usb));
    qemu.Enable(Emulator.Interrupt.Usb);
    byte[] configuration = new byte[256];

    Check(host.Bus.Enumerate(configuration, out UsbDevice hub));
    Check(host.Bus.StartHub(hub, out int ports));
    Console.WriteLine($"Address {hub.Address}: hub {hub.VendorId:x4}:{hub.ProductId:x4} with {ports} ports");
    for (int port = 1; port <= ports; port++)
    {
        UsbStatus status = host.Bus.Enumerate(hub, port, configuration, out UsbDevice device);
        if (status == UsbStatus.Disconnected)
        {
            continue;
        }

        Check(status);
        if (HidInterface.TryFind(configuration.AsSpan(0, device.ConfigurationLength), 0, out HidInterface hid))
        {
            Console.WriteLine(
                $"Address {device.Address}: HID device {device.VendorId:x4}:{device.ProductId:x4} on port {port}"
            );
            if (isAsync)
            {
                await TrackAsync(host, device, hid, () => qemu.MoveTablet(toX, toY));
            }
            else
            {
                Track(host.Bus, device, hid, () => qemu.MoveTablet(toX, toY));
            }

            return 0;
        }
    }

    throw new IOException("There is no tablet behind the hub.");
}
catch (IOException e)
{
    Console.Error.WriteLine(e.Message);
    return 1;
}

static bool TryParseAxis(string text, out short value) => short.TryParse(text, out value) && value >= 0;

static void Track(UsbBus<IAsyncHostController> bus, UsbDevice device, HidInterface hid, Action move)
{
    byte[] descriptor = new byte[hid.ReportDescriptorLength];
    Check(bus.Control(device, hid.ReportDescriptorRequest, descriptor, out int length));
    HidField axes = FindAxes(descriptor.AsSpan(0, length));
    InterruptPipe pipe = new(device, hid.Endpoint);
    byte[] report = new byte[hid.Endpoint.MaxPacketSize];
    for (int poll = 0; poll < 100; poll++, Thread.Sleep(hid.Endpoint.Interval))
    {
        UsbStatus status = bus.Read(ref pipe, report, out length);
        if (poll == 0)
        {
            // QEMU sends movements to a tablet only once it has been polled.
            move();
        }
        else if (status != UsbStatus.NoData)
        {
            Check(status);
            Show(axes, report.AsSpan(0, length));
            return;
        }
    }

    throw new IOException("The tablet sent no report.");
}

static async Task TrackAsync(AsyncUsbHost host, UsbDevice device, HidInterface hid, Action move)
{
    byte[] descriptor = new byte[hid.ReportDescriptorLength];
    (UsbStatus status, int length) = await host.ControlAsync(device, hid.ReportDescriptorRequest, descriptor);
    Check(status);

    AsyncInterruptPipe pipe = host.OpenPipe(device, hid.Endpoint);
    byte[] report = new byte[hid.Endpoint.MaxPacketSize];
    await pipe.ReadAsync(report, TimeSpan.Zero);
    move();
    (status, int received) = await pipe.ReadAsync(report, TimeSpan.FromSeconds(5));
    Check(status);
    Show(FindAxes(descriptor.AsSpan(0, length)), report.AsSpan(0, received));
}

static void Show(HidField axes, ReadOnlySpan<byte> report) =>
    Console.WriteLine(
        axes.TryGetUnsigned(report, axes.Usages.IndexOf(Desktop, AxisX), out uint x)
        && axes.TryGetUnsigned(report, axes.Usages.IndexOf(Desktop, AxisY), out uint y)
            ? $"x={x} y={y}"
            : throw new IOException("The tablet's report has no place in it.")
    );

static HidField FindAxes(ReadOnlySpan<byte> descriptor)
{
    HidFieldReader reader = new(descriptor);
    while (reader.Next(out HidField field))
    {
        if (field.Kind == HidReportKind.Input && field.Usages.IndexOf(Desktop, AxisX) >= 0)
        {
            string layout =
                $"{field.BitSize} bits at bit {field.BitOffset}, {field.LogicalMinimum} to {field.LogicalMaximum}";
            Console.WriteLine($"Report descriptor of {descriptor.Length} bytes: axes of {layout}");
            return field;
        }
    }

    throw new IOException($"The report descriptor has no X axis. {HidText.Describe(reader.Error)}");
}

static void Check(UsbStatus status)
{
    if (status != UsbStatus.Ok)
    {
        throw new IOException($"USB failed: {status}.");
    }
}

internal readonly struct Sleep : IDelay
{
    public void Wait(uint microseconds) => Thread.Sleep((int)(microseconds + 999) / 1000);
}
