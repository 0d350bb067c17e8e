#!/bin/sh
# Prints the C compiler's flags that match a Rust target.
case $1 in
thumbv6m-none-eabi) echo -mthumb -mcpu=cortex-m0 ;;
thumbv7em-none-eabi) echo -mthumb -mcpu=cortex-m4 -mfloat-abi=soft ;;
thumbv7em-none-eabihf) echo -mthumb -mcpu=cortex-m4 -mfloat-abi=hard -mfpu=fpv4-sp-d16 ;;
*) echo "no flags are known for $1" >&2 && exit 1 ;;
esac
