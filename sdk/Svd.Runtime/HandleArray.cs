using System.ComponentModel;
using System.Runtime.CompilerServices;
using Svd.CompilerServices;

namespace Svd;

/// <summary>Peripherals, clusters or registers at a fixed stride.</summary>
public readonly struct HandleArray<THandle>
    where THandle : struct, IHandle<THandle>
{
    private readonly THandle _first;
    private readonly nuint _stride;

    /// <summary>For generated code.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public HandleArray(THandle first, int length, nuint stride)
    {
        _first = first;
        _stride = stride;
        Length = length;
    }

    /// <summary>The number of elements.</summary>
    public int Length { get; }

    /// <summary>The address of element 0.</summary>
    public nuint Address => _first.Address;

    /// <summary>The element at <paramref name="index"/>.</summary>
    /// <exception cref="IndexOutOfRangeException">The index is not below <see cref="Length"/>.</exception>
    public THandle this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Unchecked(Bounds.Check(index, Length));
    }

    /// <summary>The element at <paramref name="index"/>, with no bounds check.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public THandle Unchecked(int index) => _first.At(_first.Address + ((uint)index * _stride));

    /// <summary>Supports <c>foreach</c>.</summary>
    public Enumerator GetEnumerator() => new(this);

    /// <summary>Walks the elements in index order.</summary>
    public struct Enumerator
    {
        private readonly HandleArray<THandle> _array;
        private int _index;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal Enumerator(HandleArray<THandle> array)
        {
            _array = array;
            _index = -1;
        }

        /// <summary>The current element.</summary>
        public readonly THandle Current => _array.Unchecked(_index);

        /// <summary>Moves to the next element.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool MoveNext() => ++_index < _array.Length;
    }
}
