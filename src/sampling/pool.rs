//! Single draws at the speed of fills.

use super::distribution::Distribution;
use crate::stream::NO_TICKET;
use crate::{Generator, Store};

/// One distribution, served singly from a block of `N` variates that a fill renews.
///
/// It gives the values of the fills, and so of single draws, but takes their words from the generator ahead of
/// time. It drops what is left when the generator has been moved or seeded again, or is another one. To restart a
/// run, store what [remains](Self::remaining) beside the checkpoint.
///
/// ```
/// use lanerng::{Rng, dist::{Gamma, Pool}};
///
/// let gamma = Gamma::new(2.5, 1.0)?;
/// let (mut rng, mut twin): (Rng, Rng) = (Rng::new(42), Rng::new(42));
/// let mut pool: Pool<_> = Pool::new(gamma);
/// assert_eq!(pool.sample(&mut rng), twin.sample(&gamma));
/// # Ok::<(), lanerng::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Pool<D: Distribution, const N: usize = 512> {
    distribution: D,
    values: [D::Value; N],
    next: usize,
    /// What the generator gave for the values.
    ticket: u64,
}

impl<D: Distribution<Value: Copy + Default>, const N: usize> Pool<D, N> {
    /// An empty pool.
    pub fn new(distribution: D) -> Self {
        const { assert!(N > 0) };
        Self { distribution, values: [D::Value::default(); N], next: N, ticket: NO_TICKET }
    }

    /// The next variate. It draws from `rng` only when the pool has none of that generator's left.
    #[inline(always)]
    pub fn sample<S: Store + ?Sized>(&mut self, rng: &mut Generator<S>) -> D::Value {
        let mut next = self.next;
        if next >= N || self.ticket != rng.head.tickets.latest || self.ticket == NO_TICKET {
            next = self.renew(rng);
        }
        self.next = next + 1;
        self.values[next]
    }

    /// Gets a ticket for the variates that are left, or else new ones. Returns the place of the next.
    #[cold]
    #[inline(never)]
    fn renew<S: Store + ?Sized>(&mut self, rng: &mut Generator<S>) -> usize {
        if self.next < N
            && let Some(ticket) = rng.renew_ticket(self.ticket)
        {
            self.ticket = ticket;
            return self.next;
        }
        rng.fill_with(&self.distribution, &mut self.values);
        self.ticket = rng.issue_ticket(self.ticket);
        0
    }

    /// The variates that have been drawn from the generator and not yet served.
    pub fn remaining(&self) -> &[D::Value] {
        &self.values[self.next..]
    }

    /// Makes `values` the ones that remain: what [`remaining`](Self::remaining) gave before a restart. There
    /// may be up to `N`. They belong to the generator that the next [`sample`](Self::sample) gets.
    pub fn set_remaining(&mut self, values: &[D::Value]) -> Result<(), crate::Error> {
        self.next = N.checked_sub(values.len()).ok_or(crate::Error::MemoryTooSmall)?;
        self.values[self.next..].copy_from_slice(values);
        self.ticket = NO_TICKET;
        Ok(())
    }
}
