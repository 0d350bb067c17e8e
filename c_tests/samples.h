// Generated from src/dist/table.toml by `make generate`. Do not edit.
// A test defines the macros that it wants, and includes this file.
#ifndef SAMPLE  // the type of a value, a single draw, a fill
#define SAMPLE(...)
#endif
#ifndef INLINE  // the type, the inline draw if there is one, the library's draw
#define INLINE(...)
#endif
#ifndef PREPARED  // the type, its suffix, the preparation, the unprepared draw
#define PREPARED(...)
#endif
#ifndef MEMBER  // the type, a C++ engine's single draw, its fill, the draw in C
#define MEMBER(...)
#endif
#ifndef CLASS  // a C++ distribution, the engine's single draw
#define CLASS(...)
#endif

SAMPLE(double, lanerng_uniform_f64(RNG, -3.0, 5.0), lanerng_fill_uniform_f64(RNG, -3.0, 5.0, OUT, N))
INLINE(double, lanerng_inline_uniform_f64(RNG, -3.0, 5.0), lanerng_uniform_f64(TWIN, -3.0, 5.0))
PREPARED(double, f64, lanerng_prepare_uniform_f64(-3.0, 5.0, OUT), lanerng_uniform_f64(TWIN, -3.0, 5.0))
MEMBER(double, uniform<double>(-3.0, 5.0), fill_uniform(-3.0, 5.0, OUT), lanerng_uniform_f64(TWIN, -3.0, 5.0))
CLASS(lanerng::uniform_real_distribution<double>(-3.0, 5.0), uniform<double>(-3.0, 5.0))

SAMPLE(float, lanerng_uniform_f32(RNG, -3.0f, 5.0f), lanerng_fill_uniform_f32(RNG, -3.0f, 5.0f, OUT, N))
INLINE(float, lanerng_inline_uniform_f32(RNG, -3.0f, 5.0f), lanerng_uniform_f32(TWIN, -3.0f, 5.0f))
PREPARED(float, f32, lanerng_prepare_uniform_f32(-3.0f, 5.0f, OUT), lanerng_uniform_f32(TWIN, -3.0f, 5.0f))
MEMBER(float, uniform<float>(-3.0f, 5.0f), fill_uniform(-3.0f, 5.0f, OUT), lanerng_uniform_f32(TWIN, -3.0f, 5.0f))
CLASS(lanerng::uniform_real_distribution<float>(-3.0f, 5.0f), uniform<float>(-3.0f, 5.0f))

SAMPLE(double, lanerng_open_unit_f64(RNG), lanerng_fill_open_unit_f64(RNG, OUT, N))
INLINE(double, lanerng_open_unit_f64(RNG), lanerng_open_unit_f64(TWIN))
PREPARED(double, f64, lanerng_prepare_open_unit_f64(OUT), lanerng_open_unit_f64(TWIN))
MEMBER(double, open_unit<double>(), fill_open_unit(OUT), lanerng_open_unit_f64(TWIN))
CLASS(lanerng::open_unit_distribution<double>(), open_unit<double>())

SAMPLE(float, lanerng_open_unit_f32(RNG), lanerng_fill_open_unit_f32(RNG, OUT, N))
INLINE(float, lanerng_open_unit_f32(RNG), lanerng_open_unit_f32(TWIN))
PREPARED(float, f32, lanerng_prepare_open_unit_f32(OUT), lanerng_open_unit_f32(TWIN))
MEMBER(float, open_unit<float>(), fill_open_unit(OUT), lanerng_open_unit_f32(TWIN))
CLASS(lanerng::open_unit_distribution<float>(), open_unit<float>())

SAMPLE(double, lanerng_normal_f64(RNG, 1.0, 3.0), lanerng_fill_normal_f64(RNG, 1.0, 3.0, OUT, N))
INLINE(double, lanerng_inline_normal_f64(RNG, 1.0, 3.0), lanerng_normal_f64(TWIN, 1.0, 3.0))
PREPARED(double, f64, lanerng_prepare_normal_f64(1.0, 3.0, OUT), lanerng_normal_f64(TWIN, 1.0, 3.0))
MEMBER(double, normal<double>(1.0, 3.0), fill_normal(1.0, 3.0, OUT), lanerng_normal_f64(TWIN, 1.0, 3.0))
CLASS(lanerng::normal_distribution<double>(1.0, 3.0), normal<double>(1.0, 3.0))

SAMPLE(float, lanerng_normal_f32(RNG, 1.0f, 3.0f), lanerng_fill_normal_f32(RNG, 1.0f, 3.0f, OUT, N))
INLINE(float, lanerng_inline_normal_f32(RNG, 1.0f, 3.0f), lanerng_normal_f32(TWIN, 1.0f, 3.0f))
PREPARED(float, f32, lanerng_prepare_normal_f32(1.0f, 3.0f, OUT), lanerng_normal_f32(TWIN, 1.0f, 3.0f))
MEMBER(float, normal<float>(1.0f, 3.0f), fill_normal(1.0f, 3.0f, OUT), lanerng_normal_f32(TWIN, 1.0f, 3.0f))
CLASS(lanerng::normal_distribution<float>(1.0f, 3.0f), normal<float>(1.0f, 3.0f))

SAMPLE(double, lanerng_normal_inverse_f64(RNG, 1.0, 3.0), lanerng_fill_normal_inverse_f64(RNG, 1.0, 3.0, OUT, N))
INLINE(double, lanerng_normal_inverse_f64(RNG, 1.0, 3.0), lanerng_normal_inverse_f64(TWIN, 1.0, 3.0))
PREPARED(double, f64, lanerng_prepare_normal_inverse_f64(1.0, 3.0, OUT), lanerng_normal_inverse_f64(TWIN, 1.0, 3.0))
MEMBER(double, normal_inverse<double>(1.0, 3.0), fill_normal_inverse(1.0, 3.0, OUT), lanerng_normal_inverse_f64(TWIN, 1.0, 3.0))
CLASS(lanerng::normal_inverse_distribution<double>(1.0, 3.0), normal_inverse<double>(1.0, 3.0))

SAMPLE(float, lanerng_normal_inverse_f32(RNG, 1.0f, 3.0f), lanerng_fill_normal_inverse_f32(RNG, 1.0f, 3.0f, OUT, N))
INLINE(float, lanerng_normal_inverse_f32(RNG, 1.0f, 3.0f), lanerng_normal_inverse_f32(TWIN, 1.0f, 3.0f))
PREPARED(float, f32, lanerng_prepare_normal_inverse_f32(1.0f, 3.0f, OUT), lanerng_normal_inverse_f32(TWIN, 1.0f, 3.0f))
MEMBER(float, normal_inverse<float>(1.0f, 3.0f), fill_normal_inverse(1.0f, 3.0f, OUT), lanerng_normal_inverse_f32(TWIN, 1.0f, 3.0f))
CLASS(lanerng::normal_inverse_distribution<float>(1.0f, 3.0f), normal_inverse<float>(1.0f, 3.0f))

SAMPLE(double, lanerng_lognormal_f64(RNG, 0.5, 2.0), lanerng_fill_lognormal_f64(RNG, 0.5, 2.0, OUT, N))
INLINE(double, lanerng_lognormal_f64(RNG, 0.5, 2.0), lanerng_lognormal_f64(TWIN, 0.5, 2.0))
PREPARED(double, f64, lanerng_prepare_lognormal_f64(0.5, 2.0, OUT), lanerng_lognormal_f64(TWIN, 0.5, 2.0))
MEMBER(double, lognormal<double>(0.5, 2.0), fill_lognormal(0.5, 2.0, OUT), lanerng_lognormal_f64(TWIN, 0.5, 2.0))
CLASS(lanerng::lognormal_distribution<double>(0.5, 2.0), lognormal<double>(0.5, 2.0))

SAMPLE(float, lanerng_lognormal_f32(RNG, 0.5f, 2.0f), lanerng_fill_lognormal_f32(RNG, 0.5f, 2.0f, OUT, N))
INLINE(float, lanerng_lognormal_f32(RNG, 0.5f, 2.0f), lanerng_lognormal_f32(TWIN, 0.5f, 2.0f))
PREPARED(float, f32, lanerng_prepare_lognormal_f32(0.5f, 2.0f, OUT), lanerng_lognormal_f32(TWIN, 0.5f, 2.0f))
MEMBER(float, lognormal<float>(0.5f, 2.0f), fill_lognormal(0.5f, 2.0f, OUT), lanerng_lognormal_f32(TWIN, 0.5f, 2.0f))
CLASS(lanerng::lognormal_distribution<float>(0.5f, 2.0f), lognormal<float>(0.5f, 2.0f))

SAMPLE(double, lanerng_exponential_f64(RNG, 3.0), lanerng_fill_exponential_f64(RNG, 3.0, OUT, N))
INLINE(double, lanerng_inline_exponential_f64(RNG, 3.0), lanerng_exponential_f64(TWIN, 3.0))
PREPARED(double, f64, lanerng_prepare_exponential_f64(3.0, OUT), lanerng_exponential_f64(TWIN, 3.0))
MEMBER(double, exponential<double>(3.0), fill_exponential(3.0, OUT), lanerng_exponential_f64(TWIN, 3.0))
CLASS(lanerng::exponential_distribution<double>(3.0), exponential<double>(3.0))

SAMPLE(float, lanerng_exponential_f32(RNG, 3.0f), lanerng_fill_exponential_f32(RNG, 3.0f, OUT, N))
INLINE(float, lanerng_inline_exponential_f32(RNG, 3.0f), lanerng_exponential_f32(TWIN, 3.0f))
PREPARED(float, f32, lanerng_prepare_exponential_f32(3.0f, OUT), lanerng_exponential_f32(TWIN, 3.0f))
MEMBER(float, exponential<float>(3.0f), fill_exponential(3.0f, OUT), lanerng_exponential_f32(TWIN, 3.0f))
CLASS(lanerng::exponential_distribution<float>(3.0f), exponential<float>(3.0f))

SAMPLE(double, lanerng_gamma_f64(RNG, 1.1, 2.0), lanerng_fill_gamma_f64(RNG, 1.1, 2.0, OUT, N))
INLINE(double, lanerng_gamma_f64(RNG, 1.1, 2.0), lanerng_gamma_f64(TWIN, 1.1, 2.0))
PREPARED(double, f64, lanerng_prepare_gamma_f64(1.1, 2.0, OUT), lanerng_gamma_f64(TWIN, 1.1, 2.0))
MEMBER(double, gamma<double>(1.1, 2.0), fill_gamma(1.1, 2.0, OUT), lanerng_gamma_f64(TWIN, 1.1, 2.0))
CLASS(lanerng::gamma_distribution<double>(1.1, 2.0), gamma<double>(1.1, 2.0))

SAMPLE(float, lanerng_gamma_f32(RNG, 1.1f, 2.0f), lanerng_fill_gamma_f32(RNG, 1.1f, 2.0f, OUT, N))
INLINE(float, lanerng_gamma_f32(RNG, 1.1f, 2.0f), lanerng_gamma_f32(TWIN, 1.1f, 2.0f))
PREPARED(float, f32, lanerng_prepare_gamma_f32(1.1f, 2.0f, OUT), lanerng_gamma_f32(TWIN, 1.1f, 2.0f))
MEMBER(float, gamma<float>(1.1f, 2.0f), fill_gamma(1.1f, 2.0f, OUT), lanerng_gamma_f32(TWIN, 1.1f, 2.0f))
CLASS(lanerng::gamma_distribution<float>(1.1f, 2.0f), gamma<float>(1.1f, 2.0f))

SAMPLE(double, lanerng_gamma_f64(RNG, 2000.0, 2.0), lanerng_fill_gamma_f64(RNG, 2000.0, 2.0, OUT, N))
INLINE(double, lanerng_gamma_f64(RNG, 2000.0, 2.0), lanerng_gamma_f64(TWIN, 2000.0, 2.0))
PREPARED(double, f64, lanerng_prepare_gamma_f64(2000.0, 2.0, OUT), lanerng_gamma_f64(TWIN, 2000.0, 2.0))
MEMBER(double, gamma<double>(2000.0, 2.0), fill_gamma(2000.0, 2.0, OUT), lanerng_gamma_f64(TWIN, 2000.0, 2.0))
CLASS(lanerng::gamma_distribution<double>(2000.0, 2.0), gamma<double>(2000.0, 2.0))

SAMPLE(float, lanerng_gamma_f32(RNG, 2000.0f, 2.0f), lanerng_fill_gamma_f32(RNG, 2000.0f, 2.0f, OUT, N))
INLINE(float, lanerng_gamma_f32(RNG, 2000.0f, 2.0f), lanerng_gamma_f32(TWIN, 2000.0f, 2.0f))
PREPARED(float, f32, lanerng_prepare_gamma_f32(2000.0f, 2.0f, OUT), lanerng_gamma_f32(TWIN, 2000.0f, 2.0f))
MEMBER(float, gamma<float>(2000.0f, 2.0f), fill_gamma(2000.0f, 2.0f, OUT), lanerng_gamma_f32(TWIN, 2000.0f, 2.0f))
CLASS(lanerng::gamma_distribution<float>(2000.0f, 2.0f), gamma<float>(2000.0f, 2.0f))

SAMPLE(double, lanerng_gamma_f64(RNG, 0.01, 2.0), lanerng_fill_gamma_f64(RNG, 0.01, 2.0, OUT, N))
INLINE(double, lanerng_gamma_f64(RNG, 0.01, 2.0), lanerng_gamma_f64(TWIN, 0.01, 2.0))
PREPARED(double, f64, lanerng_prepare_gamma_f64(0.01, 2.0, OUT), lanerng_gamma_f64(TWIN, 0.01, 2.0))
MEMBER(double, gamma<double>(0.01, 2.0), fill_gamma(0.01, 2.0, OUT), lanerng_gamma_f64(TWIN, 0.01, 2.0))
CLASS(lanerng::gamma_distribution<double>(0.01, 2.0), gamma<double>(0.01, 2.0))

SAMPLE(float, lanerng_gamma_f32(RNG, 0.3f, 2.0f), lanerng_fill_gamma_f32(RNG, 0.3f, 2.0f, OUT, N))
INLINE(float, lanerng_gamma_f32(RNG, 0.3f, 2.0f), lanerng_gamma_f32(TWIN, 0.3f, 2.0f))
PREPARED(float, f32, lanerng_prepare_gamma_f32(0.3f, 2.0f, OUT), lanerng_gamma_f32(TWIN, 0.3f, 2.0f))
MEMBER(float, gamma<float>(0.3f, 2.0f), fill_gamma(0.3f, 2.0f, OUT), lanerng_gamma_f32(TWIN, 0.3f, 2.0f))
CLASS(lanerng::gamma_distribution<float>(0.3f, 2.0f), gamma<float>(0.3f, 2.0f))

SAMPLE(double, lanerng_chi_squared_f64(RNG, 3.0), lanerng_fill_chi_squared_f64(RNG, 3.0, OUT, N))
INLINE(double, lanerng_chi_squared_f64(RNG, 3.0), lanerng_chi_squared_f64(TWIN, 3.0))
PREPARED(double, f64, lanerng_prepare_chi_squared_f64(3.0, OUT), lanerng_chi_squared_f64(TWIN, 3.0))
MEMBER(double, chi_squared<double>(3.0), fill_chi_squared(3.0, OUT), lanerng_chi_squared_f64(TWIN, 3.0))
CLASS(lanerng::chi_squared_distribution<double>(3.0), chi_squared<double>(3.0))

SAMPLE(float, lanerng_chi_squared_f32(RNG, 1.0f), lanerng_fill_chi_squared_f32(RNG, 1.0f, OUT, N))
INLINE(float, lanerng_chi_squared_f32(RNG, 1.0f), lanerng_chi_squared_f32(TWIN, 1.0f))
PREPARED(float, f32, lanerng_prepare_chi_squared_f32(1.0f, OUT), lanerng_chi_squared_f32(TWIN, 1.0f))
MEMBER(float, chi_squared<float>(1.0f), fill_chi_squared(1.0f, OUT), lanerng_chi_squared_f32(TWIN, 1.0f))
CLASS(lanerng::chi_squared_distribution<float>(1.0f), chi_squared<float>(1.0f))

SAMPLE(double, lanerng_weibull_f64(RNG, 0.7, 2.0), lanerng_fill_weibull_f64(RNG, 0.7, 2.0, OUT, N))
INLINE(double, lanerng_weibull_f64(RNG, 0.7, 2.0), lanerng_weibull_f64(TWIN, 0.7, 2.0))
PREPARED(double, f64, lanerng_prepare_weibull_f64(0.7, 2.0, OUT), lanerng_weibull_f64(TWIN, 0.7, 2.0))
MEMBER(double, weibull<double>(0.7, 2.0), fill_weibull(0.7, 2.0, OUT), lanerng_weibull_f64(TWIN, 0.7, 2.0))
CLASS(lanerng::weibull_distribution<double>(0.7, 2.0), weibull<double>(0.7, 2.0))

SAMPLE(float, lanerng_weibull_f32(RNG, 0.7f, 2.0f), lanerng_fill_weibull_f32(RNG, 0.7f, 2.0f, OUT, N))
INLINE(float, lanerng_weibull_f32(RNG, 0.7f, 2.0f), lanerng_weibull_f32(TWIN, 0.7f, 2.0f))
PREPARED(float, f32, lanerng_prepare_weibull_f32(0.7f, 2.0f, OUT), lanerng_weibull_f32(TWIN, 0.7f, 2.0f))
MEMBER(float, weibull<float>(0.7f, 2.0f), fill_weibull(0.7f, 2.0f, OUT), lanerng_weibull_f32(TWIN, 0.7f, 2.0f))
CLASS(lanerng::weibull_distribution<float>(0.7f, 2.0f), weibull<float>(0.7f, 2.0f))

SAMPLE(double, lanerng_beta_f64(RNG, 2.0, 5.0), lanerng_fill_beta_f64(RNG, 2.0, 5.0, OUT, N))
INLINE(double, lanerng_beta_f64(RNG, 2.0, 5.0), lanerng_beta_f64(TWIN, 2.0, 5.0))
PREPARED(double, f64, lanerng_prepare_beta_f64(2.0, 5.0, OUT), lanerng_beta_f64(TWIN, 2.0, 5.0))
MEMBER(double, beta(2.0, 5.0), fill_beta(2.0, 5.0, OUT), lanerng_beta_f64(TWIN, 2.0, 5.0))
CLASS(lanerng::beta_distribution<double>(2.0, 5.0), beta(2.0, 5.0))

SAMPLE(double, lanerng_beta_f64(RNG, 0.1, 0.4), lanerng_fill_beta_f64(RNG, 0.1, 0.4, OUT, N))
INLINE(double, lanerng_beta_f64(RNG, 0.1, 0.4), lanerng_beta_f64(TWIN, 0.1, 0.4))
PREPARED(double, f64, lanerng_prepare_beta_f64(0.1, 0.4, OUT), lanerng_beta_f64(TWIN, 0.1, 0.4))
MEMBER(double, beta(0.1, 0.4), fill_beta(0.1, 0.4, OUT), lanerng_beta_f64(TWIN, 0.1, 0.4))
CLASS(lanerng::beta_distribution<double>(0.1, 0.4), beta(0.1, 0.4))

SAMPLE(double, lanerng_student_t_f64(RNG, 5.0), lanerng_fill_student_t_f64(RNG, 5.0, OUT, N))
INLINE(double, lanerng_student_t_f64(RNG, 5.0), lanerng_student_t_f64(TWIN, 5.0))
PREPARED(double, f64, lanerng_prepare_student_t_f64(5.0, OUT), lanerng_student_t_f64(TWIN, 5.0))
MEMBER(double, student_t(5.0), fill_student_t(5.0, OUT), lanerng_student_t_f64(TWIN, 5.0))
CLASS(lanerng::student_t_distribution<double>(5.0), student_t(5.0))

SAMPLE(double, lanerng_student_t_f64(RNG, 0.5), lanerng_fill_student_t_f64(RNG, 0.5, OUT, N))
INLINE(double, lanerng_student_t_f64(RNG, 0.5), lanerng_student_t_f64(TWIN, 0.5))
PREPARED(double, f64, lanerng_prepare_student_t_f64(0.5, OUT), lanerng_student_t_f64(TWIN, 0.5))
MEMBER(double, student_t(0.5), fill_student_t(0.5, OUT), lanerng_student_t_f64(TWIN, 0.5))
CLASS(lanerng::student_t_distribution<double>(0.5), student_t(0.5))

SAMPLE(uint32_t, lanerng_below_u32(RNG, 1000u), lanerng_fill_below_u32(RNG, 1000u, OUT, N))
INLINE(uint32_t, lanerng_inline_below_u32(RNG, 1000u), lanerng_below_u32(TWIN, 1000u))
PREPARED(uint32_t, u32, lanerng_prepare_below_u32(1000u, OUT), lanerng_below_u32(TWIN, 1000u))
MEMBER(uint32_t, below<uint32_t>(1000u), fill_below(1000u, OUT), lanerng_below_u32(TWIN, 1000u))

SAMPLE(uint32_t, lanerng_below_u32(RNG, 2147483649u), lanerng_fill_below_u32(RNG, 2147483649u, OUT, N))
INLINE(uint32_t, lanerng_inline_below_u32(RNG, 2147483649u), lanerng_below_u32(TWIN, 2147483649u))
PREPARED(uint32_t, u32, lanerng_prepare_below_u32(2147483649u, OUT), lanerng_below_u32(TWIN, 2147483649u))
MEMBER(uint32_t, below<uint32_t>(2147483649u), fill_below(2147483649u, OUT), lanerng_below_u32(TWIN, 2147483649u))

SAMPLE(uint64_t, lanerng_below_u64(RNG, 9223372036854775809u), lanerng_fill_below_u64(RNG, 9223372036854775809u, OUT, N))
INLINE(uint64_t, lanerng_inline_below_u64(RNG, 9223372036854775809u), lanerng_below_u64(TWIN, 9223372036854775809u))
PREPARED(uint64_t, u64, lanerng_prepare_below_u64(9223372036854775809u, OUT), lanerng_below_u64(TWIN, 9223372036854775809u))
MEMBER(uint64_t, below<uint64_t>(9223372036854775809u), fill_below(9223372036854775809u, OUT), lanerng_below_u64(TWIN, 9223372036854775809u))

SAMPLE(int64_t, lanerng_between_i64(RNG, INT64_MIN, 9223372036854775807), lanerng_fill_between_i64(RNG, INT64_MIN, 9223372036854775807, OUT, N))
INLINE(int64_t, lanerng_inline_between_i64(RNG, INT64_MIN, 9223372036854775807), lanerng_between_i64(TWIN, INT64_MIN, 9223372036854775807))
PREPARED(int64_t, i64, lanerng_prepare_between_i64(INT64_MIN, 9223372036854775807, OUT), lanerng_between_i64(TWIN, INT64_MIN, 9223372036854775807))
MEMBER(int64_t, between<int64_t>(INT64_MIN, 9223372036854775807), fill_between(INT64_MIN, 9223372036854775807, OUT), lanerng_between_i64(TWIN, INT64_MIN, 9223372036854775807))
CLASS(lanerng::uniform_int_distribution<int64_t>(INT64_MIN, 9223372036854775807), between<int64_t>(INT64_MIN, 9223372036854775807))

SAMPLE(int32_t, lanerng_between_i32(RNG, -5, 6), lanerng_fill_between_i32(RNG, -5, 6, OUT, N))
INLINE(int32_t, lanerng_inline_between_i32(RNG, -5, 6), lanerng_between_i32(TWIN, -5, 6))
PREPARED(int32_t, i32, lanerng_prepare_between_i32(-5, 6, OUT), lanerng_between_i32(TWIN, -5, 6))
MEMBER(int32_t, between<int32_t>(-5, 6), fill_between(-5, 6, OUT), lanerng_between_i32(TWIN, -5, 6))
CLASS(lanerng::uniform_int_distribution<int32_t>(-5, 6), between<int32_t>(-5, 6))

SAMPLE(uint32_t, lanerng_between_u32(RNG, 5u, 9u), lanerng_fill_between_u32(RNG, 5u, 9u, OUT, N))
INLINE(uint32_t, lanerng_inline_between_u32(RNG, 5u, 9u), lanerng_between_u32(TWIN, 5u, 9u))
PREPARED(uint32_t, u32, lanerng_prepare_between_u32(5u, 9u, OUT), lanerng_between_u32(TWIN, 5u, 9u))
MEMBER(uint32_t, between<uint32_t>(5u, 9u), fill_between(5u, 9u, OUT), lanerng_between_u32(TWIN, 5u, 9u))
CLASS(lanerng::uniform_int_distribution<uint32_t>(5u, 9u), between<uint32_t>(5u, 9u))

SAMPLE(uint64_t, lanerng_between_u64(RNG, 5u, 9u), lanerng_fill_between_u64(RNG, 5u, 9u, OUT, N))
INLINE(uint64_t, lanerng_inline_between_u64(RNG, 5u, 9u), lanerng_between_u64(TWIN, 5u, 9u))
PREPARED(uint64_t, u64, lanerng_prepare_between_u64(5u, 9u, OUT), lanerng_between_u64(TWIN, 5u, 9u))
MEMBER(uint64_t, between<uint64_t>(5u, 9u), fill_between(5u, 9u, OUT), lanerng_between_u64(TWIN, 5u, 9u))
CLASS(lanerng::uniform_int_distribution<uint64_t>(5u, 9u), between<uint64_t>(5u, 9u))

SAMPLE(uint8_t, lanerng_bernoulli(RNG, 0.3), lanerng_fill_bernoulli(RNG, 0.3, OUT, N))
INLINE(uint8_t, lanerng_inline_bernoulli(RNG, 0.3), lanerng_bernoulli(TWIN, 0.3))
PREPARED(uint8_t, u8, lanerng_prepare_bernoulli(0.3, OUT), lanerng_bernoulli(TWIN, 0.3))
MEMBER(uint8_t, bernoulli(0.3), fill_bernoulli(0.3, OUT), lanerng_bernoulli(TWIN, 0.3))
CLASS(lanerng::bernoulli_distribution(0.3), bernoulli(0.3))

SAMPLE(uint64_t, lanerng_poisson_u64(RNG, 10.5), lanerng_fill_poisson_u64(RNG, 10.5, OUT, N))
INLINE(uint64_t, lanerng_poisson_u64(RNG, 10.5), lanerng_poisson_u64(TWIN, 10.5))
PREPARED(uint64_t, u64, lanerng_prepare_poisson_u64(10.5, OUT), lanerng_poisson_u64(TWIN, 10.5))
MEMBER(uint64_t, poisson(10.5), fill_poisson(10.5, OUT), lanerng_poisson_u64(TWIN, 10.5))
CLASS(lanerng::poisson_distribution<uint64_t>(10.5), poisson(10.5))

SAMPLE(uint64_t, lanerng_poisson_u64(RNG, 1e17), lanerng_fill_poisson_u64(RNG, 1e17, OUT, N))
INLINE(uint64_t, lanerng_poisson_u64(RNG, 1e17), lanerng_poisson_u64(TWIN, 1e17))
PREPARED(uint64_t, u64, lanerng_prepare_poisson_u64(1e17, OUT), lanerng_poisson_u64(TWIN, 1e17))
MEMBER(uint64_t, poisson(1e17), fill_poisson(1e17, OUT), lanerng_poisson_u64(TWIN, 1e17))
CLASS(lanerng::poisson_distribution<uint64_t>(1e17), poisson(1e17))

SAMPLE(uint64_t, lanerng_poisson_u64(RNG, 3.5), lanerng_fill_poisson_u64(RNG, 3.5, OUT, N))
INLINE(uint64_t, lanerng_poisson_u64(RNG, 3.5), lanerng_poisson_u64(TWIN, 3.5))
PREPARED(uint64_t, u64, lanerng_prepare_poisson_u64(3.5, OUT), lanerng_poisson_u64(TWIN, 3.5))
MEMBER(uint64_t, poisson(3.5), fill_poisson(3.5, OUT), lanerng_poisson_u64(TWIN, 3.5))
CLASS(lanerng::poisson_distribution<uint64_t>(3.5), poisson(3.5))

SAMPLE(uint64_t, lanerng_binomial_u64(RNG, 45u, 0.7), lanerng_fill_binomial_u64(RNG, 45u, 0.7, OUT, N))
INLINE(uint64_t, lanerng_binomial_u64(RNG, 45u, 0.7), lanerng_binomial_u64(TWIN, 45u, 0.7))
PREPARED(uint64_t, u64, lanerng_prepare_binomial_u64(45u, 0.7, OUT), lanerng_binomial_u64(TWIN, 45u, 0.7))
MEMBER(uint64_t, binomial(45u, 0.7), fill_binomial(45u, 0.7, OUT), lanerng_binomial_u64(TWIN, 45u, 0.7))
CLASS(lanerng::binomial_distribution<uint64_t>(45u, 0.7), binomial(45u, 0.7))

SAMPLE(uint64_t, lanerng_binomial_u64(RNG, 9223372036854775808u, 0.3), lanerng_fill_binomial_u64(RNG, 9223372036854775808u, 0.3, OUT, N))
INLINE(uint64_t, lanerng_binomial_u64(RNG, 9223372036854775808u, 0.3), lanerng_binomial_u64(TWIN, 9223372036854775808u, 0.3))
PREPARED(uint64_t, u64, lanerng_prepare_binomial_u64(9223372036854775808u, 0.3, OUT), lanerng_binomial_u64(TWIN, 9223372036854775808u, 0.3))
MEMBER(uint64_t, binomial(9223372036854775808u, 0.3), fill_binomial(9223372036854775808u, 0.3, OUT), lanerng_binomial_u64(TWIN, 9223372036854775808u, 0.3))
CLASS(lanerng::binomial_distribution<uint64_t>(9223372036854775808u, 0.3), binomial(9223372036854775808u, 0.3))

SAMPLE(uint64_t, lanerng_binomial_u64(RNG, 30u, 0.9), lanerng_fill_binomial_u64(RNG, 30u, 0.9, OUT, N))
INLINE(uint64_t, lanerng_binomial_u64(RNG, 30u, 0.9), lanerng_binomial_u64(TWIN, 30u, 0.9))
PREPARED(uint64_t, u64, lanerng_prepare_binomial_u64(30u, 0.9, OUT), lanerng_binomial_u64(TWIN, 30u, 0.9))
MEMBER(uint64_t, binomial(30u, 0.9), fill_binomial(30u, 0.9, OUT), lanerng_binomial_u64(TWIN, 30u, 0.9))
CLASS(lanerng::binomial_distribution<uint64_t>(30u, 0.9), binomial(30u, 0.9))

SAMPLE(uint64_t, lanerng_geometric_u64(RNG, 0.1), lanerng_fill_geometric_u64(RNG, 0.1, OUT, N))
INLINE(uint64_t, lanerng_geometric_u64(RNG, 0.1), lanerng_geometric_u64(TWIN, 0.1))
PREPARED(uint64_t, u64, lanerng_prepare_geometric_u64(0.1, OUT), lanerng_geometric_u64(TWIN, 0.1))
MEMBER(uint64_t, geometric(0.1), fill_geometric(0.1, OUT), lanerng_geometric_u64(TWIN, 0.1))
CLASS(lanerng::geometric_distribution<uint64_t>(0.1), geometric(0.1))

SAMPLE(uint64_t, lanerng_geometric_u64(RNG, 1e-15), lanerng_fill_geometric_u64(RNG, 1e-15, OUT, N))
INLINE(uint64_t, lanerng_geometric_u64(RNG, 1e-15), lanerng_geometric_u64(TWIN, 1e-15))
PREPARED(uint64_t, u64, lanerng_prepare_geometric_u64(1e-15, OUT), lanerng_geometric_u64(TWIN, 1e-15))
MEMBER(uint64_t, geometric(1e-15), fill_geometric(1e-15, OUT), lanerng_geometric_u64(TWIN, 1e-15))
CLASS(lanerng::geometric_distribution<uint64_t>(1e-15), geometric(1e-15))

#undef SAMPLE
#undef INLINE
#undef PREPARED
#undef MEMBER
#undef CLASS
