//! The caller's rounding, flushing and traps change no value, and no call raises a flag or changes a mode.

mod modes;

use std::hint::black_box;

use bytemuck::NoUninit;
use lanerng::dist::*;
use lanerng::engine::{FullWords, Sfc64};
use lanerng::quasi::{Bridge, Sobol};
use lanerng::{Backend, Cpu, DynRng, Engine, EngineInfo, Error, Init, Key, Rng};
use modes::Environment;

use crate::common::arrays::for_each_vector_sample;
use crate::common::table::{for_each_constructor, for_each_keyed};
use crate::common::{engine_names, start};

/// Random words, of which every other is moved to an end of its range or to the middle.
#[derive(Clone, Copy)]
struct Extremes(Sfc64);

impl Engine for Extremes {
    const INFO: &'static EngineInfo = &EngineInfo::new(c"extremes", 64);
    type Word = u64;
    type State = [u64; 4];
    type NativeBlock = FullWords;

    fn from_state(words: &[u64]) -> Result<Self, Error> {
        Sfc64::from_state(words).map(Self)
    }

    fn state(&self) -> [u64; 4] {
        self.0.state()
    }

    fn generate(&mut self, _: Cpu, out: &mut [u8]) {
        const EDGES: [u64; 4] = [0, u64::MAX, 0x8000_0000_8000_0000, 0x7fff_ffff_7fff_ffff];
        for target in out.as_chunks_mut().0 {
            let word = self.0.next_word();
            *target = EDGES.get(word as usize % 8).unwrap_or(&word).to_le_bytes();
        }
    }
}

fn extremes(backend: Backend) -> Rng<Extremes> {
    let mut rng = Rng::from_engine(Extremes(Engine::from_seed(1)));
    rng.set_backend(backend).unwrap();
    rng
}

/// Parameters on both sides of every limit, refused ones too.
trait Probe: Copy + std::fmt::Debug {
    fn values() -> Vec<Self>;
}

macro_rules! real_probes {
    ($($real:ident: $ordinary:literal),*) => {$(
        impl Probe for $real {
            fn values() -> Vec<Self> {
                let signalling_nan = Self::from_bits(Self::INFINITY.to_bits() + 1);
                let (least, most) = (Self::powi(2.0, -$ordinary), Self::powi(2.0, $ordinary).next_down());
                vec![
                    0.0, -0.0, Self::from_bits(1), Self::MIN_POSITIVE, least / 1e9, least, 1e-9, 1e-3, 0.34, 0.6,
                    1.0_f32.next_down().into(), 1.0, 2.5, 8.6, 76.0, 2000.0, 6e18, most, most * 1e9, Self::MAX,
                    -least, -79.0, -690.0, -most, Self::MIN, Self::INFINITY, Self::NAN, signalling_nan,
                ]
            }
        }
    )*};
}
real_probes!(f64: 200, f32: 40);

macro_rules! integer_probes {
    ($($integer:ident),*) => {$(
        impl Probe for $integer {
            fn values() -> Vec<Self> {
                vec![Self::MIN, 1, 19, 1000, Self::MAX / 2049, Self::MAX / 3, Self::MAX]
            }
        }
    )*};
}
integer_probes!(u32, u64, i32, i64);

/// `work` must give the same in every environment.
fn same_everywhere<T: PartialEq>(what: &dyn Fn() -> String, mut work: impl FnMut() -> T) {
    let expected = Environment::DEFAULT.run(what, &mut work);
    for environment in &Environment::ALL[1..] {
        assert!(
            environment.run(what, &mut work) == expected,
            "{} differs under {environment:?}",
            what()
        );
    }
}

/// The bytes of a long fill, a short one and some single draws. It does no arithmetic of its own.
fn draws<D: Distribution<Value: NoUninit + Default>>(
    rng: &mut DynRng,
    distribution: &D,
) -> Vec<u8> {
    let mut values = [D::Value::default(); 60];
    rng.fill_with(distribution, &mut values[..41]);
    rng.fill_with(distribution, &mut values[41..46]);
    values[46..].fill_with(|| rng.sample(distribution));
    bytemuck::cast_slice(&values).to_vec()
}

/// Beyond this many combinations of probes, a distribution gets an even selection of them.
const MOST_COMBINATIONS: usize = 2500;

/// Runs `$body` with the combinations of probes in the parameters.
macro_rules! for_all_probes {
    ([$($name:ident: $type:ty),*] $body:block) => {{
        $(let $name = <$type>::values();)*
        let combinations: usize = 1 $(* $name.len())*;
        for turn in 0..combinations.min(MOST_COMBINATIONS) {
            // A prime that divides no count of probes, so that no combination comes twice.
            let mut _digits = turn * 104_729 % combinations;
            $(let $name = $name[next_digit(&mut _digits, $name.len())];)*
            $body
        }
    }};
}

fn next_digit(number: &mut usize, base: usize) -> usize {
    core::mem::replace(number, *number / base) % base
}

fn every_distribution_ignores_it(backend: Backend) {
    let (rng, mut accepted) = (extremes(backend), 0);
    macro_rules! sweep {
        ($name:literal, ($($all:ident: $type:ty),*), $construction:expr) => {
            for_all_probes!([$($all: $type),*] {
                let what = || format!("{}{:?}", $name, ($($all,)*));
                accepted += usize::from($construction.is_ok());
                same_everywhere(&what, || {
                    $(let $all = black_box($all);)*
                    $construction.map(|distribution| draws(&mut rng.clone(), &distribution))
                });
            })
        };
    }
    for_each_constructor!(sweep);
    assert!(accepted > 5000, "{accepted}");

    for p in f64::values() {
        same_everywhere(&|| format!("quantile({p})"), || {
            let mut many = [black_box(p); 19];
            (
                normal_quantile(black_box(p)).map(f64::to_bits),
                normal_quantiles_on(Cpu::new(backend).unwrap(), &mut many),
                many.map(f64::to_bits),
            )
        });
    }
}

/// A fill, some single draws and a batch.
fn vectors<D: VectorDistribution<Component: Default + PartialEq>>(
    rng: &mut DynRng,
    distribution: Result<D, Error>,
) -> Result<Vec<D::Component>, Error> {
    let (distribution, batch) =
        (distribution?, Key::new(1).batch(0..9).on(Cpu::new(rng.backend())?));
    let dimension = distribution.dimension();
    let mut values = vec![D::Component::default(); 24 * dimension];
    let (keyed, rest) = values.split_at_mut(9 * dimension);
    batch.vectors(&distribution, keyed)?;
    let (filled, single) = rest.split_at_mut(9 * dimension);
    rng.fill_vectors(&distribution, filled)?;
    single.chunks_mut(dimension).try_for_each(|vector| rng.fill_vectors(&distribution, vector))?;
    Ok(values)
}

fn every_distribution_of_arrays_ignores_it(backend: Backend) {
    let rng = extremes(backend);
    macro_rules! check {
        ($name:expr, $distribution:expr) => {
            same_everywhere(&|| $name, || vectors(&mut rng.clone(), $distribution))
        };
    }
    for_each_vector_sample!(check);
    for_all_probes!([a: f64, b: f64] {
        let (list, what) = (&[a, b, a], |name: &str| format!("{name}({a:e}, {b:e})"));
        check!(what("dirichlet"), Dirichlet::new(black_box(list)));
        check!(what("few trials"), Multinomial::new(9, black_box(list)));
        check!(what("many trials"), Multinomial::new(1 << 60, black_box(list)));
        check!(what("weighted sample"), WeightedSample::new(black_box(list), 2));
        check!(what("covariance"), MultivariateNormal::from_covariance(&list[1..], black_box(&[a, b, b, a]), &mut [0.0; 4]));
        same_everywhere(&|| what("weighted"), || {
            Weighted::new(black_box(list), &mut [AliasEntry::default(); 3]).map(|die| draws(&mut rng.clone(), &die))
        });
        for (edges, weights) in [([a, b], [1.0, 3.0]), ([-1.0, 0.0], [a, b])] {
            same_everywhere(&|| what("piecewise"), || {
                let (table, rng) = (&mut [Piece::default()], &mut rng.clone());
                let constant = Piecewise::constant(black_box(&edges), &weights[..1], table).map(|density| draws(rng, &density));
                (constant, Piecewise::linear(black_box(&edges), &weights, table).map(|density| draws(rng, &density)))
            });
        }
    });
}

/// The probes are on both sides of the kernels' limits too, so each must agree with the sampler.
fn every_batch_ignores_it(backend: Backend) {
    let batch = Key::new(1).batch(0..9).on(Cpu::new(backend).unwrap());
    macro_rules! sweep {
        ($name:literal, $method:ident($($all:ident: $type:ty),*) -> $value:ty, $construction:expr) => {
            for_all_probes!([$($all: $type),*] {
                let what = || format!("keyed {}{:?}", $name, ($($all,)*));
                let draw = || {
                    let mut out = [<$value>::default(); 9];
                    let outcome = batch.$method($(black_box(&[$all; 9]),)* &mut out);
                    outcome.map(|()| bytemuck::bytes_of(&out[8]).to_vec()).map_err(Error::from)
                };
                same_everywhere(&what, draw);
                let singly = $construction.map(|distribution| Key::new(1).element(8).sample(&distribution));
                assert_eq!(draw(), singly.map(|value| bytemuck::bytes_of(&value).to_vec()), "{}", what());
            })
        };
    }
    for_each_keyed!(sweep);
}

fn every_draw_for_each_element_ignores_it(backend: Backend) {
    let rng = extremes(backend);
    macro_rules! sweep {
        ($name:literal, $method:ident() -> $value:ty, $construction:expr) => {};
        ($name:literal, $method:ident($($all:ident: $type:ty),*) -> $value:ty, $construction:expr) => {
            for_all_probes!([$($all: $type),*] {
                let what = || format!("each {}{:?}", $name, ($($all,)*));
                let draw = || {
                    let mut out = [<$value>::default(); 17];
                    let outcome = rng.clone().each().$method($(black_box(&[$all; 17]),)* &mut out);
                    outcome.map(|()| bytemuck::bytes_of(&out).to_vec()).map_err(Error::from)
                };
                same_everywhere(&what, draw);
                let twin: &mut DynRng = &mut rng.clone();
                let singly = $construction.map(|distribution| [(); 17].map(|()| twin.sample(&distribution)));
                assert_eq!(draw(), singly.map(|values| bytemuck::bytes_of(&values).to_vec()), "{}", what());
            })
        };
    }
    for_each_keyed!(sweep);
}

fn plain_values(rng: &mut DynRng) -> Vec<u8> {
    let (mut words, mut doubles, mut floats) = ([0_u32; 300], [0.0_f64; 700], [0.0_f32; 300]);
    rng.fill(&mut words);
    rng.fill(&mut doubles[..20]);
    rng.fill(&mut doubles[20..690]);
    doubles[690..].fill_with(|| rng.next_f64());
    rng.fill(&mut floats);
    let uniforms = draws(rng, &Uniform::new(0.1_f64, 0.7).unwrap());
    [
        bytemuck::bytes_of(&words),
        bytemuck::bytes_of(&doubles),
        bytemuck::bytes_of(&floats),
        &uniforms,
    ]
    .concat()
}

fn every_engine_ignores_it(backend: Backend) {
    same_everywhere(&|| "extreme words".into(), || plain_values(&mut extremes(backend)));
    for engine in engine_names() {
        same_everywhere(&|| engine.into(), || {
            let mut rng = start(engine, Init::Seed(1), backend);
            let first = plain_values(&mut rng);
            rng.skip(1001_u64).unwrap();
            rng.set_antithetic(true);
            rng.sample(&Normal::new(0.0_f32, 1.0).unwrap());
            let mut loaded = start(engine, Init::Checkpoint(&rng.checkpoint()), backend);
            (first, plain_values(&mut loaded), loaded.checkpoint())
        });
    }
}

fn points_and_bridges_ignore_it(backend: Backend) {
    same_everywhere(&|| "samples of points".into(), || crate::quasi::samples(backend));
    let plain = Sobol::plain(40).unwrap().on(Cpu::new(backend).unwrap());
    same_everywhere(&|| "zeros, and the lowest cell".into(), || {
        let (mut doubles, mut singles) = ([0.0_f64; 80], [0.0_f32; 80]);
        plain.uniform(0, &mut doubles[..40]).and(plain.normal(0, &mut doubles[40..])).unwrap();
        plain.uniform(0, &mut singles[..40]).and(plain.normal(0, &mut singles[40..])).unwrap();
        (doubles.map(f64::to_bits), singles.map(f32::to_bits))
    });
    for probe in f64::values() {
        same_everywhere(&|| format!("a bridge with {probe:?}"), || {
            let (mut doubles, mut singles) = ([0.0; 2], [0.0; 2]);
            let bridge = Bridge::new(&[probe, 1e20], 1)?;
            bridge.paths(&[probe, f64::MAX], &mut doubles)?;
            bridge.increments(&[1.0, f32::MIN_POSITIVE], &mut singles)?;
            Ok::<_, Error>((doubles.map(f64::to_bits), singles.map(f32::to_bits)))
        });
    }
}

/// The control: unprotected arithmetic notices every one of these environments, or raises a flag.
fn plain_arithmetic_does_not(_: Backend) {
    let mut quotients = || [1.0_f64, -1.0].map(|x| (black_box(x) / black_box(10.0)).to_bits());
    let rounded_otherwise = Environment::ALL
        .iter()
        .filter(|environment| environment.observe(&mut quotients).0 != quotients());
    assert_eq!(rounded_otherwise.count(), 3);
    let mut halved = || (black_box(f64::MIN_POSITIVE) / black_box(2.0)).to_bits();
    assert_eq!(Environment::ALL[1].observe(&mut halved).0 == 0, !cfg!(target_arch = "s390x"));
    assert_ne!(Environment::DEFAULT.observe(&mut || black_box(1.0) / black_box(0.0)).2, 0);
}

pub const TESTS: &[crate::Test] = &named![
    every_distribution_ignores_it,
    every_distribution_of_arrays_ignores_it,
    every_batch_ignores_it,
    every_draw_for_each_element_ignores_it,
    every_engine_ignores_it,
    points_and_bridges_ignore_it,
    plain_arithmetic_does_not
];
