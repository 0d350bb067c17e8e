"""NVRTC and hipRTC, which compile a kernel without a GPU. Their calls differ only in a prefix."""

import ctypes
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
KERNEL = ROOT / "c_tests" / "element_kernel.cl"
INCLUDES = [f"-I{ROOT / 'include'}", f"-I{ROOT / 'c_tests'}"]


class RunTimeCompiler:
    def __init__(self, library: Path, prefix: str) -> None:
        self.library, self.prefix = ctypes.CDLL(str(library)), prefix

    def call(self, name: str, *arguments: object) -> int:
        return int(getattr(self.library, self.prefix + name)(*arguments))

    def output(self, program: ctypes.c_void_p, what: str) -> bytes:
        size = ctypes.c_size_t()
        self.call(f"Get{what}Size", program, ctypes.byref(size))
        content = ctypes.create_string_buffer(size.value + 1)
        self.call(f"Get{what}", program, content)
        return content.raw.rstrip(b"\0")

    def compile(self, source: str, flags: list[str], what: str) -> bytes:
        """The product that the library calls `what`. A warning is an error."""
        program = ctypes.c_void_p()
        self.call("CreateProgram", ctypes.byref(program), source.encode(), b"kernel", 0, None, None)
        options = [option.encode() for option in INCLUDES + flags]
        status = self.call("CompileProgram", program, len(options), (ctypes.c_char_p * len(options))(*options))
        if (log := self.output(program, "ProgramLog")) or status:
            raise SystemExit(f"{self.prefix} gives status {status} with {flags}:\n{log.decode()}")
        return self.output(program, what)
