using Svd.Simulation;

namespace Svd.Stm32.Simulation;

/// <summary>
/// A timer's time base: it counts up at its bus's timer clock, and has the update event with its flag and interrupt. It
/// works its count out when asked, so a fast one costs nothing unless it interrupts.
/// </summary>
internal sealed class TimerModel
{
    private const ushort Enabled = 1;
    private const ushort UpdatesDisabled = 1 << 1;
    private const ushort OnlyOverflowFlags = 1 << 2;
    private const ushort OnePulse = 1 << 3;

    // The same bit in DIER, SR and EGR.
    private const uint Update = 1;

    // Updates that this machine was late for are made up, but not those of a pause in the debugger.
    private static readonly TimeSpan s_longestDelay = TimeSpan.FromMilliseconds(100);

    private readonly Simulator _chip;
    private readonly Action<bool> _request;
    private readonly Func<double> _clock;
    private readonly RawRegister<ushort> _control;
    private readonly RawRegister<uint> _enables;
    private readonly RawRegister<uint> _status;
    private readonly RawRegister<uint> _reload;

    // A hook runs after the write, and has to know how the timer ran until then.
    private (ushort Control, bool Interrupts, uint Top, double Clock) _settings;
    private (uint InUse, uint Written) _prescaler;
    private (TimeSpan Time, uint Count) _origin;
    private IDisposable? _alarm;

    public TimerModel(Simulator chip, nuint address, Action<bool> request, Func<double> clock)
    {
        (_chip, _request, _clock) = (chip, request, clock);
        _control = new(address, 0);
        _enables = new(address + 0x0C, 0);
        _status = new(address + 0x10, 0);
        _reload = new(address + 0x2C, 0);
        RawRegister<ushort> events = new(address + 0x14, 0);
        RawRegister<uint> counter = new(address + 0x24, 0);
        RawRegister<ushort> prescaler = new(address + 0x28, 0);

        chip.OnRead(_control, () => CatchUp(setsFlag: !_settings.Interrupts));
        chip.OnRead(_status, () => CatchUp(setsFlag: !_settings.Interrupts));
        chip.OnRead(counter, () =>
        {
            CatchUp(setsFlag: !_settings.Interrupts);
            chip.Poke(counter, Count);
        });
        chip.OnWrite(_status, value =>
        {
            CatchUp(setsFlag: !_settings.Interrupts && (value & Update) != 0);
            UpdateRequest();
        });
        chip.OnWrite(_control, value => Change(() => chip.Poke(_control, value)));
        chip.OnWrite(_enables, _ => Change(() => { }));
        chip.OnWrite(_reload, _ => Change(() => { }));
        chip.OnWrite(prescaler, value => Change(() => _prescaler.Written = value));
        chip.OnWrite(counter, _ => Change(() => _origin = (chip.Time, chip.Peek(counter))));
        chip.OnWrite(events, value => Change(() => Generate(value)));
    }

    private bool IsCounting => (_settings.Control & Enabled) != 0 && _settings.Top > 0;

    private double CountsPerSecond => _settings.Clock / (_prescaler.InUse + 1.0);

    private uint Count =>
        IsCounting
            ? (uint)
                Math.Min(_origin.Count + ((_chip.Time - _origin.Time).TotalSeconds * CountsPerSecond), _settings.Top)
            : _origin.Count;

    private TimeSpan Period => TimeOf(_settings.Top + 1.0);

    private TimeSpan NextUpdate => _origin.Time + TimeOf(_settings.Top + 1.0 - _origin.Count);

    public void FollowClock()
    {
        if (IsCounting && _settings.Clock != _clock())
        {
            Change(() => { });
        }
    }

    private TimeSpan TimeOf(double counts) =>
        TimeSpan.FromTicks((long)Math.Max(Math.Round(counts / CountsPerSecond * TimeSpan.TicksPerSecond), 1));

    private void CatchUp(bool setsFlag)
    {
        TimeSpan now = _chip.Time;
        if (!IsCounting || now < NextUpdate)
        {
            return;
        }

        (_origin, _prescaler.InUse) = ((NextUpdate, 0), _prescaler.Written);
        _origin.Time = now - TimeSpan.FromTicks((now - _origin.Time).Ticks % Period.Ticks);
        if ((_settings.Control & OnePulse) != 0)
        {
            _chip.Poke(_control, _settings.Control &= unchecked((ushort)~Enabled));
        }

        if (setsFlag)
        {
            SetFlag();
        }
    }

    private void Change(Action change)
    {
        CatchUp(setsFlag: true);
        uint count = Count;
        change();
        (bool wasCounting, double oldClock, TimeSpan now) = (IsCounting, _settings.Clock, _chip.Time);
        bool interrupts = (_chip.Peek(_enables) & Update) != 0;
        _settings = (_chip.Peek(_control), interrupts, _chip.Peek(_reload), _clock());
        if (wasCounting != IsCounting || oldClock != _settings.Clock)
        {
            _origin = (now, wasCounting ? count : _origin.Count);
        }

        _alarm?.Dispose();
        if (IsCounting && interrupts)
        {
            RingAt(NextUpdate);
        }

        // Polling the flag must get its time.
        if (IsCounting && _chip.PollTimeout != Timeout.InfiniteTimeSpan && _chip.PollTimeout < 2 * Period)
        {
            _chip.PollTimeout = 2 * Period;
        }

        UpdateRequest();
    }

    private void Generate(ushort events)
    {
        if ((events & Update) != 0)
        {
            (_origin, _prescaler.InUse) = ((_chip.Time, 0), _prescaler.Written);
            if ((_settings.Control & OnlyOverflowFlags) == 0)
            {
                SetFlag();
            }
        }
    }

    private void RingAt(TimeSpan time) =>
        _alarm = _chip.After(TimeSpan.FromTicks(Math.Max((time - _chip.Time).Ticks, 0)), () =>
        {
            CatchUp(setsFlag: false);
            SetFlag();
            if (IsCounting)
            {
                RingAt(_chip.Time - time < s_longestDelay ? time + Period : NextUpdate);
            }
        });

    private void SetFlag()
    {
        if ((_settings.Control & UpdatesDisabled) == 0)
        {
            _chip.Poke(_status, _chip.Peek(_status) | Update);
            UpdateRequest();
        }
    }

    private void UpdateRequest() => _request((_chip.Peek(_status) & _chip.Peek(_enables) & Update) != 0);
}
