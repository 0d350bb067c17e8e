//! Student's t distribution, from a normal and a gamma variate.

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
use crate::sampling::sampler::Sampler;
use crate::simd::environment::{is_between, is_ordinary, protected};
use crate::simd::{Float, Isa, Paired, Vector, dispatch_one};
use crate::stream::WordSource;
use crate::{Error, Generator, Store};

/// Student's t: a normal over the root of an independent chi-squared per degree of freedom.
#[derive(Clone, Copy, Debug)]
pub struct StudentT {
    /// Half the chi-squared.
    gamma: StandardGamma,
    ordinary: bool,
}

impl StudentT {
    /// Needs positive, finite degrees of freedom.
    #[inline]
    pub fn new(freedom: f64) -> Result<Self, Error> {
        // The boost of fewer could overflow.
        let ordinary = is_between(freedom, 0.5, 1e30);
        protected(is_ordinary(freedom), move || {
            Ok(Self { gamma: StandardGamma::of_freedom(freedom)?, ordinary })
        })
    }

    #[inline(always)]
    fn quotient<F: Lanes<Elem = f64>>(&self, normal: F, parts: Parts<F>) -> F {
        let (shape, least) = (normal.broadcast(self.gamma.shape), least_variate(self.ordinary));
        quotient(normal, parts, shape, self.gamma.is_boosted(), least)
    }
}

/// The variate. A boost changes nothing where the shape has none, and leaves no size below `least`.
#[inline(always)]
fn quotient<F: Lanes<Elem = f64>>(
    normal: F,
    parts: Parts<F>,
    shape: F,
    any_boosted: bool,
    least: f64,
) -> F {
    let t = normal * (shape.sqrt() / parts.gamma.sqrt());
    if !any_boosted {
        return t;
    }
    // The boost stays a logarithm until here, because the gamma variate itself could underflow.
    let (signs, ln_growth) = (t.to_bits(), parts.exponential / shape * t.broadcast(0.5));
    let size = t.with_signs(signs);
    let grown = ln_growth.exp_times(size).kept_finite_from(least);
    t.broadcast(0.0).if_below(size, grown.with_signs(signs), t)
}

impl BufferedAttempts for StudentT {
    const LEAST_WORDS: usize = 3;

    #[inline(always)]
    fn variates<I: Isa>(
        &self,
        isa: I,
        words: &[u64; PADDED],
        length: usize,
        wanted: usize,
        out: &mut PerWord,
    ) -> (usize, usize) {
        // Any word may be the normal of a variate, or that of an attempt whose uniform is the next word.
        let (mut normals, mut attempts) = ([0.0; PADDED], Parts::BLANK);
        let lanes = <Paired<I> as Isa>::F64::LANES;
        for at in (0..length).step_by(lanes) {
            standard_normal::<<Paired<I> as Isa>::F64>(Vector::load(Paired(isa), &words[at..]))
                .store(&mut normals[at..]);
        }
        for at in (0..length).step_by(I::F64::LANES) {
            let u = I::F64::fine_unit(Vector::load(isa, &words[at + 1..]));
            attempts.store(at, self.gamma.attempt(Vector::load(isa, &normals[at..]), u));
        }

        let (mut made, mut next_word) = (0, 0);
        while made < wanted
            && let Some(attempt) =
                attempts.next_accepted(next_word + 1, 2, length.saturating_sub(1))
        {
            normals[made] = normals[next_word];
            attempts.move_to(attempt, made);
            (made, next_word) = (made + 1, attempt + 2);
        }

        for at in (0..made).step_by(I::F64::LANES) {
            self.quotient(I::F64::load(isa, &normals[at..]), attempts.load(isa, at))
                .store(&mut out[at..]);
        }
        (made, next_word)
    }
}

impl Sampler for StudentT {
    type Value = f64;

    #[inline(always)]
    fn is_ordinary(&self) -> bool {
        self.ordinary
    }

    fn draw<W: WordSource + ?Sized>(&self, source: &mut W) -> f64 {
        dispatch_one!(source.cpu(), |isa| {
            let normal = standard_normal(Vector::splat(isa, source.draw_u64()));
            self.quotient(normal, self.gamma.draw_or_centre(isa, source)).only()
        })
    }

    fn draw_many<S: Store + ?Sized>(&self, rng: &mut Generator<S>, out: &mut [f64]) {
        self.fill_from_buffers(rng, out);
    }
}

impl StudentT {
    pub(crate) const KERNEL: Kernel<'static, u64, 1> = Kernel::Attempts(&[Method::of::<Self>()]);
}

impl Domain<1> for StudentT {
    type Word = u64;

    #[inline(always)]
    fn contains([freedom]: [u64; 1]) -> bool {
        is_tame::<f64>(freedom)
    }
}

/// The normal and one attempt at the gamma. A second attempt would keep that normal.
impl Attempting<1> for StudentT {
    const WORDS: usize = 3;
    const RETRIES: bool = false;

    #[inline(always)]
    fn attempt<I: Isa>(isa: I, [freedoms]: &[columns::Column<u64>; 1], words: &mut Words<u64>) {
        gamma_lanes::make_normals::<f64, I>(isa, &mut words[0]);
        gamma_lanes::make_normals::<f64, I>(isa, &mut words[1]);
        for at in starts::<Wide<f64, I>>() {
            let freedom: Wide<f64, I> = freedoms.load(Paired(isa), at);
            let [normal, first, second, _] = load_all(Paired(isa), words, at);
            let shape = freedom * freedom.broadcast(0.5);
            let (parts, any_boosted) =
                (gamma_lanes::attempt(shape, first, second), gamma_lanes::any_boosted(shape));
            // A rejection's NaN comes through.
            words[0].store(
                at,
                quotient(Float::from_bits(normal), parts, shape, any_boosted, smallest()),
            );
        }
    }
}
