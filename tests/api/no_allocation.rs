//! Nothing allocates after construction.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

use lanerng::{Init, Key};

use crate::common::{engine_names, seeded};

thread_local!(static ALLOCATIONS: Cell<u64> = const { Cell::new(0) });

struct Counting;

// SAFETY: it hands every call to the system allocator unchanged.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.set(ALLOCATIONS.get() + 1);
        // SAFETY: the caller's promises are the ones that `System` needs.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        // SAFETY: `pointer` came from `System.alloc` with this layout.
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

#[test]
fn draws_jumps_and_checkpoints_do_not_allocate() {
    for engine in engine_names() {
        let at_start = ALLOCATIONS.get();
        let mut rng = seeded(engine, 1);
        let constructed = ALLOCATIONS.get();
        assert!(constructed > at_start, "the counter sees the box");

        let mut bytes = [0; 12_000];
        rng.fill(&mut [0.0_f64; 3000]);
        rng.skip(1 << 23).unwrap();
        rng.save(&mut bytes).unwrap();
        let child = rng.offspring();
        rng.reset(Init::Child(&child)).unwrap();
        rng.reset(Init::Checkpoint(&bytes)).unwrap();
        assert_eq!(ALLOCATIONS.get(), constructed, "{engine}");
    }
}

#[test]
fn draws_for_elements_do_not_allocate() {
    let (at_start, key, mut counts) = (ALLOCATIONS.get(), Key::new(1), [0; 1000]);
    key.batch(0..1000).poisson(&[12.5; 1000], &mut counts).unwrap();
    key.batch(0..2).width(500).poisson(12.5, &mut counts).unwrap();
    <lanerng::Rng>::new(1).each().poisson(&[12.5; 1000], &mut counts).unwrap();
    assert_eq!(ALLOCATIONS.get(), at_start);
}
