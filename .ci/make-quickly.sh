#!/usr/bin/env bash
# Usage: make-quickly.sh ARGUMENT...
# Runs make with the command unoptimised, which saves minutes: `make test` has tested an optimised one.
# The C library's profile inherits from the command's, so it is set back to what is shipped.
CARGO_PROFILE_RELEASE_OPT_LEVEL=0 CARGO_PROFILE_CAPI_OPT_LEVEL=3 exec make "$@"
