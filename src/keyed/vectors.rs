//! Batches of vectors.

use core::ops::Range;

use bytemuck::{Zeroable, cast_slice_mut};

use super::batch::Batch;
use super::element::Element;
use super::elements::pieces;
use super::inputs::Parameter;
use super::refusal::Refusal;
use super::work::LEAST_WIDTH_TO_FILL;
use super::{distributions, raw};
use crate::Error;
use crate::distributions::continuous::piecewise::{AsVectors, Piecewise};
use crate::distributions::multivariate::vectors::{Inputs, VectorDistribution, VectorSampler};
use crate::sampling::columns::GROUP;
use crate::sampling::distribution::Precision;
use crate::simd::environment::isolated;

/// The most variates behind the vectors of one id. With it, no sampler comes near the block that makes children.
pub const MAX_VARIATES: usize = 1 << 24;

/// The distribution of each element, which has been checked.
enum Distributions<'a, D> {
    Shared(&'a D),
    Each(&'a (dyn Fn(usize) -> Result<D, Error> + Sync)),
}

impl<D> Distributions<'_, D> {
    fn with(&self, element: usize, work: impl FnOnce(&D)) {
        match self {
            Self::Shared(distribution) => work(distribution),
            Self::Each(distribution) => drop(distribution(element).as_ref().map(work)),
        }
    }
}

impl Batch<'_> {
    /// `width` vectors of one distribution for each id. Their components go to `out` in turn, so it must have exactly
    /// `width` times the dimension for each id. That product may not be above [`MAX_VARIATES`].
    ///
    /// ```
    /// use lanerng::{Key, dist::Spherical};
    ///
    /// let mut directions = [[0.0_f32; 3]; 2];
    /// Key::new(42).batch(&[17_u32, 4]).vectors(&Spherical::on_sphere(3)?, directions.as_flattened_mut())?;
    /// # Ok::<(), lanerng::Error>(())
    /// ```
    pub fn vectors<D: VectorDistribution>(
        &self,
        distribution: &D,
        out: &mut [D::Component],
    ) -> Result<(), Refusal> {
        self.check_vectors(distribution, out.len())?;
        self.draw_vectors(distribution, &Distributions::Shared(distribution), out)
    }

    /// [`vectors`](Self::vectors) with a distribution for each id, all of one dimension. `distribution` makes that of id
    /// number `index`. It is called more than once for each, in the default floating-point environment, and must give
    /// the same every time.
    ///
    /// ```
    /// use lanerng::{Key, dist::Multinomial};
    ///
    /// let (people, chances) = ([120, 80], [[0.9, 0.1], [0.5, 0.5]]);
    /// let mut moves = [[0; 2]; 2];
    /// let batch = Key::new(42).batch(0..2);
    /// batch.vectors_by(|town| Multinomial::new(people[town], &chances[town]), moves.as_flattened_mut())?;
    /// assert_eq!(moves[1][0] + moves[1][1], 80);
    /// # Ok::<(), lanerng::Error>(())
    /// ```
    pub fn vectors_by<D: VectorDistribution>(
        &self,
        distribution: impl Fn(usize) -> Result<D, Error> + Sync,
        out: &mut [D::Component],
    ) -> Result<(), Refusal> {
        match self.check_each(&distribution, Some(out.len()))? {
            Some(first) => self.draw_vectors(&first, &Distributions::Each(&distribution), out),
            None => Ok(self.check_output(out)?),
        }
    }

    /// Variates of one piecewise density, which all ids share.
    pub fn piecewise(&self, density: &Piecewise<'_>, out: &mut [f64]) -> Result<(), Refusal> {
        self.vectors(&AsVectors(*density), out)
    }

    /// Whether the batch can draw vectors of `distribution` to an output of this `length`.
    fn check_vectors(&self, distribution: &impl VectorSampler, length: usize) -> Result<(), Error> {
        let vectors = self.length()?;
        if distribution.variates().saturating_mul(self.width) > MAX_VARIATES {
            Err(Error::TooManyValues)
        } else if vectors.checked_mul(distribution.components()) == Some(length) {
            Ok(())
        } else {
            Err(Error::MismatchedLengths)
        }
    }

    /// Refuses the first element that has a bad parameter, or whose vectors do not suit the `length` of the output.
    /// Returns the distribution of the first element, if there is one.
    pub(crate) fn check_each<D: VectorSampler>(
        &self,
        distribution: &dyn Fn(usize) -> Result<D, Error>,
        length: Option<usize>,
    ) -> Result<Option<D>, Refusal> {
        isolated(move || {
            let mut first = None;
            for element in 0..self.ids.count() {
                let own = distribution(element)
                    .map_err(|error| Refusal { error, element: Some(element) })?;
                length.map_or(Ok(()), |length| self.check_vectors(&own, length))?;
                first.get_or_insert(own);
            }
            Ok(first)
        })
    }

    /// `first` is the distribution of the first element.
    fn draw_vectors<D: VectorSampler>(
        &self,
        first: &D,
        all: &Distributions<'_, D>,
        out: &mut [D::Component],
    ) -> Result<(), Refusal> {
        if out.is_empty() {
            return Ok(());
        }
        let staged =
            first.inputs().filter(|inputs| inputs.count() * self.width < LEAST_WIDTH_TO_FILL);
        let each = first.components() * self.width;
        self.on_threads(out, &|elements, out| {
            isolated(|| match staged {
                Some(inputs) => self.draw_in_stages(all, inputs, elements, out),
                None => {
                    for (element, out) in elements.zip(out.chunks_exact_mut(each)) {
                        all.with(element, |distribution| {
                            self.draw_element(distribution, element, out)
                        });
                    }
                }
            });
            Ok(())
        })
    }

    /// The definition: what the element's own generator draws.
    #[inline(never)]
    fn draw_element<D: VectorSampler>(
        &self,
        distribution: &D,
        element: usize,
        out: &mut [D::Component],
    ) {
        if distribution.variates() * self.width >= LEAST_WIDTH_TO_FILL {
            return self.fill_element(element, &mut |rng| distribution.draw_vectors(rng, out));
        }
        Element::resumed(self.key, self.ids.get(element), 0, self.cpu)
            .draw_vectors(distribution, out);
    }

    fn draw_inputs<R: Precision>(&self, inputs: Inputs, elements: Range<usize>, out: &mut [R]) {
        let standard = [-0.0, 1.0].map(|value| Parameter::Constant(R::nearest(value)));
        match (inputs, R::DIGITS) {
            (Inputs::Words(_), 53) => {
                raw::draw_part_u64(self, &raw::WORDS_U64, &[], elements, cast_slice_mut(out))
            }
            (Inputs::Words(_), _) => {
                raw::draw_part_u32(self, &raw::WORDS_U32, &[], elements, cast_slice_mut(out))
            }
            (Inputs::Normals(_), 53) => raw::draw_part_u64(
                self,
                &distributions::NORMAL_F64,
                &standard.map(Parameter::bits),
                elements,
                cast_slice_mut(out),
            ),
            (Inputs::Normals(_), _) => raw::draw_part_u32(
                self,
                &distributions::NORMAL_F32,
                &standard.map(Parameter::bits),
                elements,
                cast_slice_mut(out),
            ),
        }
    }

    /// Draws the `inputs` of many elements by the kernels for words or normals, and then makes the vectors of them.
    #[inline(never)]
    fn draw_in_stages<D: VectorSampler>(
        &self,
        all: &Distributions<'_, D>,
        inputs: Inputs,
        elements: Range<usize>,
        out: &mut [D::Component],
    ) {
        let mut room = [D::Real::zeroed(); 12 * GROUP];
        let (inputs_each, each) = (inputs.count() * self.width, out.len() / elements.len());
        let fitting = room.len() / inputs_each;
        let at_once = if fitting > GROUP { fitting / GROUP * GROUP } else { fitting };
        for (elements, out) in pieces(elements, at_once).zip(out.chunks_mut(at_once * each)) {
            let drawn = &mut room[..elements.len() * inputs_each];
            self.width(inputs_each).draw_inputs(inputs, elements.clone(), drawn);
            if let Distributions::Shared(distribution) = all {
                distribution.finish(self.cpu, drawn, out);
                continue;
            }
            let parts = drawn.chunks_exact(inputs_each).zip(out.chunks_exact_mut(each));
            for (element, (drawn, out)) in elements.zip(parts) {
                all.with(element, |distribution| {
                    if distribution.inputs() == Some(inputs) {
                        distribution.finish(self.cpu, drawn, out);
                    } else {
                        self.draw_element(distribution, element, out);
                    }
                });
            }
        }
    }
}
