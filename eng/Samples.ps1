function Invoke-Demo([string[]]$Arguments) {
    if ($Arguments.Count -gt 1) { throw 'Usage: ./build.sh demo [file.svd]' }
    if ($Arguments.Count -eq 1) {
        $file = [IO.Path]::GetFullPath($Arguments[0], (Get-CallerFolder))
        if (-not (Test-Path -LiteralPath $file -PathType Leaf)) { throw "There is no file '$file'. Name an SVD file, or none for the built-in demo." }

        # Not -p:, which would split the path at a comma or semicolon.
        $env:SvdFile = [regex]::Replace($file, '[%$@;*?'']', { '%{0:X2}' -f [int][char]$args[0].Value })
    }

    Invoke-Pack -SdkOnly
    Start-Sample ($Arguments.Count -eq 1 ? 'reset-values' : 'demo') @()
}

function Invoke-Sample([string[]]$Arguments) {
    $samples = Get-ChildItem (Join-Path $Root samples) -Directory | ForEach-Object Name
    if ($Arguments.Count -eq 0 -or $Arguments[0] -notin $samples) { throw "Usage: ./build.sh run <sample> [args]. The samples are: $($samples -join ', ')." }

    Invoke-Pack -PortableTool
    Start-Sample $Arguments[0] @($Arguments | Select-Object -Skip 1)
}

function Start-Sample([string]$Name, [string[]]$Arguments) {
    $project = Join-Path $Root samples $Name "$Name.csproj"
    $output = Join-Path $Artifacts samples $Name
    if (-not (Select-Xml -LiteralPath $project -XPath '//SvdFirmware[.="true"]')) {
        Build-Sample $Name $output --output $output
        Start-InTerminal dotnet (@(Join-Path $output "$Name.dll") + $Arguments)
    }

    # QEMU has no Raspberry Pi chip.
    if (Select-Xml -LiteralPath $project -XPath '//SvdChip[starts-with(., "RP")]') {
        Write-Host "Building samples/$Name"
        Invoke-DotnetQuietly publish $project --output $output
        Write-Host "For a board, copy $(Join-Path $output "$Name.uf2") to its drive. This is the same program on the simulator:"
        Start-InTerminal dotnet (@('run', '--project', $project, '-p:SvdFirmware=false', '--') + $Arguments)
    }

    Build-Sample $Name (Join-Path $Root samples $Name bin Release) --configuration Release
    Start-InTerminal dotnet (@('run', '--project', $project, '--configuration', 'Release', '--no-build', '--') + $Arguments)
}

# The remaining arguments go to the build. A file from outside the checkout can change unseen, so it is always built.
function Build-Sample([string]$Name, [string]$Output) {
    $stamp = Join-Path $Artifacts "sample-$Name.stamp"
    $inputs = Get-SampleInputs $Name
    $built = [IO.File]::Exists($stamp) ? [IO.File]::ReadAllText($stamp) : ''
    if (-not $env:SvdFile -and $built -eq "$inputs $(Get-SampleOutputs $Name $Output)") { return }

    Write-Host "Building samples/$Name"
    Invoke-DotnetQuietly build (Join-Path $Root samples $Name "$Name.csproj") @args
    [IO.File]::WriteAllText($stamp, "$inputs $(Get-SampleOutputs $Name $Output)")
}

# Does not return. The call operator would take the terminal from the program.
function Start-InTerminal([string]$Program, [string[]]$Arguments) {
    $start = [Diagnostics.ProcessStartInfo]::new($Program, $Arguments)
    $start.WorkingDirectory = Get-CallerFolder
    $process = [Diagnostics.Process]::Start($start)
    $process.WaitForExit()
    exit $process.ExitCode
}
