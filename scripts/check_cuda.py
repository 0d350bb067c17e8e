"""Compiles the headers for devices with NVRTC, from PyPI's nvidia-cuda-nvrtc-cu12. No GPU runs the result.

It reads the PTX instead: neither contraction nor fast math may change the number of any kind of operation.
"""

import ctypes
import re
import sysconfig
from collections import Counter
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
ARITHMETIC = re.compile(r"\b((?:add|sub|mul|fma|mad|div|sqrt|rsqrt|rcp)[.\w]*\.f(?:32|64))\b")
NVRTC = ctypes.CDLL(str(next(Path(sysconfig.get_path("purelib")).glob("nvidia/cuda_nvrtc/lib/libnvrtc.so.*"))))


def text_of(program: ctypes.c_void_p, what: str) -> str:
    size = ctypes.c_size_t()
    getattr(NVRTC, f"nvrtcGet{what}Size")(program, ctypes.byref(size))
    text = ctypes.create_string_buffer(size.value)
    getattr(NVRTC, f"nvrtcGet{what}")(program, text)
    return text.value.decode()


def operations(source: str, *flags: str) -> Counter[str]:
    """How often each floating-point instruction is in the PTX. A warning is an error."""
    program = ctypes.c_void_p()
    NVRTC.nvrtcCreateProgram(ctypes.byref(program), source.encode(), b"kernel.cu", 0, None, None)
    options = [f"-I{ROOT / 'include'}", f"-I{ROOT / 'c_tests'}", "--gpu-architecture=sm_80", *flags]
    status = NVRTC.nvrtcCompileProgram(program, len(options), (ctypes.c_char_p * len(options))(*map(str.encode, options)))
    if (log := text_of(program, "ProgramLog")) or status:
        raise SystemExit(f"NVRTC gives status {status} with {flags}:\n{log}")
    # Fast math flushes subnormals, as the header says. Without contraction every operation names its rounding.
    return Counter(re.sub(r"\.(ftz|rn)", "", name) for name in ARITHMETIC.findall(text_of(program, "PTX")))


def depends_on_flags(source: str) -> bool:
    unfused = operations(source, "--fmad=false")
    return operations(source) != unfused or operations(source, "--use_fast_math") != unfused


def main() -> None:
    kernel = (ROOT / "c_tests" / "element_kernel.cl").read_text()
    control = 'extern "C" __global__ void plain(float *x) { x[0] = x[1] * x[2] + x[3]; }'
    if not depends_on_flags(control):
        raise SystemExit("the check does not notice that plain arithmetic is fused")
    if depends_on_flags(kernel):
        raise SystemExit("the kernel's arithmetic depends on NVRTC's flags")
    print(f"NVRTC compiles the headers, to the same {operations(kernel).total()} operations under every flag")


if __name__ == "__main__":
    main()
