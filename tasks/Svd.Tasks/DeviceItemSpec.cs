using Microsoft.Build.Framework;

namespace Svd.Tasks;

/// <summary>One <c>SvdDevice</c> item, read.</summary>
internal sealed class DeviceItemSpec
{
    public DeviceItemSpec(ITaskItem item, string projectFolder)
    {
        string path = item.GetMetadata("FullPath");
        Location = ProjectText.Find(item.GetMetadata("DefiningProjectFullPath"), Path.GetFileName(path), "<SvdDevice");
        Namespace = Metadata("Namespace");
        Source = new(path)
        {
            Peripherals = Metadata("Peripherals"),
            Patches = [.. (Metadata("Patch")?.Split(';', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries) ?? [])
                .Select(patch => Path.GetFullPath(patch.Replace('\\', '/'), projectFolder))],
            NamedAt = Location,
        };

        string? Metadata(string name) => item.GetMetadata(name).Trim() is { Length: > 0 } value ? value : null;
    }

    public DeviceSource Source { get; }

    public string? Namespace { get; }

    public SourceLocation Location { get; }
}
