//! Uniform points on a sphere and in a ball, and uniform rotations.

use core::marker::PhantomData;

use bytemuck::{cast_slice, cast_slice_mut, must_cast_slice, must_cast_slice_mut};

use super::vectors::{Inputs, VectorSampler, draw_in_stages, draw_normals, fill_normals};
use crate::distributions::continuous::box_muller::on_circle;
use crate::math::elementary::{Lanes, only_all, splat_all};
use crate::math::factor::dot;
use crate::sampling::checks::require;
use crate::sampling::columns::{Column, GROUP, load_all, starts_below, store_all};
use crate::sampling::distribution::Precision;
use crate::sampling::rows::{join_rows, split_rows};
use crate::simd::{Isa, Real, Vector, Word, dispatch, dispatch_one, dispatch_vectors, read_singly};
use crate::stream::WordSource;
use crate::{Cpu, Error, Generator, Store};

/// A uniform point on the unit sphere or in the unit ball, in any dimension.
///
/// The density is 1 over the sphere's area or the ball's volume. Neither NumPy nor C++ has it; `on_sphere` is Boost's
/// `uniform_on_sphere(dimension)` and SciPy's `uniform_direction(dimension)`. A length is 1, or at most 1, to within
/// rounding.
///
/// ```
/// use lanerng::{Rng, dist::Spherical};
///
/// let mut rng: Rng = Rng::new(42);
/// let mut directions = [[0.0_f64; 3]; 100];
/// rng.fill_vectors(&Spherical::on_sphere(3)?, directions.as_flattened_mut())?;
/// assert!((directions[7].iter().map(|x| x * x).sum::<f64>() - 1.0).abs() < 1e-15);
/// # Ok::<(), lanerng::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Spherical<R = f64> {
    dimension: usize,
    is_solid: bool,
    precision: PhantomData<R>,
}

impl<R: Precision> Spherical<R> {
    /// Vectors of length 1 with `dimension` components: 2 gives a circle, and 1 a sign.
    #[inline]
    pub fn on_sphere(dimension: usize) -> Result<Self, Error> {
        require(dimension > 0, Error::BadDimension)?;
        Ok(Self { dimension, is_solid: false, precision: PhantomData })
    }

    /// Vectors of length up to 1 with `dimension` components: 2 gives a disc.
    #[inline]
    pub fn in_ball(dimension: usize) -> Result<Self, Error> {
        Ok(Self { is_solid: true, ..Self::on_sphere(dimension)? })
    }

    /// Uniform rotations of space as unit quaternions, in any order of the four components: `on_sphere(4)`.
    #[inline]
    pub fn rotation() -> Self {
        Self { dimension: 4, is_solid: false, precision: PhantomData }
    }

    /// A point of a ball is one of a sphere with two more dimensions, without those two.
    fn hidden_normals(&self) -> usize {
        if self.is_solid { 2 } else { 0 }
    }

    /// Any dimension, from normals that go straight to `out`.
    #[inline(always)]
    fn draw_by_normals(&self, mut normals: impl FnMut(&mut [R]), out: &mut [R]) {
        let hidden = &mut [R::nearest(0.0); 2][..self.hidden_normals()];
        normals(out);
        normals(hidden);
        let factor = inverse_length(out, hidden);
        for component in out {
            *component = R::nearest((*component).into() * factor);
        }
    }

    #[inline(always)]
    fn scale_normals(&self, normals: &[R], out: &mut [R]) {
        let vectors = normals.chunks_exact(self.dimension + self.hidden_normals());
        for (normals, out) in vectors.zip(out.chunks_exact_mut(self.dimension)) {
            let (shown, hidden) = normals.split_at(self.dimension);
            let factor = inverse_length(shown, hidden);
            for (component, &normal) in out.iter_mut().zip(shown) {
                *component = R::nearest(normal.into() * factor);
            }
        }
    }
}

/// Three or more normals hold a whole pair of Box and Muller, so their length is never 0.
#[inline(always)]
fn inverse_length<R: Real>(shown: &[R], hidden: &[R]) -> f64 {
    1.0 / libm::sqrt(dot(shown, shown) + dot(hidden, hidden))
}

/// A point with `COMPONENTS` components as a formula of `WORDS` words, for the dimensions that have a quick one.
trait Point<const WORDS: usize, const COMPONENTS: usize> {
    fn point<F: Lanes>(words: [F::Bits; WORDS]) -> [F; COMPONENTS];
}

macro_rules! formulas {
    ($($name:ident($words:literal, $components:literal) = |$pattern:pat_param| $point:expr;)*) => {$(
        struct $name;

        impl Point<$words, $components> for $name {
            #[inline(always)]
            fn point<F: Lanes>($pattern: [F::Bits; $words]) -> [F; $components] {
                $point
            }
        }
    )*};
}

formulas! {
    Sign(1, 1) = |[word]| [one::<F>(word).with_signs(word)];
    Segment(1, 1) = |[word]| [signed_unit(word)];
    Circle(1, 2) = |[angle]| circle(one::<F>(angle), angle);
    Disc(2, 2) = |[area, angle]| circle(F::open_unit(area).sqrt(), angle);
    Sphere(2, 3) = |[height, angle]| sphere(one::<F>(angle), height, angle);
    Ball(3, 3) = |[volume, height, angle]| sphere(cube_root(F::open_unit(volume)), height, angle);
    Quaternion(3, 4) = |words| quaternion(words);
}

/// Evaluates `$call` with `$formula` as the sampler's [`Point`], or else `$otherwise`.
macro_rules! by_formula {
    ($sampler:expr, $formula:ident => $call:expr, $otherwise:expr) => {
        match ($sampler.dimension, $sampler.is_solid) {
            (1, false) => {
                type $formula = Sign;
                $call
            }
            (1, true) => {
                type $formula = Segment;
                $call
            }
            (2, false) => {
                type $formula = Circle;
                $call
            }
            (2, true) => {
                type $formula = Disc;
                $call
            }
            (3, false) => {
                type $formula = Sphere;
                $call
            }
            (3, true) => {
                type $formula = Ball;
                $call
            }
            (4, false) => {
                type $formula = Quaternion;
                $call
            }
            _ => $otherwise,
        }
    };
}

#[inline(always)]
fn one<F: Lanes>(any_words: F::Bits) -> F {
    F::splat(any_words.isa(), Real::nearest(1.0))
}

/// Uniform on (-1, 1).
#[inline(always)]
fn signed_unit<F: Lanes>(words: F::Bits) -> F {
    let u = F::open_unit(words);
    (u + u) - u.broadcast(1.0)
}

#[inline(always)]
fn cube_root<F: Lanes>(x: F) -> F {
    (x.ln() * x.broadcast(1.0 / 3.0)).exp()
}

#[inline(always)]
fn circle<F: Lanes>(radius: F, angle: F::Bits) -> [F; 2] {
    let (x, y) = on_circle::<F, true>(radius, angle);
    [x, y]
}

/// The height on a sphere is uniform, as Archimedes found.
#[inline(always)]
fn sphere<F: Lanes>(radius: F, height: F::Bits, angle: F::Bits) -> [F; 3] {
    let (z, one) = (signed_unit::<F>(height), radius.broadcast(1.0));
    let [x, y] = circle(radius * ((one - z) * (one + z)).sqrt(), angle);
    [x, y, radius * z]
}

/// Two circles whose squared radii are a uniform and its complement (Shoemake, "Uniform random rotations", 1992).
#[inline(always)]
fn quaternion<F: Lanes>([split, first, second]: [F::Bits; 3]) -> [F; 4] {
    let u = F::open_unit(split);
    let ([w, x], [y, z]) = (circle(u.sqrt(), first), circle((u.broadcast(1.0) - u).sqrt(), second));
    [w, x, y, z]
}

fn words_of<P: Point<WORDS, COMPONENTS>, const WORDS: usize, const COMPONENTS: usize>() -> Inputs {
    Inputs::Words(WORDS)
}

#[inline(always)]
fn draw_point<P: Point<WORDS, COMPONENTS>, R: Real, const WORDS: usize, const COMPONENTS: usize>(
    source: &mut (impl WordSource + ?Sized),
    out: &mut [R],
) {
    let mut words = [R::Bits::ZERO; WORDS];
    for word in &mut words {
        *word = source.draw_word();
    }
    one_point::<P, R, _, _>(source.cpu(), &words, out);
}

#[inline(always)]
fn one_point<P: Point<WORDS, COMPONENTS>, R: Real, const WORDS: usize, const COMPONENTS: usize>(
    cpu: Cpu,
    words: &[R::Bits; WORDS],
    out: &mut [R],
) {
    dispatch_one!(cpu, move |isa| point_on::<P, R, _, _, _>(isa, words, out));
}

#[inline(always)]
fn point_on<
    P: Point<WORDS, COMPONENTS>,
    R: Real,
    I: Isa,
    const WORDS: usize,
    const COMPONENTS: usize,
>(
    isa: I,
    words: &[R::Bits; WORDS],
    out: &mut [R],
) {
    out.copy_from_slice(&only_all(P::point::<R::Lanes<I>>(splat_all(isa, &read_singly(words)))));
}

fn many_points<
    P: Point<WORDS, COMPONENTS>,
    R: Real,
    const WORDS: usize,
    const COMPONENTS: usize,
>(
    cpu: Cpu,
    words: &[R::Bits],
    out: &mut [R],
) {
    if cpu.has_vectors() && words.len() > WORDS {
        return dispatch_vectors!(cpu, |isa| points_in_lanes::<P, R, _, _, _>(
            isa,
            words,
            must_cast_slice_mut(out)
        ));
    }
    for (words, point) in words.as_chunks().0.iter().zip(out.chunks_exact_mut(COMPONENTS)) {
        one_point::<P, R, _, _>(cpu, words, point);
    }
}

/// Each role of a word and each component gets a column, so that a lane makes a whole point.
#[inline(always)]
fn points_in_lanes<
    P: Point<WORDS, COMPONENTS>,
    R: Real,
    I: Isa,
    const WORDS: usize,
    const COMPONENTS: usize,
>(
    isa: I,
    words: &[R::Bits],
    out: &mut [R::Bits],
) {
    let (mut by_role, mut by_component) =
        ([Column::ZEROS; WORDS], [Column::<R::Bits>::ZEROS; COMPONENTS]);
    for (words, points) in words.chunks(GROUP * WORDS).zip(out.chunks_mut(GROUP * COMPONENTS)) {
        split_rows(isa, words, WORDS, &mut by_role);
        for at in starts_below::<R::Lanes<I>>(words.len() / WORDS) {
            store_all(&mut by_component, at, P::point::<R::Lanes<I>>(load_all(isa, &by_role, at)));
        }
        join_rows(isa, &by_component, 0, COMPONENTS, points);
    }
}

impl<R: Precision> VectorSampler for Spherical<R> {
    type Component = R;
    type Real = R;

    #[inline(always)]
    fn components(&self) -> usize {
        self.dimension
    }

    #[inline(always)]
    fn is_ordinary(&self) -> bool {
        true
    }

    #[inline]
    fn draw_vector<W: WordSource + ?Sized>(&self, source: &mut W, out: &mut [R]) {
        by_formula!(
            self,
            P => draw_point::<P, R, _, _>(source, out),
            self.draw_by_normals(|normals| draw_normals(source, normals), out)
        );
    }

    fn draw_vectors<S: Store + ?Sized>(&self, rng: &mut Generator<S>, out: &mut [R]) {
        if let Some(inputs) = self.inputs() {
            return draw_in_stages(self, inputs, rng, out);
        }
        for vector in out.chunks_exact_mut(self.dimension) {
            self.draw_by_normals(|normals| fill_normals(rng, normals), vector);
        }
    }

    fn inputs(&self) -> Option<Inputs> {
        let normals = self.dimension.saturating_add(self.hidden_normals());
        let inputs = by_formula!(self, P => words_of::<P, _, _>(), Inputs::Normals(normals));
        (inputs.count() <= Inputs::MOST).then_some(inputs)
    }

    /// Each precision has a function that is compiled here, and not again by every crate that calls it.
    fn finish(&self, cpu: Cpu, inputs: &[R], out: &mut [R]) {
        #[inline(never)]
        fn in_f64(points: Spherical<f64>, cpu: Cpu, inputs: &[f64], out: &mut [f64]) {
            points.make_points(cpu, inputs, out);
        }
        #[inline(never)]
        fn in_f32(points: Spherical<f32>, cpu: Cpu, inputs: &[f32], out: &mut [f32]) {
            points.make_points(cpu, inputs, out);
        }
        if R::DIGITS == 53 {
            in_f64(self.in_precision(), cpu, cast_slice(inputs), cast_slice_mut(out));
        } else {
            in_f32(self.in_precision(), cpu, cast_slice(inputs), cast_slice_mut(out));
        }
    }
}

impl<R: Precision> Spherical<R> {
    fn in_precision<T>(&self) -> Spherical<T> {
        Spherical { dimension: self.dimension, is_solid: self.is_solid, precision: PhantomData }
    }

    fn make_points(&self, cpu: Cpu, inputs: &[R], out: &mut [R]) {
        by_formula!(
            self,
            P => many_points::<P, R, _, _>(cpu, must_cast_slice(inputs), out),
            dispatch!(cpu, |_isa| self.scale_normals(inputs, out))
        );
    }
}
