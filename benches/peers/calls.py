"""The calls that simulations make, through the C++ members, against Boost.Random and libstdc++."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from timing import ROUNDS, Run, best_nanoseconds, figure, heading, line, native

VALUES = 4096
LIBRARIES = {"boost": "Boost", "std": "libstdc++"}
TUNED = {"tuned": "own samplers"}


@dataclass
class Call:
    title: str
    ours: str
    target: str
    # The peers' case, if it has another name than ours, and their libraries.
    theirs: str = ""
    peers: dict[str, str] | None = None
    n: int = VALUES
    rounds: int = ROUNDS


def calls() -> Iterator[Call]:
    yield Call("fill Poisson(0.3)", "poisson-0.3", "4x")
    yield Call("fill Poisson(4)", "poisson-4", "8x")
    yield Call("fill binomial(20, 0.3)", "binomial-20", "8x")
    yield Call("fill beta(2, 5)", "beta", "6x", peers={"boost": "Boost"})
    yield Call("fill beta(2, 5), against two gammas", "beta", "", peers={"std": "libstdc++"})
    yield Call("fill Student t(5)", "student-t", "4x")
    yield Call("shuffle of 4096", "shuffle", "1.3x", peers={"std": "libstdc++"})
    yield Call("one `f64()`", "one-f64", "1x")
    for name, signature in ("below", "below(n)"), ("uniform", "uniform(a, b)"), ("bernoulli", "bernoulli(p)"):
        # GCC may lay out libstdc++'s loop for integers badly, so the same method written out runs beside it.
        peers = LIBRARIES | TUNED if name == "below" else LIBRARIES
        yield Call(f"one `{signature}`", f"one-{name}", "1x", peers=peers)
        yield Call(f"one `{signature}`, varying", f"varying-{name}", "1x", peers=peers)
    yield Call("one `uniform(a, b)`, against a bare formula", "one-uniform", "", peers=TUNED)
    yield Call("one normal, varying sd", "varying-normal", "1.5x")
    yield Call("one exponential, varying rate", "varying-exponential", "1.2x")
    yield Call("one gamma, varying shape", "varying-gamma", "1.5x")
    yield Call("one Poisson, varying mean", "varying-poisson", "1.3x")
    yield Call("one binomial(500, varying p)", "varying-binomial", "1.3x")
    yield Call("Philox `seek`, then four draws", "seek-and-four", "0.12x", peers={"std": "Random123"})
    yield Call("`mt19937(seed)` and one draw", "seed-and-one", "1x", peers={"std": "libstdc++"}, n=64)
    yield Call("`mt19937::discard(10)`", "discard", "0.8x", peers={"std": "libstdc++"})
    constant = {"normal": "normal", "exponential": "exponential", "gamma": "gamma(2.5)"}
    constant |= {"poisson-4": "Poisson(4)", "poisson-50": "Poisson(50)"}
    for kind, target in ("prepared", ""), ("pool", "3x"):
        for work, title in constant.items():
            yield Call(f"{kind} {title}", f"{kind}-{work}", target, theirs=work)
    programs = {"ising": "Metropolis Ising", "gillespie": "Gillespie", "tau-leaping": "tau-leaping"}
    programs |= {"gibbs": "Gibbs, 16 groups", "gibbs-pair": "Gibbs, two variables"}
    for work, title in programs.items():
        yield Call(f"program: {title}", work, "1.3x", peers=LIBRARIES | TUNED)
        yield Call(f"program: {title}, against libraries alone", work, "")


def case(file: str, name: str, n: int) -> Run:
    run = native(file, name, n)
    assert run is not None
    return run


def ratio_table(title: str, chosen: list[Call], files: str, backends: list[str]) -> None:
    """Times the cases in FILES_members.so against those in FILES_peers.so."""
    if not chosen:
        return
    print(f"\n{title}:\n")
    heading("Call", "Fastest peer", "Its ns", *(f"{backend}: ns (ratio)" for backend in backends), "Target")
    for call in chosen:
        peers = call.peers or LIBRARIES
        runs = [case(f"{files}_peers.so", f"{library} {call.theirs or call.ours}", call.n) for library in peers]
        runs += [case(f"{files}_members.so", f"{call.ours} {backend}", call.n) for backend in backends]
        times = [nanoseconds / call.n for nanoseconds in best_nanoseconds(runs, call.rounds)]
        peer, label = min(zip(times, peers.values(), strict=False))
        line(call.title, label, figure(peer), *(f"{figure(own)} ({peer / own:.2f}x)" for own in times[len(peers) :]), call.target)


def call_table(backends: list[str], only: str) -> None:
    chosen = [call for call in calls() if re.search(only, f"calls: {call.title}")]
    ratio_table("The calls of real programs, through the C++ members", chosen, "call", backends)
