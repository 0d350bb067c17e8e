//! Overlapping pairs or triples of a source, in a corner of the unit square or cube.

use std::f64::consts::TAU;

use super::figure::{Figure, Layer};
use crate::source::Source;
use crate::{Progress, Result, ensure};

/// Which points to show.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Lattice {
    /// The offset of each coordinate: `[0, 1]` for successive pairs. There are two or three.
    pub lags: Vec<usize>,
    /// The side of the corner that is shown, up to 1.
    pub zoom: f64,
    /// How many points to show.
    pub points: usize,
    /// The degrees round the cube and above it from which to look. By default, along its planes.
    pub angles: Option<[f64; 2]>,
}

const MOST_WORDS_LOG2: f64 = 33.0;

impl Lattice {
    /// About `points` points with these lags, from the whole square or cube.
    pub fn new(lags: Vec<usize>, points: usize) -> Self {
        Self { lags, zoom: 1.0, points, angles: None }
    }

    /// The points in the corner, scaled up to the unit cube.
    fn sample(&self, source: &mut dyn Source, progress: Progress<'_>) -> Result<Vec<[f64; 3]>> {
        let longest = self.lags.iter().copied().max().unwrap_or(0);
        ensure!(
            (2..=3).contains(&self.lags.len()) && longest <= 1 << 17,
            "a lattice takes two or three lags of at most 2^17"
        );
        ensure!(
            self.zoom > 0.0 && self.zoom <= 1.0,
            "the zoom is the side of the corner to show: above 0, and at most 1"
        );
        ensure!((1..=200_000).contains(&self.points), "a lattice shows from 1 to 200000 points");
        let words = self.points as f64 / self.zoom.powi(self.lags.len() as i32);
        ensure!(
            words.log2() <= MOST_WORDS_LOG2,
            "{} points at this zoom take 2^{:.1} words, and the limit is 2^{MOST_WORDS_LOG2}",
            self.points,
            words.log2()
        );

        let (shape, mut window, mut points) = (source.shape(), Vec::new(), Vec::new());
        let mut done = 0;
        while done < words as u64 && points.len() < 4 * self.points {
            let step = (words as u64 - done).min(1 << 18) as usize;
            window.drain(..window.len().saturating_sub(longest));
            while window.len() < step + longest {
                window.push(shape.fraction(source.next_native()?));
            }
            for tuple in window
                .windows(longest + 1)
                .filter(|tuple| self.lags.iter().all(|&lag| tuple[lag] < self.zoom))
            {
                points.push(std::array::from_fn(|axis| {
                    self.lags.get(axis).map_or(0.0, |&lag| tuple[lag] / self.zoom)
                }));
            }
            done += step as u64;
            progress(done as f64 / words);
        }
        Ok(points)
    }

    /// The figure for one source.
    pub fn figure(
        &self,
        title: &str,
        source: &mut dyn Source,
        progress: Progress<'_>,
    ) -> Result<Figure> {
        let points = self.sample(source, progress)?;
        let label = |axis: usize| {
            if self.lags[axis] == 0 { "u[n]".into() } else { format!("u[n+{}]", self.lags[axis]) }
        };
        if self.lags.len() == 2 {
            let dots = points.iter().map(|point| (point[0] * self.zoom, point[1] * self.zoom));
            return Ok(Figure::new(title, label(0), label(1))
                .within(0.0..self.zoom, 0.0..self.zoom)
                .with(Layer::dots(dots.collect(), 1)));
        }
        let [yaw, pitch] = self
            .angles
            .map_or_else(|| along_planes(&points), |degrees| degrees.map(f64::to_radians));
        let project = |point: [f64; 3]| {
            let [x, y, z] = point.map(|coordinate| coordinate - 0.5);
            (
                y * yaw.cos() - x * yaw.sin(),
                z * pitch.cos() - (x * yaw.cos() + y * yaw.sin()) * pitch.sin(),
            )
        };
        let mut figure = Figure::new(format!("{title}: cube of side {}", self.zoom), "", "")
            .within(-0.9..0.9, -0.9..0.9);
        figure = figure.with(Layer::dots(points.into_iter().map(project).collect(), 1));
        let corner = |number: usize| project([0, 1, 2].map(|axis| (number >> axis & 1) as f64));
        for axis in 0..3 {
            let edges: Vec<_> = (0..8)
                .filter(|from| from >> axis & 1 == 0)
                .map(|from| [corner(from), corner(from | 1 << axis)])
                .collect();
            // Label the outermost edge: the leftmost upright one, and the lowest of the others.
            let middle = |[a, b]: &[(f64, f64); 2]| ((a.0 + b.0) / 2.0, (a.1 + b.1) / 2.0);
            let outward = |at: &(f64, f64)| if axis == 2 { at.0 } else { at.1 };
            let (x, y) = edges
                .iter()
                .map(middle)
                .min_by(|a, b| outward(a).total_cmp(&outward(b)))
                .unwrap_or_default();
            figure = figure.with(Layer::text((x, y), label(axis)));
            figure = edges
                .into_iter()
                .fold(figure, |figure, edge| figure.with(Layer::guide(edge.into())));
        }
        Ok(figure)
    }
}

/// The yaw and pitch from which the strongest family of planes is seen edge on.
fn along_planes(points: &[[f64; 3]]) -> [f64; 2] {
    const PLAIN: [f64; 2] = [0.6, 0.35];
    let sample = &points[..points.len().min(150)];
    // Points on parallel planes are all in phase with the wave along the planes' normal.
    let strength = |wave: [f64; 3], points: &[[f64; 3]]| {
        let phases = points.iter().map(|point| {
            (TAU * (0..3).map(|axis| wave[axis] * point[axis]).sum::<f64>()).sin_cos()
        });
        let (sin, cos) =
            phases.fold((0.0, 0.0), |(sin, cos), phase| (sin + phase.0, cos + phase.1));
        f64::hypot(sin, cos) / points.len().max(1) as f64
    };
    let grid = |reach: i32| {
        (-reach..=reach).flat_map(move |a| {
            (-reach..=reach)
                .flat_map(move |b| (-reach..=reach).map(move |c| [a, b, c].map(f64::from)))
        })
    };
    let length = |wave: &[f64; 3]| wave.iter().map(|part| part * part).sum::<f64>();
    let mut candidates: Vec<[f64; 3]> = grid(28)
        .map(|wave| wave.map(|part| part / 2.0))
        .filter(|wave| wave[0] >= 0.0 && length(wave) >= 2.0)
        .collect();
    // The longest waves are the planes that lie furthest apart.
    candidates.sort_by(|a, b| length(a).total_cmp(&length(b)));
    let Some(mut wave) = candidates.into_iter().find(|&wave| strength(wave, sample) > 0.6) else {
        return PLAIN;
    };
    for step in [0.2, 0.1, 0.05, 0.02, 0.01, 0.005] {
        let around = grid(2).map(|offset| [0, 1, 2].map(|axis| wave[axis] + step * offset[axis]));
        wave = around
            .map(|wave| (strength(wave, &points[..points.len().min(2000)]), wave))
            .max_by(|a, b| a.0.total_cmp(&b.0))
            .map_or(wave, |best| best.1);
    }
    let (across, direction) = (wave[0].hypot(wave[1]), wave[1].atan2(wave[0]));
    // Keep the line of sight square to the normal, as near to the plain pitch as that allows.
    let pitch = PLAIN[1].min((0.8 * across / wave[2].abs()).atan());
    [direction + (-wave[2] * pitch.tan() / across.max(1e-9)).clamp(-1.0, 1.0).acos(), pitch]
}
