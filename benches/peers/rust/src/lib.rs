//! `rand_distr` on `rand_xoshiro`, with the interface of `cases.hpp`.

use std::cell::RefCell;
use std::ffi::{CStr, c_char, c_int};

use rand::SeedableRng;
use rand_distr::{
    Binomial, Distribution, Exp1, Gamma, Poisson, StandardNormal, StandardUniform, Uniform,
};
use rand_xoshiro::Xoshiro256PlusPlus;

type Case = Box<dyn FnMut(usize)>;

thread_local!(static PREPARED: RefCell<Vec<Case>> = const { RefCell::new(Vec::new()) });

fn case<T: Copy + Default + 'static>(
    n: usize,
    distribution: impl Distribution<T> + 'static,
) -> Case {
    let (mut kept, mut out) = (Xoshiro256PlusPlus::seed_from_u64(1), vec![T::default(); n]);
    Box::new(move |repeats| {
        let mut rng = kept.clone();
        for _ in 0..repeats {
            out.fill_with(|| distribution.sample(&mut rng));
            std::hint::black_box(&mut out);
        }
        kept = rng;
    })
}

/// # Safety
/// `name` is a C string.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn prepare(name: *const c_char, n: usize) -> c_int {
    // SAFETY: the caller's promise.
    let case = match unsafe { CStr::from_ptr(name) }.to_bytes() {
        b"u64" => case::<u64>(n, StandardUniform),
        b"normal" => case::<f64>(n, StandardNormal),
        b"normal-f32" => case::<f32>(n, StandardNormal),
        b"exponential" => case::<f64>(n, Exp1),
        b"gamma" => case::<f64>(n, Gamma::new(2.5, 1.0).unwrap()),
        b"below" => case::<u32>(n, Uniform::new(0, 1000).unwrap()),
        b"poisson" => case::<f64>(n, Poisson::new(50.0).unwrap()),
        b"binomial" => case::<u64>(n, Binomial::new(1000, 0.3).unwrap()),
        _ => std::process::abort(),
    };
    PREPARED.with_borrow_mut(|cases| {
        cases.push(case);
        cases.len() as c_int - 1
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn run(index: c_int, repeats: usize) {
    PREPARED.with_borrow_mut(|cases| cases[index as usize](repeats));
}
