//! How a pool knows that the variates it has drawn ahead still belong to the generator that it is given.
//!
//! A pool gets a ticket with each block. The generator honours it through any draws, in a copy and after a restart from
//! a checkpoint, until it is moved or seeded again. Tickets count up from a hash of the place where the first was
//! issued, so another generator honours none, and neither does an older checkpoint.

use super::slots::Slot;
use super::{Generator, Store};
use crate::math::Digest;

/// The ticket of variates that the program has put into a pool itself. No generator issues it.
pub const NO_TICKET: u64 = 0;

/// The range of the tickets that a generator honours.
#[derive(Clone, Copy, PartialEq, Eq)]
#[repr(C)]
pub struct Tickets {
    /// It outlives a revocation, so that a return to the same place starts another range.
    pub(super) first: u64,
    pub(crate) latest: u64,
}

impl Tickets {
    /// For a generator from which no pool has drawn.
    pub const NONE: Self = Self { first: NO_TICKET, latest: NO_TICKET };

    #[inline(always)]
    pub(super) fn revoke(&mut self) {
        self.latest = NO_TICKET;
    }

    fn are_revoked(self) -> bool {
        self.first != NO_TICKET && self.latest == NO_TICKET
    }
}

impl<S: Store + ?Sized> Generator<S> {
    /// The ticket for a block that a pool has just drawn. `previous` is the pool's last.
    pub(crate) fn issue_ticket(&mut self, previous: u64) -> u64 {
        let Tickets { first, latest } = self.head.tickets;
        if latest == NO_TICKET {
            // With room to count up, and never `NO_TICKET`.
            let first = self.digest_of_place().word(first).word(previous).0 >> 1 | 1;
            self.head.tickets = Tickets { first, latest: first };
        } else {
            self.head.tickets.latest = latest.wrapping_add(1);
        }
        self.head.tickets.latest
    }

    /// The latest ticket, in exchange for one that is still good. A pool that holds it need not ask again.
    pub(crate) fn renew_ticket(&mut self, ticket: u64) -> Option<u64> {
        let tickets = self.head.tickets;
        if ticket == NO_TICKET {
            (!tickets.are_revoked()).then(|| self.issue_ticket(ticket))
        } else {
            (tickets.first..=tickets.latest).contains(&ticket).then_some(tickets.latest)
        }
    }

    #[cold]
    fn digest_of_place(&self) -> Digest {
        let mut digest = Digest::EMPTY.bytes(self.info().c_name.to_bytes());
        self.slots.write_state(Slot::Current, &mut |state| digest = digest.bytes(state));
        let head = &self.head;
        digest.word(head.used.into()).word(head.antithetic.into()).word(head.leapfrog.index.into())
    }
}
