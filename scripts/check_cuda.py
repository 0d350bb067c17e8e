"""Usage: check_cuda.py [NVCC [FLAG...]]

Compiles the headers for devices with that nvcc, or else with NVRTC from PyPI's nvidia-cuda-nvrtc-cu12. No GPU runs the
result, so this reads the PTX. Neither contraction nor fast math may change the number of any kind of operation, or make
one flush a subnormal number to zero.
"""

import re
import subprocess
import sys
import sysconfig
from collections import Counter
from pathlib import Path

from run_time_compiler import INCLUDES, KERNEL, RunTimeCompiler

ARITHMETIC = re.compile(r"\b((?:add|sub|mul|fma|mad|div|sqrt|rsqrt|rcp)[.\w]*\.f(?:32|64))\b")
# The only instructions that may flush, known by their constants.
HARMLESS_FLUSHES = re.compile(
    r"mul\.ftz\.f32 .*0f33800000;"  # A whole number times 2^-24, where no subnormal number goes in or comes out.
    r"|add\.ftz\.f32 .*0f3F800000;"  # The test kernel's own `+ 1`, which is not the header's.
)


def ptx(source: str, *flags: str) -> str:
    if nvcc := sys.argv[1:]:
        command = [*nvcc, *INCLUDES, *flags, "-arch=sm_80", "-ptx", "-x", "cu", "-", "-o", "-"]
        return subprocess.run(command, input=source, stdout=subprocess.PIPE, text=True, check=True).stdout
    library = next(Path(sysconfig.get_path("purelib")).glob("nvidia/cuda_nvrtc/lib/libnvrtc.so.*"))
    return RunTimeCompiler(library, "nvrtc").compile(source, ["--gpu-architecture=sm_80", *flags], "PTX").decode()


def operations(code: str) -> Counter[str]:
    """How often each is in the PTX. Without contraction every operation names its rounding, and `faults` looks at flushing."""
    return Counter(re.sub(r"\.(ftz|rn)", "", name) for name in ARITHMETIC.findall(code))


def changes(before: str, after: str) -> Counter[str]:
    return (operations(before) - operations(after)) + (operations(after) - operations(before))


def faults(source: str) -> dict[str, object]:
    unfused, usual, fast = ptx(source, "--fmad=false"), ptx(source), ptx(source, "--use_fast_math")
    if not operations(unfused):
        raise SystemExit("the PTX has no arithmetic")
    found: dict[str, object] = {
        "contraction changes": changes(unfused, usual),
        "fast math changes": changes(unfused, fast),
        "fast math flushes": [line.strip() for line in fast.splitlines() if ".ftz" in line and not HARMLESS_FLUSHES.search(line)],
    }
    return {fault: instructions for fault, instructions in found.items() if instructions}


def main() -> None:
    control = 'extern "C" __global__ void plain(float *x) { x[0] = x[1] * x[2] + x[3]; }'
    if len(faults(control)) != 3:
        raise SystemExit("the check does not notice that plain arithmetic is fused and flushed")
    if found := faults(KERNEL.read_text()):
        raise SystemExit(f"the kernel's arithmetic depends on the flags: {found}")
    compiler = "nvcc" if sys.argv[1:] else "NVRTC"
    print(f"{compiler} compiles the headers to the same operations under every flag, and none loses a subnormal")


if __name__ == "__main__":
    main()
