format: 1
name: Rp
prefix: Svd
authors: The Svd.Sdk contributors
description: Names, addresses and bit positions follow Raspberry Pi's pico-sdk and the SVD file of rp-rs/rp235x-pac.
license: MIT
license_file: ../../LICENSE
include: [../cortex-m]
