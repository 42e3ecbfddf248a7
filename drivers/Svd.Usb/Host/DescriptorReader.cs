namespace Svd.Usb.Host;

/// <summary>Walks the descriptors of a configuration.</summary>
public ref struct DescriptorReader(ReadOnlySpan<byte> configuration)
{
    internal const byte Device = 1;
    internal const byte Configuration = 2;
    internal const byte Interface = 4;
    internal const byte Endpoint = 5;

    private ReadOnlySpan<byte> _rest = configuration;

    /// <summary>
    /// Gives the next descriptor, whose first two bytes are its length and type. False at the end, or at one whose
    /// length is wrong.
    /// </summary>
    public bool Next(out ReadOnlySpan<byte> descriptor)
    {
        bool isWhole =
            _rest is [var length, var type, ..]
            && length <= _rest.Length
            && length
                >= type switch
                {
                    Configuration or Interface => 9,
                    Endpoint => 7,
                    _ => 2,
                };
        descriptor = isWhole ? _rest[.._rest[0]] : default;
        _rest = _rest[descriptor.Length..];
        return isWhole;
    }

    /// <summary>
    /// How many bytes the descriptors fill, without a stray byte or zeros after them. It is 0 if one is malformed.
    /// </summary>
    internal static int Measure(ReadOnlySpan<byte> configuration)
    {
        DescriptorReader reader = new(configuration);
        while (reader.Next(out _)) { }

        foreach (byte excess in reader._rest)
        {
            if (excess != 0 && reader._rest.Length > 1)
            {
                return 0;
            }
        }

        return configuration.Length - reader._rest.Length;
    }
}
