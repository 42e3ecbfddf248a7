using Svd.Simulation;

namespace Svd.Stm32.Simulation;

/// <summary>
/// The hardware semaphores that an STM32H755's two cores share. Each core has a simulator of its own, and may have its
/// own thread.
/// </summary>
public sealed class HsemModel
{
    private readonly Lock _gate = new();
    private readonly HsemV1.R[] _semaphores = new HsemV1.R[32];
    private readonly uint[] _freed = new uint[2];
    private readonly uint[] _enabled = new uint[2];
    private readonly Simulator[] _cores;
    private readonly Action<bool>?[] _requests = new Action<bool>?[2];
    private ushort _key;

    /// <summary>Hooks the model into both cores' simulators.</summary>
    public HsemModel(Simulator cortexM7, Simulator cortexM4, HsemV1.Block hsem)
    {
        ArgumentNullException.ThrowIfNull(cortexM7);
        ArgumentNullException.ThrowIfNull(cortexM4);
        _cores = [cortexM7, cortexM4];
        CoreIdentity.Set(cortexM7, isCortexM7: true);
        CoreIdentity.Set(cortexM4, isCortexM7: false);
        Attach(cortexM7, hsem, master: 3);
        Attach(cortexM4, hsem, master: 1);
    }

    /// <summary>Has the model hold the line of one core's interrupt, so that handlers run and waits end.</summary>
    /// <param name="core">One of the two simulators.</param>
    /// <param name="interrupt">Its <c>Wiring.HSEM.Interrupts.GLOBAL</c>.</param>
    public void ConnectInterrupt<TInterrupt>(Simulator core, TInterrupt interrupt)
        where TInterrupt : unmanaged, Enum
    {
        int line = Array.IndexOf(_cores, core) is var index and >= 0
            ? index
            : throw new ArgumentException("Give one of the simulators that the model was made with.", nameof(core));
        _requests[line] = isHigh => core.SetInterruptLine(interrupt, isHigh);
    }

    private void UpdateRequests(Simulator writer)
    {
        for (int line = 0; line < _cores.Length; line++)
        {
            // The other core learns of it a moment later, and a late "low" could undo a newer "high".
            bool isHigh = (_freed[line] & _enabled[line]) != 0;
            if (isHigh || _cores[line] == writer)
            {
                _requests[line]?.Invoke(isHigh);
            }
        }
    }

    private void Attach(Simulator core, HsemV1.Block hsem, byte master)
    {
        foreach (int index in Enumerable.Range(0, _semaphores.Length))
        {
            OnRead(core, hsem.R[index], () => _semaphores[index]);
            OnRead(core, hsem.RLR[index], () => new(LockByRead(index, master).Bits));
            OnWrite(core, hsem.R[index], value => Write(index, value, master));
        }

        foreach (int line in Enumerable.Range(0, _freed.Length))
        {
            OnRead(core, hsem.IER[line], () => new(_enabled[line]));
            OnRead(core, hsem.ISR[line], () => new(_freed[line]));
            OnRead(core, hsem.MISR[line], () => new(_freed[line] & _enabled[line]));
            OnWrite(core, hsem.IER[line], value => _enabled[line] = value.Bits);
            OnWrite(core, hsem.ICR[line], value => _freed[line] &= ~value.Bits);
        }

        OnRead(core, hsem.KEYR, () => new() { KEY = _key });
        OnWrite(core, hsem.KEYR, value => _key = value.KEY);
        OnWrite(core, hsem.CR, value => FreeAllOf(value.COREID, value.KEY));
    }

    private HsemV1.R LockByRead(int index, byte master)
    {
        if (!_semaphores[index].LOCK)
        {
            _semaphores[index] = new() { LOCK = true, COREID = master };
        }

        return _semaphores[index];
    }

    private void FreeAllOf(byte master, ushort key)
    {
        for (int index = 0; index < _semaphores.Length; index++)
        {
            if (key == _key && _semaphores[index].LOCK && _semaphores[index].COREID == master)
            {
                Free(index);
            }
        }
    }

    // A write that names another core than the one that makes it is dropped.
    private void Write(int index, HsemV1.R value, byte master)
    {
        if (value.COREID == master && value.LOCK && !_semaphores[index].LOCK)
        {
            _semaphores[index] = value;
        }
        else if (value.COREID == master && !value.LOCK && _semaphores[index] == value with { LOCK = true })
        {
            Free(index);
        }
    }

    private void Free(int index)
    {
        _semaphores[index] = default;
        _freed[0] |= 1u << index;
        _freed[1] |= 1u << index;
    }

    private void OnRead<TValue>(Simulator core, IRegister<TValue> register, Func<TValue> read)
        where TValue : unmanaged => core.OnRead(register, () =>
        {
            lock (_gate)
            {
                core.Poke(register, read());
            }
        });

    private void OnWrite<TValue>(Simulator core, IRegister<TValue> register, Action<TValue> write)
        where TValue : unmanaged => core.OnWrite(register, value =>
        {
            lock (_gate)
            {
                write(value);
                UpdateRequests(core);
            }
        });
}
