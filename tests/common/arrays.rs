//! The samples of distributions that take arrays, beyond those that a row of `vectors.toml` can state.

use std::sync::LazyLock;

use lanerng::dist::{Piece, Piecewise, factor_covariance};

/// A covariance, by rows, in which each variable has the correlation 1/2 with the next.
pub fn chain(dimension: usize) -> Vec<f64> {
    let entry = |at: usize| libm::scalbn(1.0, -((at / dimension).abs_diff(at % dimension) as i32));
    (0..dimension * dimension).map(entry).collect()
}

pub fn factor_of(covariance: &[f64]) -> Vec<f64> {
    let mut factor = vec![0.0; covariance.len()];
    factor_covariance(covariance, &mut factor).unwrap();
    factor
}

/// 0, 1, 2 and so on.
pub static RISING: LazyLock<Vec<f64>> = LazyLock::new(|| (0..90_000).map(f64::from).collect());
/// For 3 dimensions, for 3 with rank 2, and for the first that is too long for a lane to make.
pub static FACTORS: LazyLock<[Vec<f64>; 3]> = LazyLock::new(|| {
    [chain(3), vec![1.0, 1.0, 2.0, 1.0, 5.0, 6.0, 2.0, 6.0, 8.0], chain(65)]
        .map(|covariance| factor_of(&covariance))
});

pub fn piecewise() -> [(&'static str, Piecewise<'static>); 2] {
    let (edges, table) = ([-2.0, 0.0, 0.5, 10.0], || Box::leak(Box::new([Piece::default(); 3])));
    [
        ("piecewise-constant", Piecewise::constant(&edges, &[3.0, 0.0, 1.0], table()).unwrap()),
        ("piecewise-linear", Piecewise::linear(&edges, &[0.0, 4.0, 4.0, 1.0], table()).unwrap()),
    ]
}

/// Calls the macro `$then` with the name of each sample of vectors, and its distribution as a `Result`.
macro_rules! for_each_vector_sample {
    ($then:ident) => {{
        use $crate::common::arrays::{FACTORS, RISING};
        $crate::common::vector_table::for_each_sample!($then);
        for (name, factor) in ["", "-singular", "-long"].into_iter().zip(&*FACTORS) {
            $then!(
                format!("multivariate-normal{name}"),
                MultivariateNormal::from_factor(&RISING[..factor.len().isqrt()], factor)
            );
        }
        $then!("weighted-sample".to_string(), WeightedSample::new(&RISING[..5], 3));
        $then!("weighted-sample-long".to_string(), WeightedSample::new(&RISING[..150], 20));
    }};
}
pub(crate) use for_each_vector_sample;
