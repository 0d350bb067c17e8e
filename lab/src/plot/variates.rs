//! A sample of variates against its exact distribution.

use lanerng::DynRng;
use statrs::distribution::{Beta, ContinuousCDF};

use super::figure::{Figure, Layer};
use crate::variates::{Kind, Variates};
use crate::{Result, ensure, invalid};

fn sorted_sample(rng: &mut DynRng, variates: &mut Variates, count: usize) -> Result<Vec<f64>> {
    ensure!(
        variates.dimension == 1,
        "its variates are vectors, and this plot is of single numbers"
    );
    ensure!((100..=1 << 26).contains(&count), "a picture takes from 100 to 2^26 variates");
    let mut bits = vec![0; count];
    variates.fill(rng, &mut bits);
    let mut values: Vec<f64> = bits.into_iter().map(|bits| variates.kind.value(bits)).collect();
    values.sort_unstable_by(f64::total_cmp);
    let (low, high) = (values[0], values[count - 1]);
    ensure!(low.abs().max(high.abs()) < 1e150, "the variates are too large to draw");
    ensure!(
        high - low > 1e-9 * high.abs().max(1e-140),
        "the variates lie too close together to draw"
    );
    Ok(values)
}

/// A histogram of `count` variates, with the density from an independent CDF.
pub fn histogram(
    name: &str,
    rng: &mut DynRng,
    variates: &mut Variates,
    count: usize,
) -> Result<Figure> {
    let values = sorted_sample(rng, variates, count)?;
    let (mut low, high) = (values[count / 2000], values[count - 1 - count / 2000]);
    let mut width = if high > low { (high - low) / 60.0 } else { 1.0 };
    let mut bins = 60;
    if variates.kind != Kind::Real {
        width = width.ceil();
        (low, bins) = (low - 0.5, ((high - low) / width) as u32 + 1);
    }
    let densities = |below: &dyn Fn(f64) -> f64| {
        (0..bins)
            .map(|bin| low + f64::from(bin) * width)
            .map(|edge| (edge + width / 2.0, (below(edge + width) - below(edge)) / width))
            .collect()
    };
    let observed =
        densities(&|edge| values.partition_point(|&value| value < edge) as f64 / count as f64);
    let is_count = variates.kind != Kind::Real;
    let figure = Figure::new(
        name,
        "value",
        if is_count { "density: the chance of each value" } else { "density" },
    )
    .counting(is_count, false)
    .with(Layer::bars(observed, width).named(format!("{count} variates")));
    Ok(variates.cdf.iter().fold(figure, |figure, cdf| {
        // A line would suggest values between the counts.
        let exact = if is_count {
            Layer::dots(densities(&|edge| cdf(edge.floor())), 3)
        } else {
            Layer::line(densities(cdf))
        };
        figure.with(exact.named("exact"))
    }))
}

/// The quantiles of `count` variates against those of an independent CDF, down to the extremes.
pub fn quantiles(
    name: &str,
    rng: &mut DynRng,
    variates: &mut Variates,
    count: usize,
) -> Result<Figure> {
    let values = sorted_sample(rng, variates, count)?;
    let cdf = variates
        .cdf
        .as_ref()
        .ok_or_else(|| invalid!("no CDF is at hand for this distribution with these parameters"))?;
    let (low, high) = (values[0], values[count - 1]);
    let exact = |p: f64| {
        let below = |x: f64| cdf(if variates.kind == Kind::Real { x } else { x.floor() }) < p;
        // A heavy tail can put the exact quantile far outside the sample.
        let mut reaches = (0..40).map(|doublings| (high - low) * f64::from(doublings).exp2());
        let reach = reaches.find(|reach| below(low - reach) && !below(high + reach));
        let reach = reach.unwrap_or(high - low);
        bisect((low - reach, high + reach), below)
    };
    let from_ends =
        (0..150).map(|step| (count as f64 / 2.0).powf(f64::from(step) / 150.0) as usize - 1);
    let ranks: std::collections::BTreeSet<usize> = from_ends
        .flat_map(|rank| [rank, count - 1 - rank])
        .chain((0..100).map(|step| step * count / 100))
        .collect();
    let dots: Vec<_> = ranks
        .iter()
        .map(|&rank| (exact((rank as f64 + 0.5) / count as f64), values[rank]))
        .collect();
    let (left, right) = (dots[0].0, dots[dots.len() - 1].0);
    // The band is cut where it would leave no room for the dots.
    let spare = (high.max(right) - low.min(left)) / 4.0;
    let shown = |y: f64| y.clamp(low.min(left) - spare, high.max(right) + spare);
    let bounds: Vec<(f64, [f64; 2])> = std::iter::zip(&ranks, &dots)
        .map(|(&rank, &(x, _))| (x, uniform_band(count, rank).map(|p| shown(exact(p)))))
        .collect();
    // Many ranks share each count, whose band runs from that of the first to that of the last.
    let is_count = variates.kind != Kind::Real;
    let (lower, upper) = bounds
        .chunk_by(|a, b| is_count && a.0.round() == b.0.round())
        .map(|same| ((same[0].0, same[0].1[0]), (same[0].0, same[same.len() - 1].1[1])))
        .unzip();
    Ok(Figure::new(format!("{name}: {count} variates"), "exact quantile", "sample quantile")
        .counting(is_count, is_count)
        .with(Layer::band(lower, upper).named("95% band for each point"))
        .with(Layer::dots(dots, 3).named("sample"))
        .with(Layer::line(vec![(left, left), (right, right)]).named("equal")))
}

/// The least x between the `ends` that is not `below`.
fn bisect(ends: (f64, f64), below: impl Fn(f64) -> bool) -> f64 {
    let halve = |(a, b): (f64, f64), _| {
        let middle = a.midpoint(b);
        if below(middle) { (middle, b) } else { (a, middle) }
    };
    (0..70).fold(ends, halve).1
}

/// Where the value number `rank`, from 0, of `count` sorted uniforms lies 95 times in 100.
pub fn uniform_band(count: usize, rank: usize) -> [f64; 2] {
    let (a, b) = (rank as f64 + 1.0, count.saturating_sub(rank) as f64);
    match Beta::new(a, b) {
        Ok(law) if a.min(b) < 200.0 => {
            [0.025, 0.975].map(|p| bisect((0.0, 1.0), |x| law.cdf(x) < p))
        }
        // There the beta function converges slowly, and the log of the odds is all but normal.
        _ => [-1.959_964, 1.959_964].map(|z: f64| {
            let odds = (a - 0.5) / (b - 0.5) * (z * (1.0 / a + 1.0 / b).sqrt()).exp();
            odds / (1.0 + odds)
        }),
    }
}
