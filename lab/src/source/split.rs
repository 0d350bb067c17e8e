//! Splitting: single steps, and the sequences of Schaathun's "Evaluation of splittable pseudo-random
//! generators" (2015). The parent is the left half of a split, and the child the right.

use lanerng::engine::{Engine, NarrowRange, SplitMix64, SplitMix64Haskell};
use lanerng::{DynRng, Init};

use super::expression::Base;
use super::{AnySource, Shape, Source, from_fn};
use crate::{Result, invalid, text};

/// `StdGen` of Haskell's random-1.1: L'Ecuyer's combined LCG of 1988, with a split that fails.
#[derive(Clone, Copy)]
pub struct Legacy(u64, u64);

/// The modulus and the multiplier of each of its two parts.
pub const LEGACY_CONGRUENCES: [(u64, u64); 2] =
    [(Legacy::MODULI.0, Legacy::MULTIPLIERS.0), (Legacy::MODULI.1, Legacy::MULTIPLIERS.1)];

impl Legacy {
    const MULTIPLIERS: (u64, u64) = (40014, 40692);
    const MODULI: (u64, u64) = (2_147_483_563, 2_147_483_399);
    const COUNT: u64 = Self::MODULI.0 - 1;

    /// `mkStdGen`, which keeps 31 bits.
    pub fn new(seed: u64) -> Self {
        let seed = seed & 0x7fff_ffff;
        Self(seed % Self::COUNT + 1, seed / Self::COUNT + 1)
    }

    fn next(&mut self) -> u64 {
        *self = Self(
            self.0 * Self::MULTIPLIERS.0 % Self::MODULI.0,
            self.1 * Self::MULTIPLIERS.1 % Self::MODULI.1,
        );
        if self.0 > self.1 { self.0 - self.1 } else { self.0 + Self::COUNT - self.1 }
    }
}

impl Source for Legacy {
    fn shape(&self) -> Shape {
        Shape { bits: 31, range: Some(NarrowRange::new(1, Self::COUNT)) }
    }

    fn next_native(&mut self) -> Result<u64> {
        Ok(self.next())
    }

    fn next_word(&mut self) -> Result<u64> {
        Ok(self.word())
    }
}

trait Splittable: Clone + Send + 'static {
    /// Becomes the left half, and makes `right` the right.
    fn split_into(&mut self, right: &mut Self);
    /// A uniform word.
    fn word(&mut self) -> u64;
}

impl Splittable for Legacy {
    fn split_into(&mut self, right: &mut Self) {
        let (Self(a, b), mut after) = (*self, *self);
        after.next();
        *self = Self(a % Self::COUNT + 1, after.1);
        *right = Self(after.0, if b == 1 { Self::MODULI.1 - 1 } else { b - 1 });
    }

    /// Haskell's `Word32`.
    fn word(&mut self) -> u64 {
        ((self.next() - 1) * Self::COUNT + self.next() - 1) & 0xffff_ffff
    }
}

impl Splittable for Box<DynRng> {
    fn split_into(&mut self, right: &mut Self) {
        right.reset(Init::Child(&self.offspring())).expect("both halves have one engine");
    }

    fn word(&mut self) -> u64 {
        self.next_word().unwrap_or_default()
    }
}

/// A buffer would make a kilobyte for each word that a sequence takes.
macro_rules! unbuffered {
    ($($engine:ty),*) => {$(
        impl Splittable for $engine {
            fn split_into(&mut self, right: &mut Self) {
                *right = self.split();
            }

            fn word(&mut self) -> u64 {
                self.next_word()
            }
        }
    )*};
}
unbuffered!(SplitMix64, SplitMix64Haskell);

fn unsplittable() -> crate::Error {
    invalid!("only engines and haskell-legacy split")
}

/// One step of `--split`.
pub fn take_step(base: Base, step: &str) -> Result<Base> {
    fn half<G: Splittable>(mut parent: G, child: bool) -> G {
        let mut right = parent.clone();
        parent.split_into(&mut right);
        if child { right } else { parent }
    }
    match (text::name_and_rest(step), base) {
        ((name, index), base) if name == "spawn" => {
            Ok(Base::Engine(base.into_engine("spawn")?.spawn(text::number(index)?)))
        }
        ((name, ""), base) if name == "child" || name == "parent" => match base {
            Base::Engine(rng) => Ok(Base::Engine(half(rng, name == "child"))),
            Base::Legacy(legacy) => Ok(Base::Legacy(half(legacy, name == "child"))),
            Base::Other(_) => Err(unsplittable()),
        },
        _ => Err(text::unknown("split step", step, ["child", "parent", "spawn:N"])),
    }
}

pub fn sequence(base: Base, name: &str) -> Result<AnySource> {
    let name = name.trim().to_lowercase();
    match base {
        Base::Legacy(legacy) => walk(legacy, Shape::BITS_32, &name),
        Base::Engine(rng) => match (plain::<SplitMix64>(&rng), plain::<SplitMix64Haskell>(&rng)) {
            (Some(engine), _) => walk(engine, Shape::BITS_64, &name),
            (_, Some(engine)) => walk(engine, Shape::BITS_64, &name),
            _ => {
                let shape = Shape { bits: Source::shape(&rng).word_bits(), range: None };
                walk(rng, shape, &name)
            }
        },
        Base::Other(_) => Err(unsplittable()),
    }
}

/// The bare engine, if the generator has it, at its origin and in no mode.
fn plain<E: Engine<Word = u64>>(rng: &DynRng) -> Option<E> {
    let mut state = [0; 2];
    rng.origin(&mut state).ok()?;
    let engine = E::from_state(&state).ok()?;
    (lanerng::Rng::from_engine(engine).checkpoint() == rng.checkpoint()).then_some(engine)
}

fn walk<G: Splittable>(mut trunk: G, shape: Shape, name: &str) -> Result<AnySource> {
    // SL takes a word from the left half and goes on with the right; SR does the opposite. SA alternates,
    // starting as SR, as Tweag ran it.
    let mut right = trunk.clone();
    let mut step = move |trunk: &mut G, from_left: bool| {
        trunk.split_into(&mut right);
        if from_left {
            std::mem::swap(trunk, &mut right);
        }
        Ok(right.word())
    };
    let mut turn = 0;
    Ok(match name {
        "sl" | "sr" => {
            let from_left = name == "sl";
            from_fn(shape, move || step(&mut trunk, from_left))
        }
        "sa" => from_fn(shape, move || {
            turn ^= 1;
            step(&mut trunk, turn == 0)
        }),
        "s" => {
            let mut leaves: [G; 4] = std::array::from_fn(|_| trunk.clone());
            from_fn(shape, move || {
                if turn == 0 {
                    let [left, left_right, right, right_right] = &mut leaves;
                    trunk.split_into(left);
                    left.split_into(right);
                    left.split_into(left_right);
                    right.split_into(right_right);
                }
                let word = leaves[turn].word();
                turn = (turn + 1) % 4;
                Ok(word)
            })
        }
        _ => return Err(text::unknown("split sequence", name, ["s", "sl", "sr", "sa"])),
    })
}
