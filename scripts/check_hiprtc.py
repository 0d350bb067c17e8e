"""Usage: check_hiprtc.py LIBHIPRTC

Compiles the headers for devices with AMD's hipRTC, which has no standard headers. No GPU runs the result.
"""

import sys
from pathlib import Path

from run_time_compiler import KERNEL, RunTimeCompiler

if __name__ == "__main__":
    code = RunTimeCompiler(Path(sys.argv[1]), "hiprtc").compile(KERNEL.read_text(), ["--offload-arch=gfx90a"], "Code")
    if b"draw.kd" not in code:
        raise SystemExit("hipRTC's code object lacks the kernel")
    print("hipRTC compiles the headers")
