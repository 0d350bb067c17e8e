//! Pictures of generators, as SVG and PNG.

mod chart;
mod figure;
mod lattice;
mod panel;
mod picture;
mod ticks;
mod variates;

pub use figure::{Figure, Layer};
pub use lattice::Lattice;
pub use picture::Picture;
pub use variates::{histogram, quantiles, uniform_band};

use lanerng::Init;

use super::analysis::{Equidistribution, Scaling, SeedGrid};
use super::{Result, ensure, invalid};

/// The share of ones in the output, from a state with a single bit set, for each engine.
pub fn recovery(engines: &[String], words: u64) -> Result<Figure> {
    const POINTS: u64 = 400;
    ensure!((POINTS..=1 << 28).contains(&words), "recovery takes from {POINTS} to 2^28 words");
    let mut figure =
        Figure::new("Recovery from a state with one bit set", "words drawn", "share of ones")
            .within(0.0..words as f64, 0.0..0.7);
    for name in engines {
        let engine = super::text::engine(name)?;
        let with_bit_in = |word: usize| {
            engine
                .boxed(Init::State(
                    &(0..engine.state_words()).map(|at| u64::from(at == word)).collect::<Vec<_>>(),
                ))
                .ok()
        };
        let mut rng = with_bit_in(1)
            .or_else(|| with_bit_in(0))
            .ok_or_else(|| invalid!("{name} allows no state with a single bit set"))?;
        let (window, bits) = (words / POINTS, f64::from(engine.info().word_bits));
        let share = |point: u64| {
            let ones: f64 = (0..window).map(|_| f64::from(rng.next_native().count_ones())).sum();
            ((point * window) as f64, ones / (window as f64 * bits))
        };
        figure = figure.with(Layer::line((0..POINTS).map(share).collect()).named(name));
    }
    Ok(figure)
}

/// k(v) against its upper bound.
pub fn equidistribution(name: &str, found: &Equidistribution) -> Figure {
    let series = |dimensions: &[usize]| {
        dimensions
            .iter()
            .zip(1..)
            .map(|(&k, v)| (f64::from(v), (k as f64).max(0.5).log2()))
            .collect()
    };
    Figure::new(
        format!("Equidistribution of {name}: defect {}", found.defect),
        "v, the top bits of each word",
        "log2 of the dimension",
    )
    .counting(true, false)
    .with(Layer::line(series(&found.bound)).named(format!("the bound, {} / v", found.degree)))
    .with(Layer::dots(series(&found.k), 4).named("k(v)"))
}

/// The first outputs of each seed, from black for 0 to white for 1. Stripes are correlations.
pub fn seeding(name: &str, grid: &SeedGrid) -> Result<Figure> {
    let (seeds, positions) = (grid.fractions.len(), grid.fractions.first().map_or(0, Vec::len));
    ensure!(seeds * positions <= 1 << 17, "a seeding map has at most 2^17 cells");
    let corners = (0..seeds)
        .flat_map(|seed| (0..positions).map(move |position| (position as f64, seed as f64)));
    let figure = Figure::new(
        format!("{name}: outputs from 0 (black) to 1"),
        "output position",
        format!("i, for the seed {} + {} i", grid.first, grid.step),
    );
    Ok(figure
        .counting(true, true)
        .within(0.0..positions as f64, 0.0..seeds as f64)
        .with(Layer::cells(corners.collect(), grid.fractions.concat())))
}

/// The sample size that rejects each LCG, against its period.
pub fn scaling(found: &Scaling) -> Figure {
    let mut figure = Figure::new(
        "The sample that rejects a good LCG",
        "log2 of the period",
        "log2 of the sample size",
    );
    for (test, name, root) in [(0, "collisions", 2), (1, "birthday spacings", 3)] {
        let sizes = found.generators.iter().filter_map(|lcg| {
            Some((
                f64::from(lcg.bits),
                ([lcg.collision, lcg.birthday_spacings][test]? as f64).log2(),
            ))
        });
        let law = found
            .generators
            .iter()
            .map(|lcg| (f64::from(lcg.bits), 4.0 + f64::from(lcg.bits) / f64::from(root)));
        figure = figure
            .with(Layer::dots(sizes.collect(), 4).named(name))
            .with(Layer::line(law.collect()).named(format!("16 period^(1/{root})")));
    }
    figure
}
