//! The tests that take the bits as steps of a walk.

use std::iter::once;

use super::p_values::{PValues, fit_p, normal_p};

/// With fewer, some class of visits would expect under five cycles.
const LEAST_CYCLES: u32 = 500;

/// The chance that a perfect sequence of this length has enough cycles. Their number is the size of a normal variate.
pub fn chance_of_enough_cycles(length: usize) -> f64 {
    normal_p(f64::from(LEAST_CYCLES) / (length as f64).sqrt())
}

/// Where the walk is after each step.
fn positions<'a>(bits: impl Iterator<Item = &'a bool>) -> impl Iterator<Item = i32> {
    bits.scan(0, |position, &up| {
        *position += if up { 1 } else { -1 };
        Some(*position)
    })
}

fn ones(bits: &[bool]) -> f64 {
    bits.iter().filter(|&&bit| bit).count() as f64
}

pub fn frequency(bits: &[bool]) -> f64 {
    let n = bits.len() as f64;
    normal_p((2.0 * ones(bits) - n) / n.sqrt())
}

/// The standard gives 0 without looking if the ones are four standard deviations from a half, as they are in one of
/// 16,000 perfect sequences. The statistic allows for their share, so here it is used even then.
pub fn runs(bits: &[bool]) -> f64 {
    let n = bits.len() as f64;
    let chance_of_change = 2.0 * ones(bits) / n * (1.0 - ones(bits) / n);
    let runs = bits.chunk_by(|a, b| a == b).count() as f64;
    normal_p((runs - n * chance_of_change) / (n.sqrt() * chance_of_change))
}

/// The chance that a walk of `steps` gets as far from its start as this one does.
fn furthest_p(positions: impl Iterator<Item = i32>, steps: usize) -> f64 {
    let distance = f64::from(positions.map(i32::abs).max().unwrap_or(0)) / (steps as f64).sqrt();
    // By reflection in both barriers. The terms after these are below 1e-300.
    let reflections = (0..(20.0 / distance).ceil() as u32).map(|count| {
        let sign = if count % 2 == 0 { 2.0 } else { -2.0 };
        sign * normal_p(f64::from(2 * count + 1) * distance)
    });
    reflections.sum::<f64>().min(1.0)
}

pub fn cumulative_sums(bits: &[bool]) -> PValues {
    vec![
        ("Cumulative sums, forward".into(), furthest_p(positions(bits.iter()), bits.len())),
        ("Cumulative sums, backward".into(), furthest_p(positions(bits.iter().rev()), bits.len())),
    ]
}

/// The chances that a cycle visits `state` 0 to 4 times, or more.
fn chances_of_visits(state: i32) -> [f64; 6] {
    let escape = 0.5 / f64::from(state.abs());
    std::array::from_fn(|visits| match visits {
        0 => 1.0 - escape,
        5 => escape * (1.0 - escape).powi(4),
        _ => escape * escape * (1.0 - escape).powi(visits as i32 - 1),
    })
}

/// Both tests of random excursions, unless the walk has too few cycles for them. A cycle ends at each return to 0, and
/// at the end of the walk.
pub fn excursions(bits: &[bool]) -> Option<PValues> {
    let slot = |state: i32| (state + 9) as usize;
    let (mut in_cycle, mut in_all, mut cycles_by_visits) =
        ([0_usize; 19], [0_u32; 19], [[0; 6]; 19]);
    let ends_away = 2.0 * ones(bits) != bits.len() as f64;
    for state in
        positions(bits.iter()).chain(once(0).filter(|_| ends_away)).filter(|state| state.abs() <= 9)
    {
        in_all[slot(state)] += 1;
        in_cycle[slot(state)] += 1;
        if state == 0 {
            for (visits, cycles) in
                std::mem::take(&mut in_cycle).into_iter().zip(&mut cycles_by_visits)
            {
                cycles[visits.min(5)] += 1;
            }
        }
    }
    let cycles = f64::from(Some(in_all[slot(0)]).filter(|&cycles| cycles >= LEAST_CYCLES)?);
    let states = |furthest: i32| (-furthest..=furthest).filter(|&state| state != 0);
    let by_cycle = states(4).map(|state| {
        let p = fit_p(&cycles_by_visits[slot(state)], &chances_of_visits(state));
        (format!("Random excursions, state {state:+}"), p)
    });
    let in_total = states(9).map(|state| {
        let deviation = (cycles * f64::from(4 * state.abs() - 2)).sqrt();
        let p = normal_p((f64::from(in_all[slot(state)]) - cycles) / deviation);
        (format!("Random excursions variant, state {state:+}"), p)
    });
    Some(by_cycle.chain(in_total).collect())
}
