using System.Diagnostics;
using System.Net.Sockets;
using Svd;

/// <summary>
/// QEMU's Raspberry Pi 2 with a tablet plugged in. Its test protocol is the bus, and its monitor moves the tablet.
/// </summary>
internal sealed class Emulator : IBus, IDisposable
{
    // An async driver looks for its interrupt in a Cortex-M's NVIC, which the board's own controller stands in for.
    private const ulong NvicSetPending = 0xE000_E200;
    private const ulong NvicClearPending = 0xE000_E280;
    private const ulong BoardPending = 0x3F00_B204;
    private const ulong BoardEnable = 0x3F00_B210;

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("usb-");
    private readonly Process _qemu;

    public Emulator()
    {
        // The board's own processor has nothing to do: wait for an interrupt, and loop.
        byte[] idleLoop = [0x03, 0xF0, 0x20, 0xE3, 0xFD, 0xFF, 0xFF, 0xEA];
        File.WriteAllBytes(Path.Combine(_folder.FullName, "idle.bin"), idleLoop);
        const string arguments =
            "-M raspi2b -accel tcg -display none -serial none -kernel idle.bin -device usb-tablet "
            + "-qtest stdio -qtest-log none -qmp unix:monitor,server=on,wait=off";
        try
        {
            _qemu = Process.Start(
                new ProcessStartInfo("qemu-system-arm", arguments)
                {
                    WorkingDirectory = _folder.FullName,
                    RedirectStandardInput = true,
                    RedirectStandardOutput = true,
                }
            )!;
        }
        catch (System.ComponentModel.Win32Exception e)
        {
            _folder.Delete(recursive: true);
            throw new IOException(
                "qemu-system-arm does not start. Install QEMU (Debian: apt install qemu-system-arm).",
                e
            );
        }
    }

    public enum Interrupt
    {
        Usb = 9,
    }

    public ulong Read(ulong address, int bytes) =>
        Convert.ToUInt64(Ask($"read{Suffix(bytes)} 0x{(address == NvicSetPending ? BoardPending : address):x}"), 16);

    public void Write(ulong address, int bytes, ulong value)
    {
        // The board's controller shows the level of a line, so it has nothing to clear.
        if (address != NvicClearPending)
        {
            Ask($"write{Suffix(bytes)} 0x{address:x} 0x{value:x}");
        }
    }

    public void Enable(Interrupt interrupt) => Write(BoardEnable, 4, 1u << (int)interrupt);

    public void MoveTablet(int x, int y)
    {
        using Socket socket = new(AddressFamily.Unix, SocketType.Stream, ProtocolType.Unspecified)
        {
            ReceiveTimeout = 10_000,
        };
        socket.Connect(new UnixDomainSocketEndPoint(Path.Combine(_folder.FullName, "monitor")));
        using StreamReader replies = new(new NetworkStream(socket));
        replies.ReadLine();
        string events = $"[{Axis("x", x)},{Axis("y", y)}]";
        string[] commands =
        [
            """{"execute":"qmp_capabilities"}""",
            $$$"""{"execute":"input-send-event","arguments":{"events":{{{events}}}}}""",
        ];
        foreach (string command in commands)
        {
            socket.Send(System.Text.Encoding.ASCII.GetBytes(command));
            string? reply = replies.ReadLine();
            if (reply?.Contains("return", StringComparison.Ordinal) != true)
            {
                throw new IOException($"QEMU's monitor answered: {reply}");
            }
        }

        static string Axis(string name, int value) =>
            $$$"""{"type":"abs","data":{"axis":"{{{name}}}","value":{{{value}}}}}""";
    }

    public void Dispose()
    {
        _qemu.Kill();
        _qemu.WaitForExit();
        _qemu.Dispose();
        _folder.Delete(recursive: true);
    }

    private static char Suffix(int bytes) =>
        bytes switch
        {
            1 => 'b',
            2 => 'w',
            4 => 'l',
            _ => 'q',
        };

    private string Ask(string command)
    {
        _qemu.StandardInput.WriteLine(command);
        string? reply = _qemu.StandardOutput.ReadLine();
        return reply is ['O', 'K', .. var rest]
            ? rest.Trim()
            : throw new IOException($"QEMU answered '{command}' with '{reply}'.");
    }
}
