using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;

namespace Svd.Simulation;

/// <summary>
/// Finds which of the registers of one address and width a handle stands for. It goes by what the handle's type shows,
/// so it also serves code that an earlier release generated.
/// </summary>
internal sealed class ViewChooser(Site[] views)
{
    private readonly ConcurrentDictionary<Type, Site> _chosen = [];

    public Site Of(Type handle) =>
        _chosen.GetOrAdd(handle, static (key, all) => all.OrderByDescending(view => Fit(view, key)).First(), views);

    /// <summary>The evidence for a view, strongest first.</summary>
    private static (bool Fields, bool Access, int Name, int Peripheral) Fit(Site view, Type handle)
    {
        Type value = handle.GenericTypeArguments[0];
        string[] path = [.. view.Name.Split('.').Select(step => step.Split('[')[0])];
        return (
            HasFieldsOf(view.Shape, value),
            HasAccessOf(view.Shape.Behaviour, handle),
            value.IsPrimitive ? 0 : NameFit(path[1..], value.Name),
            PeripheralFit(path[0], value.DeclaringType?.Name)
        );
    }

    // Digits are left out, because one member stands for all fields of an array.
    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "A value's ToString keeps these members.")]
    private static bool HasFieldsOf(RegisterShape view, Type value)
    {
        const BindingFlags flags = BindingFlags.Public | BindingFlags.Instance;
        IEnumerable<string> members = value
            .GetProperties(flags)
            .Where(property => property.CanRead && property.Name != "Bits")
            .Select(property => property.Name)
            .Concat(value.GetFields(flags).Select(array => array.Name));
        return members.Select(Letters).ToHashSet().SetEquals(view.Fields.Select(field => Letters(field.Name)));
    }

    private static bool HasAccessOf(Behaviour view, Type handle)
    {
        Type kind = handle.GetGenericTypeDefinition();
        bool isReadOnly = kind == typeof(ReadOnlyRegister<>) || kind == typeof(RawReadOnlyRegister<>);
        bool isWriteOnly = kind == typeof(WriteOnlyRegister<>) || kind == typeof(RawWriteOnlyRegister<>);
        return view.CanWrite != isReadOnly && view.CanRead != isWriteOnly;
    }

    /// <summary>A value has its register's name, after its clusters' where that is needed, or after a prefix.</summary>
    private static int NameFit(string[] path, string valueName)
    {
        const int exact = int.MaxValue;
        string[] spellings = [path[^1], string.Concat(path)];
        string[] names = [valueName, WithoutSuffix(valueName, "Value")];
        return names.Max(name => spellings.Max(spelling => FitOf(name, spelling)));

        // Of BAUD and BAUD_FRACTIONAL, the longer explains more of a name that holds both.
        static int FitOf(string name, string spelling) =>
            LettersAndDigits(name) == LettersAndDigits(spelling) ? exact
            : Letters(name) == Letters(spelling) ? exact - 1
            : Letters(name).Contains(Letters(spelling), StringComparison.Ordinal) ? Letters(spelling).Length
            : 0;
    }

    /// <summary>The class around a value has its peripheral's name, mostly without the number or last letter.</summary>
    private static int PeripheralFit(string peripheral, string? className)
    {
        if (className is null)
        {
            return 0;
        }

        string stem = WithoutSuffix(className, "Type");
        return LettersAndDigits(peripheral) == LettersAndDigits(stem) ? 3
            : Letters(peripheral) == Letters(stem) ? 2
            : Letters(peripheral).StartsWith(Letters(stem), StringComparison.Ordinal) ? 1
            : 0;
    }

    private static string WithoutSuffix(string name, string suffix) =>
        name.EndsWith(suffix, StringComparison.Ordinal) ? name[..^suffix.Length] : name;

    private static string Letters(string name) => string.Concat(name.Where(char.IsAsciiLetter)).ToUpperInvariant();

    private static string LettersAndDigits(string name) =>
        string.Concat(name.Where(char.IsAsciiLetterOrDigit)).ToUpperInvariant();
}
