//! A distribution's variates through its CDF, which makes them uniform if the sampler is right.

use super::{AnySource, Shape, Source};
use crate::DynRng;
use crate::lab::variates::{Cdf, Kind, Variates};
use crate::lab::{Result, invalid};

const BATCH: usize = 512;

pub fn mapped(rng: Box<DynRng>, mut variates: Variates) -> Result<AnySource> {
    let cdf = variates
        .cdf
        .take()
        .ok_or_else(|| invalid!("no CDF is at hand for this distribution with these parameters"))?;
    Ok(Box::new(Mapped { rng, variates, cdf, batch: [0; BATCH], next: BATCH }))
}

struct Mapped {
    rng: Box<DynRng>,
    variates: Variates,
    cdf: Cdf,
    batch: [u64; BATCH],
    next: usize,
}

impl Mapped {
    /// The next variate and, if it is a count, a uniform place inside its step of the CDF.
    fn draw(&mut self) -> (f64, Option<f64>) {
        if self.next == BATCH {
            self.variates.fill(&mut self.rng, &mut self.batch);
            self.next = 0;
        }
        let value = self.variates.kind.value(self.batch[self.next]);
        self.next += 1;
        (value, (self.variates.kind != Kind::Real).then(|| self.rng.next_f64()))
    }
}

impl Source for Mapped {
    fn shape(&self) -> Shape {
        Shape::BITS_32
    }

    #[inline]
    fn next_native(&mut self) -> Result<u64> {
        let (value, place) = self.draw();
        let top = (self.cdf)(value);
        let p = place.map_or(top, |place| {
            let bottom = (self.cdf)(value - 1.0);
            bottom + place * (top - bottom)
        });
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

#[cfg(test)]
mod tests {
    use crate::lab::source::SourceSpec;

    #[test]
    fn discarding_ends_where_reading_does() {
        for dist in ["normal", "poisson:4"] {
            let spec = SourceSpec {
                name: "pcg64".into(),
                seed: Some(1),
                dist: Some(dist.into()),
                ..SourceSpec::default()
            };
            let [mut reading, mut discarding] = [(); 2].map(|()| spec.open().unwrap());
            // Counts that end at the end of a batch, inside one, and several batches on.
            for count in [0, 511, 3, 2000] {
                (0..count).for_each(|_| _ = reading.next_word().unwrap());
                discarding.discard(count).unwrap();
                assert_eq!(discarding.next_word().unwrap(), reading.next_word().unwrap(), "{dist}");
            }
        }
    }
}
