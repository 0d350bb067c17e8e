//! Keyed draws are the single draws of a fresh scalar Philox, whatever the backend, the order or the cuts.

use std::fmt::Debug;

use lanerng::dist::*;
use lanerng::engine::Philox4x32;
use lanerng::keyed::{Batch, Ids, Parameter, Raw, Refusal};
use lanerng::{Backend, Cpu, DynRng, Error, Init, Key, Rng};

use crate::common::arrays::{FACTORS, RISING, for_each_vector_sample, piecewise};
use crate::common::samplers::Bits;
use crate::common::table::for_each_keyed;

const KEY: Key = Key { words: [0x0123_4567, 0x89ab_cdef, 0xffff_ffff] };

/// The numbers of ids and the widths: around a group, a piece, a block, and each change of method.
const SHAPES: [(usize, usize); 12] = [
    (0, 1),
    (1, 1),
    (7, 2),
    (8, 1),
    (65, 2),
    (200, 3),
    (130, 4),
    (70, 5),
    (66, 9),
    (20, 63),
    (9, 64),
    (4300, 1),
];

/// The generator of the rule.
fn fresh(id: u64) -> Rng<Philox4x32> {
    let [first, second, third] = KEY.words.map(u64::from);
    let mut rng =
        Rng::from_init(Init::State(&[first, second, 0, third, id & 0xffff_ffff, id >> 32]))
            .unwrap();
    rng.set_backend(Backend::Scalar).unwrap();
    rng
}

/// Ids of each kind by turns. The range carries into the high word.
struct SomeIds {
    wide: Vec<u64>,
    narrow: Vec<u32>,
    kind: usize,
}

impl SomeIds {
    const FIRST: u64 = (1 << 32) - 40;

    fn new(count: usize, kind: usize, rng: &mut Rng) -> Self {
        let id = |index: usize| {
            [Self::FIRST + index as u64, rng.next_u32().into(), rng.next_u64()][kind % 3]
        };
        let wide: Vec<u64> = (0..count).map(id).collect();
        Self { narrow: wide.iter().map(|&id| id as u32).collect(), wide, kind }
    }

    fn batch(&self, width: usize, backend: Backend) -> Batch<'_> {
        let range = Ids::Range { first: Self::FIRST, count: self.wide.len() };
        let ids = [range, Ids::Narrow(&self.narrow), Ids::Wide(&self.wide)][self.kind % 3];
        KEY.batch(ids).width(width).on(Cpu::new(backend).unwrap())
    }
}

/// Parameters that are mostly usual, and often at the edge of a method or of the domain.
pub trait Arbitrary: Copy + Debug {
    fn arbitrary(rng: &mut Rng) -> Self;
}

macro_rules! arbitrary {
    ($($real:ident),*; $($integer:ident),*) => {
        $(impl Arbitrary for $real {
            fn arbitrary(rng: &mut Rng) -> Self {
                const ORDINARY: [f64; 2] = [(1_u64 << 40) as f64, f64::from_bits((1023 + 200) << 52)];
                const EDGES: [f64; 13] = [
                    0.0, 0.5, 1.0, 2.0, 10.0, 1024.0 + 1.0 / 3.0, 1.0 / 524_288.0, 1.0 / ORDINARY[1], 1.0 / ORDINARY[0],
                    ORDINARY[0], ORDINARY[1], 1.125_899_906_842_624e15, f64::INFINITY,
                ];
                let (u, choice) = (rng.next_f64(), rng.next_u32() as usize);
                match rng.next_u32() % 16 {
                    0 => Self::from_bits(rng.next_u64() as _),
                    1..4 => {
                        let edge = EDGES[choice % EDGES.len()] as Self;
                        [edge.next_down(), edge, edge.next_up(), -edge][(4.0 * u) as usize]
                    }
                    4..9 => u as Self,
                    9..11 => libm::exp(80.0 * u - 40.0) as Self,
                    11 => (-10.0 * u) as Self,
                    _ => libm::exp(10.0 * u - 3.0) as Self,
                }
            }
        })*
        $(impl Arbitrary for $integer {
            fn arbitrary(rng: &mut Rng) -> Self {
                match rng.next_u32() % 16 {
                    0 => Self::MIN,
                    1 => Self::MAX,
                    2..9 => (rng.next_u32() % 600) as Self,
                    _ => rng.next_u64() as Self >> (rng.next_u32() % Self::BITS),
                }
            }
        })*
    };
}
arbitrary!(f64, f32; u32, u64, i32, i64);

/// Each id must have the single draws of the distribution at its place, or of the only one.
fn assert_rule<D: Distribution<Value: Bits>>(
    what: &str,
    ids: &SomeIds,
    distributions: &[(String, D)],
    found: &[D::Value],
) {
    let width = found.len().checked_div(ids.wide.len()).unwrap_or(1);
    for ((&id, (parameters, distribution)), found) in
        ids.wide.iter().zip(distributions.iter().cycle()).zip(found.chunks(width))
    {
        let rng: &mut DynRng = &mut fresh(id);
        for (place, &value) in found.iter().enumerate() {
            assert_eq!(
                value.bits(),
                rng.sample(distribution).bits(),
                "{what}{parameters}, value {place} of {width}"
            );
        }
    }
}

pub fn distributions_follow_the_rule(backend: Backend) {
    let rng = &mut <Rng>::new(1);
    macro_rules! check {
        ($name:literal, $method:ident($($parameter:ident: $type:ty),*) -> $value:ty, $construction:expr) => {
            // Each shape with a parameter for each id, and then with constants.
            for (turn, &(count, width)) in SHAPES.iter().chain(&SHAPES[..11]).enumerate() {
                let (ids, is_constant) = (SomeIds::new(count, turn, rng), turn >= SHAPES.len());
                let mut distributions = Vec::new();
                $(let mut $parameter = Vec::<$type>::new();)*
                while distributions.len() < if is_constant { 1 } else { count } {
                    $($parameter.truncate(distributions.len());)*
                    $($parameter.push(Arbitrary::arbitrary(rng));)*
                    $(let $parameter = $parameter[distributions.len()];)*
                    if let Ok(distribution) = $construction {
                        distributions.push((format!("{:?}", ($($parameter,)*)), distribution));
                    }
                }
                let mut out = vec![<$value>::default(); count * width];
                $(let $parameter = if is_constant { Parameter::Constant($parameter[0]) } else { Parameter::Each(&$parameter) };)*
                ids.batch(width, backend).$method($($parameter,)* &mut out).unwrap();
                assert_rule($name, &ids, &distributions, &out);
            }
        };
    }
    for_each_keyed!(check);
}

/// The bad value at `place` and at the end, and the good one elsewhere.
pub fn with_bad<T: Copy>(good: T, bad: T, place: usize) -> [T; 70] {
    std::array::from_fn(|at| if at == place || at == 69 { bad } else { good })
}

/// A batch refuses what the constructor does, at the first place that has it, and writes nothing.
pub fn bad_parameters_are_traced(backend: Backend) {
    let (rng, batch) = (&mut <Rng>::new(2), KEY.batch(0..70).on(Cpu::new(backend).unwrap()));
    macro_rules! check {
        ($name:literal, $method:ident() -> $value:ty, $construction:expr) => {};
        ($name:literal, $method:ident($($parameter:ident: $type:ty),*) -> $value:ty, $construction:expr) => {
            for place in (0..70).cycle().take(140) {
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
                let mut out = [<$value>::default(); 70];
                let outcome = batch.$method($(&with_bad($parameter[0], $parameter[1], place),)* &mut out);
                let Refusal { error, element, .. } = outcome.expect_err($name);
                assert_eq!((Some(error), element), (errors[1], Some(place)), "{}{:?}", $name, ($($parameter,)*));
                assert!(out.iter().all(|value| value.bits() == 0), $name);
            }
        };
    }
    for_each_keyed!(check);
}

fn raw_type_follows_the_rule<T: Raw + Default + PartialEq + Debug>(backend: Backend) {
    let wider = [(70, 17), (20, 252), (9, 253), (2, lanerng::keyed::MAX_WIDTH)];
    for (turn, &(count, width)) in SHAPES.iter().chain(&wider).enumerate() {
        let ids = SomeIds::new(count, turn, &mut Rng::new(3));
        let (mut found, mut expected) =
            (vec![T::default(); count * width], vec![T::default(); width]);
        ids.batch(width, backend).fill(&mut found).unwrap();
        for (&id, found) in ids.wide.iter().zip(found.chunks(width)) {
            fresh(id).fill(&mut expected);
            assert_eq!(found, expected, "id {id}");
        }
    }
}

pub fn raw_types_and_weights_follow_the_rule(backend: Backend) {
    raw_type_follows_the_rule::<u8>(backend);
    raw_type_follows_the_rule::<u32>(backend);
    raw_type_follows_the_rule::<u64>(backend);
    raw_type_follows_the_rule::<f32>(backend);
    raw_type_follows_the_rule::<f64>(backend);

    let mut table = [AliasEntry::default(); 3];
    let weighted = Weighted::new(&[1.0, 2.0, 4.0], &mut table).unwrap();
    for (turn, (count, width)) in SHAPES.into_iter().enumerate() {
        let (ids, mut out) = (SomeIds::new(count, turn, &mut Rng::new(4)), vec![0; count * width]);
        ids.batch(width, backend).weighted(&weighted, &mut out).unwrap();
        assert_rule("weighted", &ids, &[(String::new(), weighted)], &out);
        for (name, density) in piecewise() {
            let mut out = vec![0.0; count * width];
            ids.batch(width, backend).piecewise(&density, &mut out).unwrap();
            assert_rule(name, &ids, &[(String::new(), density)], &out);
        }
    }
}

/// `distribution` is that of each place in the batch. If all are alike, both forms of the call are held to the rule.
fn assert_vector_rule<D: VectorDistribution<Component: Bits>>(
    what: &str,
    backend: Backend,
    are_alike: bool,
    distribution: impl Fn(usize) -> Result<D, Error> + Sync,
) {
    let (dimension, bits) = (distribution(0).unwrap().dimension(), |values: &[D::Component]| {
        values.iter().map(|value| value.bits()).collect::<Vec<_>>()
    });
    let shapes =
        SHAPES.into_iter().map(|(count, width)| (count.min(2000 / dimension / width), width));
    for (turn, (count, width)) in shapes.enumerate() {
        let ids = SomeIds::new(count, turn, &mut Rng::new(6));
        let [mut expected, mut found] =
            [(); 2].map(|()| vec![D::Component::default(); count * width * dimension]);
        for (index, vectors) in expected.chunks_mut(width * dimension).enumerate() {
            let (rng, own): (&mut DynRng, _) =
                (&mut fresh(ids.wide[index]), distribution(index).unwrap());
            vectors
                .chunks_mut(dimension)
                .for_each(|vector| rng.fill_vectors(&own, vector).unwrap());
            KEY.element(ids.wide[index]).fill_vectors(&own, &mut found[..vectors.len()]).unwrap();
            assert!(bits(&found[..vectors.len()]) == bits(vectors), "{what} for one element");
        }
        ids.batch(width, backend).vectors_by(&distribution, &mut found).unwrap();
        assert!(bits(&found) == bits(&expected), "{what} for each of {count} ids, width {width}");
        if are_alike {
            found.fill(Default::default());
            ids.batch(width, backend).vectors(&distribution(0).unwrap(), &mut found).unwrap();
            assert!(bits(&found) == bits(&expected), "{what} for {count} ids, width {width}");
        }
    }
}

pub fn vectors_follow_the_rule(backend: Backend) {
    macro_rules! check {
        ($name:expr, $distribution:expr) => {{
            let distribution = $distribution;
            assert_vector_rule(&$name, backend, true, move |_| distribution)
        }};
    }
    for_each_vector_sample!(check);
    let row = |index: usize| &RISING[index + 1..][..3];
    assert_vector_rule("means", backend, false, |index| {
        MultivariateNormal::from_factor(row(index), &FACTORS[index % 2])
    });
    assert_vector_rule("shapes", backend, false, |index| Dirichlet::new(row(index)));
    assert_vector_rule("trials", backend, false, |index| {
        Multinomial::new(index as u64, row(index))
    });
    let either = [Spherical::<f64>::on_sphere, Spherical::in_ball];
    assert_vector_rule("solids and surfaces", backend, false, |index| either[index % 2](3));
}

/// The kernels of the counts estimate their sums and leave doubtful words to the sampler. No random word is doubtful,
/// so the parameter is aimed at it: P(0) is put within a few floats of the id's uniform.
pub fn counts_are_exact_beside_a_sum(backend: Backend) {
    let ids = SomeIds::new(2000, 0, &mut Rng::new(5));
    let aimed = |(index, &id): (usize, &u64)| {
        let u = fresh(id).sample(&OpenUnit::<f64>::new());
        f64::from_bits(libm::log(u).abs().to_bits() + index as u64 % 9 - 4)
    };
    let means: Vec<f64> = ids.wide.iter().enumerate().map(aimed).collect();
    let mut out = vec![0; 2 * means.len()];
    ids.batch(2, backend).poisson(&means, &mut out).unwrap();
    let poissons: Vec<_> =
        means.iter().map(|&mean| (format!("({mean})"), Poisson::new(mean).unwrap())).collect();
    assert_rule("poisson", &ids, &poissons, &out);
    let zeros = out.chunks(2).filter(|values| values[0] == 0).count();
    assert!((200..1800).contains(&zeros), "the means miss the sums: {zeros} zeros");
}
