using System.Text;

namespace Svd.Tool;

/// <summary>The MSBuild files in a family's packages. Svd.Runtime.targets acts on <c>_SvdFamilyPackage</c>.</summary>
internal static class PackageTargets
{
    public static byte[] OfRegisters(string fileName) => Project(fileName, "");

    /// <summary>A props file. It comes before the project's items, so that those can add a patch to this one.</summary>
    public static byte[] ItemFor(string device) => Bytes($"<Project>\n{Item(device)}</Project>\n");

    // A plain project may use a library that has the package, so only a direct reference is an error there.
    public static byte[] OfChip(string id, string fileName, string? device)
    {
        string target = $"_SvdRequireSdk_{Identifiers.Member(id)}";
        string line = $"&lt;Sdk Name=&quot;Svd.Sdk&quot; Version=&quot;{PackageIdentity.ToolVersion}&quot; /&gt;";
        return Project(
            fileName,
            $"""
            {(
                device is null ? "" : Item(device)
            )}  <Target Name="{target}" BeforeTargets="BeforeBuild" Condition="'$(UsingSvdSdk)' != 'true'">
                <Error Code="SVD0308" File="$(MSBuildProjectFullPath)"
                       Condition="'%(PackageReference.Identity)' == '{id}'"
                       Text="{id} gives no code without Svd.Sdk. Add {line} below the project's first line." />
              </Target>

            """
        );
    }

    private static string Item(string device) =>
        $"""
              <ItemGroup Condition="'$(UsingSvdSdk)' == 'true'">
                <SvdDevice Include="$(MSBuildThisFileDirectory)../{device}" Visible="false" />
              </ItemGroup>

            """;

    private static byte[] Bytes(string text) => Encoding.UTF8.GetBytes(text.ReplaceLineEndings("\n"));

    private static byte[] Project(string fileName, string more) =>
        Bytes(
            $"""
            <Project>
              <ItemGroup>
                <_SvdFamilyPackage Include="$(MSBuildThisFileDirectory)../.nupkg.metadata" PackageFile="{fileName}" />
              </ItemGroup>
            {more}</Project>

            """
        );
}
