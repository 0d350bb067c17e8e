//! What a run reads where the user has not said. The choice is stored with the campaign, and holds until that ends.

use super::plan::Campaign;
use crate::battery::Battery;
use crate::source::SourceSpec;
use crate::{Result, text};

/// The view that gives `battery` the bits of `source` that it is meant to read. A modern engine needs none: its
/// uniform words are what programs get from it.
pub fn view(source: &SourceSpec, battery: &Battery) -> Result<Option<String>> {
    let is_modern = text::engine(&source.name).is_ok_and(|engine| !engine.info().historic);
    if source.view.is_some()
        || is_modern
        || source.dist.is_some()
        || source.split_sequence.is_some()
    {
        return Ok(source.view.clone());
    }
    // No other option changes the shape, and some take long.
    let mut plain = SourceSpec { name: source.name.clone(), ..SourceSpec::default() };
    plain.seed = plain.lacks_seed().then(|| source.seed.unwrap_or(0));
    let shape = plain.open()?.shape();
    Ok(if source.reads_input() {
        battery.view_of_input(shape)
    } else {
        shape.range.map(|_| battery.view_of_narrow_words(shape))
    })
}

impl Campaign {
    /// This campaign with the bits that `stored` began with, if only a default has changed between the two.
    /// `views_were_given` says whether the user chose this one's views.
    pub fn as_begun(&self, stored: &Self, views_were_given: bool) -> Option<Self> {
        let mut resumed = self.clone();
        for (run, begun) in resumed.runs.iter_mut().zip(&stored.runs) {
            if !views_were_given && begun.view.as_deref().is_none_or(|view| view == "scaled") {
                run.view.clone_from(&begun.view);
            }
            run.in_cells = begun.in_cells;
        }
        (resumed != *self && serde_json::json!(resumed) == serde_json::json!(stored))
            .then_some(resumed)
    }
}
