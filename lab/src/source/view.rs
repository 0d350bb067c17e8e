//! Views: which bits of a source a battery sees, and where. TestU01's Crushes all but ignore the lowest
//! two bits of each 32.

use lanerng::Rng;
use lanerng::engine::ChaCha8;

use super::packed::packed;
use super::shape::Shape;
use super::stream::{AnySource, Source, from_bits, from_fn};
use crate::{Result, ensure, text};

/// Every view: its form, and what it shows.
pub const VIEWS: &[(&str, &str)] = &[
    (
        "words",
        "the uniform words as they are; a battery reads the low half of 64 bits, then the high",
    ),
    ("high32", "the high half of each 64-bit word"),
    ("low32", "the low half"),
    ("alternating", "the low half, then the high, as 32-bit words"),
    ("reversed", "each word with its bits in reverse order"),
    ("swap16", "each 32 bits with their 16-bit halves swapped"),
    ("bit:K", "bit K of each word, 32 to a word; bit 0 is the lowest"),
    (
        "scaled",
        "each native word as a fraction of its range, in 32 bits; below 30 bits, two words joined",
    ),
    (
        "packed",
        "all bits of each native word, or of each byte of a binary file, end to end and the highest first",
    ),
    ("filled", "each native word at the top of 32 or 64 bits, and perfect bits where it has none"),
    ("joined:K", "the top K bits of one native word, followed by the top bits of the next"),
    (
        "lags:A,B,…",
        "the native words at these rising places, from 0, in each group that the last of them ends",
    ),
];

const LONGEST_LAG: u64 = 1 << 16;

/// `source` through the views in `views`, which has commas between them.
pub fn view(source: AnySource, views: &str) -> Result<AnySource> {
    let mut separate: Vec<String> = Vec::new();
    for part in views.split(',') {
        let is_number = part.trim().starts_with(|letter: char| letter.is_ascii_digit());
        match separate.last_mut().filter(|last| is_number && text::name_and_rest(last).0 == "lags")
        {
            Some(lags) => *lags += &format!(",{part}"),
            None => separate.push(part.into()),
        }
    }
    ensure!(separate.len() <= 16, "at most 16 views apply at once");
    // Each would multiply the words that the one before it reads.
    let with_lags = separate.iter().filter(|view| text::name_and_rest(view).0 == "lags");
    ensure!(with_lags.count() <= 1, "only one view may choose lags");
    separate.iter().try_fold(source, |source, view| one_view(source, view))
}

fn chosen_lags(mut source: AnySource, typed: &str) -> Result<AnySource> {
    let lag = |typed| text::number_in(typed, 0..=LONGEST_LAG, "a lag");
    let lags: Vec<u64> = typed.split(',').map(lag).collect::<Result<_>>()?;
    ensure!(lags.is_sorted_by(|a, b| a < b), "the lags must rise");
    let later_gaps = lags.windows(2).map(|pair| pair[1] - pair[0] - 1);
    let gaps: Vec<u64> = [lags[0]].into_iter().chain(later_gaps).collect();
    let mut turn = 0;
    Ok(from_fn(source.shape(), move || {
        source.skip_native(gaps[turn].into())?;
        turn = (turn + 1) % gaps.len();
        source.next_native()
    }))
}

pub(super) fn fractions(mut source: AnySource) -> AnySource {
    let shape = source.shape();
    from_fn(Shape::BITS_32, move || Ok(top_32(shape, source.next_native()?)))
}

/// One word of `bits` bits for each uniform word of the source.
struct Mapped<F> {
    source: AnySource,
    bits: u32,
    map: F,
}

fn mapped(source: AnySource, bits: u32, map: impl Fn(u64) -> u64 + Send + 'static) -> AnySource {
    Box::new(Mapped { source, bits, map })
}

impl<F: Fn(u64) -> u64 + Send> Mapped<F> {
    /// [`Source::read`] with one call to the source, whose words have `FROM` bytes and become `TO` bytes.
    fn read_at_once<const FROM: usize, const TO: usize>(
        &mut self,
        out: &mut [u8],
    ) -> Result<usize> {
        let (targets, _) = out.as_chunks_mut::<TO>();
        let mut words = vec![[0; FROM]; targets.len()];
        let given = self.source.read(words.as_flattened_mut())? / FROM;
        for (target, word) in targets.iter_mut().zip(&words[..given]) {
            let mut wide = [0; 8];
            wide[..FROM].copy_from_slice(word);
            target.copy_from_slice(&(self.map)(u64::from_le_bytes(wide)).to_le_bytes()[..TO]);
        }
        Ok(given * TO)
    }
}

impl<F: Fn(u64) -> u64 + Send> Source for Mapped<F> {
    fn shape(&self) -> Shape {
        Shape { bits: self.bits, range: None }
    }

    fn next_native(&mut self) -> Result<u64> {
        self.source.next_word().map(&self.map)
    }

    fn read(&mut self, out: &mut [u8]) -> Result<usize> {
        match (self.source.shape().word_bits(), self.bits) {
            (32, _) => self.read_at_once::<4, 4>(out),
            (_, 32) => self.read_at_once::<8, 4>(out),
            _ => self.read_at_once::<8, 8>(out),
        }
    }

    fn discard(&mut self, count: u64) -> Result<()> {
        self.source.discard(count)
    }
}

fn one_view(mut source: AnySource, text: &str) -> Result<AnySource> {
    const LOW_16: u64 = 0x0000_ffff_0000_ffff;
    let (shape, bits) = (source.shape(), source.shape().word_bits());
    let (name, rest) = text::name_and_rest(text);
    Ok(match (name.as_str(), rest) {
        ("words", "") if shape.range.is_none() => source,
        ("words", "") => mapped(source, bits, |word| word),
        ("high32" | "high", "") => mapped(source, 32, move |word| word >> (bits - 32)),
        ("low32" | "low", "") => mapped(source, 32, |word| word & 0xffff_ffff),
        ("alternating", "") => halves(source),
        ("reversed", "") => mapped(source, bits, move |word| word.reverse_bits() >> (64 - bits)),
        ("swap16", "") => mapped(source, bits, |word| (word & LOW_16) << 16 | word >> 16 & LOW_16),
        ("bit", index) => {
            let index = text::number_in(index, 0..=u64::from(bits) - 1, "the K of bit:K")?;
            from_bits(move || Ok(source.next_word()? >> index & 1 == 1))
        }
        ("scaled", "") if shape.bits < 30 => joined(source, shape.bits),
        ("scaled", "") => fractions(source),
        ("packed", "") => packed(source),
        ("filled", "") => filled(source),
        ("lags", lags) => chosen_lags(source, lags)?,
        ("joined", kept) => {
            joined(source, text::number_in(kept, 1..=31, "the K of joined:K")? as u32)
        }
        _ => return Err(text::unknown("view", text, VIEWS.iter().map(|view| view.0))),
    })
}

fn top_32(shape: Shape, native: u64) -> u64 {
    shape.range.map_or_else(|| native >> (shape.bits - 32), |range| range.top_bits(native, 32))
}

/// Spreads each native word evenly over its share of the range. The words are uniform exactly if the native ones are.
fn filled(mut source: AnySource) -> AnySource {
    /// A seed that no tested generator is likely to have.
    const SEED: u64 = u64::from_be_bytes(*b"[filled]");
    let (shape, mut filling) = (source.shape(), Rng::<ChaCha8>::new(SEED));
    let (first, count) = shape.first_and_count();
    let wide = if shape.bits > 32 { Shape::BITS_64 } else { Shape::BITS_32 };
    from_fn(wide, move || {
        let place = u128::from(source.next_native()? - first);
        let finer = place << wide.bits | u128::from(filling.next_u64() >> (64 - wide.bits));
        Ok(if count.is_power_of_two() { finer >> count.ilog2() } else { finer / count } as u64)
    })
}

fn joined(mut source: AnySource, kept: u32) -> AnySource {
    let shape = source.shape();
    from_fn(Shape::BITS_32, move || {
        let (first, second) =
            (top_32(shape, source.next_native()?), top_32(shape, source.next_native()?));
        Ok(first >> (32 - kept) << (32 - kept) | second >> kept)
    })
}

/// The uniform stream as 32-bit words.
pub(super) fn halves(mut source: AnySource) -> AnySource {
    let (wide, mut high) = (source.shape().word_bits() == 64, None);
    from_fn(Shape::BITS_32, move || match high.take() {
        Some(half) => Ok(half),
        None => source
            .next_word()
            .inspect(|word| high = wide.then_some(word >> 32))
            .map(|word| word & 0xffff_ffff),
    })
}
