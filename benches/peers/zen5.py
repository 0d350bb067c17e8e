"""What a run of x86-64 instructions, in Intel's syntax, must cost on Zen 5. No cache miss or branch miss is counted."""

import collections
import functools
import heapq
import itertools
import math
import re
from collections.abc import Iterator

# The vector pipes that can run an instruction, and its latency, from timing instructions alone and in pairs.
# The first match counts. Loads and plain moves need no pipe.
VECTOR = [
    (r"vzeroupper|vmov(?!.*{k|s[hl]dup|ddup)|vp?broadcast.*PTR|vextract.*PTR", "", 0),
    (r"vfn?m", "01", 4),
    (r"vmul|vpmul", "01", 3),
    (r"vp?blendv", "01", 2),
    (r"vdiv", "1", 13),
    (r"vsqrt", "1", 20),
    (r"vcvt", "23", 3),
    (r"vadd|vsub|vmin|vmax|vps[lr][la]|vpro[lr]", "23", 2),
    (r"vperm|vpmov|valign|vinsert|vextract|vp?broadcast|vshuf[if]|vpcompress", "12", 5),
    (r"vcmp|vp?test|vpcmp\w+ k", "03", 4),
    (r"vpcmpgtq|vpm(in|ax)[su]q", "03", 2),
    (r"v", "0123", 2),
]
# The integer pipes that can multiply.
MULTIPLIERS = "abc"
DIVIDER_CYCLES = {"vdiv": 4.0, "vsqrt": 7.5}
# Two of the three vector schedulers, of 38 entries each, feed the arithmetic pipes.
DISPATCH_WIDTH, REORDER_BUFFER, VECTOR_SCHEDULER, INTEGER_SCHEDULER = 8, 448, 76, 88


@functools.cache
def timing(instruction: str) -> tuple[str, int]:
    """The pipes, digits for vector ones and letters for integer ones, and the latency."""
    if instruction.startswith("v"):
        return next((pipes, latency) for pattern, pipes, latency in VECTOR if re.match(pattern, instruction))
    if re.match("i?mul", instruction):
        return MULTIPLIERS, 3 if instruction.startswith("imul") else 4
    return ("", 0) if re.match("mov|j|nop|push|pop|call|ret|k", instruction) else ("abcdef", 1)


def demands(instruction: str) -> Iterator[tuple[str, float]]:
    """The cycles that an instruction takes from each unit but the pipes."""
    mnemonic, _, operands = instruction.partition(" ")
    if not mnemonic.startswith("j"):
        yield "dispatch", (2 if mnemonic in ("mul", "mulx") else 1) / DISPATCH_WIDTH
    if mnemonic in ("mul", "mulx"):
        yield "multipliers", 2 / 3
    if mnemonic.startswith("v"):
        yield "vector renaming", 1 / 6
        yield from (("divider", cycles) for name, cycles in DIVIDER_CYCLES.items() if mnemonic.startswith(name))
        if "PTR" in operands.split(",")[0]:
            yield "stores", 1 if "ZMMWORD" in operands else 1 / 2
        elif "PTR" in operands or "BCST" in operands:
            yield "loads", 1 / 2


def throughput_limit(instructions: list[str]) -> float:
    """The load on the busiest unit or set of pipes, as if no instruction waited for another."""
    units: dict[str, float] = collections.defaultdict(float)
    for unit, cycles in itertools.chain.from_iterable(map(demands, instructions)):
        units[unit] += cycles
    load = collections.Counter(pipes for pipes, _ in map(timing, instructions) if pipes)
    sets = [MULTIPLIERS, "abcdef", *(pipes for size in range(1, 5) for pipes in itertools.combinations("0123", size))]
    confined = (sum(count for used, count in load.items() if set(used) <= set(pipes)) / len(pipes) for pipes in sets)
    return max(*units.values(), *confined)


@functools.cache
def registers(instruction: str) -> tuple[list[str], list[str]]:
    """Those read and those written, with one name for every width of a register."""

    def names(text: str) -> list[str]:
        return ["".join(name) for name in re.findall(r"\b(?:[xyz](mm\d+)|(k\d)|(r\d+)[dwb]?|[re]([a-d]x|[sd]i|[sb]p))\b", text)]

    mnemonic, _, operands = instruction.partition(" ")
    first, _, rest = operands.partition(",")
    if "PTR" in first or not names(first) or re.match("cmp|test|kortest|vp?test$|push|j|call", mnemonic):
        return names(operands), []
    if mnemonic == "mul":
        return ["ax", *names(first)], ["ax", "dx"]
    if mnemonic == "mulx":
        return ["dx", *names(rest)[1:]], [*names(first), names(rest)[0]]
    merges = "{k" in first and "{z}" not in first and not re.match("vp?blendm|vp?cmp|vptest", mnemonic)
    updates = merges or re.match("vfn?m|vpternlog|vperm[it]2|(?!v|mov|lea|k|pop|rorx|s[ah][lr]x)", mnemonic)
    cleared = "xor" in mnemonic and len(set(names(operands))) == 1 and "PTR" not in rest
    return [] if cleared else names(first)[0 if updates else 1 :] + names(rest), names(first)[:1]


def scheduled_cycles(instructions: list[str]) -> float:
    """The cycles when each instruction also waits for its registers and for room in the core's queues.

    It then takes the first pipe to come free. This is an estimate, not a bound.
    """
    ready: dict[str, float] = collections.defaultdict(float)
    free: dict[str, float] = collections.defaultdict(float)
    busy: set[tuple[int, str]] = set()
    waiting: dict[bool, list[float]] = {True: [], False: []}
    retired = collections.deque([0.0] * REORDER_BUFFER, REORDER_BUFFER)
    dispatched = 0.0
    for instruction in instructions:
        (pipes, latency), (read, written) = timing(instruction), registers(instruction)
        needs = dict(demands(instruction))
        dispatched = max(dispatched + needs.get("dispatch", 0), retired[0])
        if "vector renaming" in needs:
            dispatched = max(dispatched, free["vector renaming"] - 1)
            free["vector renaming"] = max(free["vector renaming"], dispatched) + needs["vector renaming"]
        queue = waiting[pipes.isdigit()]
        if pipes and len(queue) == (VECTOR_SCHEDULER if pipes.isdigit() else INTEGER_SCHEDULER):
            dispatched = max(dispatched, heapq.heappop(queue))
        start = max([dispatched, *(ready[name] for name in read)])
        if "divider" in needs:
            start = max(start, free["divider"])
            free["divider"] = start + needs["divider"]
        if pipes:
            slots = ((cycle, pipe) for cycle in itertools.count(math.ceil(start)) for pipe in pipes)
            slot = next(slot for slot in slots if slot not in busy)
            busy.add(slot)
            start = slot[0]
            heapq.heappush(queue, start)
        ready.update(dict.fromkeys(written, start + latency))
        retired.append(max(retired[-1], start + latency))
    return max(retired[-1], throughput_limit(instructions))
