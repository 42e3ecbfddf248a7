namespace Svd.Bindings;

/// <summary>Says what is bound, and what is not and why.</summary>
internal static class UnboundList
{
    public static string FileName(BoundApi api) => $"{api.Namespace}.unbound.txt";

    public static GeneratedFile Emit(BoundApi api) => new(FileName(api), string.Concat(LinesOf(api)));

    public static string Summarise(BoundApi api) =>
        $"{api.Namespace}: bound functions {api.Members.OfType<Function>().Count()}, "
        + $"constants {api.Members.OfType<Constant>().Count()}, "
        + $"variables {api.Members.OfType<Variable>().Count()}, "
        + $"types {api.Types.Count}; not bound or not wholly {LinesOf(api).Count()}";

    private static IEnumerable<string> LinesOf(BoundApi api) =>
        api
            .Unbound.Select(each => $"{PlainText.Collapse($"{each.CName} {each.Reason}.{PlaceOf(each.Location)}")}\n")
            .Distinct()
            .Order(StringComparer.Ordinal);

    private static string PlaceOf(SourceLocation location) =>
        location.File is null ? "" : $" [{Path.GetFileName(location.File)}:{location.Line}]";
}
