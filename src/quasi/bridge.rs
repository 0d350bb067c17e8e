//! The Brownian bridge.

#[cfg(feature = "alloc")]
use alloc::{boxed::Box, vec};

use bytemuck::cast_slice;
use bytemuck::cast_slice_mut;

use crate::Error;
use crate::dist::Precision;
use crate::math::elementary::Lanes;
use crate::simd::environment::isolated;
use crate::simd::{Real, Scalar, Vector};

/// Above this last time, the path of an ordinary row of normals could overflow an `f32`.
const LONGEST_IN_F32: f64 = 1e70;
/// In place of the index of a time: time 0, where the path is 0.
const ORIGIN: u32 = u32::MAX;

/// The memory that a [`Bridge`] needs for each of its times.
#[derive(Clone, Copy, Debug, Default)]
#[repr(C)]
pub struct BridgeStep {
    /// Given the path at `left` and at `right`, that at `point` has their weighted mean and this standard deviation.
    sd: f64,
    left_weight: f64,
    right_weight: f64,
    left: u32,
    point: u32,
    right: u32,
}

/// Turns rows of standard normals into standard Brownian motions from 0 at time 0. `Steps` is the memory that holds it.
///
/// A row has `times * factors` normals, and so has its result: factor `f` at time number `k` is at `k * factors + f`. The
/// first `factors` normals give the ends of the paths, the next their values at the middle time, and so on by halves. The
/// halves count times, and do not measure them, so that moving a time never gives a normal to another.
#[derive(Clone, Debug)]
pub struct Bridge<Steps> {
    pub(crate) steps: Steps,
    pub(crate) factors: usize,
}

#[cfg(feature = "alloc")]
impl Bridge<Box<[BridgeStep]>> {
    /// For finite, increasing `times` from 0 up, and independent `factors`. A first time of 0 has the last normals, unused.
    pub fn new(times: &[f64], factors: usize) -> Result<Self, Error> {
        let mut steps = vec![BridgeStep::default(); times.len()].into_boxed_slice();
        Bridge::new_in(times, factors, &mut steps)?;
        Ok(Self { steps, factors })
    }
}

impl<'a> Bridge<&'a [BridgeStep]> {
    /// A bridge in the caller's memory, which has a step for each time.
    pub fn new_in(
        times: &[f64],
        factors: usize,
        memory: &'a mut [BridgeStep],
    ) -> Result<Self, Error> {
        Self::check(times, factors)?;
        let steps = memory.get_mut(..times.len()).ok_or(Error::MemoryTooSmall)?;
        isolated(|| plan(times, steps));
        Ok(Self { steps, factors })
    }

    pub(crate) fn check(times: &[f64], factors: usize) -> Result<(), Error> {
        let are_valid = isolated(|| {
            times.first().is_some_and(|&first| first >= 0.0)
                && times.last().is_some_and(|last| last.is_finite())
                && times.is_sorted_by(|earlier, later| earlier < later)
        });
        match times.len().checked_mul(factors).map(u32::try_from) {
            _ if !are_valid => Err(Error::BadTimes),
            Some(Ok(1..)) => Ok(()),
            _ => Err(Error::BadFactors),
        }
    }
}

/// Orders the times breadth first. The steps that are planned are the queue of intervals to halve.
fn plan(times: &[f64], steps: &mut [BridgeStep]) {
    let last = times.len() as u32 - 1;
    let time = |index: u32| if index == ORIGIN { 0.0 } else { times[index as usize] };
    // The end has no later time to lean on, and nor has a first time of 0.
    let free = |point: u32| BridgeStep {
        sd: libm::sqrt(time(point)),
        left: ORIGIN,
        point,
        right: ORIGIN,
        ..BridgeStep::default()
    };
    steps[last as usize] = free(0);
    steps[0] = free(last);
    let start = if times[0] == 0.0 { 0 } else { ORIGIN };
    let mut planned = 1;
    for parent in 0..steps.len() {
        let BridgeStep { left, point, right, .. } = steps[parent];
        let halves = match right {
            ORIGIN if parent == 0 => &[(start, last)][..],
            ORIGIN => &[],
            _ => &[(if left == ORIGIN { start } else { left }, point), (point, right)],
        };
        for &(left, right) in halves.iter().filter(|(left, right)| right.wrapping_sub(*left) > 1) {
            let point = left.wrapping_add(right.wrapping_sub(left) / 2);
            let (before, after) = (time(point) - time(left), time(right) - time(point));
            let span = time(right) - time(left);
            let (left_weight, right_weight) = (after / span, before / span);
            // The larger weight does not underflow.
            let variance = if before < after { before * left_weight } else { after * right_weight };
            let left = if left == start { ORIGIN } else { left };
            steps[planned] = BridgeStep {
                sd: libm::sqrt(variance),
                left_weight,
                right_weight,
                left,
                point,
                right,
            };
            planned += 1;
        }
    }
}

impl<Steps: AsRef<[BridgeStep]>> Bridge<Steps> {
    /// The length of a row: the number of times, times that of the factors.
    pub fn dimension(&self) -> usize {
        self.steps.as_ref().len() * self.factors
    }

    /// Writes the path of each row of `normals` to the same row of `out`.
    pub fn paths<R: Precision>(&self, normals: &[R], out: &mut [R]) -> Result<(), Error> {
        self.transform(Form::Paths, normals, out)
    }

    /// Writes the change of each path since the time before. It is as accurate for a short step as for a long one.
    pub fn increments<R: Precision>(&self, normals: &[R], out: &mut [R]) -> Result<(), Error> {
        self.transform(Form::Increments, normals, out)
    }

    fn transform<R: Precision>(
        &self,
        form: Form,
        normals: &[R],
        out: &mut [R],
    ) -> Result<(), Error> {
        if normals.len() != out.len() || !out.len().is_multiple_of(self.dimension()) {
            return Err(Error::MismatchedLengths);
        }
        let bridge = Bridge { steps: self.steps.as_ref(), factors: self.factors };
        if size_of::<R>() == size_of::<f64>() {
            bridge.transform_f64(form, cast_slice(normals), cast_slice_mut(out));
            Ok(())
        } else {
            bridge.transform_f32(form, cast_slice(normals), cast_slice_mut(out))
        }
    }
}

#[derive(Clone, Copy)]
enum Form {
    Paths,
    Increments,
}

impl Bridge<&[BridgeStep]> {
    // Not generic, so that the loops are compiled once, in this crate.
    #[inline(never)]
    fn transform_f64(&self, form: Form, normals: &[f64], out: &mut [f64]) {
        isolated(|| self.in_groups(form, normals, out));
    }

    #[inline(never)]
    fn transform_f32(&self, form: Form, normals: &[f32], out: &mut [f32]) -> Result<(), Error> {
        isolated(|| {
            let fits = self.steps[0].sd * self.steps[0].sd <= LONGEST_IN_F32;
            fits.then(|| self.in_groups(form, normals, out)).ok_or(Error::Overflow)
        })
    }

    /// The rows of a group take each step together, so that none waits for its last one.
    fn in_groups<R: Real>(&self, form: Form, normals: &[R], out: &mut [R]) {
        const ROWS: usize = 8;
        let (factors, dimension) = (self.factors, self.dimension());
        let group = dimension.saturating_mul(ROWS);
        for (normals, out) in normals.chunks(group).zip(out.chunks_mut(group)) {
            for (number, step) in self.steps.iter().enumerate() {
                for factor in 0..factors {
                    let place =
                        |index: u32| (index != ORIGIN).then(|| index as usize * factors + factor);
                    let places = [step.left, step.point, step.right].map(place);
                    step.take::<R>(
                        form,
                        places,
                        &normals[number * factors + factor..],
                        dimension,
                        out,
                    );
                }
            }
        }
    }
}

impl BridgeStep {
    /// Takes this step in each row of `out`, with every `dimension`th of `normals`.
    #[inline(always)]
    fn take<R: Real>(
        &self,
        form: Form,
        places: [Option<usize>; 3],
        normals: &[R],
        dimension: usize,
        out: &mut [R],
    ) {
        let lane = |value: R| R::Lanes::<Scalar>::splat(Scalar, value);
        let zero = lane(R::nearest(0.0));
        let [sd, left_weight, right_weight] =
            [self.sd, self.left_weight, self.right_weight].map(|value| zero.broadcast(value));
        let [left, Some(point), right] = places else { return };
        let mut row = 0;
        while row < out.len() {
            let noise = sd * lane(normals[row]);
            let at = |place: Option<usize>| place.map_or(zero, |place| lane(out[row + place]));
            let value = match (form, right) {
                // Until it is halved, an interval has its whole increment at its right end.
                (Form::Increments, Some(end)) => {
                    let whole = at(right);
                    out[row + end] = (left_weight * whole - noise).only();
                    right_weight * whole + noise
                }
                _ => left_weight * at(left) + right_weight * at(right) + noise,
            };
            out[row + point] = value.only();
            row += dimension;
        }
    }
}
