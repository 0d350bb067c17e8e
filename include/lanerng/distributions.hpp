// Generated from src/dist/table.toml by `make generate`. Do not edit.
// The distributions as classes that stand in for those of <random>. Include <lanerng.hpp>, not this file.
#ifndef LANERNG_DISTRIBUTIONS_HPP
#define LANERNG_DISTRIBUTIONS_HPP

#include "distribution.hpp"

namespace lanerng {

template <class RealType = double>
class uniform_real_distribution;

namespace detail {
inline lanerng_status prepare_uniform(lanerng_prepared_f64 *out, double low, double high) { return lanerng_prepare_uniform_f64(low, high, out); }
inline lanerng_status prepare_uniform(lanerng_prepared_f32 *out, float low, float high) { return lanerng_prepare_uniform_f32(low, high, out); }

template <class RealType>
class uniform_real_parameters {
 public:
  using distribution_type = uniform_real_distribution<RealType>;
  using result_type = RealType;
  using drawn_type = real_for<RealType>;
  static constexpr bool is_inline = true;

  uniform_real_parameters() : uniform_real_parameters(RealType(0)) {}
  explicit uniform_real_parameters(RealType a, RealType b = 1) : a_(a), b_(b) {}
  RealType a() const noexcept { return a_; }
  RealType b() const noexcept { return b_; }
  friend bool operator==(const uniform_real_parameters &left, const uniform_real_parameters &right) { return left.a_ == right.a_ && left.b_ == right.b_; }
  friend bool operator!=(const uniform_real_parameters &left, const uniform_real_parameters &right) { return !(left == right); }

  lanerng_status prepare(prepared_for<drawn_type> *out) const { return prepare_uniform(out, static_cast<drawn_type>(a_), static_cast<drawn_type>(b_)); }
  template <class Engine>
  drawn_type draw(Engine &rng) const { return rng.template uniform<drawn_type>(static_cast<drawn_type>(a_), static_cast<drawn_type>(b_)); }
  template <class Self, class Visitor>
  static void visit(Self &self, Visitor &visitor) { visitor(self.a_); visitor(self.b_); }

 private:
  RealType a_;
  RealType b_;
};
}  // namespace detail

// Uniform on [low, high).
template <class RealType>
class uniform_real_distribution : public detail::distribution<detail::uniform_real_parameters<RealType>> {
  using base = detail::distribution<detail::uniform_real_parameters<RealType>>;

 public:
  uniform_real_distribution() : uniform_real_distribution(RealType(0)) {}
  explicit uniform_real_distribution(RealType a, RealType b = 1) : base(detail::uniform_real_parameters<RealType>(a, b)) {}
  explicit uniform_real_distribution(const detail::uniform_real_parameters<RealType> &parameters) : base(parameters) {}
  RealType a() const noexcept { return this->param().a(); }
  RealType b() const noexcept { return this->param().b(); }
  RealType(min)() const noexcept { return a(); }
  RealType(max)() const noexcept { return b(); }
};

template <class RealType = double>
class open_unit_distribution;

namespace detail {
inline lanerng_status prepare_open_unit(lanerng_prepared_f64 *out) { return lanerng_prepare_open_unit_f64(out); }
inline lanerng_status prepare_open_unit(lanerng_prepared_f32 *out) { return lanerng_prepare_open_unit_f32(out); }

template <class RealType>
class open_unit_parameters {
 public:
  using distribution_type = open_unit_distribution<RealType>;
  using result_type = RealType;
  using drawn_type = real_for<RealType>;
  static constexpr bool is_inline = false;

  open_unit_parameters() {}
  friend bool operator==(const open_unit_parameters &, const open_unit_parameters &) { return true; }
  friend bool operator!=(const open_unit_parameters &left, const open_unit_parameters &right) { return !(left == right); }

  lanerng_status prepare(prepared_for<drawn_type> *out) const { return prepare_open_unit(out); }
  template <class Engine>
  drawn_type draw(Engine &rng) const { return rng.template open_unit<drawn_type>(); }
  template <class Self, class Visitor>
  static void visit(Self &, Visitor &) {}

 private:
};
}  // namespace detail

// Uniform on (0, 1).
template <class RealType>
class open_unit_distribution : public detail::distribution<detail::open_unit_parameters<RealType>> {
  using base = detail::distribution<detail::open_unit_parameters<RealType>>;

 public:
  open_unit_distribution() : base(detail::open_unit_parameters<RealType>()) {}
  explicit open_unit_distribution(const detail::open_unit_parameters<RealType> &parameters) : base(parameters) {}
  RealType(min)() const noexcept { return 0; }
  RealType(max)() const noexcept { return 1; }
};

template <class RealType = double>
class normal_distribution;

namespace detail {
inline lanerng_status prepare_normal(lanerng_prepared_f64 *out, double mean, double sd) { return lanerng_prepare_normal_f64(mean, sd, out); }
inline lanerng_status prepare_normal(lanerng_prepared_f32 *out, float mean, float sd) { return lanerng_prepare_normal_f32(mean, sd, out); }

template <class RealType>
class normal_parameters {
 public:
  using distribution_type = normal_distribution<RealType>;
  using result_type = RealType;
  using drawn_type = real_for<RealType>;
  static constexpr bool is_inline = true;

  normal_parameters() : normal_parameters(RealType(0)) {}
  explicit normal_parameters(RealType mean, RealType stddev = 1) : mean_(mean), stddev_(stddev) {}
  RealType mean() const noexcept { return mean_; }
  RealType stddev() const noexcept { return stddev_; }
  friend bool operator==(const normal_parameters &left, const normal_parameters &right) { return left.mean_ == right.mean_ && left.stddev_ == right.stddev_; }
  friend bool operator!=(const normal_parameters &left, const normal_parameters &right) { return !(left == right); }

  lanerng_status prepare(prepared_for<drawn_type> *out) const { return prepare_normal(out, static_cast<drawn_type>(mean_), static_cast<drawn_type>(stddev_)); }
  template <class Engine>
  drawn_type draw(Engine &rng) const { return rng.template normal<drawn_type>(static_cast<drawn_type>(mean_), static_cast<drawn_type>(stddev_)); }
  template <class Self, class Visitor>
  static void visit(Self &self, Visitor &visitor) { visitor(self.mean_); visitor(self.stddev_); }

 private:
  RealType mean_;
  RealType stddev_;
};
}  // namespace detail

// Normal, by Box-Muller.
template <class RealType>
class normal_distribution : public detail::distribution<detail::normal_parameters<RealType>> {
  using base = detail::distribution<detail::normal_parameters<RealType>>;

 public:
  normal_distribution() : normal_distribution(RealType(0)) {}
  explicit normal_distribution(RealType mean, RealType stddev = 1) : base(detail::normal_parameters<RealType>(mean, stddev)) {}
  explicit normal_distribution(const detail::normal_parameters<RealType> &parameters) : base(parameters) {}
  RealType mean() const noexcept { return this->param().mean(); }
  RealType stddev() const noexcept { return this->param().stddev(); }
  RealType(min)() const noexcept { return std::numeric_limits<RealType>::lowest(); }
  RealType(max)() const noexcept { return (std::numeric_limits<RealType>::max)(); }
};

template <class RealType = double>
class normal_inverse_distribution;

namespace detail {
inline lanerng_status prepare_normal_inverse(lanerng_prepared_f64 *out, double mean, double sd) { return lanerng_prepare_normal_inverse_f64(mean, sd, out); }
inline lanerng_status prepare_normal_inverse(lanerng_prepared_f32 *out, float mean, float sd) { return lanerng_prepare_normal_inverse_f32(mean, sd, out); }

template <class RealType>
class normal_inverse_parameters {
 public:
  using distribution_type = normal_inverse_distribution<RealType>;
  using result_type = RealType;
  using drawn_type = real_for<RealType>;
  static constexpr bool is_inline = false;

  normal_inverse_parameters() : normal_inverse_parameters(RealType(0)) {}
  explicit normal_inverse_parameters(RealType mean, RealType stddev = 1) : mean_(mean), stddev_(stddev) {}
  RealType mean() const noexcept { return mean_; }
  RealType stddev() const noexcept { return stddev_; }
  friend bool operator==(const normal_inverse_parameters &left, const normal_inverse_parameters &right) { return left.mean_ == right.mean_ && left.stddev_ == right.stddev_; }
  friend bool operator!=(const normal_inverse_parameters &left, const normal_inverse_parameters &right) { return !(left == right); }

  lanerng_status prepare(prepared_for<drawn_type> *out) const { return prepare_normal_inverse(out, static_cast<drawn_type>(mean_), static_cast<drawn_type>(stddev_)); }
  template <class Engine>
  drawn_type draw(Engine &rng) const { return rng.template normal_inverse<drawn_type>(static_cast<drawn_type>(mean_), static_cast<drawn_type>(stddev_)); }
  template <class Self, class Visitor>
  static void visit(Self &self, Visitor &visitor) { visitor(self.mean_); visitor(self.stddev_); }

 private:
  RealType mean_;
  RealType stddev_;
};
}  // namespace detail

// Normal, by inversion: one word each, and monotone in it.
template <class RealType>
class normal_inverse_distribution : public detail::distribution<detail::normal_inverse_parameters<RealType>> {
  using base = detail::distribution<detail::normal_inverse_parameters<RealType>>;

 public:
  normal_inverse_distribution() : normal_inverse_distribution(RealType(0)) {}
  explicit normal_inverse_distribution(RealType mean, RealType stddev = 1) : base(detail::normal_inverse_parameters<RealType>(mean, stddev)) {}
  explicit normal_inverse_distribution(const detail::normal_inverse_parameters<RealType> &parameters) : base(parameters) {}
  RealType mean() const noexcept { return this->param().mean(); }
  RealType stddev() const noexcept { return this->param().stddev(); }
  RealType(min)() const noexcept { return std::numeric_limits<RealType>::lowest(); }
  RealType(max)() const noexcept { return (std::numeric_limits<RealType>::max)(); }
};

template <class RealType = double>
class lognormal_distribution;

namespace detail {
inline lanerng_status prepare_lognormal(lanerng_prepared_f64 *out, double mean, double sd) { return lanerng_prepare_lognormal_f64(mean, sd, out); }
inline lanerng_status prepare_lognormal(lanerng_prepared_f32 *out, float mean, float sd) { return lanerng_prepare_lognormal_f32(mean, sd, out); }

template <class RealType>
class lognormal_parameters {
 public:
  using distribution_type = lognormal_distribution<RealType>;
  using result_type = RealType;
  using drawn_type = real_for<RealType>;
  static constexpr bool is_inline = false;

  lognormal_parameters() : lognormal_parameters(RealType(0)) {}
  explicit lognormal_parameters(RealType m, RealType s = 1) : m_(m), s_(s) {}
  RealType m() const noexcept { return m_; }
  RealType s() const noexcept { return s_; }
  friend bool operator==(const lognormal_parameters &left, const lognormal_parameters &right) { return left.m_ == right.m_ && left.s_ == right.s_; }
  friend bool operator!=(const lognormal_parameters &left, const lognormal_parameters &right) { return !(left == right); }

  lanerng_status prepare(prepared_for<drawn_type> *out) const { return prepare_lognormal(out, static_cast<drawn_type>(m_), static_cast<drawn_type>(s_)); }
  template <class Engine>
  drawn_type draw(Engine &rng) const { return rng.template lognormal<drawn_type>(static_cast<drawn_type>(m_), static_cast<drawn_type>(s_)); }
  template <class Self, class Visitor>
  static void visit(Self &self, Visitor &visitor) { visitor(self.m_); visitor(self.s_); }

 private:
  RealType m_;
  RealType s_;
};
}  // namespace detail

// The exponential of a normal with this mean and standard deviation.
template <class RealType>
class lognormal_distribution : public detail::distribution<detail::lognormal_parameters<RealType>> {
  using base = detail::distribution<detail::lognormal_parameters<RealType>>;

 public:
  lognormal_distribution() : lognormal_distribution(RealType(0)) {}
  explicit lognormal_distribution(RealType m, RealType s = 1) : base(detail::lognormal_parameters<RealType>(m, s)) {}
  explicit lognormal_distribution(const detail::lognormal_parameters<RealType> &parameters) : base(parameters) {}
  RealType m() const noexcept { return this->param().m(); }
  RealType s() const noexcept { return this->param().s(); }
  RealType(min)() const noexcept { return 0; }
  RealType(max)() const noexcept { return (std::numeric_limits<RealType>::max)(); }
};

template <class RealType = double>
class exponential_distribution;

namespace detail {
inline lanerng_status prepare_exponential(lanerng_prepared_f64 *out, double rate) { return lanerng_prepare_exponential_f64(rate, out); }
inline lanerng_status prepare_exponential(lanerng_prepared_f32 *out, float rate) { return lanerng_prepare_exponential_f32(rate, out); }

template <class RealType>
class exponential_parameters {
 public:
  using distribution_type = exponential_distribution<RealType>;
  using result_type = RealType;
  using drawn_type = real_for<RealType>;
  static constexpr bool is_inline = true;

  exponential_parameters() : exponential_parameters(RealType(1)) {}
  explicit exponential_parameters(RealType lambda) : lambda_(lambda) {}
  RealType lambda() const noexcept { return lambda_; }
  friend bool operator==(const exponential_parameters &left, const exponential_parameters &right) { return left.lambda_ == right.lambda_; }
  friend bool operator!=(const exponential_parameters &left, const exponential_parameters &right) { return !(left == right); }

  lanerng_status prepare(prepared_for<drawn_type> *out) const { return prepare_exponential(out, static_cast<drawn_type>(lambda_)); }
  template <class Engine>
  drawn_type draw(Engine &rng) const { return rng.template exponential<drawn_type>(static_cast<drawn_type>(lambda_)); }
  template <class Self, class Visitor>
  static void visit(Self &self, Visitor &visitor) { visitor(self.lambda_); }

 private:
  RealType lambda_;
};
}  // namespace detail

// Exponential, by inversion.
template <class RealType>
class exponential_distribution : public detail::distribution<detail::exponential_parameters<RealType>> {
  using base = detail::distribution<detail::exponential_parameters<RealType>>;

 public:
  exponential_distribution() : exponential_distribution(RealType(1)) {}
  explicit exponential_distribution(RealType lambda) : base(detail::exponential_parameters<RealType>(lambda)) {}
  explicit exponential_distribution(const detail::exponential_parameters<RealType> &parameters) : base(parameters) {}
  RealType lambda() const noexcept { return this->param().lambda(); }
  RealType(min)() const noexcept { return 0; }
  RealType(max)() const noexcept { return (std::numeric_limits<RealType>::max)(); }
};

template <class RealType = double>
class gamma_distribution;

namespace detail {
inline lanerng_status prepare_gamma(lanerng_prepared_f64 *out, double shape, double scale) { return lanerng_prepare_gamma_f64(shape, scale, out); }
inline lanerng_status prepare_gamma(lanerng_prepared_f32 *out, float shape, float scale) { return lanerng_prepare_gamma_f32(shape, scale, out); }

template <class RealType>
class gamma_parameters {
 public:
  using distribution_type = gamma_distribution<RealType>;
  using result_type = RealType;
  using drawn_type = real_for<RealType>;
  static constexpr bool is_inline = false;

  gamma_parameters() : gamma_parameters(RealType(1)) {}
  explicit gamma_parameters(RealType alpha, RealType beta = 1) : alpha_(alpha), beta_(beta) {}
  RealType alpha() const noexcept { return alpha_; }
  RealType beta() const noexcept { return beta_; }
  friend bool operator==(const gamma_parameters &left, const gamma_parameters &right) { return left.alpha_ == right.alpha_ && left.beta_ == right.beta_; }
  friend bool operator!=(const gamma_parameters &left, const gamma_parameters &right) { return !(left == right); }

  lanerng_status prepare(prepared_for<drawn_type> *out) const { return prepare_gamma(out, static_cast<drawn_type>(alpha_), static_cast<drawn_type>(beta_)); }
  template <class Engine>
  drawn_type draw(Engine &rng) const { return rng.template gamma<drawn_type>(static_cast<drawn_type>(alpha_), static_cast<drawn_type>(beta_)); }
  template <class Self, class Visitor>
  static void visit(Self &self, Visitor &visitor) { visitor(self.alpha_); visitor(self.beta_); }

 private:
  RealType alpha_;
  RealType beta_;
};
}  // namespace detail

// Gamma, with mean `shape * scale`.
template <class RealType>
class gamma_distribution : public detail::distribution<detail::gamma_parameters<RealType>> {
  using base = detail::distribution<detail::gamma_parameters<RealType>>;

 public:
  gamma_distribution() : gamma_distribution(RealType(1)) {}
  explicit gamma_distribution(RealType alpha, RealType beta = 1) : base(detail::gamma_parameters<RealType>(alpha, beta)) {}
  explicit gamma_distribution(const detail::gamma_parameters<RealType> &parameters) : base(parameters) {}
  RealType alpha() const noexcept { return this->param().alpha(); }
  RealType beta() const noexcept { return this->param().beta(); }
  RealType(min)() const noexcept { return 0; }
  RealType(max)() const noexcept { return (std::numeric_limits<RealType>::max)(); }
};

template <class RealType = double>
class chi_squared_distribution;

namespace detail {
inline lanerng_status prepare_chi_squared(lanerng_prepared_f64 *out, double freedom) { return lanerng_prepare_chi_squared_f64(freedom, out); }
inline lanerng_status prepare_chi_squared(lanerng_prepared_f32 *out, float freedom) { return lanerng_prepare_chi_squared_f32(freedom, out); }

template <class RealType>
class chi_squared_parameters {
 public:
  using distribution_type = chi_squared_distribution<RealType>;
  using result_type = RealType;
  using drawn_type = real_for<RealType>;
  static constexpr bool is_inline = false;

  chi_squared_parameters() : chi_squared_parameters(RealType(1)) {}
  explicit chi_squared_parameters(RealType n) : n_(n) {}
  RealType n() const noexcept { return n_; }
  friend bool operator==(const chi_squared_parameters &left, const chi_squared_parameters &right) { return left.n_ == right.n_; }
  friend bool operator!=(const chi_squared_parameters &left, const chi_squared_parameters &right) { return !(left == right); }

  lanerng_status prepare(prepared_for<drawn_type> *out) const { return prepare_chi_squared(out, static_cast<drawn_type>(n_)); }
  template <class Engine>
  drawn_type draw(Engine &rng) const { return rng.template chi_squared<drawn_type>(static_cast<drawn_type>(n_)); }
  template <class Self, class Visitor>
  static void visit(Self &self, Visitor &visitor) { visitor(self.n_); }

 private:
  RealType n_;
};
}  // namespace detail

// Chi-squared.
template <class RealType>
class chi_squared_distribution : public detail::distribution<detail::chi_squared_parameters<RealType>> {
  using base = detail::distribution<detail::chi_squared_parameters<RealType>>;

 public:
  chi_squared_distribution() : chi_squared_distribution(RealType(1)) {}
  explicit chi_squared_distribution(RealType n) : base(detail::chi_squared_parameters<RealType>(n)) {}
  explicit chi_squared_distribution(const detail::chi_squared_parameters<RealType> &parameters) : base(parameters) {}
  RealType n() const noexcept { return this->param().n(); }
  RealType(min)() const noexcept { return 0; }
  RealType(max)() const noexcept { return (std::numeric_limits<RealType>::max)(); }
};

template <class RealType = double>
class weibull_distribution;

namespace detail {
inline lanerng_status prepare_weibull(lanerng_prepared_f64 *out, double shape, double scale) { return lanerng_prepare_weibull_f64(shape, scale, out); }
inline lanerng_status prepare_weibull(lanerng_prepared_f32 *out, float shape, float scale) { return lanerng_prepare_weibull_f32(shape, scale, out); }

template <class RealType>
class weibull_parameters {
 public:
  using distribution_type = weibull_distribution<RealType>;
  using result_type = RealType;
  using drawn_type = real_for<RealType>;
  static constexpr bool is_inline = false;

  weibull_parameters() : weibull_parameters(RealType(1)) {}
  explicit weibull_parameters(RealType a, RealType b = 1) : a_(a), b_(b) {}
  RealType a() const noexcept { return a_; }
  RealType b() const noexcept { return b_; }
  friend bool operator==(const weibull_parameters &left, const weibull_parameters &right) { return left.a_ == right.a_ && left.b_ == right.b_; }
  friend bool operator!=(const weibull_parameters &left, const weibull_parameters &right) { return !(left == right); }

  lanerng_status prepare(prepared_for<drawn_type> *out) const { return prepare_weibull(out, static_cast<drawn_type>(a_), static_cast<drawn_type>(b_)); }
  template <class Engine>
  drawn_type draw(Engine &rng) const { return rng.template weibull<drawn_type>(static_cast<drawn_type>(a_), static_cast<drawn_type>(b_)); }
  template <class Self, class Visitor>
  static void visit(Self &self, Visitor &visitor) { visitor(self.a_); visitor(self.b_); }

 private:
  RealType a_;
  RealType b_;
};
}  // namespace detail

// Weibull, by inversion.
template <class RealType>
class weibull_distribution : public detail::distribution<detail::weibull_parameters<RealType>> {
  using base = detail::distribution<detail::weibull_parameters<RealType>>;

 public:
  weibull_distribution() : weibull_distribution(RealType(1)) {}
  explicit weibull_distribution(RealType a, RealType b = 1) : base(detail::weibull_parameters<RealType>(a, b)) {}
  explicit weibull_distribution(const detail::weibull_parameters<RealType> &parameters) : base(parameters) {}
  RealType a() const noexcept { return this->param().a(); }
  RealType b() const noexcept { return this->param().b(); }
  RealType(min)() const noexcept { return 0; }
  RealType(max)() const noexcept { return (std::numeric_limits<RealType>::max)(); }
};

template <class RealType = double>
class beta_distribution;

namespace detail {
inline lanerng_status prepare_beta(lanerng_prepared_f64 *out, double a, double b) { return lanerng_prepare_beta_f64(a, b, out); }

template <class RealType>
class beta_parameters {
 public:
  using distribution_type = beta_distribution<RealType>;
  using result_type = RealType;
  using drawn_type = double;
  static constexpr bool is_inline = false;

  beta_parameters() : beta_parameters(RealType(1)) {}
  explicit beta_parameters(RealType alpha, RealType beta = 1) : alpha_(alpha), beta_(beta) {}
  RealType alpha() const noexcept { return alpha_; }
  RealType beta() const noexcept { return beta_; }
  friend bool operator==(const beta_parameters &left, const beta_parameters &right) { return left.alpha_ == right.alpha_ && left.beta_ == right.beta_; }
  friend bool operator!=(const beta_parameters &left, const beta_parameters &right) { return !(left == right); }

  lanerng_status prepare(prepared_for<drawn_type> *out) const { return prepare_beta(out, static_cast<drawn_type>(alpha_), static_cast<drawn_type>(beta_)); }
  template <class Engine>
  drawn_type draw(Engine &rng) const { return rng.beta(static_cast<drawn_type>(alpha_), static_cast<drawn_type>(beta_)); }
  template <class Self, class Visitor>
  static void visit(Self &self, Visitor &visitor) { visitor(self.alpha_); visitor(self.beta_); }

 private:
  RealType alpha_;
  RealType beta_;
};
}  // namespace detail

// Beta on (0, 1).
template <class RealType>
class beta_distribution : public detail::distribution<detail::beta_parameters<RealType>> {
  using base = detail::distribution<detail::beta_parameters<RealType>>;

 public:
  beta_distribution() : beta_distribution(RealType(1)) {}
  explicit beta_distribution(RealType alpha, RealType beta = 1) : base(detail::beta_parameters<RealType>(alpha, beta)) {}
  explicit beta_distribution(const detail::beta_parameters<RealType> &parameters) : base(parameters) {}
  RealType alpha() const noexcept { return this->param().alpha(); }
  RealType beta() const noexcept { return this->param().beta(); }
  RealType(min)() const noexcept { return 0; }
  RealType(max)() const noexcept { return 1; }
};

template <class RealType = double>
class student_t_distribution;

namespace detail {
inline lanerng_status prepare_student_t(lanerng_prepared_f64 *out, double freedom) { return lanerng_prepare_student_t_f64(freedom, out); }

template <class RealType>
class student_t_parameters {
 public:
  using distribution_type = student_t_distribution<RealType>;
  using result_type = RealType;
  using drawn_type = double;
  static constexpr bool is_inline = false;

  student_t_parameters() : student_t_parameters(RealType(1)) {}
  explicit student_t_parameters(RealType n) : n_(n) {}
  RealType n() const noexcept { return n_; }
  friend bool operator==(const student_t_parameters &left, const student_t_parameters &right) { return left.n_ == right.n_; }
  friend bool operator!=(const student_t_parameters &left, const student_t_parameters &right) { return !(left == right); }

  lanerng_status prepare(prepared_for<drawn_type> *out) const { return prepare_student_t(out, static_cast<drawn_type>(n_)); }
  template <class Engine>
  drawn_type draw(Engine &rng) const { return rng.student_t(static_cast<drawn_type>(n_)); }
  template <class Self, class Visitor>
  static void visit(Self &self, Visitor &visitor) { visitor(self.n_); }

 private:
  RealType n_;
};
}  // namespace detail

// Student's t.
template <class RealType>
class student_t_distribution : public detail::distribution<detail::student_t_parameters<RealType>> {
  using base = detail::distribution<detail::student_t_parameters<RealType>>;

 public:
  student_t_distribution() : student_t_distribution(RealType(1)) {}
  explicit student_t_distribution(RealType n) : base(detail::student_t_parameters<RealType>(n)) {}
  explicit student_t_distribution(const detail::student_t_parameters<RealType> &parameters) : base(parameters) {}
  RealType n() const noexcept { return this->param().n(); }
  RealType(min)() const noexcept { return std::numeric_limits<RealType>::lowest(); }
  RealType(max)() const noexcept { return (std::numeric_limits<RealType>::max)(); }
};

template <class IntType = int>
class uniform_int_distribution;

namespace detail {
inline lanerng_status prepare_between(lanerng_prepared_u32 *out, uint32_t low, uint32_t high) { return lanerng_prepare_between_u32(low, high, out); }
inline lanerng_status prepare_between(lanerng_prepared_u64 *out, uint64_t low, uint64_t high) { return lanerng_prepare_between_u64(low, high, out); }
inline lanerng_status prepare_between(lanerng_prepared_i32 *out, int32_t low, int32_t high) { return lanerng_prepare_between_i32(low, high, out); }
inline lanerng_status prepare_between(lanerng_prepared_i64 *out, int64_t low, int64_t high) { return lanerng_prepare_between_i64(low, high, out); }

template <class IntType>
class uniform_int_parameters {
 public:
  using distribution_type = uniform_int_distribution<IntType>;
  using result_type = IntType;
  using drawn_type = integer_for<IntType>;
  static constexpr bool is_inline = true;

  uniform_int_parameters() : uniform_int_parameters(IntType(0)) {}
  explicit uniform_int_parameters(IntType a, IntType b = (std::numeric_limits<IntType>::max)()) : a_(a), b_(b) {}
  IntType a() const noexcept { return a_; }
  IntType b() const noexcept { return b_; }
  friend bool operator==(const uniform_int_parameters &left, const uniform_int_parameters &right) { return left.a_ == right.a_ && left.b_ == right.b_; }
  friend bool operator!=(const uniform_int_parameters &left, const uniform_int_parameters &right) { return !(left == right); }

  lanerng_status prepare(prepared_for<drawn_type> *out) const { return prepare_between(out, static_cast<drawn_type>(a_), static_cast<drawn_type>(b_)); }
  template <class Engine>
  drawn_type draw(Engine &rng) const { return rng.template between<drawn_type>(static_cast<drawn_type>(a_), static_cast<drawn_type>(b_)); }
  template <class Self, class Visitor>
  static void visit(Self &self, Visitor &visitor) { visitor(self.a_); visitor(self.b_); }

 private:
  IntType a_;
  IntType b_;
};
}  // namespace detail

// An unbiased integer from `low` to `high`, both included.
template <class IntType>
class uniform_int_distribution : public detail::distribution<detail::uniform_int_parameters<IntType>> {
  using base = detail::distribution<detail::uniform_int_parameters<IntType>>;

 public:
  uniform_int_distribution() : uniform_int_distribution(IntType(0)) {}
  explicit uniform_int_distribution(IntType a, IntType b = (std::numeric_limits<IntType>::max)()) : base(detail::uniform_int_parameters<IntType>(a, b)) {}
  explicit uniform_int_distribution(const detail::uniform_int_parameters<IntType> &parameters) : base(parameters) {}
  IntType a() const noexcept { return this->param().a(); }
  IntType b() const noexcept { return this->param().b(); }
  IntType(min)() const noexcept { return a(); }
  IntType(max)() const noexcept { return b(); }
};

class bernoulli_distribution;

namespace detail {
inline lanerng_status prepare_bernoulli(lanerng_prepared_u8 *out, double p) { return lanerng_prepare_bernoulli(p, out); }

class bernoulli_parameters {
 public:
  using distribution_type = bernoulli_distribution;
  using result_type = bool;
  using drawn_type = std::uint8_t;
  static constexpr bool is_inline = true;

  bernoulli_parameters() : bernoulli_parameters(double(0.5)) {}
  explicit bernoulli_parameters(double p) : p_(p) {}
  double p() const noexcept { return p_; }
  friend bool operator==(const bernoulli_parameters &left, const bernoulli_parameters &right) { return left.p_ == right.p_; }
  friend bool operator!=(const bernoulli_parameters &left, const bernoulli_parameters &right) { return !(left == right); }

  lanerng_status prepare(prepared_for<drawn_type> *out) const { return prepare_bernoulli(out, p_); }
  template <class Engine>
  drawn_type draw(Engine &rng) const { return rng.bernoulli(p_); }
  template <class Self, class Visitor>
  static void visit(Self &self, Visitor &visitor) { visitor(self.p_); }

 private:
  double p_;
};
}  // namespace detail

// True with probability `p`.
class bernoulli_distribution : public detail::distribution<detail::bernoulli_parameters> {
  using base = detail::distribution<detail::bernoulli_parameters>;

 public:
  bernoulli_distribution() : bernoulli_distribution(double(0.5)) {}
  explicit bernoulli_distribution(double p) : base(detail::bernoulli_parameters(p)) {}
  explicit bernoulli_distribution(const detail::bernoulli_parameters &parameters) : base(parameters) {}
  double p() const noexcept { return this->param().p(); }
  bool(min)() const noexcept { return false; }
  bool(max)() const noexcept { return true; }
};

template <class IntType = int>
class poisson_distribution;

namespace detail {
inline lanerng_status prepare_poisson(lanerng_prepared_u64 *out, double mean) { return lanerng_prepare_poisson_u64(mean, out); }

template <class IntType>
class poisson_parameters {
 public:
  using distribution_type = poisson_distribution<IntType>;
  using result_type = IntType;
  using drawn_type = std::uint64_t;
  static constexpr bool is_inline = false;

  poisson_parameters() : poisson_parameters(double(1)) {}
  explicit poisson_parameters(double mean) : mean_(mean) {}
  double mean() const noexcept { return mean_; }
  friend bool operator==(const poisson_parameters &left, const poisson_parameters &right) { return left.mean_ == right.mean_; }
  friend bool operator!=(const poisson_parameters &left, const poisson_parameters &right) { return !(left == right); }

  lanerng_status prepare(prepared_for<drawn_type> *out) const { return prepare_poisson(out, mean_); }
  template <class Engine>
  drawn_type draw(Engine &rng) const { return rng.poisson(mean_); }
  template <class Self, class Visitor>
  static void visit(Self &self, Visitor &visitor) { visitor(self.mean_); }

 private:
  double mean_;
};
}  // namespace detail

// Poisson, for means up to 2^63.
template <class IntType>
class poisson_distribution : public detail::distribution<detail::poisson_parameters<IntType>> {
  using base = detail::distribution<detail::poisson_parameters<IntType>>;

 public:
  poisson_distribution() : poisson_distribution(double(1)) {}
  explicit poisson_distribution(double mean) : base(detail::poisson_parameters<IntType>(mean)) {}
  explicit poisson_distribution(const detail::poisson_parameters<IntType> &parameters) : base(parameters) {}
  double mean() const noexcept { return this->param().mean(); }
  IntType(min)() const noexcept { return 0; }
  IntType(max)() const noexcept { return (std::numeric_limits<IntType>::max)(); }
};

template <class IntType = int>
class binomial_distribution;

namespace detail {
inline lanerng_status prepare_binomial(lanerng_prepared_u64 *out, uint64_t trials, double p) { return lanerng_prepare_binomial_u64(trials, p, out); }

template <class IntType>
class binomial_parameters {
 public:
  using distribution_type = binomial_distribution<IntType>;
  using result_type = IntType;
  using drawn_type = std::uint64_t;
  static constexpr bool is_inline = false;

  binomial_parameters() : binomial_parameters(IntType(1)) {}
  explicit binomial_parameters(IntType t, double p = 0.5) : t_(t), p_(p) {}
  IntType t() const noexcept { return t_; }
  double p() const noexcept { return p_; }
  friend bool operator==(const binomial_parameters &left, const binomial_parameters &right) { return left.t_ == right.t_ && left.p_ == right.p_; }
  friend bool operator!=(const binomial_parameters &left, const binomial_parameters &right) { return !(left == right); }

  lanerng_status prepare(prepared_for<drawn_type> *out) const { return prepare_binomial(out, as_count(t_), p_); }
  template <class Engine>
  drawn_type draw(Engine &rng) const { return rng.binomial(as_count(t_), p_); }
  template <class Self, class Visitor>
  static void visit(Self &self, Visitor &visitor) { visitor(self.t_); visitor(self.p_); }

 private:
  IntType t_;
  double p_;
};
}  // namespace detail

// Binomial.
template <class IntType>
class binomial_distribution : public detail::distribution<detail::binomial_parameters<IntType>> {
  using base = detail::distribution<detail::binomial_parameters<IntType>>;

 public:
  binomial_distribution() : binomial_distribution(IntType(1)) {}
  explicit binomial_distribution(IntType t, double p = 0.5) : base(detail::binomial_parameters<IntType>(t, p)) {}
  explicit binomial_distribution(const detail::binomial_parameters<IntType> &parameters) : base(parameters) {}
  IntType t() const noexcept { return this->param().t(); }
  double p() const noexcept { return this->param().p(); }
  IntType(min)() const noexcept { return 0; }
  IntType(max)() const noexcept { return t(); }
};

template <class IntType = int>
class geometric_distribution;

namespace detail {
inline lanerng_status prepare_geometric(lanerng_prepared_u64 *out, double p) { return lanerng_prepare_geometric_u64(p, out); }

template <class IntType>
class geometric_parameters {
 public:
  using distribution_type = geometric_distribution<IntType>;
  using result_type = IntType;
  using drawn_type = std::uint64_t;
  static constexpr bool is_inline = false;

  geometric_parameters() : geometric_parameters(double(0.5)) {}
  explicit geometric_parameters(double p) : p_(p) {}
  double p() const noexcept { return p_; }
  friend bool operator==(const geometric_parameters &left, const geometric_parameters &right) { return left.p_ == right.p_; }
  friend bool operator!=(const geometric_parameters &left, const geometric_parameters &right) { return !(left == right); }

  lanerng_status prepare(prepared_for<drawn_type> *out) const { return prepare_geometric(out, p_); }
  template <class Engine>
  drawn_type draw(Engine &rng) const { return rng.geometric(p_); }
  template <class Self, class Visitor>
  static void visit(Self &self, Visitor &visitor) { visitor(self.p_); }

 private:
  double p_;
};
}  // namespace detail

// The number of failures before the first success.
template <class IntType>
class geometric_distribution : public detail::distribution<detail::geometric_parameters<IntType>> {
  using base = detail::distribution<detail::geometric_parameters<IntType>>;

 public:
  geometric_distribution() : geometric_distribution(double(0.5)) {}
  explicit geometric_distribution(double p) : base(detail::geometric_parameters<IntType>(p)) {}
  explicit geometric_distribution(const detail::geometric_parameters<IntType> &parameters) : base(parameters) {}
  double p() const noexcept { return this->param().p(); }
  IntType(min)() const noexcept { return 0; }
  IntType(max)() const noexcept { return (std::numeric_limits<IntType>::max)(); }
};

}  // namespace lanerng

#endif  // LANERNG_DISTRIBUTIONS_HPP
