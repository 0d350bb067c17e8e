//! What the lookahead may hold for single draws.

/// `lanerng_inline.h` knows the first two numbers, so they never change. Whole attempts have the last number.
#[derive(Clone, Copy)]
pub enum Subject {
    NormalPair = 0,
    LnSurvival = 1,
    InverseNormal,
    NormalAndUniform,
    Cauchy,
    Gumbel,
    Laplace,
    Logistic,
}
