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
    Write-Host "Building samples/$Name"
    $project = Join-Path $Root samples $Name "$Name.csproj"
    $output = Join-Path $Artifacts samples $Name
    if (-not (Select-Xml -LiteralPath $project -XPath '//SvdFirmware[.="true"]')) {
        Invoke-DotnetQuietly build $project --output $output
        Start-InTerminal dotnet (@(Join-Path $output "$Name.dll") + $Arguments)
    }

    if (-not (Get-Command qemu-system-arm -ErrorAction Ignore)) { throw 'Firmware samples run on qemu-system-arm, which is not on PATH. Install QEMU (Debian: apt install qemu-system-arm).' }

    # Semihosting lets the end of the program end the emulator, with its exit code.
    Invoke-DotnetQuietly publish $project --output $output '-p:SvdSemihosting=true'
    $image = Join-Path $output "$Name.elf"
    Write-Host "$((Get-Item (Join-Path $output "$Name.bin")).Length) bytes of flash, on QEMU's netduinoplus2"
    $own = @(Select-Xml -LiteralPath $project -XPath '//QemuArguments' | ForEach-Object { -split $_.Node.InnerText })
    $board = @(-split '-M netduinoplus2 -display none -monitor none -serial stdio -semihosting -kernel') + $image + $own + $Arguments
    if ([Console]::IsInputRedirected) { Start-WithPipedInput $board }
    Start-InTerminal qemu-system-arm $board
}

# Does not return. QEMU drops what comes before the USART is on, so input is held back until the firmware has printed something.
function Start-WithPipedInput([string[]]$Arguments) {
    $start = [Diagnostics.ProcessStartInfo]::new('qemu-system-arm', $Arguments)
    $start.WorkingDirectory = Get-CallerFolder
    $start.RedirectStandardInput = $start.RedirectStandardOutput = $true
    $qemu = [Diagnostics.Process]::Start($start)
    $output = [Console]::OpenStandardOutput()
    $buffer = [byte[]]::new(4096)
    $firstByte = [byte[]]::new(1)
    $peek = $feed = $null
    try {
        while ($true) {
            $read = $qemu.StandardOutput.BaseStream.ReadAsync($buffer, 0, $buffer.Length)
            do {
                $hasFed = $feed -and $feed.IsCompleted
                if (-not $feed -and $peek -and $peek.IsCompleted -and $peek.Result -gt 0) {
                    $qemu.StandardInput.BaseStream.Write($firstByte, 0, 1)
                    $feed = [Console]::OpenStandardInput().CopyToAsync($qemu.StandardInput.BaseStream)
                }

                # Firmware that has had all of its input and has gone quiet would wait for good.
                if (-not $read.Wait($hasFed ? 2000 : 50) -and $hasFed) { exit 0 }
            } until ($read.IsCompleted)
            if ($read.Result -eq 0) { break }
            $output.Write($buffer, 0, $read.Result)
            $peek ??= [Console]::OpenStandardInput().ReadAsync($firstByte, 0, 1)
        }

        $qemu.WaitForExit()
        exit $qemu.ExitCode
    }
    finally {
        $qemu.Kill()
    }
}

# Does not return. The call operator would take the terminal from the program.
function Start-InTerminal([string]$Program, [string[]]$Arguments) {
    $start = [Diagnostics.ProcessStartInfo]::new($Program, $Arguments)
    $start.WorkingDirectory = Get-CallerFolder
    $process = [Diagnostics.Process]::Start($start)
    $process.WaitForExit()
    exit $process.ExitCode
}
