//! New generators from old: `split` and `spawn`.

use super::slots::Slot;
use super::{Generator, Init, Rng, Store};
use crate::engine::{Engine, SeedSequence};
use crate::simd::Ceiling;

/// The description of a child, for [`Init::Child`]. It inherits its parent's backend and antithetic mode.
#[derive(Clone, Copy, Debug)]
pub struct Offspring {
    source: Source,
    pub(super) antithetic: bool,
    pub(super) ceiling: Ceiling,
}

#[derive(Clone, Copy, Debug)]
enum Source {
    State([u64; 2]),
    Sequence(SeedSequence),
}

impl Offspring {
    /// The child's first state.
    pub(super) fn start(&self) -> Init<'_> {
        match &self.source {
            Source::State(words) => Init::State(words),
            Source::Sequence(sequence) => Init::Sequence(sequence),
        }
    }
}

impl<S: Store + ?Sized> Generator<S> {
    /// Draws the description of the next child: see [`Rng::split`].
    pub fn offspring(&mut self) -> Offspring {
        // A mirrored parent has the same children, mirrored.
        let mirror = if self.head.antithetic { u64::MAX } else { 0 };
        let [first, second] = [self.next_u64() ^ mirror, self.next_u64() ^ mirror];
        let source =
            self.slots.child_state([first, second]).map(Source::State).unwrap_or_else(|| {
                let key = [first, second, self.next_u64() ^ mirror, self.next_u64() ^ mirror];
                Source::Sequence(SeedSequence::from_words(&key))
            });
        Offspring { source, antithetic: self.head.antithetic, ceiling: self.head.ceiling }
    }

    /// The description of child number `index`: see [`Rng::spawn`].
    pub fn offspring_number(&self, index: u64) -> Offspring {
        let head = &self.head;
        let family = SeedSequence::from_parts(|absorb| {
            self.slots.write_state(Slot::Origin, absorb);
            for number in
                [head.stream, head.substream, head.leapfrog.index.into(), head.leapfrog.stride()]
            {
                absorb(&number.to_le_bytes());
            }
        });
        Offspring {
            source: Source::Sequence(family.spawn(index)),
            antithetic: head.antithetic,
            ceiling: head.ceiling,
        }
    }
}

impl<E: Engine> Rng<E> {
    /// A new generator, made from this one's next draws.
    ///
    /// The SplitMix engines split as Java and Haskell do. The others draw 32 bytes and take the child's
    /// state from their [`SeedSequence`].
    #[must_use]
    pub fn split(&mut self) -> Self {
        let offspring = self.offspring();
        Self::child_from(&offspring)
    }

    /// Child number `index` of the current substream. It draws nothing, and does not depend on how much
    /// has been drawn.
    #[must_use]
    pub fn spawn(&self, index: u64) -> Self {
        Self::child_from(&self.offspring_number(index))
    }

    fn child_from(offspring: &Offspring) -> Self {
        Self::from_init(Init::Child(offspring))
            .expect("an engine allows the states of its own children")
    }
}

#[cfg(feature = "alloc")]
impl super::DynRng {
    /// As [`Rng::split`].
    #[must_use]
    pub fn split(&mut self) -> alloc::boxed::Box<Self> {
        let offspring = self.offspring();
        self.child_from(&offspring)
    }

    /// As [`Rng::spawn`].
    #[must_use]
    pub fn spawn(&self, index: u64) -> alloc::boxed::Box<Self> {
        self.child_from(&self.offspring_number(index))
    }

    fn child_from(&self, offspring: &Offspring) -> alloc::boxed::Box<Self> {
        let mut child = self.slots.boxed_copy(&self.head);
        child.become_child(offspring);
        child
    }

    /// `offspring` comes from a generator with the same engine.
    pub(crate) fn become_child(&mut self, offspring: &Offspring) {
        self.reset(Init::Child(offspring))
            .expect("an engine allows the states of its own children");
    }
}
