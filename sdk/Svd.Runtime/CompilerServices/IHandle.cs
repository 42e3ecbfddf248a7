namespace Svd.CompilerServices;

/// <summary>For generated code: a block or register that can be an array's element.</summary>
public interface IHandle<TSelf>
    where TSelf : struct, IHandle<TSelf>
{
    /// <summary>The handle's address.</summary>
    nuint Address { get; }

    /// <summary>The same handle at another address.</summary>
    TSelf At(nuint address);
}
