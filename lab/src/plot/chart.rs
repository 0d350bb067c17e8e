//! Drawing a figure: its title, then its legend, and below them the axes and the data.

use plotters::coord::types::RangedCoordf64;
use plotters::prelude::*;

use super::figure::{Figure, Layer, Mark};
use super::panel::{Drawn, MARGIN, Panel};
use super::ticks::Ticks;

/// Colours that stay apart for the colour-blind (Okabe and Ito).
const COLOURS: [RGBColor; 6] = [
    RGBColor(0, 114, 178),
    RGBColor(213, 94, 0),
    RGBColor(0, 158, 115),
    RGBColor(204, 121, 167),
    RGBColor(230, 159, 0),
    RGBColor(86, 180, 233),
];
const BAND: RGBColor = RGBColor(212, 212, 212);

/// Sizes of font.
const TICK_SIZE: u32 = 15;
const LABEL_SIZE: u32 = 16;
const MOST_TICKS: usize = 8;
/// The pixels that the title and the legend must leave for the axes and the data.
const LEAST_HEIGHT: u32 = 120;

type Chart<'a, B> = ChartContext<'a, B, Cartesian2d<RangedCoordf64, RangedCoordf64>>;

pub fn draw<B: DrawingBackend>(figure: &Figure, mut panel: Panel<B>) -> Drawn<(), B> {
    let mut colours = COLOURS.into_iter().cycle();
    let mut colour = |layer: &Layer| match layer.mark {
        Mark::Band => BAND,
        _ => colours.next().unwrap_or(BLACK),
    };
    let layers: Vec<(&Layer, RGBColor)> =
        figure.layers.iter().map(|layer| (layer, colour(layer))).collect();
    panel.draw_title(&figure.title)?;
    draw_legend(&layers, &mut panel)?;
    if panel.area.dim_in_pixel().1 < panel.pixels(LEAST_HEIGHT) {
        return Err(DrawingAreaErrorKind::LayoutError);
    }
    let mut chart = draw_axes(figure, &panel)?;
    layers.into_iter().try_for_each(|(layer, colour)| draw_layer(layer, colour, &mut chart, &panel))
}

/// The legend has rows of its own, where it can hide no data.
fn draw_legend<B: DrawingBackend>(
    layers: &[(&Layer, RGBColor)],
    panel: &mut Panel<B>,
) -> Drawn<(), B> {
    let (sample_width, gap, row_height) = (panel.pixels(24), panel.pixels(18), panel.pixels(20));
    let mut rows: Vec<(u32, Vec<_>)> = Vec::new();
    for &(layer, colour) in layers {
        let Some(name) = &layer.name else { continue };
        let size = panel.size_to_fit(name, TICK_SIZE, panel.room().saturating_sub(sample_width));
        let width = sample_width + panel.width_of(name, size);
        match rows.last_mut().filter(|(used, _)| used + gap + width <= panel.room()) {
            Some((used, entries)) => {
                entries.push((*used + gap, layer, colour, name, size));
                *used += gap + width;
            }
            None => rows.push((width, vec![(0, layer, colour, name, size)])),
        }
    }
    for (width, entries) in rows {
        let left = panel.pixels(MARGIN) + panel.room().saturating_sub(width) / 2;
        let at = |offset: u32, x: u32, y: u32| {
            ((left + offset + panel.pixels(x)) as i32, panel.pixels(y) as i32)
        };
        for (offset, layer, colour, name, size) in entries {
            let block = |top, bottom, style| {
                Rectangle::new([at(offset, 0, top), at(offset, 18, bottom)], style)
            };
            match layer.mark {
                Mark::Dots(_) => panel.area.draw(&Circle::new(
                    at(offset, 12, 14),
                    panel.pixels(3),
                    colour.filled(),
                )),
                Mark::Line | Mark::Guide => panel.area.draw(&block(13, 15, colour.filled())),
                Mark::Bars(_) => panel.area.draw(&block(9, 19, bar_style(colour))),
                _ => panel.area.draw(&block(9, 19, colour.filled())),
            }?;
            panel.area.draw_text(name, &panel.font(size), at(offset, 24, 7))?;
        }
        panel.take_top(row_height);
    }
    Ok(())
}

fn bar_style(colour: RGBColor) -> ShapeStyle {
    colour.mix(0.6).filled()
}

fn draw_axes<'a, B: DrawingBackend>(figure: &Figure, panel: &Panel<B>) -> Drawn<Chart<'a, B>, B> {
    let [x, y] = figure.ranges();
    let mut builder = ChartBuilder::on(&panel.area);
    builder.margin(panel.pixels(MARGIN));
    if figure.labels[0].is_empty() {
        return builder.build_cartesian_2d(x, y);
    }

    let widest = |ticks: &Ticks| {
        ticks.labels().map(|label| panel.width_of(&label, TICK_SIZE)).max().unwrap_or(0)
    };
    let (width, height) = panel.area.dim_in_pixel();
    let below = panel.pixels(46);
    let rows = (height.saturating_sub(below) / panel.pixels(2 * TICK_SIZE)) as usize;
    let y_ticks = Ticks::new(&y, rows.clamp(2, MOST_TICKS), figure.counts[1]);
    let beside = widest(&y_ticks) + panel.pixels(LABEL_SIZE + 20);
    let x_room = panel.room().saturating_sub(beside);
    let with_at_most = |most| Ticks::new(&x, most, figure.counts[0]);
    let stay_apart = |ticks: &Ticks| {
        ticks.labels().count() as u32 * (widest(ticks) + panel.pixels(10)) <= x_room
    };
    let x_ticks = (3..=MOST_TICKS)
        .rev()
        .map(with_at_most)
        .find(stay_apart)
        .unwrap_or_else(|| with_at_most(2));
    // The last label may be centred on the very end of the axis.
    let right = panel.pixels(MARGIN).max(widest(&x_ticks) / 2 + panel.pixels(4));
    builder.margin_right(right).x_label_area_size(below).y_label_area_size(beside);

    let label_size = panel
        .size_to_fit(&figure.labels[0], LABEL_SIZE, width.saturating_sub(beside + right))
        .min(panel.size_to_fit(&figure.labels[1], LABEL_SIZE, height.saturating_sub(below)));
    let mut chart = builder.build_cartesian_2d(x, y)?;
    chart
        .configure_mesh()
        .x_desc(&figure.labels[0])
        .y_desc(&figure.labels[1])
        .axis_desc_style(panel.font(label_size))
        .label_style(panel.font(TICK_SIZE))
        .x_labels(x_ticks.most)
        .y_labels(y_ticks.most)
        .x_label_formatter(&|&value| x_ticks.label(value))
        .y_label_formatter(&|&value| y_ticks.label(value))
        .set_all_tick_mark_size(panel.pixels(5))
        .axis_style(BLACK.stroke_width(panel.scale))
        .max_light_lines(0)
        .bold_line_style(BLACK.mix(0.08).stroke_width(panel.scale))
        .draw()?;
    Ok(chart)
}

fn draw_layer<B: DrawingBackend>(
    layer: &Layer,
    colour: RGBColor,
    chart: &mut Chart<'_, B>,
    panel: &Panel<B>,
) -> Drawn<(), B> {
    let points = layer.points.iter().copied();
    match &layer.mark {
        Mark::Dots(radius) => chart.draw_series(
            points.map(|point| Circle::new(point, panel.pixels(*radius), colour.filled())),
        ),
        Mark::Line => {
            chart.draw_series(LineSeries::new(points, colour.stroke_width(panel.pixels(2))))
        }
        Mark::Guide => {
            chart.draw_series(LineSeries::new(points, BLACK.mix(0.35).stroke_width(panel.scale)))
        }
        Mark::Band => chart.draw_series([Polygon::new(layer.points.clone(), colour.filled())]),
        Mark::Bars(width) => chart.draw_series(points.map(|(x, y)| {
            Rectangle::new([(x - width * 0.47, 0.0), (x + width * 0.47, y)], bar_style(colour))
        })),
        Mark::Cells(shades) => chart.draw_series(points.zip(shades).map(|((x, y), shade)| {
            let grey = (255.0 * shade) as u8;
            Rectangle::new([(x, y), (x + 1.0, y + 1.0)], RGBColor(grey, grey, grey).filled())
        })),
        Mark::Text(text) => return draw_label(text, layer.points[0], chart, panel),
    }
    .map(drop)
}

fn draw_label<B: DrawingBackend>(
    text: &str,
    point: (f64, f64),
    chart: &Chart<'_, B>,
    panel: &Panel<B>,
) -> Drawn<(), B> {
    let (page, corner) = (chart.backend_coord(&point), panel.area.get_base_pixel());
    let (panel_width, panel_height) = panel.area.dim_in_pixel();
    let inset = panel.pixels(3) as i32;
    let length = point.0.hypot(point.1).max(1e-9);
    // The start of the label along one axis, where `outward` is from -1 to 1.
    let place = |anchor: i32, outward: f64, extent: u32, limit: u32| {
        let shift = (2.0 * outward).clamp(-1.0, 1.0) * f64::from(extent / 2 + panel.pixels(6));
        (anchor + shift as i32 - extent as i32 / 2)
            .min(limit as i32 - extent as i32 - inset)
            .max(inset)
    };
    let left =
        place(page.0 - corner.0, point.0 / length, panel.width_of(text, LABEL_SIZE), panel_width);
    let top = place(page.1 - corner.1, -point.1 / length, panel.pixels(LABEL_SIZE), panel_height);
    panel.area.draw_text(text, &panel.font(LABEL_SIZE), (left, top))
}
