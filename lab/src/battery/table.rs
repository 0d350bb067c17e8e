//! Every battery, with its parameters.

/// The values up to `CollisionOver` are those of `enum kind` in the TestU01 bridge.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Kind {
    SmallCrush,
    Crush,
    BigCrush,
    Rabbit,
    Alphabit,
    BlockAlphabit,
    PseudoDiehard,
    MatrixRank,
    LinearComplexity,
    Collision,
    BirthdaySpacings,
    Serial,
    Multinomial,
    WeightDistribution,
    RandomWalk,
    SerialOver,
    CollisionOver,
    Sieve,
    Repeats,
    Occupancy,
    Ising,
    Nist,
    PractRand,
    Dieharder,
    Gjrand,
}

/// A battery's name, and its parameters with their defaults.
#[derive(Debug)]
pub struct BatteryInfo {
    /// What `--battery` takes.
    pub name: &'static str,
    /// What may follow the colon.
    pub parameters: &'static [&'static str],
    pub(super) kind: Kind,
    pub(super) tests: u32,
}

impl BatteryInfo {
    pub(super) fn counts_bits(&self) -> bool {
        matches!(self.kind, Kind::Rabbit | Kind::Alphabit | Kind::BlockAlphabit)
    }
}

const fn entry(
    kind: Kind,
    name: &'static str,
    tests: u32,
    parameters: &'static [&'static str],
) -> BatteryInfo {
    BatteryInfo { name, parameters, kind, tests }
}

/// Every battery.
pub static BATTERIES: &[BatteryInfo] = &[
    entry(Kind::Sieve, "sieve", 1, &["bytes=2GiB", "only=0"]),
    entry(Kind::SmallCrush, "smallcrush", 10, &[]),
    entry(Kind::Crush, "crush", 96, &[]),
    entry(Kind::BigCrush, "bigcrush", 106, &[]),
    entry(Kind::Rabbit, "rabbit", 26, &["bits=2^20"]),
    entry(Kind::Alphabit, "alphabit", 9, &["bits=2^20"]),
    entry(Kind::BlockAlphabit, "blockalphabit", 6 * 9, &["bits=2^20"]),
    entry(Kind::PseudoDiehard, "pseudodiehard", 1, &[]),
    entry(Kind::MatrixRank, "matrix-rank", 1, &["N=1", "n=20000", "r=20", "s=10", "L=60", "k=60"]),
    entry(Kind::LinearComplexity, "linear-complexity", 1, &["N=1", "n=50000", "r=0", "s=1"]),
    entry(Kind::Collision, "collision", 1, &["N=1", "n=5e6", "r=0", "d=2^16", "t=2"]),
    entry(
        Kind::BirthdaySpacings,
        "birthday-spacings",
        1,
        &["N=1", "n=5e6", "r=0", "d=2^30", "t=2"],
    ),
    entry(Kind::Serial, "serial", 1, &["N=1", "n=1e7", "r=0", "d=64", "t=3"]),
    entry(
        Kind::Multinomial,
        "multinomial",
        1,
        &["N=1", "n=1e7", "r=0", "d=64", "t=3", "delta=1", "sparse=0"],
    ),
    entry(
        Kind::WeightDistribution,
        "weight-distribution",
        1,
        &["N=1", "n=2e5", "r=27", "k=256", "alpha=0", "beta=0.125"],
    ),
    entry(Kind::RandomWalk, "random-walk", 1, &["N=1", "n=1e6", "r=0", "s=30", "L=150"]),
    entry(Kind::SerialOver, "serial-over", 1, &["N=1", "n=1e7", "r=0", "d=64", "t=3"]),
    entry(Kind::CollisionOver, "collision-over", 1, &["N=1", "n=5e6", "r=0", "d=2^16", "t=2"]),
    entry(Kind::Occupancy, "occupancy", 1, &["n=1e6", "d=2^16", "t=2", "b=2"]),
    entry(Kind::Ising, "ising", 1, &["n=1e7", "L=16"]),
    entry(Kind::Nist, "nist", 1, &["sequences=100", "bits=1e6"]),
    entry(Kind::Repeats, "repeats", 1, &["memory=1GiB", "expect=25"]),
    entry(Kind::PractRand, "practrand", 1, &["bytes=1GiB"]),
    entry(Kind::Dieharder, "dieharder", 0, &[]),
    entry(Kind::Gjrand, "gjrand", 1, &["bytes=1GiB"]),
];
