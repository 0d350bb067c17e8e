//! Joe and Kuo's direction numbers, set 6 ("Constructing Sobol sequences with better two-dimensional projections", 2008).
//! `LICENSE-JOE-KUO` has their terms, and `scripts/pack_directions.py` packs them.
//!
//! The file is a stream of bits, lowest first. Each coordinate after the first has one bit that says whether the degree
//! `s` of its polynomial is above the last one's, the `s - 1` inner coefficients, and for each `k` below `s` the `k` high
//! bits of the odd number `m[k]`. Three bytes of padding follow.

use crate::Error;

/// The bits of a coordinate, and so the number of its direction numbers.
pub(super) const BITS: usize = 32;

const PACKED: &[u8; 396_279] = include_bytes!("joe-kuo-6.bin");
// Apart, so that the linker drops the one that a program does not name.
static ALL: [u8; PACKED.len()] = *PACKED;
static FIRST_256: [u8; 1636] = *PACKED.first_chunk().unwrap();

/// The direction numbers that a program carries. Both sets give the same points.
#[derive(Clone, Copy)]
pub struct Directions {
    packed: &'static [u8],
    dimensions: usize,
}

impl Directions {
    /// Up to 21,201 dimensions, for 400 KB.
    pub const ALL: Self = Self { packed: &ALL, dimensions: 21_201 };
    /// Up to 256 dimensions, for 2 KB.
    pub const FIRST_256: Self = Self { packed: &FIRST_256, dimensions: 256 };

    /// The largest dimension.
    pub const fn dimensions(self) -> usize {
        self.dimensions
    }

    pub(crate) fn check(self, dimension: usize) -> Result<(), Error> {
        match dimension {
            0 => Err(Error::BadDimension),
            _ if dimension > self.dimensions => Err(Error::DimensionTooLarge),
            _ => Ok(()),
        }
    }

    /// The direction numbers of each coordinate in turn, as fractions of 2^32.
    pub(super) fn coordinates(self) -> impl Iterator<Item = [u32; BITS]> {
        let mut reader = Reader { packed: self.packed, position: 0, degree: 0 };
        (0..self.dimensions).map(move |coordinate| match coordinate {
            0 => core::array::from_fn(|k| 1 << (BITS - 1 - k)),
            _ => reader.coordinate(),
        })
    }
}

impl core::fmt::Debug for Directions {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Directions").field("dimensions", &self.dimensions).finish_non_exhaustive()
    }
}

struct Reader {
    packed: &'static [u8],
    position: usize,
    degree: usize,
}

impl Reader {
    fn bits(&mut self, count: usize) -> u32 {
        let bytes = self.packed[self.position / 8..].first_chunk().expect("the file is padded");
        let field = u32::from_le_bytes(*bytes) >> (self.position % 8) & ((1 << count) - 1);
        self.position += count;
        field
    }

    fn coordinate(&mut self) -> [u32; BITS] {
        self.degree += self.bits(1) as usize;
        let degree = self.degree;
        let coefficients = self.bits(degree - 1) << 1 | 1;
        let mut numbers = [0; BITS];
        for k in 0..degree {
            numbers[k] = (self.bits(k) << 1 | 1) << (BITS - 1 - k);
        }
        for k in degree..BITS {
            let (mut next, mut terms) = (numbers[k - degree] >> degree, coefficients);
            while terms != 0 {
                next ^= numbers[k - degree + terms.trailing_zeros() as usize];
                terms &= terms - 1;
            }
            numbers[k] = next;
        }
        numbers
    }
}
