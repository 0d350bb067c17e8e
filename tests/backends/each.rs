//! Draws with a parameter for each element are single scalar draws in turn, and end where those would.

use lanerng::dist::*;
use lanerng::keyed::{Parameter, Refusal};
use lanerng::{Backend, DynRng, Error, Init, Rng};

use crate::common::samplers::Bits;
use crate::common::table::for_each_keyed;
use crate::common::{filled, start};
use crate::faulty;
use crate::keyed::{Arbitrary, with_bad};

/// Around a vector, a group and a block.
const COUNTS: [usize; 9] = [0, 1, 7, 8, 9, 64, 65, 131, 700];

/// How the parameters of a call differ. Vector code takes only runs of usual ones.
#[derive(Clone, Copy, Debug)]
enum Mix {
    Arbitrary,
    Usual,
    /// Usual, but for one element in fifty.
    MostlyUsual,
    /// Runs of two usual sets.
    Runs,
    /// The first parameter is a constant.
    PartlyConstant,
}

const MIXES: [Mix; 5] =
    [Mix::Arbitrary, Mix::Usual, Mix::MostlyUsual, Mix::Runs, Mix::PartlyConstant];

trait Usual: Arbitrary {
    /// From 0 to `scale`, and at times an end.
    fn usual(rng: &mut Rng, scale: f64) -> Self;
}

macro_rules! usual {
    ($($type:ident: $unit:literal),*) => {$(
        impl Usual for $type {
            fn usual(rng: &mut Rng, scale: f64) -> Self {
                ((rng.next_f64() * 1.04 - 0.02).clamp(0.0, 1.0) * scale * $unit) as Self
            }
        }
    )*};
}
usual!(f64: 1.0, f32: 1.0, u32: 20.0, u64: 20.0, i32: 20.0, i64: 20.0);

fn next_parameter<T: Usual>(
    mix: Mix,
    earlier: &[T],
    scale: f64,
    is_first: bool,
    rng: &mut Rng,
) -> T {
    match (mix, earlier.len()) {
        (Mix::Arbitrary, _) => T::arbitrary(rng),
        (Mix::MostlyUsual, count) if count % 50 == 30 => T::arbitrary(rng),
        (Mix::Runs, count @ 2..) => earlier[count / 11 % 2],
        (Mix::PartlyConstant, 1..) if is_first => earlier[0],
        // A probability needs the narrowest scale.
        _ if rng.next_u32().is_multiple_of(8) => T::usual(rng, 1.0),
        _ => T::usual(rng, scale),
    }
}

/// Holds each distribution on `ours` to single draws on `plain`.
fn assert_in_turn(
    what: &str,
    ours: &mut DynRng,
    plain: &mut DynRng,
    counts: &[usize],
    rng: &mut Rng,
) {
    macro_rules! check {
        ($name:literal, $method:ident() -> $value:ty, $construction:expr) => {};
        ($name:literal, $method:ident($($parameter:ident: $type:ty),*) -> $value:ty, $construction:expr) => {
            for (mix, &count) in MIXES.into_iter().flat_map(|mix| counts.iter().map(move |count| (mix, count))) {
                let (scale, mut expected) = ([1.0, 8.0, 100.0][rng.next_u32() as usize % 3], Vec::new());
                $(let mut $parameter = Vec::<$type>::new();)*
                while expected.len() < count {
                    let mut is_first = [true].into_iter();
                    $($parameter.truncate(expected.len());)*
                    $($parameter.push(next_parameter(mix, &$parameter, scale, is_first.next().is_some(), rng));)*
                    $(let $parameter = $parameter[expected.len()];)*
                    expected.extend($construction.map(|distribution| plain.sample(&distribution).bits()));
                }
                let mut is_constant = [matches!(mix, Mix::PartlyConstant) && count > 0].into_iter();
                $(let $parameter = if is_constant.next() == Some(true) { Parameter::Constant($parameter[0]) } else { Parameter::Each(&$parameter) };)*
                let mut out = vec![<$value>::default(); count];
                ours.each().$method($($parameter,)* &mut out).unwrap();
                let wrong = out.iter().zip(expected).position(|(value, bits)| value.bits() != bits);
                assert_eq!(wrong, None, "{} on {what}: {count} elements, {mix:?}", $name);
                assert!(ours.checkpoint() == plain.checkpoint(), "{} on {what} ends elsewhere: {count}, {mix:?}", $name);
            }
        };
    }
    for_each_keyed!(check);
}

pub fn values_are_those_of_single_draws(backend: Backend) {
    let rng = &mut <Rng>::new(1);
    let starts = [
        ("xoshiro256pp-x8", 0, false),
        ("xoshiro256pp-x8", 3, true),
        ("mt19937", 4, false),
        ("mrg32k3a", 0, true),
    ];
    for (engine, stray_bytes, is_antithetic) in starts {
        let [mut ours, mut plain] = [backend, Backend::Scalar].map(|backend| {
            let mut rng = start(engine, Init::Seed(2), backend);
            filled::<u8>(&mut rng, stray_bytes);
            rng.set_antithetic(is_antithetic);
            rng
        });
        assert_in_turn(engine, &mut ours, &mut plain, &COUNTS, rng);
    }
}

pub fn stuck_sources_end_alike(backend: Backend) {
    for (fault, [mut ours, mut plain]) in faulty::twins(backend) {
        assert_in_turn(&fault, &mut ours, &mut plain, &[70], &mut Rng::new(3));
    }
}

/// It is the error of the constructor, at the first place that has it.
pub fn a_bad_element_is_named_and_nothing_is_drawn(backend: Backend) {
    let (rng, mut ours) = (&mut <Rng>::new(4), start("xoshiro256pp-x8", Init::Seed(1), backend));
    let untouched = ours.checkpoint();
    macro_rules! check {
        ($name:literal, $method:ident() -> $value:ty, $construction:expr) => {};
        ($name:literal, $method:ident($($parameter:ident: $type:ty),*) -> $value:ty, $construction:expr) => {
            for place in [0, 1, 33, 64, 69] {
                // One set of parameters that is accepted, and one that is refused.
                $(let mut $parameter = [<$type>::default(); 2];)*
                let mut errors = [None; 2];
                while errors[0].is_some() || errors[1].is_none() {
                    for which in 0..2 {
                        $($parameter[which] = Arbitrary::arbitrary(rng);)*
                        $(let $parameter = $parameter[which];)*
                        errors[which] = $construction.err();
                    }
                }
                $(let $parameter = with_bad($parameter[0], $parameter[1], place);)*
                let mut out = [<$value>::default(); 70];
                let Refusal { error, element, .. } = ours.each().$method($(&$parameter,)* &mut out).expect_err($name);
                assert_eq!((Some(error), element), (errors[1], Some(place)), $name);
                let too_short = ours.each().$method($(&$parameter,)* &mut out[..69]);
                assert_eq!(too_short.map_err(Error::from), Err(Error::WrongLength), $name);
                assert!(out.iter().all(|value| value.bits() == 0) && ours.checkpoint() == untouched, $name);
            }
        };
    }
    for_each_keyed!(check);
}

/// Small counts are estimated, in a vector and singly. No random word is doubtful, so P(0) is put within a few floats
/// of each element's uniform.
pub fn counts_are_exact_beside_a_sum(backend: Backend) {
    let [mut ours, mut singly, mut plain] =
        [backend, backend, Backend::Scalar].map(|backend| start("sfc64", Init::Seed(5), backend));
    let mut uniforms = vec![0.0_f64; 4000];
    start("sfc64", Init::Seed(5), backend).fill_with(&OpenUnit::new(), &mut uniforms);
    let near = |(index, aim): (usize, f64)| f64::from_bits(aim.to_bits() + index as u64 % 9 - 4);
    let means: Vec<f64> =
        uniforms[..2000].iter().map(|&u| -libm::log(u)).enumerate().map(near).collect();
    let shares: Vec<f64> = uniforms[2000..]
        .iter()
        .map(|&u| -libm::expm1(libm::log(u) / 40.0))
        .enumerate()
        .map(near)
        .collect();

    let mut out = vec![0; 4000];
    ours.each().poisson(&means, &mut out[..2000]).unwrap();
    ours.each().binomial(40, &shares, &mut out[2000..]).unwrap();
    for rng in [&mut singly, &mut plain] {
        let mut expected: Vec<u64> =
            means.iter().map(|&mean| rng.sample(&Poisson::new(mean).unwrap())).collect();
        expected.extend(shares.iter().map(|&p| rng.sample(&Binomial::new(40, p).unwrap())));
        assert!(out == expected);
    }
    for half in out.chunks(2000) {
        let zeros = half.iter().filter(|&&count| count == 0).count();
        assert!(
            (200..1800).contains(&zeros) && half.iter().all(|&count| count < 2),
            "the aim misses: {zeros} zeros"
        );
    }
}
