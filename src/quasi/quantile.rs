//! The normal quantile at the middle of a cell.
//!
//! With `q = u - 1/2`, it is `q (sqrt(2 pi) + q^2 excess(t))`, where `excess` is a rational function of `t = u (1 - u)`. That
//! needs no logarithm. The few cells whose `t` is below the fit's range take the library's general quantile. In `f64` the
//! error is below 1e-12, absolute and relative, and far below the gap between two cells. In `f32` the tests visit every cell.

use crate::Cpu;
use crate::math::elementary::Lanes;
use crate::math::quantile::magnitude;
use crate::simd::{Float, Int, Isa, Paired, Real, Vector, dispatch};

const ROOT_OF_TWO_PI: f64 = 2.506_628_274_631_000_7;

// From `scripts/fit_cell_quantile.py`.
const LEAST_64: f64 = 0.0016423758110424111;
/// Relative error 1.2e-13.
const EXCESS_64: [Adapted; 2] = [
    Adapted {
        cubic: [0.6468588136123867, 2.1536501148247646, 1.7131184064040945, 0.04887872486010068],
        steps: [
            [0.03912392124242404, -0.02175776034451149],
            [0.0011025135067542482, -3.152117940708713e-06],
            [4.2213075715824104e-05, -2.6324867651098815e-11],
            [9.412090055766263e-07, -5.078195865290666e-18],
        ],
    },
    Adapted {
        cubic: [0.16929974943163467, 1.0269185312933349, 1.9998701458248602, 1.0],
        steps: [
            [0.01550724025328747, -0.002137936570868969],
            [0.000653172164631047, -2.4919488650412395e-07],
            [2.9165734728109346e-05, -1.635647556246251e-12],
            [6.724790506452404e-07, -2.389633634585178e-19],
        ],
    },
];
const LEAST_32: f64 = 0.000244140625;
/// Relative error 1.5e-7.
const EXCESS_32: [[f64; 8]; 2] = [
    [
        6.398663334785059e-15,
        9.235458640193995e-11,
        1.916056458213465e-07,
        8.740509716508448e-05,
        0.009749812955652179,
        0.25608020094996786,
        1.241893691296163,
        0.23247750550985807,
    ],
    [
        2.6978714733945114e-16,
        4.912961861544385e-12,
        1.2560403841514967e-08,
        7.291731856073053e-06,
        0.0011157937754355549,
        0.046468686782815675,
        0.4928426796084451,
        1.0,
    ],
];

/// The lanes of `f32` in a pair of the widest registers.
const WIDEST: usize = 32;

/// A polynomial in the form of Knuth and Eve. It trades products for sums, for which many CPUs have units to spare.
struct Adapted {
    cubic: [f64; 4],
    steps: [[f64; 2]; 4],
}

impl Adapted {
    #[inline(always)]
    fn at<F: Lanes>(&self, t: F) -> F {
        let mut sum = t.polynomial(&self.cubic);
        for step in 0..self.steps.len() {
            let [offset, addend] = self.steps[step];
            sum = sum.mul_add(t * t + t.broadcast(offset), t.broadcast(addend));
        }
        sum
    }
}

/// Replaces the middle of each cell with its quantile.
#[inline(never)]
pub fn replace_middles<R: Real>(cpu: Cpu, values: &mut [R]) {
    dispatch!(cpu, move |isa| replace_on(isa, values));
}

#[inline(always)]
fn replace_on<R: Real, I: Isa>(isa: I, values: &mut [R]) {
    let lanes = R::Lanes::<Paired<I>>::LANES;
    let (whole, rest) = values.split_at_mut(values.len() / lanes * lanes);
    let mut padded = [R::nearest(0.5); WIDEST];
    let padded = &mut padded[..if rest.is_empty() { 0 } else { lanes }];
    padded[..rest.len()].copy_from_slice(rest);
    for mut part in [&mut *padded, whole] {
        while !part.is_empty() {
            let done = replace_some(isa, part);
            part = &mut part[done..];
        }
    }
    rest.copy_from_slice(&padded[..rest.len()]);
}

/// Replaces pairs of vectors until the cells in the tails, which wait for the end, could overflow their list. Returns the
/// number of values that are done.
#[inline(always)]
fn replace_some<R: Real, I: Isa>(isa: I, values: &mut [R]) -> usize {
    const ROOM: usize = WIDEST + 16;
    let (mut tails, mut places) = ([R::nearest(0.5); ROOM], [0; ROOM]);
    let (lanes, mut done, mut waiting) = (R::Lanes::<Paired<I>>::LANES, 0, 0);
    for vector in values.chunks_exact_mut(lanes) {
        let u = R::Lanes::<Paired<I>>::load(Paired(isa), vector);
        let (central, t) = central_quantile(u);
        let least =
            u.broadcast(if R::DIGITS == f64::MANTISSA_DIGITS { LEAST_64 } else { LEAST_32 });
        if !least.all_below(t) {
            let mut in_tails =
                least.if_below(t, u.broadcast(1.0), u.broadcast(-1.0)).to_bits().top_bits();
            while in_tails != 0 {
                let lane = in_tails.trailing_zeros() as usize;
                (tails[waiting], places[waiting]) = (vector[lane], done + lane);
                (waiting, in_tails) = (waiting + 1, in_tails & (in_tails - 1));
            }
        }
        central.store(vector);
        done += lanes;
        if waiting + lanes > ROOM {
            break;
        }
    }
    let lanes = R::Lanes::<I>::LANES;
    for vector in tails.chunks_exact_mut(lanes).take(waiting.div_ceil(lanes)) {
        let u = R::Lanes::<I>::load(isa, vector);
        let size = magnitude(u.at_most(u.broadcast(1.0) - u));
        size.with_signs((u - u.broadcast(0.5)).to_bits()).store(vector);
    }
    for tail in 0..waiting {
        values[places[tail]] = tails[tail];
    }
    done
}

/// The quantile by the fit, and the `t` that says whether the fit holds.
#[inline(always)]
fn central_quantile<F: Lanes>(u: F) -> (F, F) {
    let q = u - u.broadcast(0.5);
    let (t, excess) = if F::IS_F64 {
        // Only `f64` has the digits to spare for this difference.
        let t = u.broadcast(0.25) - q * q;
        (t, EXCESS_64[0].at(t) / EXCESS_64[1].at(t))
    } else {
        let t = u * (u.broadcast(1.0) - u);
        (t, t.rational(&EXCESS_32))
    };
    (q * (q * q).mul_add(excess, u.broadcast(ROOT_OF_TWO_PI)), t)
}
