using System.Runtime.CompilerServices;

namespace Svd.Usb.Host;

/// <summary>Which addresses are taken, and on which port each one is.</summary>
internal struct AddressTable
{
    private const int Addresses = 128;

    private Entries _entries;
    private ushort _lastTicket;

    public int Count { readonly get; private set; }

    public readonly bool Holds(UsbDevice device) =>
        device.Ticket != 0 && _entries[device.Address].Ticket == device.Ticket;

    /// <summary>Gives the device the lowest free address; 0 if there is none.</summary>
    public UsbDevice Take(UsbDevice device)
    {
        for (byte address = 1; address < Addresses; address++)
        {
            if (_entries[address].Ticket == 0)
            {
                _lastTicket = (ushort)((_lastTicket % ushort.MaxValue) + 1);
                _entries[address] = (_lastTicket, device.HubAddress, device.HubPort);
                Count++;
                return device with { Address = address, Ticket = _lastTicket };
            }
        }

        return device;
    }

    /// <summary>Frees what is on a port, and everything behind it. False if there was nothing.</summary>
    public bool FreePort(byte hub, byte port)
    {
        int before = Count;
        for (bool hasFreed = true; hasFreed; )
        {
            hasFreed = false;
            for (int address = 1; address < Addresses; address++)
            {
                (ushort ticket, byte itsHub, byte itsPort) = _entries[address];
                bool isOnPort = itsHub == hub && itsPort == port;
                bool hasLostItsHub = itsHub != 0 && _entries[itsHub].Ticket == 0;
                if (ticket != 0 && (isOnPort || hasLostItsHub))
                {
                    (_entries[address], hasFreed) = (default, true);
                    Count--;
                }
            }
        }

        return Count != before;
    }

    [InlineArray(Addresses)]
    private struct Entries
    {
        private (ushort Ticket, byte Hub, byte Port) _entry;
    }
}
