using System.Buffers;
using System.Text;

namespace Svd.CodeGen;

/// <summary>Text that grows as UTF-8, in a buffer that the next file uses again.</summary>
internal sealed class Utf8Text
{
    private const int MostBytesOfAChar = 3;

    private byte[] _buffer = ArrayPool<byte>.Shared.Rent(1 << 16);
    private int _length;

    public void Append(ReadOnlySpan<char> text)
    {
        Span<byte> room = Room(MostBytesOfAChar * text.Length);
        _length += Encoding.UTF8.GetBytes(text, room);
    }

    public void Append(char ascii, int count = 1)
    {
        Room(count)[..count].Fill((byte)ascii);
        _length += count;
    }

    /// <summary>Gives the bytes, and starts anew.</summary>
    public byte[] Take()
    {
        byte[] bytes = GC.AllocateUninitializedArray<byte>(_length);
        _buffer.AsSpan(0, _length).CopyTo(bytes);
        ArrayPool<byte>.Shared.Return(_buffer);
        (_buffer, _length) = ([], 0);
        return bytes;
    }

    private Span<byte> Room(int bytes) => (_buffer.Length - _length < bytes ? Grow(bytes) : _buffer).AsSpan(_length);

    private byte[] Grow(int bytes)
    {
        byte[] larger = ArrayPool<byte>.Shared.Rent((2 * _length) + bytes);
        _buffer.AsSpan(0, _length).CopyTo(larger);
        ArrayPool<byte>.Shared.Return(_buffer);
        return _buffer = larger;
    }
}
