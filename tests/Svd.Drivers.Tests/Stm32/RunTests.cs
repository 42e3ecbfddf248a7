using F405;
using static F405.Peripherals;

namespace Svd.Tests;

/// <summary>Async drivers under <see cref="Simulator.Run"/>, as the docs have a user test them.</summary>
public sealed class RunTests : IDisposable
{
    private static readonly TimeSpan s_character = TimeSpan.FromMilliseconds(1);

    private readonly Simulator _chip;
    private readonly UsartModel _wire;
    private readonly Uart _uart;
    private readonly AsyncUart _serial;

    public RunTests()
    {
        _chip = UartTests.Open("F405", out _wire, out _uart);
        _wire.ConnectInterrupt(Interrupt.USART1);
        _serial = _uart.ToAsync(Interrupt.USART1);
    }

    [Fact]
    public void Advance_lets_a_woken_reader_run() =>
        _chip.Run(async () =>
        {
            byte[] bytes = new byte[3];
            var reading = _serial.ReadAsync(bytes);
            for (byte next = 1; next <= 3; next++)
            {
                _wire.Receive(next);
                _chip.Advance(s_character);
            }

            Assert.Equal((Status.Ok, 3), await reading);
            Assert.Equal([1, 2, 3], bytes);
        });

    [Fact]
    public void Advance_lets_a_writer_run_after_each_character() =>
        _chip.Run(async () =>
        {
            _wire.CharacterTime = s_character;
            var writing = _serial.WriteAsync(new byte[5]);

            _chip.Advance(2.5 * s_character);

            Assert.Equal(3, _wire.Sent.Count);
            Assert.Equal((Status.Ok, 5), await writing);
            Assert.Equal(4 * s_character, _chip.Time);
        });

    [Fact]
    public void Waiting_moves_time_on_to_a_time_out()
    {
        _chip.Run(async () =>
            Assert.Equal((Status.Timeout, 0), await _serial.ReadAsync(new byte[1], TimeSpan.FromHours(1)))
        );

        Assert.Equal(TimeSpan.FromHours(1), _chip.Time);
    }

    [Fact]
    public void A_wait_that_nothing_can_end_is_an_error()
    {
        _chip.PollTimeout = TimeSpan.FromMilliseconds(20);

        var error = Assert.Throws<SimulationException>(() =>
            _chip.Run(async () => await _serial.ReadAsync(new byte[1]))
        );

        Assert.Contains("nothing wakes them", error.Message);
    }

    [Fact]
    public void The_programs_exception_comes_out() =>
        Assert.Throws<FormatException>(() =>
            _chip.Run(async () =>
            {
                await Task.Yield();
                throw new FormatException();
            })
        );

    [Fact]
    public void An_interrupt_reaches_a_task_that_waits_just_after_it_woke_another() =>
        _chip.Run(async () =>
        {
            var first = Firmware.Interrupts.WaitAsync(Interrupt.TIM3);
            _chip.RaiseInterrupt(Interrupt.TIM3);

            await Firmware.Interrupts.WaitAsync(Interrupt.TIM3);
            await first;

            Assert.False(Firmware.Interrupts.WaitAsync(Interrupt.TIM3).AsTask().IsCompleted);
        });

    [Fact]
    public void A_write_ends_while_another_task_waits_for_the_same_interrupt() =>
        _chip.Run(async () =>
        {
            using CancellationTokenSource stop = new();
            _chip.OnInterrupt(Interrupt.USART1, _serial.OnInterrupt);
            Task listening = Listen();

            Assert.Equal((Status.Ok, 5), await _serial.WriteAsync(new byte[5]));

            stop.Cancel();
            await listening;

            async Task Listen()
            {
                for (Firmware.Deadline end = new(null, stop.Token); !end.IsCancelled; )
                {
                    await end.WaitAsync(Interrupt.USART1);
                }
            }
        });

    [Fact]
    public void A_write_does_not_hide_a_parity_error() =>
        _chip.Run(async () =>
        {
            _wire.Receive(1, LineFaults.Parity);
            await _serial.WriteAsync(new byte[1]);

            Assert.False(USART1.SR.Read().PE);
            Assert.Equal((Status.ParityError, 0), await _serial.ReadAsync(new byte[1]));
            _wire.Receive(2);
            Assert.Equal((Status.Ok, 1), await _serial.ReadAsync(new byte[1]));
        });

    public void Dispose() => _chip.Dispose();
}
