//! A distribution's variates through its CDF, which makes them uniform if the sampler is right.

use super::{AnySource, Shape, from_fn};
use crate::DynRng;
use crate::lab::variates::{Kind, Variates};
use crate::lab::{Result, invalid};

pub fn mapped(mut rng: Box<DynRng>, mut variates: Variates) -> Result<AnySource> {
    let cdf = variates
        .cdf
        .take()
        .ok_or_else(|| invalid!("no CDF is at hand for this distribution with these parameters"))?;
    let (mut batch, mut next) = ([0; 512], 512);
    Ok(from_fn(Shape::BITS_32, move || {
        if next == batch.len() {
            variates.fill(&mut rng, &mut batch);
            next = 0;
        }
        let value = variates.kind.value(batch[next]);
        next += 1;
        // A count gets a uniform place inside its step of the CDF.
        let p = if variates.kind == Kind::Real {
            cdf(value)
        } else {
            cdf(value - 1.0) + rng.next_f64() * (cdf(value) - cdf(value - 1.0))
        };
        Ok(u64::from((p * 4_294_967_296.0) as u32))
    }))
}
