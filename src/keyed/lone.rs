//! A batch of one element, without the machinery of groups and threads.

use super::element::{Element, OutOfLine};
use super::key::Key;
use super::recipe::{ParameterBits, Recipe};
use super::work::LEAST_WIDTH_TO_FILL;
use crate::simd::environment::isolated;
use crate::stream::WordSource;
use crate::{Cpu, Error};

/// Whether single draws are the quickest way to so many values of one element.
pub const fn is_drawn_singly(width: usize) -> bool {
    0 < width && width < LEAST_WIDTH_TO_FILL
}

/// Element `id`, with its first block made.
#[inline(never)]
pub fn lone_element(key: Key, id: u64, cpu: Cpu) -> Element {
    Element::resumed(key, id, 0, cpu)
}

impl<W, T> Recipe<W, T> {
    /// Checks `parameters`, and writes the first values of element `id`.
    #[inline(always)]
    pub(crate) fn draw_lone(
        &self,
        key: Key,
        id: u64,
        cpu: Cpu,
        parameters: &ParameterBits<W>,
        out: &mut [T],
    ) -> Result<(), Error> {
        let mut source = lone_element(key, id, cpu);
        isolated(|| {
            self.constructor.check(parameters)?;
            OutOfLine(&mut source)
                .erased(|source| self.constructor.draw_singly(parameters, source, out));
            Ok(())
        })
    }
}
