//! Splitting: single steps, and the sequences of Schaathun's "Evaluation of splittable pseudo-random
//! generators" (2015). The parent is the left half of a split, and the child the right.

use lanerng::engine::{Engine, SplitMix64, SplitMix64Haskell};
use lanerng::{DynRng, Init};

use super::base::Base;
use super::legacy::Legacy;
use super::shape::Shape;
use super::stream::{AnySource, Source, from_fn};
use crate::{Result, invalid, text};

trait Splittable: Clone + Send + 'static {
    /// Becomes the left half, and makes `right` the right.
    fn split_into(&mut self, right: &mut Self);
    /// A uniform word.
    fn word(&mut self) -> u64;
}

impl Splittable for Legacy {
    fn split_into(&mut self, right: &mut Self) {
        *right = self.split();
    }

    fn word(&mut self) -> u64 {
        self.word32()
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
