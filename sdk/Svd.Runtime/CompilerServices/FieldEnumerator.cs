using System.Runtime.CompilerServices;

namespace Svd.CompilerServices;

/// <summary>For generated code: an array of fields in a register's value.</summary>
public interface IFieldArray<TField>
{
    /// <summary>The number of fields.</summary>
    int Length { get; }

    /// <summary>The field at <paramref name="index"/>, with no bounds check.</summary>
    TField Unchecked(int index);
}

/// <summary>For generated code: walks an array of fields in index order.</summary>
public struct FieldEnumerator<TArray, TField>(TArray array)
    where TArray : struct, IFieldArray<TField>
{
    private readonly TArray _array = array;
    private int _index = -1;

    /// <summary>The current field.</summary>
    public readonly TField Current => _array.Unchecked(_index);

    /// <summary>Moves to the next field.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext() => ++_index < _array.Length;
}
