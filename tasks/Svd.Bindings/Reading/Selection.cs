using System.IO.Enumeration;

namespace Svd.Bindings;

/// <summary>Which names are wanted. The types that those need come along.</summary>
/// <param name="headers">With their patterns.</param>
/// <param name="dialect">Knows the toolchain's headers.</param>
/// <param name="files">Where the headers were found.</param>
internal sealed class Selection(HeaderSet headers, Dialect dialect, IEnumerable<string> files)
{
    // The toolchain spreads the names of one header over many.
    private readonly bool _wantsToolchains = files.Any(dialect.IsOfToolchain);
    private readonly HashSet<string> _seen = [];

    public bool Includes(string name, CXCursor declaration)
    {
        _seen.Add(name);
        bool isUsual = !dialect.IsOfToolchain(declaration.Place().File) || (_wantsToolchains && !name.StartsWith('_'));
        return headers.Headers.Any(header =>
                header.Allow.All(IsExclusion) ? isUsual : header.Allow.Any(pattern => Matches(pattern, name))
            ) && !Excludes(name);
    }

    public bool Excludes(string name) =>
        headers.Headers.Any(header => header.Allow.Any(pattern => IsExclusion(pattern) && Matches(pattern[1..], name)));

    /// <summary>Warns of each pattern that gives nothing, since that is a typo or needs a prototype.</summary>
    public void ReportIdlePatterns(BoundApi api, DiagnosticList diagnostics)
    {
        HashSet<string> bound = [.. api.Members.Select(member => member.CName), .. api.Types.Select(type => type.Name)];
        ILookup<string, Unbound> unbound = api
            .Unbound.Where(each => !bound.Contains(each.CName))
            .ToLookup(each => each.CName);
        foreach (Header header in headers.Headers)
        {
            foreach (string pattern in header.Allow.Where(pattern => !IsExclusion(pattern)))
            {
                string[] matches = [.. _seen.Where(name => Matches(pattern, name)).Order(StringComparer.Ordinal)];
                if (matches.All(unbound.Contains))
                {
                    string problem = matches is [var first, ..]
                        ? $"binds nothing: {first} {unbound[first].First().Reason}."
                        : $"matches nothing.{Suggestions.DidYouMean(pattern.Trim('*'), _seen)}";
                    diagnostics.Report(WarningCode.NotBound, header.Location, $"'{pattern}' in Allow {problem}");
                }
            }
        }
    }

    private static bool IsExclusion(string pattern) => pattern[0] == '!';

    private static bool Matches(string pattern, string name) =>
        FileSystemName.MatchesSimpleExpression(pattern, name, ignoreCase: false);
}
