  ! Generated from src/distributions/table.toml by `make generate`. Do not edit.
    ! Uniform on [0, 1).
    procedure, private :: keyed_random_f64, keyed_random_f32
    generic :: random => keyed_random_f64, keyed_random_f32
    ! Integers with every bit random.
    procedure, private :: keyed_bits_i64, keyed_bits_i32
    generic :: bits => keyed_bits_i64, keyed_bits_i32
    ! Uniform on [low, high).
    procedure, private :: keyed_uniform_f64, keyed_uniform_f32
    generic :: uniform => keyed_uniform_f64, keyed_uniform_f32
    ! Uniform on (0, 1).
    procedure, private :: keyed_open_unit_f64, keyed_open_unit_f32
    generic :: open_unit => keyed_open_unit_f64, keyed_open_unit_f32
    ! Normal, by Box-Muller.
    procedure, private :: keyed_normal_f64, keyed_normal_f32
    generic :: normal => keyed_normal_f64, keyed_normal_f32
    ! Normal, by inversion: one word each, and monotone in it.
    procedure, private :: keyed_normal_inverse_f64, keyed_normal_inverse_f32
    generic :: normal_inverse => keyed_normal_inverse_f64, keyed_normal_inverse_f32
    ! The exponential of a normal with this mean and standard deviation.
    procedure, private :: keyed_lognormal_f64, keyed_lognormal_f32
    generic :: lognormal => keyed_lognormal_f64, keyed_lognormal_f32
    ! Exponential, by inversion.
    procedure, private :: keyed_exponential_f64, keyed_exponential_f32
    generic :: exponential => keyed_exponential_f64, keyed_exponential_f32
    ! Gamma, with mean `shape * scale`.
    procedure, private :: keyed_gamma_f64, keyed_gamma_f32
    generic :: gamma => keyed_gamma_f64, keyed_gamma_f32
    ! Chi-squared.
    procedure, private :: keyed_chi_squared_f64, keyed_chi_squared_f32
    generic :: chi_squared => keyed_chi_squared_f64, keyed_chi_squared_f32
    ! Weibull, by inversion.
    procedure, private :: keyed_weibull_f64, keyed_weibull_f32
    generic :: weibull => keyed_weibull_f64, keyed_weibull_f32
    ! Beta on (0, 1).
    procedure, private :: keyed_beta_f64
    generic :: beta => keyed_beta_f64
    ! Student's t.
    procedure, private :: keyed_student_t_f64
    generic :: student_t => keyed_student_t_f64
    ! A normal that is restricted to the interval from `low` to `high`, either of which may be infinite.
    procedure, private :: keyed_truncated_normal_f64
    generic :: truncated_normal => keyed_truncated_normal_f64
    ! Cauchy.
    procedure, private :: keyed_cauchy_f64, keyed_cauchy_f32
    generic :: cauchy => keyed_cauchy_f64, keyed_cauchy_f32
    ! Gumbel's extreme value distribution, of maxima.
    procedure, private :: keyed_gumbel_f64, keyed_gumbel_f32
    generic :: gumbel => keyed_gumbel_f64, keyed_gumbel_f32
    ! Laplace, or double exponential.
    procedure, private :: keyed_laplace_f64, keyed_laplace_f32
    generic :: laplace => keyed_laplace_f64, keyed_laplace_f32
    ! Logistic.
    procedure, private :: keyed_logistic_f64, keyed_logistic_f32
    generic :: logistic => keyed_logistic_f64, keyed_logistic_f32
    ! Pareto, from `scale` up.
    procedure, private :: keyed_pareto_f64, keyed_pareto_f32
    generic :: pareto => keyed_pareto_f64, keyed_pareto_f32
    ! Rayleigh: the length of a vector of two normals whose standard deviation is `scale`.
    procedure, private :: keyed_rayleigh_f64, keyed_rayleigh_f32
    generic :: rayleigh => keyed_rayleigh_f64, keyed_rayleigh_f32
    ! Triangular from `low` to `high`, with its peak at `mode`.
    procedure, private :: keyed_triangular_f64, keyed_triangular_f32
    generic :: triangular => keyed_triangular_f64, keyed_triangular_f32
    ! Von Mises: an angle from -pi to pi, in radians.
    procedure, private :: keyed_von_mises_f64
    generic :: von_mises => keyed_von_mises_f64
    ! Inverse Gaussian, or Wald, with the variance `mean^3 / shape`.
    procedure, private :: keyed_inverse_gaussian_f64
    generic :: inverse_gaussian => keyed_inverse_gaussian_f64
    ! Fisher's F, with m degrees of freedom in the `numerator` and n in the `denominator`.
    procedure, private :: keyed_fisher_f_f64
    generic :: fisher_f => keyed_fisher_f_f64
    ! Noncentral chi-squared: the sum of `freedom` squared normals, whose squared means sum to `noncentrality`.
    procedure, private :: keyed_noncentral_chi_squared_f64
    generic :: noncentral_chi_squared => keyed_noncentral_chi_squared_f64
    ! Noncentral F, with m degrees of freedom in the `numerator` and n in the `denominator`.
    procedure, private :: keyed_noncentral_f_f64
    generic :: noncentral_f => keyed_noncentral_f_f64
    ! The power function on (0, 1], by inversion.
    procedure, private :: keyed_power_f64, keyed_power_f32
    generic :: power => keyed_power_f64, keyed_power_f32
    ! An unbiased integer from 0 to `bound - 1`.
    procedure, private :: keyed_below_i32, keyed_below_i64, keyed_below_i64_of_i32
    generic :: below => keyed_below_i32, keyed_below_i64, keyed_below_i64_of_i32
    ! An unbiased integer from `low` to `high`, both included.
    procedure, private :: keyed_between_i32, keyed_between_i64, keyed_between_i64_of_i32
    generic :: between => keyed_between_i32, keyed_between_i64, keyed_between_i64_of_i32
    ! True with probability `p`.
    procedure, private :: keyed_bernoulli_logical, keyed_bernoulli_logical_of_f32
    generic :: bernoulli => keyed_bernoulli_logical, keyed_bernoulli_logical_of_f32
    ! Poisson, for means up to 2^63.
    procedure, private :: keyed_poisson_i64, keyed_poisson_i64_of_f32, keyed_poisson_i32, keyed_poisson_i32_of_f32
    generic :: poisson => keyed_poisson_i64, keyed_poisson_i64_of_f32, keyed_poisson_i32, keyed_poisson_i32_of_f32
    ! Binomial.
    procedure, private :: keyed_binomial_i64, keyed_binomial_i64_of_f32, keyed_binomial_i64_of_i32, &
        keyed_binomial_i64_of_f32_of_i32, keyed_binomial_i32, keyed_binomial_i32_of_f32
    generic :: binomial => keyed_binomial_i64, keyed_binomial_i64_of_f32, keyed_binomial_i64_of_i32, &
        keyed_binomial_i64_of_f32_of_i32, keyed_binomial_i32, keyed_binomial_i32_of_f32
    ! The number of failures before the first success.
    procedure, private :: keyed_geometric_i64, keyed_geometric_i64_of_f32, keyed_geometric_i32, &
        keyed_geometric_i32_of_f32
    generic :: geometric => keyed_geometric_i64, keyed_geometric_i64_of_f32, keyed_geometric_i32, &
        keyed_geometric_i32_of_f32
    ! The number of failures before success number `r`, which need not be whole.
    procedure, private :: keyed_negative_binomial_i64, keyed_negative_binomial_i64_of_f32, &
        keyed_negative_binomial_i32, keyed_negative_binomial_i32_of_f32
    generic :: negative_binomial => keyed_negative_binomial_i64, keyed_negative_binomial_i64_of_f32, &
        keyed_negative_binomial_i32, keyed_negative_binomial_i32_of_f32
    ! The number of good items among `draws` that are drawn without replacement from `good` and `bad` ones.
    procedure, private :: keyed_hypergeometric_i64, keyed_hypergeometric_i64_of_i32, keyed_hypergeometric_i32
    generic :: hypergeometric => keyed_hypergeometric_i64, keyed_hypergeometric_i64_of_i32, keyed_hypergeometric_i32
    ! The logarithmic series, from 1 up.
    procedure, private :: keyed_logseries_i64, keyed_logseries_i64_of_f32, keyed_logseries_i32, &
        keyed_logseries_i32_of_f32
    generic :: logseries => keyed_logseries_i64, keyed_logseries_i64_of_f32, keyed_logseries_i32, &
        keyed_logseries_i32_of_f32
    ! Zipf, from 1 to `last`. A `last` of 0 means none.
    procedure, private :: keyed_zipf_i64, keyed_zipf_i64_of_f32, keyed_zipf_i64_of_i32, keyed_zipf_i64_of_f32_of_i32, &
        keyed_zipf_i32, keyed_zipf_i32_of_f32
    generic :: zipf => keyed_zipf_i64, keyed_zipf_i64_of_f32, keyed_zipf_i64_of_i32, keyed_zipf_i64_of_f32_of_i32, &
        keyed_zipf_i32, keyed_zipf_i32_of_f32
    ! An index, from 1, by the table's weights.
    procedure, private :: keyed_weighted_i64, keyed_weighted_i32
    generic :: weighted => keyed_weighted_i64, keyed_weighted_i32
    ! A variate of the table's density.
    procedure, private :: keyed_piecewise_f64
    generic :: piecewise => keyed_piecewise_f64
    ! A uniform point on the unit sphere: dimension 2 gives a circle.
    procedure, private :: keyed_sphere_f64, keyed_sphere_f32
    generic :: sphere => keyed_sphere_f64, keyed_sphere_f32
    ! A uniform point in the unit ball: dimension 2 gives a disc.
    procedure, private :: keyed_ball_f64, keyed_ball_f32
    generic :: ball => keyed_ball_f64, keyed_ball_f32
    ! A uniform rotation of space, as the four components of a unit quaternion.
    procedure, private :: keyed_rotation_f64, keyed_rotation_f32
    generic :: rotation => keyed_rotation_f64, keyed_rotation_f32
    ! A multivariate normal vector: `mean + A z`, for the matrix A in `factor` and independent standard normals z.
    procedure, private :: keyed_multivariate_normal_f64
    generic :: multivariate_normal => keyed_multivariate_normal_f64
    ! A Dirichlet vector: positive shares that sum to 1.
    procedure, private :: keyed_dirichlet_f64
    generic :: dirichlet => keyed_dirichlet_f64
    ! A multinomial vector: how many of the trials end in each category.
    procedure, private :: keyed_multinomial_i64, keyed_multinomial_i64_of_f32, keyed_multinomial_i64_of_i32, &
        keyed_multinomial_i64_of_f32_of_i32, keyed_multinomial_i32, keyed_multinomial_i32_of_f32
    generic :: multinomial => keyed_multinomial_i64, keyed_multinomial_i64_of_f32, keyed_multinomial_i64_of_i32, &
        keyed_multinomial_i64_of_f32_of_i32, keyed_multinomial_i32, keyed_multinomial_i32_of_f32
    ! A multivariate hypergeometric vector: how many items of each colour are among `draws` that are drawn without
    ! replacement.
    procedure, private :: keyed_multivariate_hypergeometric_i64, keyed_multivariate_hypergeometric_i64_of_i32, &
        keyed_multivariate_hypergeometric_i32
    generic :: multivariate_hypergeometric => keyed_multivariate_hypergeometric_i64, &
        keyed_multivariate_hypergeometric_i64_of_i32, keyed_multivariate_hypergeometric_i32
    ! Different indices, from 1, each drawn in turn by its weight.
    procedure, private :: keyed_weighted_sample_i64, keyed_weighted_sample_i64_of_f32, keyed_weighted_sample_i32, &
        keyed_weighted_sample_i32_of_f32
    generic :: weighted_sample => keyed_weighted_sample_i64, keyed_weighted_sample_i64_of_f32, &
        keyed_weighted_sample_i32, keyed_weighted_sample_i32_of_f32
