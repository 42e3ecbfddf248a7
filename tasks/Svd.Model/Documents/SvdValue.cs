namespace Svd.Model;

/// <summary>A simple element such as <c>&lt;size&gt;32&lt;/size&gt;</c>, as the file spells it.</summary>
internal sealed record SvdValue(string Tag, string Text, SourceLocation Location);

internal sealed record SvdAttribute(string Prefix, string Name, string Namespace, string Value);
