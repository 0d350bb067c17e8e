//! The ticks of an axis, and their labels.

use std::ops::Range;

use plotters::coord::ranged1d::Ranged;
use plotters::coord::types::RangedCoordf64;

/// Round values along an axis, which are all written with the digits that tell them apart.
pub struct Ticks {
    /// What plotters must be asked for, to choose these values.
    pub most: usize,
    values: Vec<f64>,
}

impl Ticks {
    /// At most `most` ticks; with `whole`, at whole numbers only.
    pub fn new(range: &Range<f64>, most: usize, whole: bool) -> Self {
        let most = if whole { most.min((range.end - range.start).ceil() as usize) } else { most };
        Self { most, values: RangedCoordf64::from(range.clone()).key_points(most) }
    }

    pub fn label(&self, value: f64) -> String {
        // The factor keeps a step of 0.1 that was computed as 0.0999… at its power of ten.
        let power = |value: f64| (1.001 * value.abs()).log10().floor() as i32;
        let largest = self.values.iter().fold(0.0, |largest: f64, value| largest.max(value.abs()));
        let step = match self.values[..] {
            [first, second, ..] => second - first,
            _ => return value.to_string(),
        };
        if value.abs() < step / 2.0 {
            "0".into()
        } else if (-4..7).contains(&power(largest)) {
            format!("{value:.*}", (-power(step)).max(0) as usize)
        } else {
            format!("{value:.*e}", (power(value) - power(step)).max(0) as usize)
        }
    }

    pub fn labels(&self) -> impl Iterator<Item = String> {
        self.values.iter().map(|&value| self.label(value))
    }
}

#[cfg(test)]
mod tests {
    use super::Ticks;

    #[test]
    fn labels_have_the_digits_that_tell_them_apart() {
        let labels =
            |range, most, whole| Ticks::new(&range, most, whole).labels().collect::<Vec<_>>();
        assert_eq!(labels(-0.11..0.21, 4, false), ["-0.1", "0", "0.1", "0.2"]);
        assert_eq!(labels(1e9 - 0.1..1e9 + 1.1, 2, false), ["1.000000000e9", "1.000000001e9"]);
        assert_eq!(labels(-0.56..1.56, 8, true), ["0", "1"]);
    }
}
