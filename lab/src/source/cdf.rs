//! A distribution's variates through its CDF, which makes them uniform if the sampler is right.

use lanerng::DynRng;

use super::cells::Cells;
use super::shape::Shape;
use super::stream::{AnySource, Source};
use crate::variates::{Cdf, Kind, Variates};
use crate::{Result, invalid};

const BATCH: usize = 512;

pub fn mapped(rng: Box<DynRng>, mut variates: Variates, in_cells: bool) -> Result<AnySource> {
    let cdf = variates
        .cdf
        .take()
        .ok_or_else(|| invalid!("no CDF is at hand for this distribution with these parameters"))?;
    let cells = in_cells.then(|| Cells::new(&cdf, variates.precision)).transpose()?;
    Ok(Box::new(Mapped { rng, variates, cdf, cells, batch: [0; BATCH], next: BATCH }))
}

struct Mapped {
    rng: Box<DynRng>,
    variates: Variates,
    cdf: Cdf,
    cells: Option<Cells>,
    batch: [u64; BATCH],
    next: usize,
}

impl Mapped {
    /// The next variate and, if it stands for a step of the CDF, a uniform place inside that.
    fn draw(&mut self) -> (f64, Option<f64>) {
        if self.next == BATCH {
            self.variates.fill(&mut self.rng, &mut self.batch);
            self.next = 0;
        }
        let value = self.variates.kind.value(self.batch[self.next]);
        self.next += 1;
        let is_step = self.variates.kind != Kind::Real || self.cells.is_some();
        (value, is_step.then(|| self.rng.next_f64()))
    }

    /// The CDF at the bottom and the top of the step of `value`.
    fn step(&self, value: f64) -> (f64, f64) {
        match &self.cells {
            Some(cells) => cells.step(value),
            None => ((self.cdf)(value - 1.0), (self.cdf)(value)),
        }
    }
}

impl Source for Mapped {
    fn shape(&self) -> Shape {
        Shape::BITS_32
    }

    #[inline]
    fn next_native(&mut self) -> Result<u64> {
        let p = match self.draw() {
            (value, None) => (self.cdf)(value),
            (value, Some(place)) => {
                let (bottom, top) = self.step(value);
                bottom + place * (top - bottom)
            }
        };
        Ok(u64::from((p * 4_294_967_296.0) as u32))
    }

    fn discard(&mut self, count: u64) -> Result<()> {
        self.skip_native(count.into())
    }

    /// Leaves out the CDF, which costs far more than the variate.
    fn skip_native(&mut self, count: u128) -> Result<()> {
        (0..count).for_each(|_| _ = self.draw());
        Ok(())
    }
}
