# Lets packing, and the build of a sample, be skipped when they would write what is there already.

$PackStamp = Join-Path $Artifacts pack.stamp

# Sizes and dates, compared for equality, so that a file which an older one replaces counts too.
function Get-Listing([IO.FileInfo[]]$Files) {
    $lines = foreach ($file in $Files) { "$($file.FullName) $($file.Length) $($file.LastWriteTimeUtc.Ticks)" }
    $bytes = [Text.Encoding]::UTF8.GetBytes("$([Environment]::Version) $lines")
    [Convert]::ToHexString([Security.Cryptography.SHA256]::HashData($bytes))
}

function Get-PackInputs {
    $below = foreach ($folder in 'sdk', 'tasks', 'drivers', 'devices', 'schemas', 'eng') {
        [IO.DirectoryInfo]::new((Join-Path $Root $folder)).GetFiles('*', 'AllDirectories')
    }
    Get-Listing ([IO.DirectoryInfo]::new($Root).GetFiles() + $below + [IO.FileInfo]::new("$Root/samples/demo/demo.svd"))
}

function Get-PackState([string]$Inputs) {
    "$Inputs $(Get-Listing ([IO.DirectoryInfo]::new($Feed).GetFiles('*.nupkg')))"
}

# A higher extent includes the lower ones.
function Test-Packed([int]$Extent, [string]$Inputs) {
    if (-not [IO.File]::Exists($PackStamp) -or -not [IO.Directory]::Exists((Join-Path $Artifacts bin))) { return $false }
    $packedExtent, $state = [IO.File]::ReadAllLines($PackStamp)
    $state -eq (Get-PackState $Inputs) -and [int]$packedExtent -ge $Extent
}

function Set-Packed([int]$Extent, [string]$Inputs) {
    [IO.File]::WriteAllLines($PackStamp, [string[]]@($Extent, (Get-PackState $Inputs)))
}

# What a sample is built from, and what that gave. Running firmware links it anew, so its image does not count.
function Get-SampleState([string]$Name, [string]$Output) {
    $samples = [IO.DirectoryInfo]::new((Join-Path $Root samples))
    $files = foreach ($folder in "$samples/$Name", $Output) {
        if ([IO.Directory]::Exists($folder)) { [IO.DirectoryInfo]::new($folder).GetFiles('*', 'AllDirectories') }
    }
    $own = $files.Where({ $_.FullName -notmatch '[\\/]obj[\\/]' -or $_.Extension -in '.dll', '.props' })
    $settings = (Get-ChildItem env:Svd*).Where({ $_.Name -ne 'SVD_CALLER_FOLDER' }).ForEach({ "$($_.Name)=$($_.Value)" })
    "$([IO.File]::ReadAllText($PackStamp)) $settings $(Get-Listing ($samples.GetFiles() + $own))"
}
