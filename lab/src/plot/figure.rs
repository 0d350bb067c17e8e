//! One chart: its data, and what is said about it.

use std::ops::Range;

pub(super) type Point = (f64, f64);

#[derive(Clone, Debug)]
pub(super) enum Mark {
    Dots(u32),
    Line,
    /// A thin grey line.
    Guide,
    /// Bars of this width.
    Bars(f64),
    /// Unit squares, each with a shade from 0 to 1.
    Cells(Vec<f64>),
    /// A shaded polygon.
    Band,
    /// A label beside its point, on the side away from the origin.
    Text(String),
}

/// One series.
#[derive(Clone, Debug)]
pub struct Layer {
    pub(super) mark: Mark,
    pub(super) points: Vec<Point>,
    pub(super) name: Option<String>,
}

impl Layer {
    fn new(mark: Mark, points: Vec<Point>) -> Self {
        Self { mark, points, name: None }
    }

    /// Dots of this radius in pixels.
    pub fn dots(points: Vec<Point>, radius: u32) -> Self {
        Self::new(Mark::Dots(radius), points)
    }

    /// A line through the points.
    pub fn line(points: Vec<Point>) -> Self {
        Self::new(Mark::Line, points)
    }

    /// Bars of this width, centred on the points.
    pub fn bars(points: Vec<Point>, width: f64) -> Self {
        Self::new(Mark::Bars(width), points)
    }

    /// The area between two lines that run the same way, in grey.
    pub fn band(lower: Vec<Point>, upper: Vec<Point>) -> Self {
        Self::new(Mark::Band, lower.into_iter().chain(upper.into_iter().rev()).collect())
    }

    pub(super) fn guide(points: Vec<Point>) -> Self {
        Self::new(Mark::Guide, points)
    }

    pub(super) fn cells(corners: Vec<Point>, shades: Vec<f64>) -> Self {
        Self::new(Mark::Cells(shades), corners)
    }

    pub(super) fn text(at: Point, text: String) -> Self {
        Self::new(Mark::Text(text), vec![at])
    }

    /// With an entry in the legend.
    #[must_use]
    pub fn named(self, name: impl Into<String>) -> Self {
        Self { name: Some(name.into()), ..self }
    }
}

/// One chart.
#[derive(Clone, Debug)]
pub struct Figure {
    pub(super) title: String,
    /// Without labels there are no axes.
    pub(super) labels: [String; 2],
    ranges: Option<[Range<f64>; 2]>,
    /// Whether the axes take whole numbers only.
    pub(super) counts: [bool; 2],
    pub(super) layers: Vec<Layer>,
}

impl Figure {
    /// An empty chart with a title and axis labels.
    pub fn new(title: impl Into<String>, x: impl Into<String>, y: impl Into<String>) -> Self {
        Self {
            title: title.into(),
            labels: [x.into(), y.into()],
            ranges: None,
            counts: [false; 2],
            layers: Vec::new(),
        }
    }

    /// With one more series.
    #[must_use]
    pub fn with(mut self, layer: Layer) -> Self {
        self.layers.push(layer);
        self
    }

    /// With these ranges, not those of the data.
    #[must_use]
    pub fn within(self, x: Range<f64>, y: Range<f64>) -> Self {
        Self { ranges: Some([x, y]), ..self }
    }

    /// With ticks at whole numbers only, on those of the axes that count something.
    #[must_use]
    pub fn counting(self, x: bool, y: bool) -> Self {
        Self { counts: [x, y], ..self }
    }

    pub(super) fn ranges(&self) -> [Range<f64>; 2] {
        self.ranges.clone().unwrap_or_else(|| self.data_ranges())
    }

    fn data_ranges(&self) -> [Range<f64>; 2] {
        let has_bars = self.layers.iter().any(|layer| matches!(layer.mark, Mark::Bars(_)));
        let corners = self.layers.iter().flat_map(|layer| {
            layer.points.iter().flat_map(|&(x, y)| match layer.mark {
                Mark::Bars(width) => [[x - width / 2.0, 0.0], [x + width / 2.0, y]],
                _ => [[x, y]; 2],
            })
        });
        [0, 1].map(|axis| {
            let (low, high) = corners.clone().fold((f64::MAX, f64::MIN), |(low, high), point| {
                (low.min(point[axis]), high.max(point[axis]))
            });
            let margin = if high > low { (high - low) * 0.03 } else { low.abs().max(1.0) / 2.0 };
            let stands_on_axis = axis == 1 && has_bars && low == 0.0;
            (if stands_on_axis { 0.0 } else { low - margin })..high + margin
        })
    }
}
