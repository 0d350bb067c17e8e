//! A part of the page, and the text on it. Text is measured before it is placed, so that none is cut off.

use plotters::coord::Shift;
use plotters::prelude::*;

pub const FONT: &str = "sans-serif";
/// The empty border of a figure, in pixels before scaling.
pub const MARGIN: u32 = 12;

const TITLE_SIZE: u32 = 19;
const TITLE_LINES: usize = 3;

pub type Drawn<T, B> = Result<T, DrawingAreaErrorKind<<B as DrawingBackend>::ErrorType>>;

pub struct Panel<B: DrawingBackend> {
    pub area: DrawingArea<B, Shift>,
    /// Text, lines and margins are this many times their usual size.
    pub scale: u32,
}

impl<B: DrawingBackend> Panel<B> {
    pub fn pixels(&self, unscaled: u32) -> u32 {
        unscaled * self.scale
    }

    pub fn font(&self, size: u32) -> TextStyle<'static> {
        (FONT, self.pixels(size)).into()
    }

    pub fn width_of(&self, text: &str, size: u32) -> u32 {
        self.area.estimate_text_size(text, &self.font(size)).map_or(0, |size| size.0)
    }

    /// The width between the margins.
    pub fn room(&self) -> u32 {
        self.area.dim_in_pixel().0.saturating_sub(2 * self.pixels(MARGIN))
    }

    /// The largest size of font, up to `size`, at which `text` fits in `room` pixels.
    pub fn size_to_fit(&self, text: &str, size: u32, room: u32) -> u32 {
        (6..=size).rev().find(|&size| self.width_of(text, size) <= room).unwrap_or(6)
    }

    /// Cuts a strip of `height` pixels off the top, and returns it.
    pub fn take_top(&mut self, height: u32) -> DrawingArea<B, Shift> {
        let (top, rest) = self.area.split_vertically(height);
        self.area = rest;
        top
    }

    /// Writes `title` at the top, on as many lines as it needs, and leaves the panel below it.
    pub fn draw_title(&mut self, title: &str) -> Drawn<(), B> {
        for line in self.title_lines(title) {
            let left = self.pixels(MARGIN)
                + self.room().saturating_sub(self.width_of(&line, TITLE_SIZE)) / 2;
            let at = (left as i32, self.pixels(7) as i32);
            self.area.draw_text(&line, &self.font(TITLE_SIZE), at)?;
            self.take_top(self.pixels(TITLE_SIZE + 6));
        }
        Ok(())
    }

    fn title_lines(&self, title: &str) -> Vec<String> {
        let title: String =
            title.replace(char::is_control, " ").trim().chars().take(1000).collect();
        let wrapped = |columns: usize| {
            let lines = textwrap::wrap(&title, columns).into_iter().filter(|line| !line.is_empty());
            let mut lines: Vec<String> = lines.map(String::from).take(TITLE_LINES + 1).collect();
            if lines.len() > TITLE_LINES {
                lines.pop();
                lines[TITLE_LINES - 1].push('…');
            }
            lines
        };
        let fits = |lines: &Vec<String>| {
            lines.iter().all(|line| self.width_of(line, TITLE_SIZE) <= self.room())
        };
        // No letter is narrower than four pixels.
        let most_columns = title.len().min((self.room() / self.pixels(4)) as usize);
        (1..=most_columns).rev().map(wrapped).find(fits).unwrap_or_default()
    }
}
