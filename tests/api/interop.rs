//! The `rand_core` and `serde` features.

use lanerng::engine::{Mt19937, Pcg64};
use lanerng::{DynRng, Rng};
use rand_core::SeedableRng;

#[test]
fn rand_core_draws_the_same_stream() {
    fn draw(rng: &mut impl rand_core::Rng) -> (u32, u64, [u8; 3]) {
        let (word, pair, mut bytes) = (rng.next_u32(), rng.next_u64(), [0; 3]);
        rng.fill_bytes(&mut bytes);
        (word, pair, bytes)
    }
    // The first words of std::mt19937 are d091bb5c 22ae9ef6 e7e1faee d5c31f79.
    assert_eq!(
        draw(&mut Rng::<Mt19937>::seed_from_u64(5489)),
        (0xd091bb5c, 0xe7e1faee_22ae9ef6, [0x79, 0x1f, 0xc3])
    );
    assert_ne!(draw(&mut <Rng>::from_seed([0; 32])), draw(&mut <Rng>::from_seed([1; 32])));
}

#[test]
fn serde_carries_the_checkpoint() {
    let mut rng = Rng::<Pcg64>::new(3);
    rng.next_u32();
    let json = serde_json::to_string(&rng).unwrap();
    let next = rng.next_u64();
    assert_eq!(serde_json::from_str::<Rng<Pcg64>>(&json).unwrap().next_u64(), next);
    assert_eq!(serde_json::from_str::<Box<DynRng>>(&json).unwrap().next_u64(), next);
    assert!(
        serde_json::from_str::<Rng<Mt19937>>(&json)
            .unwrap_err()
            .to_string()
            .contains("another engine")
    );
}
