//! Keyed draws, in the patterns in which programs make them.

use lanerng::Key;
use lanerng::keyed::pair_id;

use super::shape::Shape;
use super::stream::{AnySource, Source};
use crate::{Result, text};

/// The words that are drawn at once, unless one element has more.
const BUFFER_WORDS: usize = 4096;
const WIDEST: u64 = 1024;

/// Which element comes next.
enum Pattern {
    /// The ids 0, 1, 2, … under one key.
    Ids { next: u64 },
    /// Id 0 under the children 0, 1, 2, … of the key.
    Steps { next: u64 },
    /// The pairs (0, 1), (0, 2), (1, 2), (0, 3), … under one key.
    Pairs { smaller: u32, larger: u32 },
    /// Id 0 under the key, under its child 0, under that one's child 0, and so on.
    Children,
}

struct Keyed {
    key: Key,
    pattern: Pattern,
    width: usize,
    /// The words of whole elements, of which `used` have been read.
    words: Vec<u32>,
    used: usize,
}

/// `keyed:PATTERN,width=4`: the first `width` words of each element in turn.
pub fn source([pattern, width]: [&str; 2], seed: u64) -> Result<AnySource> {
    let pattern = match pattern.to_lowercase().as_str() {
        "ids" => Pattern::Ids { next: 0 },
        "steps" => Pattern::Steps { next: 0 },
        "pairs" => Pattern::Pairs { smaller: 0, larger: 1 },
        "children" => Pattern::Children,
        _ => return Err(text::unknown("pattern", pattern, ["ids", "steps", "pairs", "children"])),
    };
    let width = text::number_in(width, 1..=WIDEST, "the width")? as usize;
    let words = vec![0; BUFFER_WORDS / width * width];
    Ok(Box::new(Keyed { key: Key::new(seed), pattern, width, used: words.len(), words }))
}

impl Keyed {
    fn refill(&mut self) -> Result<()> {
        let (key, width, count) = (&mut self.key, self.width, self.words.len() / self.width);
        let draw_first_id = |key: Key, out: &mut [u32]| {
            let mut element = key.element(0);
            out.fill_with(|| element.next_u32());
        };
        match &mut self.pattern {
            Pattern::Ids { next } => {
                let ids = *next..*next + count as u64;
                *next = ids.end;
                key.batch(ids).width(width).fill(&mut self.words).map_err(lanerng::Error::from)?;
            }
            Pattern::Pairs { smaller, larger } => {
                let next_pair = |_| {
                    let id = pair_id(*smaller, *larger);
                    (*smaller, *larger) = if *smaller + 1 < *larger {
                        (*smaller + 1, *larger)
                    } else {
                        (0, *larger + 1)
                    };
                    id
                };
                let ids: Vec<u64> = (0..count).map(next_pair).collect();
                key.batch(&ids).width(width).fill(&mut self.words).map_err(lanerng::Error::from)?;
            }
            Pattern::Steps { next } => {
                // The keys come first, so that the CPU can work on several at once.
                let keys: Vec<Key> = (*next..).take(count).map(|step| key.child(step)).collect();
                *next += count as u64;
                for (key, out) in keys.into_iter().zip(self.words.chunks_mut(width)) {
                    draw_first_id(key, out);
                }
            }
            Pattern::Children => {
                for out in self.words.chunks_mut(width) {
                    draw_first_id(*key, out);
                    *key = key.child(0);
                }
            }
        }
        self.used = 0;
        Ok(())
    }
}

impl Source for Keyed {
    fn shape(&self) -> Shape {
        Shape::BITS_32
    }

    #[inline]
    fn next_native(&mut self) -> Result<u64> {
        if self.used == self.words.len() {
            self.refill()?;
        }
        self.used += 1;
        Ok(self.words[self.used - 1].into())
    }

    fn read(&mut self, out: &mut [u8]) -> Result<usize> {
        let (targets, _) = out.as_chunks_mut::<4>();
        let mut written = 0;
        while written < targets.len() {
            if self.used == self.words.len() {
                self.refill()?;
            }
            let count = (targets.len() - written).min(self.words.len() - self.used);
            for (target, word) in targets[written..].iter_mut().zip(&self.words[self.used..]) {
                *target = word.to_le_bytes();
            }
            written += count;
            self.used += count;
        }
        Ok(4 * written)
    }
}
