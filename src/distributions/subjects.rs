//! What the lookahead may hold for single draws.

/// `lanerng_inline.h` knows the first two numbers, so they never change.
#[derive(Clone, Copy)]
pub enum Subject {
    NormalPair = 0,
    LnSurvival = 1,
    InverseNormal,
    NormalAndUniform,
    SharedPair,
    Cauchy,
    Gumbel,
    Laplace,
    Logistic,
}
