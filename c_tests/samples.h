// Generated from src/dist/table.toml by `make generate`. Do not edit.
// SAMPLE(type of a value, single draw in C, fill in C, single draw in C++, fill in C++), for the includer to define.
SAMPLE(double, lanerng_uniform_f64(RNG, -3.0, 5.0), lanerng_fill_uniform_f64(RNG, -3.0, 5.0, OUT, N),
       uniform<double>(-3.0, 5.0), fill_uniform(-3.0, 5.0, OUT))
SAMPLE(float, lanerng_uniform_f32(RNG, -3.0f, 5.0f), lanerng_fill_uniform_f32(RNG, -3.0f, 5.0f, OUT, N),
       uniform<float>(-3.0f, 5.0f), fill_uniform(-3.0f, 5.0f, OUT))
SAMPLE(double, lanerng_open_unit_f64(RNG), lanerng_fill_open_unit_f64(RNG, OUT, N),
       open_unit<double>(), fill_open_unit(OUT))
SAMPLE(float, lanerng_open_unit_f32(RNG), lanerng_fill_open_unit_f32(RNG, OUT, N),
       open_unit<float>(), fill_open_unit(OUT))
SAMPLE(double, lanerng_normal_f64(RNG, 1.0, 3.0), lanerng_fill_normal_f64(RNG, 1.0, 3.0, OUT, N),
       normal<double>(1.0, 3.0), fill_normal(1.0, 3.0, OUT))
SAMPLE(float, lanerng_normal_f32(RNG, 1.0f, 3.0f), lanerng_fill_normal_f32(RNG, 1.0f, 3.0f, OUT, N),
       normal<float>(1.0f, 3.0f), fill_normal(1.0f, 3.0f, OUT))
SAMPLE(double, lanerng_normal_inverse_f64(RNG, 1.0, 3.0), lanerng_fill_normal_inverse_f64(RNG, 1.0, 3.0, OUT, N),
       normal_inverse<double>(1.0, 3.0), fill_normal_inverse(1.0, 3.0, OUT))
SAMPLE(float, lanerng_normal_inverse_f32(RNG, 1.0f, 3.0f), lanerng_fill_normal_inverse_f32(RNG, 1.0f, 3.0f, OUT, N),
       normal_inverse<float>(1.0f, 3.0f), fill_normal_inverse(1.0f, 3.0f, OUT))
SAMPLE(double, lanerng_lognormal_f64(RNG, 0.5, 2.0), lanerng_fill_lognormal_f64(RNG, 0.5, 2.0, OUT, N),
       lognormal<double>(0.5, 2.0), fill_lognormal(0.5, 2.0, OUT))
SAMPLE(float, lanerng_lognormal_f32(RNG, 0.5f, 2.0f), lanerng_fill_lognormal_f32(RNG, 0.5f, 2.0f, OUT, N),
       lognormal<float>(0.5f, 2.0f), fill_lognormal(0.5f, 2.0f, OUT))
SAMPLE(double, lanerng_exponential_f64(RNG, 3.0), lanerng_fill_exponential_f64(RNG, 3.0, OUT, N),
       exponential<double>(3.0), fill_exponential(3.0, OUT))
SAMPLE(float, lanerng_exponential_f32(RNG, 3.0f), lanerng_fill_exponential_f32(RNG, 3.0f, OUT, N),
       exponential<float>(3.0f), fill_exponential(3.0f, OUT))
SAMPLE(double, lanerng_gamma_f64(RNG, 1.1, 2.0), lanerng_fill_gamma_f64(RNG, 1.1, 2.0, OUT, N),
       gamma<double>(1.1, 2.0), fill_gamma(1.1, 2.0, OUT))
SAMPLE(float, lanerng_gamma_f32(RNG, 1.1f, 2.0f), lanerng_fill_gamma_f32(RNG, 1.1f, 2.0f, OUT, N),
       gamma<float>(1.1f, 2.0f), fill_gamma(1.1f, 2.0f, OUT))
SAMPLE(double, lanerng_gamma_f64(RNG, 2000.0, 2.0), lanerng_fill_gamma_f64(RNG, 2000.0, 2.0, OUT, N),
       gamma<double>(2000.0, 2.0), fill_gamma(2000.0, 2.0, OUT))
SAMPLE(float, lanerng_gamma_f32(RNG, 2000.0f, 2.0f), lanerng_fill_gamma_f32(RNG, 2000.0f, 2.0f, OUT, N),
       gamma<float>(2000.0f, 2.0f), fill_gamma(2000.0f, 2.0f, OUT))
SAMPLE(double, lanerng_gamma_f64(RNG, 0.01, 2.0), lanerng_fill_gamma_f64(RNG, 0.01, 2.0, OUT, N),
       gamma<double>(0.01, 2.0), fill_gamma(0.01, 2.0, OUT))
SAMPLE(float, lanerng_gamma_f32(RNG, 0.3f, 2.0f), lanerng_fill_gamma_f32(RNG, 0.3f, 2.0f, OUT, N),
       gamma<float>(0.3f, 2.0f), fill_gamma(0.3f, 2.0f, OUT))
SAMPLE(double, lanerng_chi_squared_f64(RNG, 3.0), lanerng_fill_chi_squared_f64(RNG, 3.0, OUT, N),
       chi_squared<double>(3.0), fill_chi_squared(3.0, OUT))
SAMPLE(float, lanerng_chi_squared_f32(RNG, 1.0f), lanerng_fill_chi_squared_f32(RNG, 1.0f, OUT, N),
       chi_squared<float>(1.0f), fill_chi_squared(1.0f, OUT))
SAMPLE(double, lanerng_weibull_f64(RNG, 0.7, 2.0), lanerng_fill_weibull_f64(RNG, 0.7, 2.0, OUT, N),
       weibull<double>(0.7, 2.0), fill_weibull(0.7, 2.0, OUT))
SAMPLE(float, lanerng_weibull_f32(RNG, 0.7f, 2.0f), lanerng_fill_weibull_f32(RNG, 0.7f, 2.0f, OUT, N),
       weibull<float>(0.7f, 2.0f), fill_weibull(0.7f, 2.0f, OUT))
SAMPLE(double, lanerng_beta_f64(RNG, 2.0, 5.0), lanerng_fill_beta_f64(RNG, 2.0, 5.0, OUT, N),
       beta(2.0, 5.0), fill_beta(2.0, 5.0, OUT))
SAMPLE(double, lanerng_beta_f64(RNG, 0.1, 0.4), lanerng_fill_beta_f64(RNG, 0.1, 0.4, OUT, N),
       beta(0.1, 0.4), fill_beta(0.1, 0.4, OUT))
SAMPLE(double, lanerng_student_t_f64(RNG, 5.0), lanerng_fill_student_t_f64(RNG, 5.0, OUT, N),
       student_t(5.0), fill_student_t(5.0, OUT))
SAMPLE(double, lanerng_student_t_f64(RNG, 0.5), lanerng_fill_student_t_f64(RNG, 0.5, OUT, N),
       student_t(0.5), fill_student_t(0.5, OUT))
SAMPLE(uint32_t, lanerng_below_u32(RNG, 1000u), lanerng_fill_below_u32(RNG, 1000u, OUT, N),
       below<uint32_t>(1000u), fill_below(1000u, OUT))
SAMPLE(uint32_t, lanerng_below_u32(RNG, 2147483649u), lanerng_fill_below_u32(RNG, 2147483649u, OUT, N),
       below<uint32_t>(2147483649u), fill_below(2147483649u, OUT))
SAMPLE(uint64_t, lanerng_below_u64(RNG, 9223372036854775809u), lanerng_fill_below_u64(RNG, 9223372036854775809u, OUT, N),
       below<uint64_t>(9223372036854775809u), fill_below(9223372036854775809u, OUT))
SAMPLE(int64_t, lanerng_between_i64(RNG, INT64_MIN, 9223372036854775807), lanerng_fill_between_i64(RNG, INT64_MIN, 9223372036854775807, OUT, N),
       between<int64_t>(INT64_MIN, 9223372036854775807), fill_between(INT64_MIN, 9223372036854775807, OUT))
SAMPLE(int32_t, lanerng_between_i32(RNG, -5, 6), lanerng_fill_between_i32(RNG, -5, 6, OUT, N),
       between<int32_t>(-5, 6), fill_between(-5, 6, OUT))
SAMPLE(uint32_t, lanerng_between_u32(RNG, 5u, 9u), lanerng_fill_between_u32(RNG, 5u, 9u, OUT, N),
       between<uint32_t>(5u, 9u), fill_between(5u, 9u, OUT))
SAMPLE(uint64_t, lanerng_between_u64(RNG, 5u, 9u), lanerng_fill_between_u64(RNG, 5u, 9u, OUT, N),
       between<uint64_t>(5u, 9u), fill_between(5u, 9u, OUT))
SAMPLE(uint8_t, lanerng_bernoulli(RNG, 0.3), lanerng_fill_bernoulli(RNG, 0.3, OUT, N),
       bernoulli(0.3), fill_bernoulli(0.3, OUT))
SAMPLE(uint64_t, lanerng_poisson_u64(RNG, 10.5), lanerng_fill_poisson_u64(RNG, 10.5, OUT, N),
       poisson(10.5), fill_poisson(10.5, OUT))
SAMPLE(uint64_t, lanerng_poisson_u64(RNG, 1e17), lanerng_fill_poisson_u64(RNG, 1e17, OUT, N),
       poisson(1e17), fill_poisson(1e17, OUT))
SAMPLE(uint64_t, lanerng_poisson_u64(RNG, 3.5), lanerng_fill_poisson_u64(RNG, 3.5, OUT, N),
       poisson(3.5), fill_poisson(3.5, OUT))
SAMPLE(uint64_t, lanerng_binomial_u64(RNG, 45u, 0.7), lanerng_fill_binomial_u64(RNG, 45u, 0.7, OUT, N),
       binomial(45u, 0.7), fill_binomial(45u, 0.7, OUT))
SAMPLE(uint64_t, lanerng_binomial_u64(RNG, 9223372036854775808u, 0.3), lanerng_fill_binomial_u64(RNG, 9223372036854775808u, 0.3, OUT, N),
       binomial(9223372036854775808u, 0.3), fill_binomial(9223372036854775808u, 0.3, OUT))
SAMPLE(uint64_t, lanerng_binomial_u64(RNG, 30u, 0.9), lanerng_fill_binomial_u64(RNG, 30u, 0.9, OUT, N),
       binomial(30u, 0.9), fill_binomial(30u, 0.9, OUT))
SAMPLE(uint64_t, lanerng_geometric_u64(RNG, 0.1), lanerng_fill_geometric_u64(RNG, 0.1, OUT, N),
       geometric(0.1), fill_geometric(0.1, OUT))
SAMPLE(uint64_t, lanerng_geometric_u64(RNG, 1e-15), lanerng_fill_geometric_u64(RNG, 1e-15, OUT, N),
       geometric(1e-15), fill_geometric(1e-15, OUT))
