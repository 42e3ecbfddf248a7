using System.Runtime.CompilerServices;
using Svd.Firmware;
using Svd.Stm32;
using Svd.Stm32.Drivers;

namespace AsyncEcho;

/// <summary>Two tasks: one echoes, and one toggles a pin with each tick of a timer.</summary>
internal sealed class Echo(AsyncUart serial, OutputPin led)
{
    private readonly byte[] _character = new byte[1];
    private readonly byte[] _lineEnd = [.. "\r\n"u8];
    private readonly byte[] _lost = [.. "[lost]"u8];

    public int Ticks { get; private set; }

    /// <summary>Echoes one line. False if that is a single dot.</summary>
    [AsyncMethodBuilder(typeof(PoolingAsyncValueTaskMethodBuilder<>))]
    public async ValueTask<bool> EchoLineAsync()
    {
        for (int column = 0, first = 0; ; )
        {
            (Status status, _) = await serial.ReadAsync(_character);
            if (status != Status.Ok)
            {
                await serial.WriteAsync(_lost);
            }
            else if (_character[0] is (byte)'\r' or (byte)'\n')
            {
                await serial.WriteAsync(_lineEnd);
                return column != 1 || first != '.';
            }
            else
            {
                first = column++ == 0 ? _character[0] : first;
                await serial.WriteAsync(_character);
            }
        }
    }

    /// <summary>Runs until it is cancelled. The timer has to be running, with its update interrupt.</summary>
    public async Task TickAsync<TInterrupt>(TimerV1.TimGp32Block timer, TInterrupt interrupt, CancellationToken token)
        where TInterrupt : unmanaged, Enum
    {
        Deadline end = new(timeout: null, token);
        while (!end.IsCancelled)
        {
            if (timer.SR.Read().UIF)
            {
                timer.SR.Write(new() { UIF = false });
                led.Toggle();
                Ticks++;
            }

            await end.WaitAsync(interrupt);
        }
    }
}
