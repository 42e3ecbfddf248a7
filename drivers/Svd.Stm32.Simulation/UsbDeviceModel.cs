using System.Buffers.Binary;

namespace Svd.Stm32.Simulation;

internal enum UsbHandshake
{
    Ack,
    Nak,
    Stall,
}

/// <summary>
/// A device to plug into an <see cref="OtgHostModel"/>. It answers the requests of enumeration and keeps its data
/// toggles, so a host with the wrong toggle loses a packet, as on the wire.
/// </summary>
/// <param name="descriptor">The 18 bytes of its device descriptor.</param>
/// <param name="configuration">Its configuration descriptor, and all that follow it.</param>
public sealed class UsbDeviceModel(byte[] descriptor, byte[] configuration)
{
    private readonly Endpoint[] _endpoints = [.. Enumerable.Range(0, 16).Select(_ => new Endpoint())];
    private readonly List<byte> _written = [];
    private byte[] _request = new byte[8];
    private byte[]? _reply;

    /// <summary>Whether it signals at 1.5 Mbit/s, and not 12.</summary>
    public bool IsLowSpeed { get; init; }

    /// <summary>While true, it answers the data and status stages of a request with NAK.</summary>
    public bool IsBusy { get; set; }

    /// <summary>
    /// Gets every other request's 8 bytes and the data written with it. It gives the data to read, if any, or null to stall.
    /// </summary>
    public Func<byte[], byte[], byte[]?>? OnRequest { get; set; }

    /// <summary>How often its interrupt endpoints have been asked.</summary>
    public int Polls { get; private set; }

    internal int Address { get; private set; }

    private int Asked => BinaryPrimitives.ReadUInt16LittleEndian(_request.AsSpan(6));

    private bool IsRead => _request[0] >= 0x80 && Asked > 0;

    /// <summary>Queues a packet on an interrupt IN endpoint, 1 to 15.</summary>
    public void Send(int endpoint, params byte[] report) => InterruptEndpoint(endpoint).Reports.Enqueue(report);

    /// <summary>Has an interrupt IN endpoint stall until the host clears its halt.</summary>
    public void Halt(int endpoint) => InterruptEndpoint(endpoint).IsHalted = true;

    internal void Reset()
    {
        Address = 0;
        Array.ForEach(_endpoints, endpoint => endpoint.Restart());
    }

    internal UsbHandshake Setup(byte[] request)
    {
        _request = request;
        _written.Clear();
        _endpoints[0].IsOdd = true;
        _reply = IsRead ? Answer()?.Take(Asked).ToArray() : [];
        return UsbHandshake.Ack;
    }

    internal UsbHandshake Out(byte[] packet, bool isOdd)
    {
        if (IsBusy || _reply is null)
        {
            return IsBusy ? UsbHandshake.Nak : UsbHandshake.Stall;
        }

        if (!IsRead && isOdd == _endpoints[0].IsOdd)
        {
            _written.AddRange(packet);
            _endpoints[0].IsOdd = !isOdd;
        }

        return UsbHandshake.Ack;
    }

    internal UsbHandshake In(int number, out byte[] packet, out bool isOdd)
    {
        Endpoint endpoint = _endpoints[number];
        (packet, isOdd) = ([], endpoint.IsOdd);
        Polls += number == 0 ? 0 : 1;
        if (endpoint.IsHalted || (number == 0 ? IsBusy : endpoint.Reports.Count == 0))
        {
            return endpoint.IsHalted ? UsbHandshake.Stall : UsbHandshake.Nak;
        }

        if (number != 0)
        {
            packet = endpoint.Reports.Dequeue();
        }
        else if (!IsRead)
        {
            // The status stage, in which a request takes effect.
            isOdd = true;
            return Answer() is null ? UsbHandshake.Stall : UsbHandshake.Ack;
        }
        else if (_reply is null)
        {
            return UsbHandshake.Stall;
        }
        else
        {
            packet = [.. _reply.Take(descriptor[7])];
            _reply = _reply[packet.Length..];
        }

        endpoint.IsOdd = !isOdd;
        return UsbHandshake.Ack;
    }

    private Endpoint InterruptEndpoint(int endpoint)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(endpoint);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(endpoint, 15);
        return _endpoints[endpoint];
    }

    private byte[]? Answer()
    {
        const byte clearFeature = 1;
        const byte setAddress = 5;
        const byte getDescriptor = 6;
        const byte setConfiguration = 9;
        switch (_request)
        {
            case [0x80, getDescriptor, 0, 1, ..]:
                return descriptor;
            case [0x80, getDescriptor, 0, 2, ..]:
                return configuration;
            case [0, setAddress, var address, ..]:
                Address = address;
                return [];
            case [0, setConfiguration, ..]:
                Array.ForEach(_endpoints, endpoint => endpoint.Restart());
                return [];
            case [2, clearFeature, 0, 0, var endpoint, ..]:
                _endpoints[endpoint & 0xF].Restart();
                return [];
            default:
                return OnRequest?.Invoke(_request, [.. _written]);
        }
    }

    private sealed class Endpoint
    {
        public Queue<byte[]> Reports { get; } = [];

        public bool IsOdd { get; set; }

        public bool IsHalted { get; set; }

        public void Restart() => (IsOdd, IsHalted) = (false, false);
    }
}
