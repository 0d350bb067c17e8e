//! The one table of engines. C, the CLI, the tests and the benchmarks all read it.

/// Passes the type of every engine to the macro `$then`. The default engine comes first.
macro_rules! with_all_engines {
    ($then:ident) => {
        $then! {
            Xoshiro256ppX8,
            Xoshiro256ssX8,
            Xoshiro256pX8,
            Xoshiro256pp,
            Xoshiro256ss,
            Xoshiro256p,
            Xoshiro128pp,
            Xoroshiro128pp,
            Xoroshiro128p,
            Xoroshiro128p2016,
            Mt19937,
            Mt19937_64,
            Philox4x32,
            Philox4x64,
            Threefry4x64,
            ChaCha8,
            ChaCha20,
            Mrg32k3a,
            Mrg31k3p,
            Lfsr113,
            Lfsr258,
            Well512a,
            Well1024a,
            Well19937a,
            Pcg64,
            Pcg64Dxsm,
            Sfc64,
            SplitMix64,
            SplitMix64Haskell,
            #[cfg(not(target_os = "none"))]
            Randu,
        }
    };
}
pub(crate) use with_all_engines;
