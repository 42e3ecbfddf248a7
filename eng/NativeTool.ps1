function Test-NativeLinker {
    [bool](Get-Command clang, gcc -CommandType Application -ErrorAction Ignore)
}

# Replaces the portable tool package by one that picks native code on this kind of machine, and the portable tool on any other.
function Invoke-NativeToolPack {
    if (-not (Test-NativeLinker)) { return }
    $native = Join-Path $Artifacts native
    $packages = Join-Path $native feed
    $stamp = Join-Path $native tool.stamp
    $fingerprint = (Get-ChildItem (Join-Path $Artifacts bin/Svd.Tool/release) -File | Get-FileHash).Hash -join ''
    if (-not (Test-Path $stamp) -or (Get-Content $stamp) -ne $fingerprint) {
        Write-Host 'Compiling the tool to native code'
        $project = Join-Path $Root tasks/Svd.Tool
        $runtime = & dotnet msbuild $project '-getProperty:NETCoreSdkPortableRuntimeIdentifier'
        Remove-Item -Recurse -Force $packages, $stamp -ErrorAction Ignore
        try {
            foreach ($choice in @('--runtime', $runtime), @('--runtime', 'any'), @()) {
                Invoke-DotnetQuietly pack $project @choice "-p:NativeToolRuntime=$runtime" --artifacts-path $native --output $packages
            }
        }
        catch {
            Write-Warning 'Native code cannot be made here, so the tool is packed in its portable form only.'
            return
        }

        Set-Content $stamp $fingerprint
    }

    Copy-Item (Join-Path $packages *.nupkg) $Feed
}
