//! Figures on a page, as SVG or PNG.

use std::path::Path;

use plotters::prelude::*;

use super::chart;
use super::figure::Figure;
use super::panel::{FONT, Panel};
use crate::{Error, Result, ensure, files, invalid};

/// The least pixels for a figure, across and down, that leave room for data beside the text.
const SMALLEST: (u32, u32) = (280, 240);
const LONGEST_SIDE: u32 = 8192;

/// Figures side by side.
#[derive(Clone, Debug)]
pub struct Picture {
    figures: Vec<Figure>,
    /// The pixels of the whole picture, before scaling.
    size: (u32, u32),
    scale: u32,
    /// Above all of the figures.
    title: String,
}

fn failed(error: impl std::fmt::Display) -> Error {
    Error::System(format!("cannot draw the picture: {error}"))
}

impl Picture {
    /// Whether a picture for `path` is a PNG and not an SVG.
    pub fn is_png(path: &Path) -> Result<bool> {
        match path.extension().and_then(|ending| ending.to_str()).map(str::to_lowercase).as_deref()
        {
            Some(ending @ ("png" | "svg")) => Ok(ending == "png"),
            _ => Err(invalid!(
                "the name of a picture must end in .svg or .png, and {} does not",
                path.display()
            )),
        }
    }

    /// These figures in a row.
    pub fn new(figures: Vec<Figure>) -> Self {
        Self { figures, size: (0, 0), scale: 1, title: String::new() }.sized(760, 480)
    }

    /// With this many pixels for each figure.
    #[must_use]
    pub fn sized(self, width: u32, height: u32) -> Self {
        Self { size: (width * self.figures.len() as u32, height), ..self }
    }

    /// With this many pixels in all, if `size` is given, and then enlarged `scale` times with its text and lines.
    pub fn resized(self, size: Option<(u32, u32)>, scale: u32) -> Result<Self> {
        let (width, height) = size.unwrap_or(self.size);
        let least_width = SMALLEST.0 * self.figures.len() as u32;
        ensure!(
            width >= least_width && height >= SMALLEST.1 && scale > 0,
            "this picture needs at least {least_width}x{} pixels, at a scale of at least 1",
            SMALLEST.1
        );
        ensure!(
            width.max(height).saturating_mul(scale) <= LONGEST_SIDE,
            "a picture has at most {LONGEST_SIDE} pixels on a side, after scaling"
        );
        Ok(Self { size: (width, height), scale, ..self })
    }

    /// With these titles: one for each figure, or else a single one above them all. An empty title takes no room.
    pub fn titled(mut self, titles: &[String]) -> Result<Self> {
        let figures = self.figures.len();
        match titles {
            [] => {}
            [title] if figures > 1 => self.title.clone_from(title),
            _ => {
                ensure!(
                    titles.len() == figures,
                    "give one title, or one for each figure: there are {figures}"
                );
                self.figures
                    .iter_mut()
                    .zip(titles)
                    .for_each(|(figure, title)| figure.title.clone_from(title));
            }
        }
        Ok(self)
    }

    fn size(&self) -> (u32, u32) {
        (self.size.0 * self.scale, self.size.1 * self.scale)
    }

    fn draw<B: DrawingBackend>(&self, backend: B) -> Result<()> {
        // The font is built in, so that pictures need nothing from the system.
        static REGISTERED: std::sync::OnceLock<bool> = std::sync::OnceLock::new();
        REGISTERED.get_or_init(|| {
            plotters::style::register_font(FONT, FontStyle::Normal, dejavu::sans::regular()).is_ok()
        });
        let mut page = Panel { area: backend.into_drawing_area(), scale: self.scale };
        page.area.fill(&WHITE).and_then(|()| page.draw_title(&self.title)).map_err(failed)?;
        let areas = page.area.split_evenly((1, self.figures.len()));
        self.figures
            .iter()
            .zip(areas)
            .try_for_each(|(figure, area)| chart::draw(figure, Panel { area, scale: self.scale }))
            .and_then(|()| page.area.present())
            .map_err(|error| match error {
                DrawingAreaErrorKind::LayoutError => invalid!(
                    "the title and the legend leave no room for the data: make the picture taller"
                ),
                other => failed(other),
            })
    }

    /// As SVG.
    pub fn svg(&self) -> Result<String> {
        let mut svg = String::new();
        self.draw(SVGBackend::with_string(&mut svg, self.size()))?;
        Ok(svg)
    }

    /// As PNG.
    pub fn png(&self) -> Result<Vec<u8>> {
        let (width, height) = self.size();
        let (mut pixels, mut file) = (vec![0; 3 * (width * height) as usize], Vec::new());
        self.draw(BitMapBackend::with_buffer(&mut pixels, (width, height)))?;
        let mut encoder = png::Encoder::new(&mut file, width, height);
        encoder.set_color(png::ColorType::Rgb);
        encoder.set_compression(png::Compression::High);
        encoder
            .write_header()
            .and_then(|mut writer| writer.write_image_data(&pixels))
            .map_err(failed)?;
        Ok(file)
    }

    /// Writes it as SVG or PNG, by the ending of `path`.
    pub fn save(&self, path: &Path) -> Result<()> {
        files::write_whole(
            path,
            &if Self::is_png(path)? { self.png()? } else { self.svg()?.into_bytes() },
        )
    }
}
