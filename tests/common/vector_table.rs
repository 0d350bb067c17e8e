//! Generated from src/distributions/vectors.toml by `make generate`. Do not edit.
#![allow(unused_macros, unused_imports)]

/// Calls the macro `$then` with the name of each sample, and its distribution as a `Result`. `RISING` must be in scope.
macro_rules! for_each_sample {
    ($then:ident) => {
        $then!("sphere-1".to_string(), Spherical::<f64>::on_sphere(1));
        $then!("sphere-2".to_string(), Spherical::<f64>::on_sphere(2));
        $then!("sphere-3".to_string(), Spherical::<f64>::on_sphere(3));
        $then!("sphere-4".to_string(), Spherical::<f64>::on_sphere(4));
        $then!("sphere-5".to_string(), Spherical::<f64>::on_sphere(5));
        $then!("sphere-63".to_string(), Spherical::<f64>::on_sphere(63));
        $then!("sphere-1-f32".to_string(), Spherical::<f32>::on_sphere(1));
        $then!("sphere-2-f32".to_string(), Spherical::<f32>::on_sphere(2));
        $then!("sphere-3-f32".to_string(), Spherical::<f32>::on_sphere(3));
        $then!("sphere-4-f32".to_string(), Spherical::<f32>::on_sphere(4));
        $then!("sphere-5-f32".to_string(), Spherical::<f32>::on_sphere(5));
        $then!("sphere-63-f32".to_string(), Spherical::<f32>::on_sphere(63));
        $then!("ball-1".to_string(), Spherical::<f64>::in_ball(1));
        $then!("ball-2".to_string(), Spherical::<f64>::in_ball(2));
        $then!("ball-3".to_string(), Spherical::<f64>::in_ball(3));
        $then!("ball-4".to_string(), Spherical::<f64>::in_ball(4));
        $then!("ball-5".to_string(), Spherical::<f64>::in_ball(5));
        $then!("ball-63".to_string(), Spherical::<f64>::in_ball(63));
        $then!("ball-1-f32".to_string(), Spherical::<f32>::in_ball(1));
        $then!("ball-2-f32".to_string(), Spherical::<f32>::in_ball(2));
        $then!("ball-3-f32".to_string(), Spherical::<f32>::in_ball(3));
        $then!("ball-4-f32".to_string(), Spherical::<f32>::in_ball(4));
        $then!("ball-5-f32".to_string(), Spherical::<f32>::in_ball(5));
        $then!("ball-63-f32".to_string(), Spherical::<f32>::in_ball(63));
        $then!("multivariate-normal-long-square".to_string(), MultivariateNormal::from_factor(&RISING[0..260], &RISING[0..67600]));
        $then!("dirichlet".to_string(), Dirichlet::new(&[1.0, 2.5, 2000.0]));
        $then!("dirichlet-long".to_string(), Dirichlet::new(&RISING[1..100]));
        $then!("dirichlet-small".to_string(), Dirichlet::new(&[0.3, 1e-5, 4.0, 0.01, 0.9]));
        $then!("multinomial-1000".to_string(), Multinomial::new(1000, &[1.0, 0.0, 16.0, 3.0]));
        $then!("multinomial-21".to_string(), Multinomial::new(21, &[1.0, 0.0, 16.0, 3.0]));
        $then!("multivariate-hypergeometric".to_string(), MultivariateHypergeometric::new(6, &[16, 0, 8, 4]));
        $then!("multivariate-hypergeometric-large".to_string(), MultivariateHypergeometric::new(3000, &[1000, 0, 2000, 7000]));
        $then!("multivariate-hypergeometric-most".to_string(), MultivariateHypergeometric::new(900, &[100, 200, 300, 400]));
    };
}
pub(crate) use for_each_sample;
