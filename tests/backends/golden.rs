//! Our own streams and checkpoints, frozen. They must be the same on every target and in every release.
//!
//! `LANERNG_ADD_FIXTURES=1` writes what a new engine or sampler lacks. It never replaces anything.

use std::collections::BTreeMap;
use std::io::Write;
use std::path::{Path, PathBuf};

use lanerng::dist::{Normal, Pool};
use lanerng::{Backend, Init};

use crate::common::{busy, engine_names, filled, future, samplers, start};

fn fixture(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures").join(name)
}

fn adding(backend: Backend) -> bool {
    backend == Backend::Scalar && std::env::var_os("LANERNG_ADD_FIXTURES").is_some()
}

/// FNV-1a of the little-endian bytes.
fn digest(values: &[u64]) -> String {
    let bytes = values.iter().flat_map(|value| value.to_le_bytes());
    format!(
        "{:016x}",
        bytes.fold(0xcbf2_9ce4_8422_2325, |hash: u64, byte| (hash ^ u64::from(byte))
            .wrapping_mul(0x100_0000_01b3))
    )
}

/// Most fixtures hold spare normals that antithetic mode has not mirrored. They must load, but are not drawn again.
fn without_spares(checkpoint: &[u8]) -> Vec<u8> {
    let spares = 16 + 1 + usize::from(checkpoint[16]) + 29;
    let checksum = checkpoint.len() - 4;
    [&checkpoint[..spares], &checkpoint[spares + 12..checksum]].concat()
}

pub fn streams_and_checkpoints_are_frozen(backend: Backend) {
    let mut found = Vec::new();
    let fresh = |engine: &str| start(engine, Init::Seed(2026), backend);
    for engine in engine_names() {
        let mut rng = fresh(engine);
        let mut values = filled::<u64>(&mut rng, 1000);
        values.extend(filled::<f64>(&mut rng, 1000).iter().map(|value| value.to_bits()));
        values.extend(filled::<f32>(&mut rng, 1000).iter().map(|value| u64::from(value.to_bits())));
        found.push((format!("engine/{engine}"), digest(&values)));

        let (path, written) =
            (fixture(&format!("checkpoints/{engine}.v1")), busy(engine).checkpoint());
        if adding(backend) && !path.exists() {
            std::fs::write(&path, &written).unwrap();
        }
        let stored = std::fs::read(path).expect(engine);
        let loaded = start(engine, Init::Checkpoint(&stored), backend);
        assert!(loaded.checkpoint() == stored, "{engine} loses something of a checkpoint");
        assert!(
            without_spares(&stored) == without_spares(&written),
            "{engine} writes another checkpoint"
        );
        found.push((
            format!("checkpoint/{engine}"),
            digest(&future(&mut start(engine, Init::Checkpoint(&stored), backend))),
        ));
    }
    for (name, sampler) in samplers::all() {
        found.push((
            format!("dist/{name}"),
            digest(&sampler(&mut fresh("xoshiro256pp-x8"), 20_001, false)),
        ));
    }
    let mut mirrored = fresh("xoshiro256pp-x8");
    mirrored.set_antithetic(true);
    let mut pool: Pool<_> = Pool::new(Normal::new(0.0_f64, 1.0).unwrap());
    let normals: Vec<u64> = (0..700).map(|_| pool.sample(&mut mirrored).to_bits()).collect();
    found.push(("antithetic-normal".into(), digest(&normals)));
    let checkpoint: Vec<u64> = mirrored.checkpoint().into_iter().map(u64::from).collect();
    found.push(("checkpoint-with-tickets".into(), digest(&checkpoint)));

    let (mut rng, mut values) = (fresh("xoshiro256pp-x8"), Vec::from_iter(0..1000));
    rng.shuffle(&mut values);
    found.push(("shuffle".into(), digest(&values)));
    for population in [1500, 5000, 1 << 40] {
        rng.sample_distinct(population, &mut values).unwrap();
        found.push((format!("sample/{population}"), digest(&values)));
    }

    found.extend(
        crate::quasi::samples(backend).into_iter().map(|(name, bits)| (name, digest(&bits))),
    );

    let text = std::fs::read_to_string(fixture("streams.txt")).unwrap();
    let mut frozen: BTreeMap<&str, &str> =
        text.lines().filter_map(|line| line.split_once(' ')).collect();
    for (name, digest) in &found {
        match frozen.remove(name.as_str()) {
            None if adding(backend) => {
                writeln!(
                    std::fs::File::options().append(true).open(fixture("streams.txt")).unwrap(),
                    "{name} {digest}"
                )
                .unwrap();
            }
            stored => assert_eq!(stored, Some(digest.as_str()), "{name}"),
        }
    }
    assert!(frozen.is_empty(), "no longer made: {frozen:?}");
}
