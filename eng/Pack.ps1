function Invoke-Pack([switch]$SdkOnly, [switch]$PortableTool) {
    [void][IO.Directory]::CreateDirectory($Feed)
    $extent = $SdkOnly ? 1 : $PortableTool ? 2 : 3
    $inputs = Get-PackInputs
    if (Test-Packed $extent $inputs) {
        Write-Host 'artifacts/feed is up to date'
        return
    }

    Write-Host 'Packing to artifacts/feed'
    $what = $SdkOnly ? (Join-Path $PSScriptRoot Sdk.slnf) : $Solution
    Invoke-DotnetQuietly pack $what --configuration Release
    if (-not $SdkOnly) {
        if (-not $PortableTool) { Invoke-NativeToolPack }
        Invoke-FamilyPack
        Remove-StalePackages
        Invoke-DotnetQuietly pack $DriverSolution --configuration Release
    }

    Remove-StalePackages
    Set-Packed $extent $inputs
}

# Compiling the register packages takes a while, so it is done only when a family or the tool has changed.
function Invoke-FamilyPack {
    $tool = Join-Path $Artifacts bin/Svd.Tool/release
    $code = Get-ChildItem $tool -Filter Svd.*.dll | Where-Object BaseName -NotIn Svd.Compiler, Svd.Bindings
    $inputs = @(Get-ChildItem (Join-Path $Root devices) -Recurse -File) + $code + (Get-Item (Join-Path $Root LICENSE))
    $fingerprint = { ($inputs + @(Get-ChildItem $Feed -Filter *.Devices.*) + @(Get-ChildItem $Feed -Filter *.Registers.*) | Get-FileHash).Hash -join '' }
    $stamp = Join-Path $Artifacts family.stamp
    if ((Test-Path $stamp) -and (Get-Content $stamp) -eq (& $fingerprint)) { return }

    foreach ($family in Get-ChildItem (Join-Path $Root 'devices/*/family.yaml')) {
        Invoke-Dotnet (Join-Path $tool Svd.Tool.dll) pack $family.DirectoryName --output $Feed
    }

    Set-Content $stamp (& $fingerprint)
}

function Invoke-Publish([string[]]$Arguments) {
    if ($Arguments.Count -ne 2 -or $Arguments[0] -ne '--source') {
        throw 'Usage: ./build.sh publish --source <folder or URL>'
    }

    $source = $Arguments[1]
    if ($source -notmatch '^https?://') { $source = [IO.Path]::GetFullPath($source, (Get-CallerFolder)) }

    Invoke-Pack
    & dotnet (Join-Path $Artifacts bin/Svd.Tool/release/Svd.Tool.dll) push $Feed --source $source
    exit $LASTEXITCODE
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
