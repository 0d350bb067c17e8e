//! One recurrence of order 3 modulo `M`, arranged for vectors.
//!
//! Every 16th term of such a sequence obeys another recurrence of order 3. So with the next 48 terms
//! laid out in three rows of 16, each column advances on its own, and the rows are the standard
//! sequence in order.

use crate::engine::Congruence;
use crate::math::modular::{self, Matrix};
use crate::simd::Int64;
use crate::{Distance, Error};

pub const ROW: usize = 16;

#[derive(Clone, Copy, Debug)]
pub struct Component<const M: u32> {
    /// The next three rows of terms.
    rows: [[u64; ROW]; 3],
}

impl<const M: u32> Component<M> {
    /// The multipliers of the last three terms, oldest first.
    const MULTIPLIERS: [i64; 3] = match M {
        4_294_967_087 => [-810_728, 1_403_580, 0],
        4_294_944_443 => [-1_370_589, 0, 527_612],
        2_147_483_647 => [(1 << 7) + 1, 1 << 22, 0],
        2_147_462_579 => [(1 << 15) + 1, 0, 1 << 15],
        _ => panic!("not the modulus of a known generator"),
    };
    pub const CONGRUENCE: Congruence = Congruence {
        modulus: M as u128,
        multipliers: &[
            Self::MULTIPLIERS[2] as i128,
            Self::MULTIPLIERS[1] as i128,
            Self::MULTIPLIERS[0] as i128,
        ],
        increment: 0,
    };
    const BITS: u32 = M.ilog2() + 1;
    /// Substreams and streams are 2 to these powers apart, as in RngStreams and SSJ.
    pub const SPACING: (u32, u32) = if Self::BITS == 32 { (76, 127) } else { (72, 134) };

    const STEP: Matrix<M> = {
        let ([a, b, c], m) = (Self::MULTIPLIERS, M as i64);
        Matrix([
            [0, 1, 0],
            [0, 0, 1],
            [((a + m) % m) as u32, ((b + m) % m) as u32, ((c + m) % m) as u32],
        ])
    };
    const SHORTCUTS: [(u32, Matrix<M>); 2] = [
        (Self::SPACING.1, Self::STEP.squared(Self::SPACING.1)),
        (Self::SPACING.0, Self::STEP.squared(Self::SPACING.0)),
    ];

    /// The multipliers from row to row, as the residues nearest to zero.
    const ROW_MULTIPLIERS: [i64; 3] = {
        const fn centred(residue: u32, modulus: u32) -> i64 {
            residue as i64 - if residue > modulus / 2 { modulus as i64 } else { 0 }
        }
        let [a, b, c] = Self::STEP.squared(ROW.ilog2()).recurrence();
        let [a, b, c] = [centred(a, M), centred(b, M), centred(c, M)];
        assert!(a.abs() + b.abs() + c.abs() < 1 << 32, "a row's sum of products must fit 64 bits");
        [a, b, c]
    };

    /// A multiple of `M` that keeps a sum of products with these multipliers from being negative.
    const fn bias([a, b, c]: [i64; 3]) -> u64 {
        ((a.abs() - a + b.abs() - b + c.abs() - c) / 2) as u64 * M as u64
    }

    /// From the last three terms, oldest first.
    pub fn new(state: [u32; 3]) -> Result<Self, Error> {
        if state == [0; 3] || state.iter().any(|&term| term >= M) {
            return Err(Error::ForbiddenState);
        }
        Ok(Self::from_upcoming(Self::step(Self::step(Self::step(state)))))
    }

    /// The last three terms, found by running the recurrence backwards.
    pub fn state(&self) -> [u32; 3] {
        let [oldest, middle, newest] = Self::STEP.0[2];
        let inverse = const { modular::inverse::<M>(Self::STEP.0[2][0]) };
        debug_assert_eq!(modular::product::<M>(oldest, inverse), 1);
        (0..3).fold(self.upcoming(), |terms, _| {
            let rest = modular::dot::<M>([M - middle, M - newest, 1], terms);
            [modular::product::<M>(rest, inverse), terms[0], terms[1]]
        })
    }

    /// The next three terms.
    pub fn upcoming(&self) -> [u32; 3] {
        core::array::from_fn(|column| self.rows[0][column] as u32)
    }

    #[inline(never)]
    pub fn from_upcoming(mut terms: [u32; 3]) -> Self {
        let mut rows = [[0; ROW]; 3];
        for term in rows.as_flattened_mut() {
            *term = terms[0].into();
            terms = Self::step(terms);
        }
        Self { rows }
    }

    pub fn after(&self, steps: &Distance) -> Self {
        let shortcut =
            Self::SHORTCUTS.into_iter().find(|&(doublings, _)| steps.is_multiple_of_bit(doublings));
        let (doublings, matrix) = shortcut.unwrap_or((0, Self::STEP));
        Self::from_upcoming(
            matrix.power_times_column(&steps.shifted_down(doublings), self.upcoming()),
        )
    }

    #[inline(always)]
    pub fn step(terms: [u32; 3]) -> [u32; 3] {
        let sum: i64 = (0..3).map(|at| Self::MULTIPLIERS[at] * i64::from(terms[at])).sum();
        let positive = Self::bias(Self::MULTIPLIERS).wrapping_add_signed(sum);
        [terms[1], terms[2], (positive % u64::from(M)) as u32]
    }

    #[inline(always)]
    pub fn step_rows<V: Int64>(rows: [V; 3]) -> [V; 3] {
        let mut sum = rows[0].constant(Self::bias(Self::ROW_MULTIPLIERS));
        for at in 0..3 {
            let product = rows[at].mul_low(Self::ROW_MULTIPLIERS[at].unsigned_abs() as u32);
            sum = if Self::ROW_MULTIPLIERS[at] < 0 { sum - product } else { sum + product };
        }
        // M is within 2^15 of 2^BITS, so two estimates of the quotient leave less than 2 M.
        sum = sum - (sum >> Self::BITS).mul_low(M);
        sum = sum - (sum >> Self::BITS).mul_low(M);
        [rows[1], rows[2], sum.reduced_once(sum.constant(M.into()))]
    }

    #[inline(always)]
    pub fn load<V: Int64>(&self, isa: V::Isa, column: usize) -> [V; 3] {
        let [a, b, c] = &self.rows;
        [V::load(isa, &a[column..]), V::load(isa, &b[column..]), V::load(isa, &c[column..])]
    }

    #[inline(always)]
    pub fn store<V: Int64>(&mut self, column: usize, rows: [V; 3]) {
        for at in 0..3 {
            rows[at].store(&mut self.rows[at][column..]);
        }
    }
}
