  ! Generated from src/distributions/table.toml by `make generate`. Do not edit.
    ! Uniform on [0, 1).
    procedure, private :: random_f64, random_f32
    generic :: random => random_f64, random_f32
    ! Integers with every bit random.
    procedure, private :: bits_i64, bits_i32
    generic :: bits => bits_i64, bits_i32
    ! Uniform on [low, high).
    procedure, private :: uniform_f64, uniform_f32
    generic :: uniform => uniform_f64, uniform_f32
    ! Uniform on (0, 1).
    procedure, private :: open_unit_f64, open_unit_f32
    generic :: open_unit => open_unit_f64, open_unit_f32
    ! Normal, by Box-Muller.
    procedure, private :: normal_f64, normal_f32
    generic :: normal => normal_f64, normal_f32
    ! Normal, by inversion: one word each, and monotone in it.
    procedure, private :: normal_inverse_f64, normal_inverse_f32
    generic :: normal_inverse => normal_inverse_f64, normal_inverse_f32
    ! The exponential of a normal with this mean and standard deviation.
    procedure, private :: lognormal_f64, lognormal_f32
    generic :: lognormal => lognormal_f64, lognormal_f32
    ! Exponential, by inversion.
    procedure, private :: exponential_f64, exponential_f32
    generic :: exponential => exponential_f64, exponential_f32
    ! Gamma, with mean `shape * scale`.
    procedure, private :: gamma_f64, gamma_f32
    generic :: gamma => gamma_f64, gamma_f32
    ! Chi-squared.
    procedure, private :: chi_squared_f64, chi_squared_f32
    generic :: chi_squared => chi_squared_f64, chi_squared_f32
    ! Weibull, by inversion.
    procedure, private :: weibull_f64, weibull_f32
    generic :: weibull => weibull_f64, weibull_f32
    ! Beta on (0, 1).
    procedure, private :: beta_f64
    generic :: beta => beta_f64
    ! Student's t.
    procedure, private :: student_t_f64
    generic :: student_t => student_t_f64
    ! A normal that is restricted to the interval from `low` to `high`, either of which may be infinite.
    procedure, private :: truncated_normal_f64
    generic :: truncated_normal => truncated_normal_f64
    ! Cauchy.
    procedure, private :: cauchy_f64, cauchy_f32
    generic :: cauchy => cauchy_f64, cauchy_f32
    ! Gumbel's extreme value distribution, of maxima.
    procedure, private :: gumbel_f64, gumbel_f32
    generic :: gumbel => gumbel_f64, gumbel_f32
    ! Laplace, or double exponential.
    procedure, private :: laplace_f64, laplace_f32
    generic :: laplace => laplace_f64, laplace_f32
    ! Logistic.
    procedure, private :: logistic_f64, logistic_f32
    generic :: logistic => logistic_f64, logistic_f32
    ! Pareto, from `scale` up.
    procedure, private :: pareto_f64, pareto_f32
    generic :: pareto => pareto_f64, pareto_f32
    ! Rayleigh: the length of a vector of two normals whose standard deviation is `scale`.
    procedure, private :: rayleigh_f64, rayleigh_f32
    generic :: rayleigh => rayleigh_f64, rayleigh_f32
    ! Triangular from `low` to `high`, with its peak at `mode`.
    procedure, private :: triangular_f64, triangular_f32
    generic :: triangular => triangular_f64, triangular_f32
    ! Von Mises: an angle from -pi to pi, in radians.
    procedure, private :: von_mises_f64
    generic :: von_mises => von_mises_f64
    ! Inverse Gaussian, or Wald, with the variance `mean^3 / shape`.
    procedure, private :: inverse_gaussian_f64
    generic :: inverse_gaussian => inverse_gaussian_f64
    ! Fisher's F, with m degrees of freedom in the `numerator` and n in the `denominator`.
    procedure, private :: fisher_f_f64
    generic :: fisher_f => fisher_f_f64
    ! Noncentral chi-squared: the sum of `freedom` squared normals, whose squared means sum to `noncentrality`.
    procedure, private :: noncentral_chi_squared_f64
    generic :: noncentral_chi_squared => noncentral_chi_squared_f64
    ! Noncentral F, with m degrees of freedom in the `numerator` and n in the `denominator`.
    procedure, private :: noncentral_f_f64
    generic :: noncentral_f => noncentral_f_f64
    ! The power function on (0, 1], by inversion.
    procedure, private :: power_f64, power_f32
    generic :: power => power_f64, power_f32
    ! An unbiased integer from 0 to `bound - 1`.
    procedure, private :: below_i32, below_i64, below_i64_of_i32
    generic :: below => below_i32, below_i64, below_i64_of_i32
    ! An unbiased integer from `low` to `high`, both included.
    procedure, private :: between_i32, between_i64, between_i64_of_i32
    generic :: between => between_i32, between_i64, between_i64_of_i32
    ! True with probability `p`.
    procedure, private :: bernoulli_logical, bernoulli_logical_of_f32
    generic :: bernoulli => bernoulli_logical, bernoulli_logical_of_f32
    ! Poisson, for means up to 2^63.
    procedure, private :: poisson_i64, poisson_i64_of_f32, poisson_i32, poisson_i32_of_f32
    generic :: poisson => poisson_i64, poisson_i64_of_f32, poisson_i32, poisson_i32_of_f32
    ! Binomial.
    procedure, private :: binomial_i64, binomial_i64_of_f32, binomial_i64_of_i32, binomial_i64_of_f32_of_i32, &
        binomial_i32, binomial_i32_of_f32
    generic :: binomial => binomial_i64, binomial_i64_of_f32, binomial_i64_of_i32, binomial_i64_of_f32_of_i32, &
        binomial_i32, binomial_i32_of_f32
    ! The number of failures before the first success.
    procedure, private :: geometric_i64, geometric_i64_of_f32, geometric_i32, geometric_i32_of_f32
    generic :: geometric => geometric_i64, geometric_i64_of_f32, geometric_i32, geometric_i32_of_f32
    ! The number of failures before success number `r`, which need not be whole.
    procedure, private :: negative_binomial_i64, negative_binomial_i64_of_f32, negative_binomial_i32, &
        negative_binomial_i32_of_f32
    generic :: negative_binomial => negative_binomial_i64, negative_binomial_i64_of_f32, negative_binomial_i32, &
        negative_binomial_i32_of_f32
    ! The number of good items among `draws` that are drawn without replacement from `good` and `bad` ones.
    procedure, private :: hypergeometric_i64, hypergeometric_i64_of_i32, hypergeometric_i32
    generic :: hypergeometric => hypergeometric_i64, hypergeometric_i64_of_i32, hypergeometric_i32
    ! The logarithmic series, from 1 up.
    procedure, private :: logseries_i64, logseries_i64_of_f32, logseries_i32, logseries_i32_of_f32
    generic :: logseries => logseries_i64, logseries_i64_of_f32, logseries_i32, logseries_i32_of_f32
    ! Zipf, from 1 to `last`. A `last` of 0 means none.
    procedure, private :: zipf_i64, zipf_i64_of_f32, zipf_i64_of_i32, zipf_i64_of_f32_of_i32, zipf_i32, zipf_i32_of_f32
    generic :: zipf => zipf_i64, zipf_i64_of_f32, zipf_i64_of_i32, zipf_i64_of_f32_of_i32, zipf_i32, zipf_i32_of_f32
    ! An index, from 1, by the table's weights.
    procedure, private :: weighted_i64, weighted_i32
    generic :: weighted => weighted_i64, weighted_i32
    ! A variate of the table's density.
    procedure, private :: piecewise_f64
    generic :: piecewise => piecewise_f64
    ! A uniform point on the unit sphere: dimension 2 gives a circle.
    procedure, private :: sphere_f64, sphere_f32
    generic :: sphere => sphere_f64, sphere_f32
    ! A uniform point in the unit ball: dimension 2 gives a disc.
    procedure, private :: ball_f64, ball_f32
    generic :: ball => ball_f64, ball_f32
    ! A uniform rotation of space, as the four components of a unit quaternion.
    procedure, private :: rotation_f64, rotation_f32
    generic :: rotation => rotation_f64, rotation_f32
    ! A multivariate normal vector: `mean + A z`, for the matrix A in `factor` and independent standard normals z.
    procedure, private :: multivariate_normal_f64
    generic :: multivariate_normal => multivariate_normal_f64
    ! A Dirichlet vector: positive shares that sum to 1.
    procedure, private :: dirichlet_f64
    generic :: dirichlet => dirichlet_f64
    ! A multinomial vector: how many of the trials end in each category.
    procedure, private :: multinomial_i64, multinomial_i64_of_f32, multinomial_i64_of_i32, &
        multinomial_i64_of_f32_of_i32, multinomial_i32, multinomial_i32_of_f32
    generic :: multinomial => multinomial_i64, multinomial_i64_of_f32, multinomial_i64_of_i32, &
        multinomial_i64_of_f32_of_i32, multinomial_i32, multinomial_i32_of_f32
    ! A multivariate hypergeometric vector: how many items of each colour are among `draws` that are drawn without
    ! replacement.
    procedure, private :: multivariate_hypergeometric_i64, multivariate_hypergeometric_i64_of_i32, &
        multivariate_hypergeometric_i32
    generic :: multivariate_hypergeometric => multivariate_hypergeometric_i64, &
        multivariate_hypergeometric_i64_of_i32, multivariate_hypergeometric_i32
    ! Different indices, from 1, each drawn in turn by its weight.
    procedure, private :: weighted_sample_i64, weighted_sample_i64_of_f32, weighted_sample_i32, &
        weighted_sample_i32_of_f32
    generic :: weighted_sample => weighted_sample_i64, weighted_sample_i64_of_f32, weighted_sample_i32, &
        weighted_sample_i32_of_f32
    ! Uniform on [low, high).
    procedure, private :: each_uniform_f64, each_uniform_f32
    generic :: each_uniform => each_uniform_f64, each_uniform_f32
    ! Normal, by Box-Muller.
    procedure, private :: each_normal_f64, each_normal_f32
    generic :: each_normal => each_normal_f64, each_normal_f32
    ! Normal, by inversion: one word each, and monotone in it.
    procedure, private :: each_normal_inverse_f64, each_normal_inverse_f32
    generic :: each_normal_inverse => each_normal_inverse_f64, each_normal_inverse_f32
    ! The exponential of a normal with this mean and standard deviation.
    procedure, private :: each_lognormal_f64, each_lognormal_f32
    generic :: each_lognormal => each_lognormal_f64, each_lognormal_f32
    ! Exponential, by inversion.
    procedure, private :: each_exponential_f64, each_exponential_f32
    generic :: each_exponential => each_exponential_f64, each_exponential_f32
    ! Gamma, with mean `shape * scale`.
    procedure, private :: each_gamma_f64, each_gamma_f32
    generic :: each_gamma => each_gamma_f64, each_gamma_f32
    ! Chi-squared.
    procedure, private :: each_chi_squared_f64, each_chi_squared_f32
    generic :: each_chi_squared => each_chi_squared_f64, each_chi_squared_f32
    ! Weibull, by inversion.
    procedure, private :: each_weibull_f64, each_weibull_f32
    generic :: each_weibull => each_weibull_f64, each_weibull_f32
    ! Beta on (0, 1).
    procedure, private :: each_beta_f64
    generic :: each_beta => each_beta_f64
    ! Student's t.
    procedure, private :: each_student_t_f64
    generic :: each_student_t => each_student_t_f64
    ! A normal that is restricted to the interval from `low` to `high`, either of which may be infinite.
    procedure, private :: each_truncated_normal_f64
    generic :: each_truncated_normal => each_truncated_normal_f64
    ! Cauchy.
    procedure, private :: each_cauchy_f64, each_cauchy_f32
    generic :: each_cauchy => each_cauchy_f64, each_cauchy_f32
    ! Gumbel's extreme value distribution, of maxima.
    procedure, private :: each_gumbel_f64, each_gumbel_f32
    generic :: each_gumbel => each_gumbel_f64, each_gumbel_f32
    ! Laplace, or double exponential.
    procedure, private :: each_laplace_f64, each_laplace_f32
    generic :: each_laplace => each_laplace_f64, each_laplace_f32
    ! Logistic.
    procedure, private :: each_logistic_f64, each_logistic_f32
    generic :: each_logistic => each_logistic_f64, each_logistic_f32
    ! Pareto, from `scale` up.
    procedure, private :: each_pareto_f64, each_pareto_f32
    generic :: each_pareto => each_pareto_f64, each_pareto_f32
    ! Rayleigh: the length of a vector of two normals whose standard deviation is `scale`.
    procedure, private :: each_rayleigh_f64, each_rayleigh_f32
    generic :: each_rayleigh => each_rayleigh_f64, each_rayleigh_f32
    ! Triangular from `low` to `high`, with its peak at `mode`.
    procedure, private :: each_triangular_f64, each_triangular_f32
    generic :: each_triangular => each_triangular_f64, each_triangular_f32
    ! Von Mises: an angle from -pi to pi, in radians.
    procedure, private :: each_von_mises_f64
    generic :: each_von_mises => each_von_mises_f64
    ! Inverse Gaussian, or Wald, with the variance `mean^3 / shape`.
    procedure, private :: each_inverse_gaussian_f64
    generic :: each_inverse_gaussian => each_inverse_gaussian_f64
    ! Fisher's F, with m degrees of freedom in the `numerator` and n in the `denominator`.
    procedure, private :: each_fisher_f_f64
    generic :: each_fisher_f => each_fisher_f_f64
    ! Noncentral chi-squared: the sum of `freedom` squared normals, whose squared means sum to `noncentrality`.
    procedure, private :: each_noncentral_chi_squared_f64
    generic :: each_noncentral_chi_squared => each_noncentral_chi_squared_f64
    ! Noncentral F, with m degrees of freedom in the `numerator` and n in the `denominator`.
    procedure, private :: each_noncentral_f_f64
    generic :: each_noncentral_f => each_noncentral_f_f64
    ! The power function on (0, 1], by inversion.
    procedure, private :: each_power_f64, each_power_f32
    generic :: each_power => each_power_f64, each_power_f32
    ! An unbiased integer from 0 to `bound - 1`.
    procedure, private :: each_below_i32, each_below_i64, each_below_i64_of_i32
    generic :: each_below => each_below_i32, each_below_i64, each_below_i64_of_i32
    ! An unbiased integer from `low` to `high`, both included.
    procedure, private :: each_between_i32, each_between_i64, each_between_i64_of_i32
    generic :: each_between => each_between_i32, each_between_i64, each_between_i64_of_i32
    ! True with probability `p`.
    procedure, private :: each_bernoulli_logical, each_bernoulli_logical_of_f32
    generic :: each_bernoulli => each_bernoulli_logical, each_bernoulli_logical_of_f32
    ! Poisson, for means up to 2^63.
    procedure, private :: each_poisson_i64, each_poisson_i64_of_f32, each_poisson_i32, each_poisson_i32_of_f32
    generic :: each_poisson => each_poisson_i64, each_poisson_i64_of_f32, each_poisson_i32, each_poisson_i32_of_f32
    ! Binomial.
    procedure, private :: each_binomial_i64, each_binomial_i64_of_f32, each_binomial_i64_of_i32, &
        each_binomial_i64_of_f32_of_i32, each_binomial_i32, each_binomial_i32_of_f32
    generic :: each_binomial => each_binomial_i64, each_binomial_i64_of_f32, each_binomial_i64_of_i32, &
        each_binomial_i64_of_f32_of_i32, each_binomial_i32, each_binomial_i32_of_f32
    ! The number of failures before the first success.
    procedure, private :: each_geometric_i64, each_geometric_i64_of_f32, each_geometric_i32, each_geometric_i32_of_f32
    generic :: each_geometric => each_geometric_i64, each_geometric_i64_of_f32, each_geometric_i32, &
        each_geometric_i32_of_f32
    ! The number of failures before success number `r`, which need not be whole.
    procedure, private :: each_negative_binomial_i64, each_negative_binomial_i64_of_f32, each_negative_binomial_i32, &
        each_negative_binomial_i32_of_f32
    generic :: each_negative_binomial => each_negative_binomial_i64, each_negative_binomial_i64_of_f32, &
        each_negative_binomial_i32, each_negative_binomial_i32_of_f32
    ! The number of good items among `draws` that are drawn without replacement from `good` and `bad` ones.
    procedure, private :: each_hypergeometric_i64, each_hypergeometric_i64_of_i32, each_hypergeometric_i32
    generic :: each_hypergeometric => each_hypergeometric_i64, each_hypergeometric_i64_of_i32, each_hypergeometric_i32
    ! The logarithmic series, from 1 up.
    procedure, private :: each_logseries_i64, each_logseries_i64_of_f32, each_logseries_i32, each_logseries_i32_of_f32
    generic :: each_logseries => each_logseries_i64, each_logseries_i64_of_f32, each_logseries_i32, &
        each_logseries_i32_of_f32
    ! Zipf, from 1 to `last`. A `last` of 0 means none.
    procedure, private :: each_zipf_i64, each_zipf_i64_of_f32, each_zipf_i64_of_i32, each_zipf_i64_of_f32_of_i32, &
        each_zipf_i32, each_zipf_i32_of_f32
    generic :: each_zipf => each_zipf_i64, each_zipf_i64_of_f32, each_zipf_i64_of_i32, each_zipf_i64_of_f32_of_i32, &
        each_zipf_i32, each_zipf_i32_of_f32
