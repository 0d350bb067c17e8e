"""The least that a run of x86-64 instructions can cost on Zen 4, by count alone."""

from zen5 import MULTIPLIERS, timing

VECTOR_PIPES = INTEGER_PIPES = 4


def throughput_limit(instructions: list[str]) -> float:
    """As if any pipe could run any operation of its kind. The pipes have 256 bits, and there is one scalar multiplier."""
    # The same instructions need a pipe as on Zen 5.
    piped = [(instruction, timing(instruction)[0]) for instruction in instructions]
    vector = sum(2 if "zmm" in instruction else 1 for instruction, pipes in piped if pipes.isdigit())
    integer = sum(pipes.isalpha() for _, pipes in piped)
    multiplications = sum(pipes == MULTIPLIERS for _, pipes in piped)
    return max(vector / VECTOR_PIPES, integer / INTEGER_PIPES, multiplications)
