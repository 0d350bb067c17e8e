"""The calls that simulations make, through the C++ members, against Boost.Random and libstdc++."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from results import is_wanted, race
from timing import ROUNDS, case

VALUES = 4096
LIBRARIES = {"boost": "Boost", "std": "libstdc++"}
# With the code that a careful programmer would write in place of a library.
ALL_PEERS = LIBRARIES | {"tuned": "own samplers"}


@dataclass
class Call:
    title: str
    ours: str
    # The peers' case, if it has another name than ours, and their libraries.
    theirs: str = ""
    peers: dict[str, str] = field(default_factory=LIBRARIES.copy)
    n: int = VALUES
    rounds: int = ROUNDS


def fills() -> Iterator[Call]:
    yield Call("Poisson(0.3)", "poisson-0.3")
    yield Call("Poisson(4)", "poisson-4")
    yield Call("binomial(20, 0.3)", "binomial-20")
    yield Call("beta(2, 5)", "beta")
    yield Call("Student t(5)", "student-t")
    yield Call("shuffle of 4096", "shuffle", peers={"std": "libstdc++"})


def single_draws() -> Iterator[Call]:
    yield Call("f64", "one-f64", peers=ALL_PEERS)
    for name, signature in ("below", "below(n)"), ("uniform", "uniform(a, b)"), ("bernoulli", "bernoulli(p)"):
        yield Call(signature, f"one-{name}", peers=ALL_PEERS)
        yield Call(f"{signature}, varying", f"varying-{name}", peers=ALL_PEERS)
    yield Call("normal, varying sd", "varying-normal")
    yield Call("exponential, varying rate", "varying-exponential")
    yield Call("gamma, varying shape", "varying-gamma")
    yield Call("Poisson, varying mean", "varying-poisson")
    yield Call("binomial(500, varying p)", "varying-binomial")
    constant = {"normal": "normal", "exponential": "exponential", "gamma": "gamma(2.5)"}
    constant |= {"poisson-4": "Poisson(4)", "poisson-50": "Poisson(50)"}
    for kind in "prepared", "pool":
        for work, title in constant.items():
            yield Call(f"{kind} {title}", f"{kind}-{work}", theirs=work)


def loops() -> Iterator[Call]:
    mixes = "normal + uniform", "exponential + uniform", "normal + exponential", "index + normal + uniform"
    for title in *mixes, "3 normals + uniform", "exponential + 1 or 2 uniforms":
        yield Call(title, title.replace(" ", ""), peers=ALL_PEERS)
    programs = {"ising": "Metropolis Ising", "gillespie": "Gillespie", "tau-leaping": "tau-leaping"}
    programs |= {"gibbs": "Gibbs, 16 groups", "gibbs-pair": "Gibbs, two variables"}
    for work, title in programs.items():
        yield Call(title, work, peers=ALL_PEERS)
        yield Call(f"{title}, against libraries alone", work)


def each_element() -> Iterator[Call]:
    for name in "normal", "exponential", "gamma", "Poisson", "binomial":
        yield Call(name, f"each-{name.lower()}", f"varying-{name.lower()}")


def starts() -> Iterator[Call]:
    yield Call("Philox seek, then four draws", "seek-and-four", peers={"std": "Random123"})
    yield Call("seek and a draw, against seeding mt19937_64", "seek-and-one", n=64)
    yield Call("mt19937(seed) and a draw", "seed-and-one", n=64)
    yield Call("mt19937 discard(10)", "discard")


def race_calls(group: str, calls: Iterable[Call], files: str, backends: list[str]) -> None:
    """Times the cases in FILES_members.so against those in FILES_peers.so."""
    for call in calls:
        if is_wanted(group, call.title):
            work = call.theirs or call.ours
            peers = [(label, case(f"{files}_peers.so", f"{library} {work}", call.n)) for library, label in call.peers.items()]
            ours = {backend: case(f"{files}_members.so", f"{call.ours} {backend}", call.n) for backend in backends}
            race(group, call.title, call.n, peers, ours, call.rounds)


def run(backends: list[str]) -> None:
    groups = {"fill": fills, "single": single_draws, "loop": loops, "each": each_element, "start": starts}
    for group, calls in groups.items():
        race_calls(group, calls(), "call", backends)
