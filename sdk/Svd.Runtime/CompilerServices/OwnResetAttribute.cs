namespace Svd.CompilerServices;

/// <summary>
/// For generated code: a register below this property resets to another value than its type. The analyzer reads it.
/// </summary>
/// <param name="path">From the property to the register, such as <c>CH[1].CCR</c> or <c>[1]</c>.</param>
/// <param name="own">The register's reset value.</param>
/// <param name="shared">The type's.</param>
/// <param name="fields">The fields that a new value has wrong, with spaces between them.</param>
[AttributeUsage(AttributeTargets.Property, AllowMultiple = true)]
public sealed class OwnResetAttribute(string path, ulong own, ulong shared, string fields) : Attribute
{
    /// <summary>From the property to the register.</summary>
    public string Path => path;

    /// <summary>The register's reset value.</summary>
    public ulong Own => own;

    /// <summary>The type's reset value.</summary>
    public ulong Shared => shared;

    /// <summary>The fields that a new value has wrong.</summary>
    public string Fields => fields;
}
