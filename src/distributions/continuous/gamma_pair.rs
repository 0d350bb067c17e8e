//! Variates that combine two independent gamma variates.

use core::marker::PhantomData;

use super::gamma_lanes;
use super::normal_inverse::standard_normal;
use super::standard_gamma::{Parts, StandardGamma};
use crate::math::elementary::Lanes;
use crate::sampling::buffered_attempts::{BufferedAttempts, PADDED, PerWord};
use crate::sampling::checks::{least_variate, smallest};
use crate::sampling::columns;
use crate::sampling::columns::{
    Attempting, Domain, Kernel, Method, Wide, Words, is_tame, load_all, starts,
};
use crate::sampling::rejection::accept_if_below;
use crate::sampling::sampler::Sampler;
use crate::simd::environment::is_between;
use crate::simd::{Float, Int, Isa, Paired, Vector, dispatch_one};
use crate::stream::WordSource;
use crate::{Generator, Store};

pub trait Combination: Copy + 'static {
    /// The shape of each gamma, over the parameter that gives it.
    const SHAPE_PER_PARAMETER: f64;

    /// The variate, from `least` up. A boost changes nothing where the shape has none.
    fn combine<F: Lanes<Elem = f64>>(
        shapes: [F; 2],
        any_boosted: bool,
        gammas: [Parts<F>; 2],
        least: f64,
    ) -> F;
}

#[derive(Clone, Copy, Debug)]
pub struct GammaPair<C> {
    a: StandardGamma,
    b: StandardGamma,
    ordinary: bool,
    combination: PhantomData<C>,
}

impl<C: Combination> GammaPair<C> {
    pub const KERNEL: Kernel<'static, u64, 2> = Kernel::Attempts(&[Method::of::<Self>()]);

    #[inline(always)]
    pub fn new(a: StandardGamma, b: StandardGamma) -> Self {
        // The boost of a smaller shape could underflow.
        let ordinary = is_between(a.shape, 0.25, 1e30) && is_between(b.shape, 0.25, 1e30);
        Self { a, b, ordinary, combination: PhantomData }
    }

    #[inline(always)]
    fn combined<F: Lanes<Elem = f64>>(&self, x: Parts<F>, y: Parts<F>) -> F {
        let shapes = [x.gamma.broadcast(self.a.shape), x.gamma.broadcast(self.b.shape)];
        let any_boosted = self.a.is_boosted() || self.b.is_boosted();
        C::combine(shapes, any_boosted, [x, y], least_variate(self.ordinary))
    }
}

/// The logarithm of the first gamma's boost over the second's. Either boost alone could underflow.
#[inline(always)]
pub fn ln_ratio_of_boosts<F: Lanes>([a, b]: [F; 2], [x, y]: [Parts<F>; 2]) -> F {
    // Scaled by the least shape, because the logarithm of either boost alone could be infinite.
    let least_shape = a.at_most(b);
    (y.exponential * (least_shape / b) - x.exponential * (least_shape / a)) / least_shape
}

/// Makes a struct around a [`GammaPair`] a sampler.
macro_rules! sampler_by_gamma_pair {
    ($name:ident) => {
        impl $crate::sampling::sampler::Sampler for $name {
            type Value = f64;

            #[inline(always)]
            fn is_ordinary(&self) -> bool {
                self.0.is_ordinary()
            }

            #[inline(always)]
            fn draw<W: $crate::stream::WordSource + ?Sized>(&self, source: &mut W) -> f64 {
                self.0.draw(source)
            }

            #[inline(always)]
            fn draw_many<S: $crate::Store + ?Sized>(
                &self,
                rng: &mut $crate::Generator<S>,
                out: &mut [f64],
            ) {
                self.0.draw_many(rng, out);
            }
        }
    };
}
pub(crate) use sampler_by_gamma_pair;

impl<C: Combination> BufferedAttempts for GammaPair<C> {
    const LEAST_WORDS: usize = 4;

    #[inline(always)]
    fn variates<I: Isa>(
        &self,
        isa: I,
        words: &[u64; PADDED],
        length: usize,
        wanted: usize,
        out: &mut PerWord,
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
            self.combined::<I::F64>(for_a.load(isa, at), for_b.load(isa, at)).store(&mut out[at..]);
        }
        (made, 2 * next_pair)
    }
}

impl<C: Combination> Sampler for GammaPair<C> {
    type Value = f64;

    #[inline(always)]
    fn is_ordinary(&self) -> bool {
        self.ordinary
    }

    fn draw<W: WordSource + ?Sized>(&self, source: &mut W) -> f64 {
        dispatch_one!(source.cpu(), |isa| {
            let x = self.a.draw_or_centre(isa, source);
            self.combined(x, self.b.draw_or_centre(isa, source)).only()
        })
    }

    fn draw_many<S: Store + ?Sized>(&self, rng: &mut Generator<S>, out: &mut [f64]) {
        self.fill_from_buffers(rng, out);
    }
}

impl<C> Domain<2> for GammaPair<C> {
    type Word = u64;

    #[inline(always)]
    fn contains([a, b]: [u64; 2]) -> bool {
        is_tame::<f64>(a) & is_tame::<f64>(b)
    }
}

/// One attempt for each shape. After a rejection the words would change their roles.
impl<C: Combination> Attempting<2> for GammaPair<C> {
    const WORDS: usize = 4;
    const RETRIES: bool = false;

    #[inline(always)]
    fn attempt<I: Isa>(isa: I, parameters: &[columns::Column<u64>; 2], words: &mut Words<u64>) {
        gamma_lanes::make_normals::<f64, I>(isa, &mut words[0]);
        gamma_lanes::make_normals::<f64, I>(isa, &mut words[2]);
        for at in starts::<Wide<f64, I>>() {
            let [a, b]: [Wide<f64, I>; 2] = load_all(Paired(isa), parameters, at);
            let (a, b) =
                (a * a.broadcast(C::SHAPE_PER_PARAMETER), b * b.broadcast(C::SHAPE_PER_PARAMETER));
            let [first, second, third, fourth] = load_all(Paired(isa), words, at);
            let (x, y) =
                (gamma_lanes::attempt(a, first, second), gamma_lanes::attempt(b, third, fourth));
            let any_boosted = gamma_lanes::any_boosted(a.at_most(b));
            let (variate, zero) =
                (C::combine([a, b], any_boosted, [x, y], smallest()), a.broadcast(0.0));
            words[0]
                .store(at, accept_if_below(zero, x.gamma, accept_if_below(zero, y.gamma, variate)));
        }
    }
}
