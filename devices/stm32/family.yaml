format: 1
name: Stm32
prefix: Svd
authors: The Svd.Sdk contributors
description: Names, addresses and bit positions follow the stm32-data and stm32-rs projects and ST's SVD files.
license: MIT
license_file: ../../LICENSE
include: [../cortex-m]
