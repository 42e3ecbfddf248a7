function Invoke-Pack([switch]$SdkOnly) {
    Write-Host 'Packing to artifacts/feed'
    New-Item -ItemType Directory -Force $Feed | Out-Null
    $what = $SdkOnly ? (Join-Path $PSScriptRoot Sdk.slnf) : $Solution
    Invoke-DotnetQuietly pack $what --configuration Release
    Remove-StalePackages
}

# NuGet keeps a version for good, so samples and tests restore into artifacts/packages, and a repacked one is dropped from there.
function Remove-StalePackages {
    foreach ($cached in Get-ChildItem (Join-Path $Artifacts 'packages/svd.*/*/*.nupkg') -ErrorAction Ignore) {
        $packed = Get-ChildItem $Feed -Filter *.nupkg | Where-Object Name -EQ $cached.Name
        if (-not $packed -or (Get-FileHash -LiteralPath $packed.FullName).Hash -ne (Get-FileHash -LiteralPath $cached.FullName).Hash) {
            Remove-Item -Recurse -Force -LiteralPath $cached.DirectoryName
        }
    }
}
