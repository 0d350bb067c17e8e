//! Seeds as NumPy, CPython and R expand them.

use crate::Error;

/// A seed as another program takes it, for [`Init::Foreign`](crate::Init::Foreign).
///
/// ```
/// use lanerng::{ForeignSeed, Init, Rng, engine::{Mt19937, Pcg64}};
///
/// // random.seed(42); random.random()
/// let mut python = Rng::<Mt19937>::from_init(Init::Foreign(ForeignSeed::Python(42)))?;
/// assert_eq!(python.next_f64(), 0.6394267984578837);
///
/// // numpy.random.default_rng(42).random()
/// let mut numpy = Rng::<Pcg64>::from_init(Init::Foreign(ForeignSeed::numpy(&[42], &[])))?;
/// assert_eq!(numpy.next_f64(), 0.7739560485559633);
/// # Ok::<(), lanerng::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ForeignSeed {
    /// The constructor of `PCG64`, `PCG64DXSM`, `SFC64`, `Philox` (`philox4x64-10`) or `MT19937`.
    NumPy(NumPySequence),
    /// `random.seed(n)`, for `mt19937`.
    Python(u64),
    /// `set.seed(n)`, for Mersenne-Twister (`mt19937`) and L'Ecuyer-CMRG (`mrg32k3a`).
    R(i32),
}

impl ForeignSeed {
    /// The names that [`named`](Self::named) takes.
    pub const SEEDINGS: &[&str] = &["numpy", "python", "r"];

    /// `seed` for the program called `seeding`. A negative seed for R comes in two's complement.
    pub fn named(seeding: &str, seed: u64) -> Result<Self, Error> {
        match seeding {
            "numpy" => Ok(Self::numpy(&[seed], &[])),
            "python" => Ok(Self::Python(seed)),
            // R has no -2^31: those bits are its NA.
            "r" => match i32::try_from(seed as i64) {
                Ok(i32::MIN) | Err(_) => Err(Error::BadRSeed),
                Ok(seed) => Ok(Self::R(seed)),
            },
            _ => Err(Error::UnknownSeeding),
        }
    }

    /// NumPy's `SeedSequence(entropy, spawn_key=spawn_key)`, with a list of integers for each.
    ///
    /// Child `j` of child `i` of a spawn has the key `[i, j]`. An integer above 64 bits is the same entropy
    /// as the list of its 32-bit digits, lowest first.
    pub fn numpy(entropy: &[u64], spawn_key: &[u64]) -> Self {
        Self::NumPy(NumPySequence::new(entropy, spawn_key))
    }
}

/// The mixed pool of NumPy's `SeedSequence`, from [`ForeignSeed::numpy`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct NumPySequence([u32; POOL_WORDS]);

const POOL_WORDS: usize = 4;

/// O'Neill's hash, whose multiplier changes with each word.
struct Hash {
    multiplier: u32,
    step: u32,
}

impl Hash {
    const FOR_INPUT: Self = Self { multiplier: 0x43b0_d7e5, step: 0x931e_8875 };
    const FOR_OUTPUT: Self = Self { multiplier: 0x8b51_f9dd, step: 0x58f3_8ded };

    fn next(&mut self, word: u32) -> u32 {
        let keyed = word ^ self.multiplier;
        self.multiplier = self.multiplier.wrapping_mul(self.step);
        let product = keyed.wrapping_mul(self.multiplier);
        product ^ product >> 16
    }

    fn mix_into(&mut self, target: &mut u32, word: u32) {
        let mixed = target
            .wrapping_mul(0xca01_f9dd)
            .wrapping_sub(self.next(word).wrapping_mul(0x4973_f715));
        *target = mixed ^ mixed >> 16;
    }
}

/// The 32-bit digits of each number, lowest first, without a leading zero.
pub(super) fn digits(numbers: &[u64]) -> impl Iterator<Item = u32> {
    numbers.iter().flat_map(|&number| {
        let high = (number >> 32) as u32;
        core::iter::once(number as u32).chain((high != 0).then_some(high))
    })
}

impl NumPySequence {
    fn new(entropy: &[u64], spawn_key: &[u64]) -> Self {
        let (mut hash, mut entropy) = (Hash::FOR_INPUT, digits(entropy));
        let mut pool = [(); POOL_WORDS].map(|()| hash.next(entropy.next().unwrap_or(0)));
        for source in 0..POOL_WORDS {
            for target in (0..POOL_WORDS).filter(|&target| target != source) {
                let word = pool[source];
                hash.mix_into(&mut pool[target], word);
            }
        }
        for word in entropy.chain(digits(spawn_key)) {
            pool.iter_mut().for_each(|target| hash.mix_into(target, word));
        }
        Self(pool)
    }

    /// The words of `generate_state`.
    pub(super) fn words(self) -> impl Iterator<Item = u32> {
        let mut hash = Hash::FOR_OUTPUT;
        self.0.into_iter().cycle().map(move |word| hash.next(word))
    }

    /// `generate_state(N, numpy.uint64)`.
    pub(super) fn u64_words<const N: usize>(self) -> [u64; N] {
        let mut words = self.words();
        let mut half = || u64::from(words.next().unwrap_or_default());
        core::array::from_fn(|_| half() | half() << 32)
    }
}

/// The words with which R fills a state: a congruential sequence, from its 51st term on.
pub(super) fn r_words(seed: i32) -> impl Iterator<Item = u32> {
    let step = |word: &u32| Some(word.wrapping_mul(69069).wrapping_add(1));
    core::iter::successors(Some(seed as u32), step).skip(51)
}
