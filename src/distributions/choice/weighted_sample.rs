//! Weighted sampling without replacement (Efraimidis and Spirakis, "Weighted random sampling with a reservoir", 2006).
//!
//! Each item gets the logarithm of its weight plus a Gumbel variate as its score, and the highest scores win.

use core::f64::consts::LN_2;

use crate::distributions::continuous::location_scale::standard_gumbel;
use crate::distributions::multivariate::vectors::VectorSampler;
use crate::math::elementary::{Lanes, in_one_lane};
use crate::sampling::checks::require;
use crate::simd::environment::isolated;
use crate::simd::{Float, Isa, Paired, Vector, dispatch};
use crate::stream::WordSource;
use crate::{Cpu, Error};

/// The items that are scored at once.
const PIECE: usize = 128;

/// An item of a weighted sample.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[repr(C)]
pub struct Pick {
    /// The index of its weight.
    pub index: usize,
    /// The logarithm of its weight, plus a standard Gumbel variate. A sample comes in the order of falling scores, so
    /// samples of the parts of a population can be merged by them.
    pub score: f64,
}

/// A sample of `size` different indices, in the order of drawing: each in turn has a probability in proportion to its
/// weight, among those that are left.
///
/// That is the distribution of NumPy's `choice(len(weights), size, replace=False, p=weights / sum(weights))`. C++ has
/// none. A sample takes one word for each weight, and no memory but its output.
///
/// ```
/// use lanerng::{Rng, dist::{Pick, WeightedSample}};
///
/// let mut winners = [Pick::default(); 2];
/// <Rng>::new(42).fill_vectors(&WeightedSample::new(&[1.0, 0.0, 6.0, 3.0], 2)?, &mut winners)?;
/// assert!(winners[0].index != winners[1].index && winners.iter().all(|pick| pick.index != 1));
/// # Ok::<(), lanerng::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct WeightedSample<'a> {
    weights: &'a [f64],
    size: usize,
}

impl<'a> WeightedSample<'a> {
    /// The weights must be finite and none negative. At least `size` of them must be positive, and at least one.
    pub fn new(weights: &'a [f64], size: usize) -> Result<Self, Error> {
        let (valid, positive) =
            isolated(|| dispatch!(Cpu::best(), |_isa| count_valid_and_positive(weights)));
        require(valid == weights.len() && positive > 0, Error::BadWeights)?;
        require(size <= positive, Error::TooFewWeights)?;
        Ok(Self { weights, size })
    }
}

#[inline(always)]
fn count_valid_and_positive(weights: &[f64]) -> (usize, usize) {
    let (mut valid, mut positive) = (0, 0);
    for &weight in weights {
        valid += usize::from((0.0..=f64::MAX).contains(&weight));
        positive += usize::from(weight > 0.0);
    }
    (valid, positive)
}

/// Replaces each word with the bits of its item's score. A weight of 0 gets minus infinity.
#[inline(always)]
fn score<I: Isa>(isa: I, weights: &[f64; PIECE], words: &mut [u64; PIECE], count: usize) {
    for at in (0..count).step_by(I::F64::LANES) {
        standard_gumbel::<I::F64>(Vector::load(isa, &words[at..]))
            .to_bits()
            .store(&mut words[at..]);
    }
    for at in (0..count).step_by(I::F64::LANES) {
        let weight = I::F64::load(isa, &weights[at..]);
        // A subnormal is lifted into the range of `ln`.
        let (zero, tiny) = (weight.broadcast(0.0), weight.broadcast(1e-300));
        let lifted =
            weight.if_below(tiny, weight * weight.broadcast((1_u128 << 64) as f64), weight);
        let ln_weight = lifted.ln() - weight.if_below(tiny, weight.broadcast(64.0 * LN_2), zero);
        let score = ln_weight + I::F64::from_bits(Vector::load(isa, &words[at..]));
        zero.if_below(weight, score, weight.broadcast(f64::NEG_INFINITY))
            .to_bits()
            .store(&mut words[at..]);
    }
}

/// The items of a piece that are worth a score.
struct Shortlist {
    places: [u8; PIECE],
    weights: [f64; PIECE],
}

/// Moves to the front the words of the items that might score above `lowest`, and writes their places and weights.
/// Returns their number. Once a sample is full few items can, and the others need no logarithm.
fn shortlist(
    cpu: Cpu,
    lowest: f64,
    weights: &[f64],
    words: &mut [u64; PIECE],
    list: &mut Shortlist,
) -> usize {
    // The score is ln(weight / -ln u), and -ln u is at least 1 - u. The margin is far above any rounding.
    let units = (1_u64 << 62) as f64 * (1.0 + 1e-9);
    let reach = if lowest > -600.0 {
        in_one_lane!(cpu, -lowest.min(600.0), |x| x.exp()) * units
    } else {
        f64::INFINITY
    };
    let mut count = 0;
    for (place, (&weight, &word)) in weights.iter().zip(&*words).enumerate() {
        // No branch on chance: an item that has none is overwritten.
        list.places[count % PIECE] = place as u8;
        count += usize::from((!word >> 2) as i64 as f64 <= weight * reach);
    }
    for (slot, &place) in list.places[..count].iter().enumerate() {
        (words[slot], list.weights[slot]) =
            (words[usize::from(place)], weights[usize::from(place)]);
    }
    count
}

/// Lets the items from number `first` on compete for the places in `heap`.
fn compete(
    cpu: Cpu,
    first: usize,
    weights: &[f64],
    words: &mut [u64; PIECE],
    list: &mut Shortlist,
    heap: &mut [Pick],
) {
    let count = shortlist(cpu, heap[0].score, weights, words, list);
    dispatch!(cpu, |isa| score(Paired(isa), &list.weights, words, count));
    for (&place, &bits) in list.places.iter().zip(&words[..count]) {
        if f64::from_bits(bits) > heap[0].score {
            replace_lowest(
                heap,
                Pick { index: first + usize::from(place), score: f64::from_bits(bits) },
            );
        }
    }
}

/// For a binary heap with its lowest score in front.
fn replace_lowest(heap: &mut [Pick], pick: Pick) {
    // Down to a leaf with no branch on a score, then back up the few places that a random pick needs.
    let mut place = 0;
    while let Some([left, right]) = heap.get(2 * place + 1..2 * place + 3) {
        // `total_cmp` compares integers, whose result comes sooner.
        let child = 2 * place + 1 + usize::from(right.score.total_cmp(&left.score).is_lt());
        (heap[place], place) = (heap[child], child);
    }
    if let Some(&only_child) = heap.get(2 * place + 1) {
        (heap[place], place) = (only_child, 2 * place + 1);
    }
    while place > 0 && pick.score < heap[(place - 1) / 2].score {
        (heap[place], place) = (heap[(place - 1) / 2], (place - 1) / 2);
    }
    heap[place] = pick;
}

/// Puts a heap in the order of falling scores.
fn sort(heap: &mut [Pick]) {
    for end in (1..heap.len()).rev() {
        let (lowest, last) = (heap[0], heap[end]);
        replace_lowest(&mut heap[..end], last);
        heap[end] = lowest;
    }
}

impl VectorSampler for WeightedSample<'_> {
    type Component = Pick;
    type Real = f64;

    fn components(&self) -> usize {
        self.size
    }

    fn variates(&self) -> usize {
        self.weights.len()
    }

    fn draw_vector<W: WordSource + ?Sized>(&self, source: &mut W, out: &mut [Pick]) {
        out.fill(Pick { index: 0, score: f64::NEG_INFINITY });
        let (mut words, mut list) = ([0; PIECE], Shortlist { places: [0; _], weights: [0.0; _] });
        for (first, weights) in (0..).step_by(PIECE).zip(self.weights.chunks(PIECE)) {
            source.draw_words(&mut words[..weights.len()]);
            compete(source.cpu(), first, weights, &mut words, &mut list, out);
        }
        sort(out);
    }
}
