namespace System.Runtime;

/// <summary>Makes ILCompiler call a symbol directly. It knows the attribute by name.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class RuntimeImportAttribute(string library, string entry) : Attribute
{
    public string Library => library;

    public string Entry => entry;
}
