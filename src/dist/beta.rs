//! The beta distribution, from two gamma variates.

use super::buffered_attempts::{BufferedAttempts, Column, PADDED};
use super::columns::{
    self, Attempting, Domain, Kernel, Method, Wide, Words, is_tame, load_all, starts,
};
use super::normal_inverse::standard_normal;
use super::rejection::accept_if_below;
use super::sampler::Sampler;
use super::standard_gamma::{Parts, StandardGamma};
use super::{gamma_lanes, least_variate, positive, smallest};
use crate::math::elementary::Lanes;
use crate::simd::environment::{is_between, is_moderate, protected};
use crate::simd::{Float, Int, Isa, Paired, Vector, dispatch_one};
use crate::stream::WordSource;
use crate::{Error, Generator, Store};

/// Beta on (0, 1): `X / (X + Y)` for gamma variates of shapes `a` and `b`.
#[derive(Clone, Copy, Debug)]
pub struct Beta {
    a: StandardGamma,
    b: StandardGamma,
    ordinary: bool,
}

impl Beta {
    /// Needs positive, finite shapes.
    #[inline]
    pub fn new(a: f64, b: f64) -> Result<Self, Error> {
        // The boost of a smaller shape could underflow.
        let ordinary = is_between(a, 0.25, 1e30) && is_between(b, 0.25, 1e30);
        protected(is_moderate(a) && is_moderate(b), move || {
            let (a, b) = (positive(a, Error::BadShape)?, positive(b, Error::BadShape)?);
            Ok(Self { a: StandardGamma::new(a), b: StandardGamma::new(b), ordinary })
        })
    }

    #[inline(always)]
    fn share<F: Lanes<Elem = f64>>(&self, x: Parts<F>, y: Parts<F>) -> F {
        let shapes = [x.gamma.broadcast(self.a.shape), x.gamma.broadcast(self.b.shape)];
        let any_boosted = self.a.is_boosted() || self.b.is_boosted();
        share(in_ratio(shapes, any_boosted, x, y), least_variate(self.ordinary))
    }
}

/// Two numbers in the ratio of `X` and `Y`. With a small shape the variates themselves could underflow,
/// so only the ratio of their boosts is applied, to the one that it makes smaller.
#[inline(always)]
fn in_ratio<F: Lanes>([a, b]: [F; 2], any_boosted: bool, x: Parts<F>, y: Parts<F>) -> (F, F) {
    if !any_boosted {
        return (x.gamma, y.gamma);
    }
    // Scaled by the least shape, because the logarithm of either boost alone could be infinite.
    let (least_shape, zero) = (a.at_most(b), a.broadcast(0.0));
    let ln_ratio =
        (y.exponential * (least_shape / b) - x.exponential * (least_shape / a)) / least_shape;
    let shrunk =
        ln_ratio.at_most(zero - ln_ratio).exp_times(ln_ratio.if_below(zero, x.gamma, y.gamma));
    (ln_ratio.if_below(zero, shrunk, x.gamma), ln_ratio.if_below(zero, y.gamma, shrunk))
}

/// `x / (x + y)`, from `least` up and below 1.
#[inline(always)]
fn share<F: Lanes<Elem = f64>>((x, y): (F, F), least: f64) -> F {
    let (half, one) = (x.broadcast(0.5), x.broadcast(1.0));
    // Halved so that the sum cannot overflow. The smaller share is the accurate one.
    let smaller = x.at_most(y) / (x * half + y * half) * half;
    let share = x.if_below(y, smaller, one - smaller);
    share.at_least(x.constant(least)).at_most(x.broadcast(1.0_f64.next_down()))
}

impl BufferedAttempts for Beta {
    const LEAST_WORDS: usize = 4;

    #[inline(always)]
    fn variates<I: Isa>(
        &self,
        isa: I,
        words: &[u64; PADDED],
        length: usize,
        wanted: usize,
        out: &mut Column,
    ) -> (usize, usize) {
        // Any pair of words may be an attempt for either shape.
        let (pairs, mut for_a, mut for_b) = (length / 2, Parts::BLANK, Parts::BLANK);
        let lanes = <Paired<I> as Isa>::F64::LANES;
        for pair in (0..pairs).step_by(lanes) {
            let front = <Paired<I> as Isa>::U64::load(Paired(isa), &words[2 * pair..]);
            let (first, second) =
                front.unzip(Vector::load(Paired(isa), &words[2 * pair + lanes..]));
            let (x, u): (<Paired<I> as Isa>::F64, _) =
                (standard_normal(first), Lanes::fine_unit(second));
            for_a.store(pair, self.a.attempt(x, u));
            for_b.store(pair, self.b.attempt(x, u));
        }

        let (mut made, mut next_pair) = (0, 0);
        while made < wanted
            && let Some(x) = for_a.next_accepted(next_pair, 1, pairs)
            && let Some(y) = for_b.next_accepted(x + 1, 1, pairs)
        {
            for_a.move_to(x, made);
            for_b.move_to(y, made);
            (made, next_pair) = (made + 1, y + 1);
        }

        for at in (0..made).step_by(I::F64::LANES) {
            self.share::<I::F64>(for_a.load(isa, at), for_b.load(isa, at)).store(&mut out[at..]);
        }
        (made, 2 * next_pair)
    }
}

impl Sampler for Beta {
    type Value = f64;

    #[inline(always)]
    fn is_ordinary(&self) -> bool {
        self.ordinary
    }

    fn draw<W: WordSource + ?Sized>(&self, source: &mut W) -> f64 {
        dispatch_one!(source.cpu(), |isa| {
            let x = self.a.draw_or_centre(isa, source);
            self.share(x, self.b.draw_or_centre(isa, source)).only()
        })
    }

    fn draw_many<S: Store + ?Sized>(&self, rng: &mut Generator<S>, out: &mut [f64]) {
        self.fill_from_buffers(rng, out);
    }
}

impl Beta {
    pub(crate) const KERNEL: Kernel<'static, u64, 2> = Kernel::Attempts(&[Method::of::<Self>()]);
}

impl Domain<2> for Beta {
    type Word = u64;

    #[inline(always)]
    fn contains([a, b]: [u64; 2]) -> bool {
        is_tame::<f64>(a) & is_tame::<f64>(b)
    }
}

/// One attempt for each shape. After a rejection the words would change their roles.
impl Attempting<2> for Beta {
    const WORDS: usize = 4;
    const RETRIES: bool = false;

    #[inline(always)]
    fn attempt<I: Isa>(isa: I, shapes: &[columns::Column<u64>; 2], words: &mut Words<u64>) {
        gamma_lanes::make_normals::<f64, I>(isa, &mut words[0]);
        gamma_lanes::make_normals::<f64, I>(isa, &mut words[2]);
        for at in starts::<Wide<f64, I>>() {
            let [a, b]: [Wide<f64, I>; 2] = load_all(Paired(isa), shapes, at);
            let [first, second, third, fourth] = load_all(Paired(isa), words, at);
            let (x, y) =
                (gamma_lanes::attempt(a, first, second), gamma_lanes::attempt(b, third, fourth));
            let any_boosted = gamma_lanes::any_boosted(a.at_most(b));
            let (variate, zero) =
                (share(in_ratio([a, b], any_boosted, x, y), smallest()), a.broadcast(0.0));
            words[0]
                .store(at, accept_if_below(zero, x.gamma, accept_if_below(zero, y.gamma, variate)));
        }
    }
}
