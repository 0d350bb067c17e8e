// Generated from src/distributions/table.toml by `make generate`. Do not edit.
// The distributions as classes that stand in for those of <random>. Include <lanerng.hpp>, not this file.
#ifndef LANERNG_DISTRIBUTIONS_HPP
#define LANERNG_DISTRIBUTIONS_HPP

#include "distribution.hpp"

namespace lanerng {

template <class RealType = double>
class uniform_real_distribution;

namespace detail {

template <class RealType>
class uniform_real_parameters : public parameter_defaults {
 public:
  using distribution_type = uniform_real_distribution<RealType>;
  using result_type = RealType;
  using drawn_type = real_for<RealType>;

  uniform_real_parameters() : uniform_real_parameters(RealType(0)) {}
  explicit uniform_real_parameters(RealType a, RealType b = 1) : a_(a), b_(b) {}
  RealType a() const noexcept { return a_; }
  RealType b() const noexcept { return b_; }
  friend bool operator==(const uniform_real_parameters &left, const uniform_real_parameters &right) { return left.a_ == right.a_ && left.b_ == right.b_; }
  friend bool operator!=(const uniform_real_parameters &left, const uniform_real_parameters &right) { return !(left == right); }

  lanerng_status prepare(prepared_for<drawn_type> *out) const { return prepare_uniform_or_point(out, static_cast<drawn_type>(a_), static_cast<drawn_type>(b_)); }
  template <class Engine>
  drawn_type draw(Engine &rng) const { return draw_uniform_or_point(rng, static_cast<drawn_type>(a_), static_cast<drawn_type>(b_)); }
  template <class Self, class Visitor>
  static void visit(Self &self, Visitor &visitor) { visitor(self.a_); visitor(self.b_); }
  static constexpr bool is_inline = true;
  template <class Stream>
  bool read_standard(Stream &in) {
    std::uniform_real_distribution<RealType> standard;
    if (!(in >> standard)) return false;
    a_ = static_cast<RealType>(standard.a());
    b_ = static_cast<RealType>(standard.b());
    return true;
  }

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
class open_unit_parameters : public parameter_defaults {
 public:
  using distribution_type = open_unit_distribution<RealType>;
  using result_type = RealType;
  using drawn_type = real_for<RealType>;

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
class normal_parameters : public parameter_defaults {
 public:
  using distribution_type = normal_distribution<RealType>;
  using result_type = RealType;
  using drawn_type = real_for<RealType>;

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
  static constexpr bool is_inline = true;
  static constexpr bool has_spare = true;
  template <class Stream>
  bool read_standard(Stream &in) {
    std::normal_distribution<RealType> standard;
    if (!(in >> standard)) return false;
    mean_ = static_cast<RealType>(standard.mean());
    stddev_ = static_cast<RealType>(standard.stddev());
    return true;
  }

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
class normal_inverse_parameters : public parameter_defaults {
 public:
  using distribution_type = normal_inverse_distribution<RealType>;
  using result_type = RealType;
  using drawn_type = real_for<RealType>;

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
class lognormal_parameters : public parameter_defaults {
 public:
  using distribution_type = lognormal_distribution<RealType>;
  using result_type = RealType;
  using drawn_type = real_for<RealType>;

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
  static constexpr bool has_spare = true;
  template <class Stream>
  bool read_standard(Stream &in) {
    std::lognormal_distribution<RealType> standard;
    if (!(in >> standard)) return false;
    m_ = static_cast<RealType>(standard.m());
    s_ = static_cast<RealType>(standard.s());
    return true;
  }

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
class exponential_parameters : public parameter_defaults {
 public:
  using distribution_type = exponential_distribution<RealType>;
  using result_type = RealType;
  using drawn_type = real_for<RealType>;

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
  static constexpr bool is_inline = true;
  template <class Stream>
  bool read_standard(Stream &in) {
    std::exponential_distribution<RealType> standard;
    if (!(in >> standard)) return false;
    lambda_ = static_cast<RealType>(standard.lambda());
    return true;
  }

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
class gamma_parameters : public parameter_defaults {
 public:
  using distribution_type = gamma_distribution<RealType>;
  using result_type = RealType;
  using drawn_type = real_for<RealType>;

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
  template <class Stream>
  bool read_standard(Stream &in) {
    std::gamma_distribution<RealType> standard;
    if (!(in >> standard)) return false;
    alpha_ = static_cast<RealType>(standard.alpha());
    beta_ = static_cast<RealType>(standard.beta());
    return true;
  }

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
class chi_squared_parameters : public parameter_defaults {
 public:
  using distribution_type = chi_squared_distribution<RealType>;
  using result_type = RealType;
  using drawn_type = real_for<RealType>;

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
  template <class Stream>
  bool read_standard(Stream &in) {
    std::chi_squared_distribution<RealType> standard;
    if (!(in >> standard)) return false;
    n_ = static_cast<RealType>(standard.n());
    return true;
  }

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
class weibull_parameters : public parameter_defaults {
 public:
  using distribution_type = weibull_distribution<RealType>;
  using result_type = RealType;
  using drawn_type = real_for<RealType>;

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
  template <class Stream>
  bool read_standard(Stream &in) {
    std::weibull_distribution<RealType> standard;
    if (!(in >> standard)) return false;
    a_ = static_cast<RealType>(standard.a());
    b_ = static_cast<RealType>(standard.b());
    return true;
  }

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
class beta_parameters : public parameter_defaults {
 public:
  using distribution_type = beta_distribution<RealType>;
  using result_type = RealType;
  using drawn_type = double;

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
class student_t_parameters : public parameter_defaults {
 public:
  using distribution_type = student_t_distribution<RealType>;
  using result_type = RealType;
  using drawn_type = double;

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
  template <class Stream>
  bool read_standard(Stream &in) {
    std::student_t_distribution<RealType> standard;
    if (!(in >> standard)) return false;
    n_ = static_cast<RealType>(standard.n());
    return true;
  }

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

template <class RealType = double>
class truncated_normal_distribution;

namespace detail {
inline lanerng_status prepare_truncated_normal(lanerng_prepared_f64 *out, double mean, double sd, double low, double high) { return lanerng_prepare_truncated_normal_f64(mean, sd, low, high, out); }

template <class RealType>
class truncated_normal_parameters : public parameter_defaults {
 public:
  using distribution_type = truncated_normal_distribution<RealType>;
  using result_type = RealType;
  using drawn_type = double;

  truncated_normal_parameters() : truncated_normal_parameters(RealType(0)) {}
  explicit truncated_normal_parameters(RealType mean, RealType stddev = 1, RealType a = -std::numeric_limits<RealType>::infinity(), RealType b = std::numeric_limits<RealType>::infinity()) : mean_(mean), stddev_(stddev), a_(a), b_(b) {}
  RealType mean() const noexcept { return mean_; }
  RealType stddev() const noexcept { return stddev_; }
  RealType a() const noexcept { return a_; }
  RealType b() const noexcept { return b_; }
  friend bool operator==(const truncated_normal_parameters &left, const truncated_normal_parameters &right) { return left.mean_ == right.mean_ && left.stddev_ == right.stddev_ && left.a_ == right.a_ && left.b_ == right.b_; }
  friend bool operator!=(const truncated_normal_parameters &left, const truncated_normal_parameters &right) { return !(left == right); }

  lanerng_status prepare(prepared_for<drawn_type> *out) const { return prepare_truncated_normal(out, static_cast<drawn_type>(mean_), static_cast<drawn_type>(stddev_), static_cast<drawn_type>(a_), static_cast<drawn_type>(b_)); }
  template <class Engine>
  drawn_type draw(Engine &rng) const { return rng.truncated_normal(static_cast<drawn_type>(mean_), static_cast<drawn_type>(stddev_), static_cast<drawn_type>(a_), static_cast<drawn_type>(b_)); }
  template <class Self, class Visitor>
  static void visit(Self &self, Visitor &visitor) { visitor(self.mean_); visitor(self.stddev_); visitor(self.a_); visitor(self.b_); }

 private:
  RealType mean_;
  RealType stddev_;
  RealType a_;
  RealType b_;
};
}  // namespace detail

// A normal that is restricted to the interval from `low` to `high`, either of which may be infinite.
template <class RealType>
class truncated_normal_distribution : public detail::distribution<detail::truncated_normal_parameters<RealType>> {
  using base = detail::distribution<detail::truncated_normal_parameters<RealType>>;

 public:
  truncated_normal_distribution() : truncated_normal_distribution(RealType(0)) {}
  explicit truncated_normal_distribution(RealType mean, RealType stddev = 1, RealType a = -std::numeric_limits<RealType>::infinity(), RealType b = std::numeric_limits<RealType>::infinity()) : base(detail::truncated_normal_parameters<RealType>(mean, stddev, a, b)) {}
  explicit truncated_normal_distribution(const detail::truncated_normal_parameters<RealType> &parameters) : base(parameters) {}
  RealType mean() const noexcept { return this->param().mean(); }
  RealType stddev() const noexcept { return this->param().stddev(); }
  RealType a() const noexcept { return this->param().a(); }
  RealType b() const noexcept { return this->param().b(); }
  RealType(min)() const noexcept { return a(); }
  RealType(max)() const noexcept { return b(); }
};

template <class RealType = double>
class cauchy_distribution;

namespace detail {
inline lanerng_status prepare_cauchy(lanerng_prepared_f64 *out, double location, double scale) { return lanerng_prepare_cauchy_f64(location, scale, out); }
inline lanerng_status prepare_cauchy(lanerng_prepared_f32 *out, float location, float scale) { return lanerng_prepare_cauchy_f32(location, scale, out); }

template <class RealType>
class cauchy_parameters : public parameter_defaults {
 public:
  using distribution_type = cauchy_distribution<RealType>;
  using result_type = RealType;
  using drawn_type = real_for<RealType>;

  cauchy_parameters() : cauchy_parameters(RealType(0)) {}
  explicit cauchy_parameters(RealType a, RealType b = 1) : a_(a), b_(b) {}
  RealType a() const noexcept { return a_; }
  RealType b() const noexcept { return b_; }
  friend bool operator==(const cauchy_parameters &left, const cauchy_parameters &right) { return left.a_ == right.a_ && left.b_ == right.b_; }
  friend bool operator!=(const cauchy_parameters &left, const cauchy_parameters &right) { return !(left == right); }

  lanerng_status prepare(prepared_for<drawn_type> *out) const { return prepare_cauchy(out, static_cast<drawn_type>(a_), static_cast<drawn_type>(b_)); }
  template <class Engine>
  drawn_type draw(Engine &rng) const { return rng.template cauchy<drawn_type>(static_cast<drawn_type>(a_), static_cast<drawn_type>(b_)); }
  template <class Self, class Visitor>
  static void visit(Self &self, Visitor &visitor) { visitor(self.a_); visitor(self.b_); }
  template <class Stream>
  bool read_standard(Stream &in) {
    std::cauchy_distribution<RealType> standard;
    if (!(in >> standard)) return false;
    a_ = static_cast<RealType>(standard.a());
    b_ = static_cast<RealType>(standard.b());
    return true;
  }

 private:
  RealType a_;
  RealType b_;
};
}  // namespace detail

// Cauchy.
template <class RealType>
class cauchy_distribution : public detail::distribution<detail::cauchy_parameters<RealType>> {
  using base = detail::distribution<detail::cauchy_parameters<RealType>>;

 public:
  cauchy_distribution() : cauchy_distribution(RealType(0)) {}
  explicit cauchy_distribution(RealType a, RealType b = 1) : base(detail::cauchy_parameters<RealType>(a, b)) {}
  explicit cauchy_distribution(const detail::cauchy_parameters<RealType> &parameters) : base(parameters) {}
  RealType a() const noexcept { return this->param().a(); }
  RealType b() const noexcept { return this->param().b(); }
  RealType(min)() const noexcept { return std::numeric_limits<RealType>::lowest(); }
  RealType(max)() const noexcept { return (std::numeric_limits<RealType>::max)(); }
};

template <class RealType = double>
class extreme_value_distribution;

namespace detail {
inline lanerng_status prepare_gumbel(lanerng_prepared_f64 *out, double location, double scale) { return lanerng_prepare_gumbel_f64(location, scale, out); }
inline lanerng_status prepare_gumbel(lanerng_prepared_f32 *out, float location, float scale) { return lanerng_prepare_gumbel_f32(location, scale, out); }

template <class RealType>
class extreme_value_parameters : public parameter_defaults {
 public:
  using distribution_type = extreme_value_distribution<RealType>;
  using result_type = RealType;
  using drawn_type = real_for<RealType>;

  extreme_value_parameters() : extreme_value_parameters(RealType(0)) {}
  explicit extreme_value_parameters(RealType a, RealType b = 1) : a_(a), b_(b) {}
  RealType a() const noexcept { return a_; }
  RealType b() const noexcept { return b_; }
  friend bool operator==(const extreme_value_parameters &left, const extreme_value_parameters &right) { return left.a_ == right.a_ && left.b_ == right.b_; }
  friend bool operator!=(const extreme_value_parameters &left, const extreme_value_parameters &right) { return !(left == right); }

  lanerng_status prepare(prepared_for<drawn_type> *out) const { return prepare_gumbel(out, static_cast<drawn_type>(a_), static_cast<drawn_type>(b_)); }
  template <class Engine>
  drawn_type draw(Engine &rng) const { return rng.template gumbel<drawn_type>(static_cast<drawn_type>(a_), static_cast<drawn_type>(b_)); }
  template <class Self, class Visitor>
  static void visit(Self &self, Visitor &visitor) { visitor(self.a_); visitor(self.b_); }
  template <class Stream>
  bool read_standard(Stream &in) {
    std::extreme_value_distribution<RealType> standard;
    if (!(in >> standard)) return false;
    a_ = static_cast<RealType>(standard.a());
    b_ = static_cast<RealType>(standard.b());
    return true;
  }

 private:
  RealType a_;
  RealType b_;
};
}  // namespace detail

// Gumbel's extreme value distribution, of maxima.
template <class RealType>
class extreme_value_distribution : public detail::distribution<detail::extreme_value_parameters<RealType>> {
  using base = detail::distribution<detail::extreme_value_parameters<RealType>>;

 public:
  extreme_value_distribution() : extreme_value_distribution(RealType(0)) {}
  explicit extreme_value_distribution(RealType a, RealType b = 1) : base(detail::extreme_value_parameters<RealType>(a, b)) {}
  explicit extreme_value_distribution(const detail::extreme_value_parameters<RealType> &parameters) : base(parameters) {}
  RealType a() const noexcept { return this->param().a(); }
  RealType b() const noexcept { return this->param().b(); }
  RealType(min)() const noexcept { return std::numeric_limits<RealType>::lowest(); }
  RealType(max)() const noexcept { return (std::numeric_limits<RealType>::max)(); }
};

template <class RealType = double>
class laplace_distribution;

namespace detail {
inline lanerng_status prepare_laplace(lanerng_prepared_f64 *out, double location, double scale) { return lanerng_prepare_laplace_f64(location, scale, out); }
inline lanerng_status prepare_laplace(lanerng_prepared_f32 *out, float location, float scale) { return lanerng_prepare_laplace_f32(location, scale, out); }

template <class RealType>
class laplace_parameters : public parameter_defaults {
 public:
  using distribution_type = laplace_distribution<RealType>;
  using result_type = RealType;
  using drawn_type = real_for<RealType>;

  laplace_parameters() : laplace_parameters(RealType(0)) {}
  explicit laplace_parameters(RealType location, RealType scale = 1) : location_(location), scale_(scale) {}
  RealType location() const noexcept { return location_; }
  RealType scale() const noexcept { return scale_; }
  friend bool operator==(const laplace_parameters &left, const laplace_parameters &right) { return left.location_ == right.location_ && left.scale_ == right.scale_; }
  friend bool operator!=(const laplace_parameters &left, const laplace_parameters &right) { return !(left == right); }

  lanerng_status prepare(prepared_for<drawn_type> *out) const { return prepare_laplace(out, static_cast<drawn_type>(location_), static_cast<drawn_type>(scale_)); }
  template <class Engine>
  drawn_type draw(Engine &rng) const { return rng.template laplace<drawn_type>(static_cast<drawn_type>(location_), static_cast<drawn_type>(scale_)); }
  template <class Self, class Visitor>
  static void visit(Self &self, Visitor &visitor) { visitor(self.location_); visitor(self.scale_); }

 private:
  RealType location_;
  RealType scale_;
};
}  // namespace detail

// Laplace, or double exponential.
template <class RealType>
class laplace_distribution : public detail::distribution<detail::laplace_parameters<RealType>> {
  using base = detail::distribution<detail::laplace_parameters<RealType>>;

 public:
  laplace_distribution() : laplace_distribution(RealType(0)) {}
  explicit laplace_distribution(RealType location, RealType scale = 1) : base(detail::laplace_parameters<RealType>(location, scale)) {}
  explicit laplace_distribution(const detail::laplace_parameters<RealType> &parameters) : base(parameters) {}
  RealType location() const noexcept { return this->param().location(); }
  RealType scale() const noexcept { return this->param().scale(); }
  RealType(min)() const noexcept { return std::numeric_limits<RealType>::lowest(); }
  RealType(max)() const noexcept { return (std::numeric_limits<RealType>::max)(); }
};

template <class RealType = double>
class logistic_distribution;

namespace detail {
inline lanerng_status prepare_logistic(lanerng_prepared_f64 *out, double location, double scale) { return lanerng_prepare_logistic_f64(location, scale, out); }
inline lanerng_status prepare_logistic(lanerng_prepared_f32 *out, float location, float scale) { return lanerng_prepare_logistic_f32(location, scale, out); }

template <class RealType>
class logistic_parameters : public parameter_defaults {
 public:
  using distribution_type = logistic_distribution<RealType>;
  using result_type = RealType;
  using drawn_type = real_for<RealType>;

  logistic_parameters() : logistic_parameters(RealType(0)) {}
  explicit logistic_parameters(RealType location, RealType scale = 1) : location_(location), scale_(scale) {}
  RealType location() const noexcept { return location_; }
  RealType scale() const noexcept { return scale_; }
  friend bool operator==(const logistic_parameters &left, const logistic_parameters &right) { return left.location_ == right.location_ && left.scale_ == right.scale_; }
  friend bool operator!=(const logistic_parameters &left, const logistic_parameters &right) { return !(left == right); }

  lanerng_status prepare(prepared_for<drawn_type> *out) const { return prepare_logistic(out, static_cast<drawn_type>(location_), static_cast<drawn_type>(scale_)); }
  template <class Engine>
  drawn_type draw(Engine &rng) const { return rng.template logistic<drawn_type>(static_cast<drawn_type>(location_), static_cast<drawn_type>(scale_)); }
  template <class Self, class Visitor>
  static void visit(Self &self, Visitor &visitor) { visitor(self.location_); visitor(self.scale_); }

 private:
  RealType location_;
  RealType scale_;
};
}  // namespace detail

// Logistic.
template <class RealType>
class logistic_distribution : public detail::distribution<detail::logistic_parameters<RealType>> {
  using base = detail::distribution<detail::logistic_parameters<RealType>>;

 public:
  logistic_distribution() : logistic_distribution(RealType(0)) {}
  explicit logistic_distribution(RealType location, RealType scale = 1) : base(detail::logistic_parameters<RealType>(location, scale)) {}
  explicit logistic_distribution(const detail::logistic_parameters<RealType> &parameters) : base(parameters) {}
  RealType location() const noexcept { return this->param().location(); }
  RealType scale() const noexcept { return this->param().scale(); }
  RealType(min)() const noexcept { return std::numeric_limits<RealType>::lowest(); }
  RealType(max)() const noexcept { return (std::numeric_limits<RealType>::max)(); }
};

template <class RealType = double>
class pareto_distribution;

namespace detail {
inline lanerng_status prepare_pareto(lanerng_prepared_f64 *out, double shape, double scale) { return lanerng_prepare_pareto_f64(shape, scale, out); }
inline lanerng_status prepare_pareto(lanerng_prepared_f32 *out, float shape, float scale) { return lanerng_prepare_pareto_f32(shape, scale, out); }

template <class RealType>
class pareto_parameters : public parameter_defaults {
 public:
  using distribution_type = pareto_distribution<RealType>;
  using result_type = RealType;
  using drawn_type = real_for<RealType>;

  pareto_parameters() : pareto_parameters(RealType(1)) {}
  explicit pareto_parameters(RealType shape, RealType scale = 1) : shape_(shape), scale_(scale) {}
  RealType shape() const noexcept { return shape_; }
  RealType scale() const noexcept { return scale_; }
  friend bool operator==(const pareto_parameters &left, const pareto_parameters &right) { return left.shape_ == right.shape_ && left.scale_ == right.scale_; }
  friend bool operator!=(const pareto_parameters &left, const pareto_parameters &right) { return !(left == right); }

  lanerng_status prepare(prepared_for<drawn_type> *out) const { return prepare_pareto(out, static_cast<drawn_type>(shape_), static_cast<drawn_type>(scale_)); }
  template <class Engine>
  drawn_type draw(Engine &rng) const { return rng.template pareto<drawn_type>(static_cast<drawn_type>(shape_), static_cast<drawn_type>(scale_)); }
  template <class Self, class Visitor>
  static void visit(Self &self, Visitor &visitor) { visitor(self.shape_); visitor(self.scale_); }

 private:
  RealType shape_;
  RealType scale_;
};
}  // namespace detail

// Pareto, from `scale` up.
template <class RealType>
class pareto_distribution : public detail::distribution<detail::pareto_parameters<RealType>> {
  using base = detail::distribution<detail::pareto_parameters<RealType>>;

 public:
  pareto_distribution() : pareto_distribution(RealType(1)) {}
  explicit pareto_distribution(RealType shape, RealType scale = 1) : base(detail::pareto_parameters<RealType>(shape, scale)) {}
  explicit pareto_distribution(const detail::pareto_parameters<RealType> &parameters) : base(parameters) {}
  RealType shape() const noexcept { return this->param().shape(); }
  RealType scale() const noexcept { return this->param().scale(); }
  RealType(min)() const noexcept { return scale(); }
  RealType(max)() const noexcept { return (std::numeric_limits<RealType>::max)(); }
};

template <class RealType = double>
class rayleigh_distribution;

namespace detail {
inline lanerng_status prepare_rayleigh(lanerng_prepared_f64 *out, double scale) { return lanerng_prepare_rayleigh_f64(scale, out); }
inline lanerng_status prepare_rayleigh(lanerng_prepared_f32 *out, float scale) { return lanerng_prepare_rayleigh_f32(scale, out); }

template <class RealType>
class rayleigh_parameters : public parameter_defaults {
 public:
  using distribution_type = rayleigh_distribution<RealType>;
  using result_type = RealType;
  using drawn_type = real_for<RealType>;

  rayleigh_parameters() : rayleigh_parameters(RealType(1)) {}
  explicit rayleigh_parameters(RealType scale) : scale_(scale) {}
  RealType scale() const noexcept { return scale_; }
  friend bool operator==(const rayleigh_parameters &left, const rayleigh_parameters &right) { return left.scale_ == right.scale_; }
  friend bool operator!=(const rayleigh_parameters &left, const rayleigh_parameters &right) { return !(left == right); }

  lanerng_status prepare(prepared_for<drawn_type> *out) const { return prepare_rayleigh(out, static_cast<drawn_type>(scale_)); }
  template <class Engine>
  drawn_type draw(Engine &rng) const { return rng.template rayleigh<drawn_type>(static_cast<drawn_type>(scale_)); }
  template <class Self, class Visitor>
  static void visit(Self &self, Visitor &visitor) { visitor(self.scale_); }

 private:
  RealType scale_;
};
}  // namespace detail

// Rayleigh: the length of a vector of two normals whose standard deviation is `scale`.
template <class RealType>
class rayleigh_distribution : public detail::distribution<detail::rayleigh_parameters<RealType>> {
  using base = detail::distribution<detail::rayleigh_parameters<RealType>>;

 public:
  rayleigh_distribution() : rayleigh_distribution(RealType(1)) {}
  explicit rayleigh_distribution(RealType scale) : base(detail::rayleigh_parameters<RealType>(scale)) {}
  explicit rayleigh_distribution(const detail::rayleigh_parameters<RealType> &parameters) : base(parameters) {}
  RealType scale() const noexcept { return this->param().scale(); }
  RealType(min)() const noexcept { return 0; }
  RealType(max)() const noexcept { return (std::numeric_limits<RealType>::max)(); }
};

template <class RealType = double>
class triangular_distribution;

namespace detail {
inline lanerng_status prepare_triangular(lanerng_prepared_f64 *out, double low, double mode, double high) { return lanerng_prepare_triangular_f64(low, mode, high, out); }
inline lanerng_status prepare_triangular(lanerng_prepared_f32 *out, float low, float mode, float high) { return lanerng_prepare_triangular_f32(low, mode, high, out); }

template <class RealType>
class triangular_parameters : public parameter_defaults {
 public:
  using distribution_type = triangular_distribution<RealType>;
  using result_type = RealType;
  using drawn_type = real_for<RealType>;

  triangular_parameters() : triangular_parameters(RealType(0)) {}
  explicit triangular_parameters(RealType a, RealType b = 0.5, RealType c = 1) : a_(a), b_(b), c_(c) {}
  RealType a() const noexcept { return a_; }
  RealType b() const noexcept { return b_; }
  RealType c() const noexcept { return c_; }
  friend bool operator==(const triangular_parameters &left, const triangular_parameters &right) { return left.a_ == right.a_ && left.b_ == right.b_ && left.c_ == right.c_; }
  friend bool operator!=(const triangular_parameters &left, const triangular_parameters &right) { return !(left == right); }

  lanerng_status prepare(prepared_for<drawn_type> *out) const { return prepare_triangular(out, static_cast<drawn_type>(a_), static_cast<drawn_type>(b_), static_cast<drawn_type>(c_)); }
  template <class Engine>
  drawn_type draw(Engine &rng) const { return rng.template triangular<drawn_type>(static_cast<drawn_type>(a_), static_cast<drawn_type>(b_), static_cast<drawn_type>(c_)); }
  template <class Self, class Visitor>
  static void visit(Self &self, Visitor &visitor) { visitor(self.a_); visitor(self.b_); visitor(self.c_); }

 private:
  RealType a_;
  RealType b_;
  RealType c_;
};
}  // namespace detail

// Triangular from `low` to `high`, with its peak at `mode`.
template <class RealType>
class triangular_distribution : public detail::distribution<detail::triangular_parameters<RealType>> {
  using base = detail::distribution<detail::triangular_parameters<RealType>>;

 public:
  triangular_distribution() : triangular_distribution(RealType(0)) {}
  explicit triangular_distribution(RealType a, RealType b = 0.5, RealType c = 1) : base(detail::triangular_parameters<RealType>(a, b, c)) {}
  explicit triangular_distribution(const detail::triangular_parameters<RealType> &parameters) : base(parameters) {}
  RealType a() const noexcept { return this->param().a(); }
  RealType b() const noexcept { return this->param().b(); }
  RealType c() const noexcept { return this->param().c(); }
  RealType(min)() const noexcept { return a(); }
  RealType(max)() const noexcept { return c(); }
};

template <class RealType = double>
class von_mises_distribution;

namespace detail {
inline lanerng_status prepare_von_mises(lanerng_prepared_f64 *out, double mean, double kappa) { return lanerng_prepare_von_mises_f64(mean, kappa, out); }

template <class RealType>
class von_mises_parameters : public parameter_defaults {
 public:
  using distribution_type = von_mises_distribution<RealType>;
  using result_type = RealType;
  using drawn_type = double;

  von_mises_parameters() : von_mises_parameters(RealType(0)) {}
  explicit von_mises_parameters(RealType mean, RealType kappa = 1) : mean_(mean), kappa_(kappa) {}
  RealType mean() const noexcept { return mean_; }
  RealType kappa() const noexcept { return kappa_; }
  friend bool operator==(const von_mises_parameters &left, const von_mises_parameters &right) { return left.mean_ == right.mean_ && left.kappa_ == right.kappa_; }
  friend bool operator!=(const von_mises_parameters &left, const von_mises_parameters &right) { return !(left == right); }

  lanerng_status prepare(prepared_for<drawn_type> *out) const { return prepare_von_mises(out, static_cast<drawn_type>(mean_), static_cast<drawn_type>(kappa_)); }
  template <class Engine>
  drawn_type draw(Engine &rng) const { return rng.von_mises(static_cast<drawn_type>(mean_), static_cast<drawn_type>(kappa_)); }
  template <class Self, class Visitor>
  static void visit(Self &self, Visitor &visitor) { visitor(self.mean_); visitor(self.kappa_); }

 private:
  RealType mean_;
  RealType kappa_;
};
}  // namespace detail

// Von Mises: an angle from -pi to pi, in radians.
template <class RealType>
class von_mises_distribution : public detail::distribution<detail::von_mises_parameters<RealType>> {
  using base = detail::distribution<detail::von_mises_parameters<RealType>>;

 public:
  von_mises_distribution() : von_mises_distribution(RealType(0)) {}
  explicit von_mises_distribution(RealType mean, RealType kappa = 1) : base(detail::von_mises_parameters<RealType>(mean, kappa)) {}
  explicit von_mises_distribution(const detail::von_mises_parameters<RealType> &parameters) : base(parameters) {}
  RealType mean() const noexcept { return this->param().mean(); }
  RealType kappa() const noexcept { return this->param().kappa(); }
  RealType(min)() const noexcept { return RealType(-3.141592653589793); }
  RealType(max)() const noexcept { return RealType(3.141592653589793); }
};

template <class RealType = double>
class inverse_gaussian_distribution;

namespace detail {
inline lanerng_status prepare_inverse_gaussian(lanerng_prepared_f64 *out, double mean, double shape) { return lanerng_prepare_inverse_gaussian_f64(mean, shape, out); }

template <class RealType>
class inverse_gaussian_parameters : public parameter_defaults {
 public:
  using distribution_type = inverse_gaussian_distribution<RealType>;
  using result_type = RealType;
  using drawn_type = double;

  inverse_gaussian_parameters() : inverse_gaussian_parameters(RealType(1)) {}
  explicit inverse_gaussian_parameters(RealType mean, RealType shape = 1) : mean_(mean), shape_(shape) {}
  RealType mean() const noexcept { return mean_; }
  RealType shape() const noexcept { return shape_; }
  friend bool operator==(const inverse_gaussian_parameters &left, const inverse_gaussian_parameters &right) { return left.mean_ == right.mean_ && left.shape_ == right.shape_; }
  friend bool operator!=(const inverse_gaussian_parameters &left, const inverse_gaussian_parameters &right) { return !(left == right); }

  lanerng_status prepare(prepared_for<drawn_type> *out) const { return prepare_inverse_gaussian(out, static_cast<drawn_type>(mean_), static_cast<drawn_type>(shape_)); }
  template <class Engine>
  drawn_type draw(Engine &rng) const { return rng.inverse_gaussian(static_cast<drawn_type>(mean_), static_cast<drawn_type>(shape_)); }
  template <class Self, class Visitor>
  static void visit(Self &self, Visitor &visitor) { visitor(self.mean_); visitor(self.shape_); }

 private:
  RealType mean_;
  RealType shape_;
};
}  // namespace detail

// Inverse Gaussian, or Wald, with the variance `mean^3 / shape`.
template <class RealType>
class inverse_gaussian_distribution : public detail::distribution<detail::inverse_gaussian_parameters<RealType>> {
  using base = detail::distribution<detail::inverse_gaussian_parameters<RealType>>;

 public:
  inverse_gaussian_distribution() : inverse_gaussian_distribution(RealType(1)) {}
  explicit inverse_gaussian_distribution(RealType mean, RealType shape = 1) : base(detail::inverse_gaussian_parameters<RealType>(mean, shape)) {}
  explicit inverse_gaussian_distribution(const detail::inverse_gaussian_parameters<RealType> &parameters) : base(parameters) {}
  RealType mean() const noexcept { return this->param().mean(); }
  RealType shape() const noexcept { return this->param().shape(); }
  RealType(min)() const noexcept { return 0; }
  RealType(max)() const noexcept { return (std::numeric_limits<RealType>::max)(); }
};

template <class RealType = double>
class fisher_f_distribution;

namespace detail {
inline lanerng_status prepare_fisher_f(lanerng_prepared_f64 *out, double numerator, double denominator) { return lanerng_prepare_fisher_f_f64(numerator, denominator, out); }

template <class RealType>
class fisher_f_parameters : public parameter_defaults {
 public:
  using distribution_type = fisher_f_distribution<RealType>;
  using result_type = RealType;
  using drawn_type = double;

  fisher_f_parameters() : fisher_f_parameters(RealType(1)) {}
  explicit fisher_f_parameters(RealType m, RealType n = 1) : m_(m), n_(n) {}
  RealType m() const noexcept { return m_; }
  RealType n() const noexcept { return n_; }
  friend bool operator==(const fisher_f_parameters &left, const fisher_f_parameters &right) { return left.m_ == right.m_ && left.n_ == right.n_; }
  friend bool operator!=(const fisher_f_parameters &left, const fisher_f_parameters &right) { return !(left == right); }

  lanerng_status prepare(prepared_for<drawn_type> *out) const { return prepare_fisher_f(out, static_cast<drawn_type>(m_), static_cast<drawn_type>(n_)); }
  template <class Engine>
  drawn_type draw(Engine &rng) const { return rng.fisher_f(static_cast<drawn_type>(m_), static_cast<drawn_type>(n_)); }
  template <class Self, class Visitor>
  static void visit(Self &self, Visitor &visitor) { visitor(self.m_); visitor(self.n_); }
  template <class Stream>
  bool read_standard(Stream &in) {
    std::fisher_f_distribution<RealType> standard;
    if (!(in >> standard)) return false;
    m_ = static_cast<RealType>(standard.m());
    n_ = static_cast<RealType>(standard.n());
    return true;
  }

 private:
  RealType m_;
  RealType n_;
};
}  // namespace detail

// Fisher's F, with m degrees of freedom in the `numerator` and n in the `denominator`.
template <class RealType>
class fisher_f_distribution : public detail::distribution<detail::fisher_f_parameters<RealType>> {
  using base = detail::distribution<detail::fisher_f_parameters<RealType>>;

 public:
  fisher_f_distribution() : fisher_f_distribution(RealType(1)) {}
  explicit fisher_f_distribution(RealType m, RealType n = 1) : base(detail::fisher_f_parameters<RealType>(m, n)) {}
  explicit fisher_f_distribution(const detail::fisher_f_parameters<RealType> &parameters) : base(parameters) {}
  RealType m() const noexcept { return this->param().m(); }
  RealType n() const noexcept { return this->param().n(); }
  RealType(min)() const noexcept { return 0; }
  RealType(max)() const noexcept { return (std::numeric_limits<RealType>::max)(); }
};

template <class RealType = double>
class noncentral_chi_squared_distribution;

namespace detail {
inline lanerng_status prepare_noncentral_chi_squared(lanerng_prepared_f64 *out, double freedom, double noncentrality) { return lanerng_prepare_noncentral_chi_squared_f64(freedom, noncentrality, out); }

template <class RealType>
class noncentral_chi_squared_parameters : public parameter_defaults {
 public:
  using distribution_type = noncentral_chi_squared_distribution<RealType>;
  using result_type = RealType;
  using drawn_type = double;

  noncentral_chi_squared_parameters() : noncentral_chi_squared_parameters(RealType(1)) {}
  explicit noncentral_chi_squared_parameters(RealType n, RealType lambda = 1) : n_(n), lambda_(lambda) {}
  RealType n() const noexcept { return n_; }
  RealType lambda() const noexcept { return lambda_; }
  friend bool operator==(const noncentral_chi_squared_parameters &left, const noncentral_chi_squared_parameters &right) { return left.n_ == right.n_ && left.lambda_ == right.lambda_; }
  friend bool operator!=(const noncentral_chi_squared_parameters &left, const noncentral_chi_squared_parameters &right) { return !(left == right); }

  lanerng_status prepare(prepared_for<drawn_type> *out) const { return prepare_noncentral_chi_squared(out, static_cast<drawn_type>(n_), static_cast<drawn_type>(lambda_)); }
  template <class Engine>
  drawn_type draw(Engine &rng) const { return rng.noncentral_chi_squared(static_cast<drawn_type>(n_), static_cast<drawn_type>(lambda_)); }
  template <class Self, class Visitor>
  static void visit(Self &self, Visitor &visitor) { visitor(self.n_); visitor(self.lambda_); }

 private:
  RealType n_;
  RealType lambda_;
};
}  // namespace detail

// Noncentral chi-squared: the sum of `freedom` squared normals, whose squared means sum to `noncentrality`.
template <class RealType>
class noncentral_chi_squared_distribution : public detail::distribution<detail::noncentral_chi_squared_parameters<RealType>> {
  using base = detail::distribution<detail::noncentral_chi_squared_parameters<RealType>>;

 public:
  noncentral_chi_squared_distribution() : noncentral_chi_squared_distribution(RealType(1)) {}
  explicit noncentral_chi_squared_distribution(RealType n, RealType lambda = 1) : base(detail::noncentral_chi_squared_parameters<RealType>(n, lambda)) {}
  explicit noncentral_chi_squared_distribution(const detail::noncentral_chi_squared_parameters<RealType> &parameters) : base(parameters) {}
  RealType n() const noexcept { return this->param().n(); }
  RealType lambda() const noexcept { return this->param().lambda(); }
  RealType(min)() const noexcept { return 0; }
  RealType(max)() const noexcept { return (std::numeric_limits<RealType>::max)(); }
};

template <class RealType = double>
class noncentral_f_distribution;

namespace detail {
inline lanerng_status prepare_noncentral_f(lanerng_prepared_f64 *out, double numerator, double denominator, double noncentrality) { return lanerng_prepare_noncentral_f_f64(numerator, denominator, noncentrality, out); }

template <class RealType>
class noncentral_f_parameters : public parameter_defaults {
 public:
  using distribution_type = noncentral_f_distribution<RealType>;
  using result_type = RealType;
  using drawn_type = double;

  noncentral_f_parameters() : noncentral_f_parameters(RealType(1)) {}
  explicit noncentral_f_parameters(RealType m, RealType n = 1, RealType lambda = 1) : m_(m), n_(n), lambda_(lambda) {}
  RealType m() const noexcept { return m_; }
  RealType n() const noexcept { return n_; }
  RealType lambda() const noexcept { return lambda_; }
  friend bool operator==(const noncentral_f_parameters &left, const noncentral_f_parameters &right) { return left.m_ == right.m_ && left.n_ == right.n_ && left.lambda_ == right.lambda_; }
  friend bool operator!=(const noncentral_f_parameters &left, const noncentral_f_parameters &right) { return !(left == right); }

  lanerng_status prepare(prepared_for<drawn_type> *out) const { return prepare_noncentral_f(out, static_cast<drawn_type>(m_), static_cast<drawn_type>(n_), static_cast<drawn_type>(lambda_)); }
  template <class Engine>
  drawn_type draw(Engine &rng) const { return rng.noncentral_f(static_cast<drawn_type>(m_), static_cast<drawn_type>(n_), static_cast<drawn_type>(lambda_)); }
  template <class Self, class Visitor>
  static void visit(Self &self, Visitor &visitor) { visitor(self.m_); visitor(self.n_); visitor(self.lambda_); }

 private:
  RealType m_;
  RealType n_;
  RealType lambda_;
};
}  // namespace detail

// Noncentral F, with m degrees of freedom in the `numerator` and n in the `denominator`.
template <class RealType>
class noncentral_f_distribution : public detail::distribution<detail::noncentral_f_parameters<RealType>> {
  using base = detail::distribution<detail::noncentral_f_parameters<RealType>>;

 public:
  noncentral_f_distribution() : noncentral_f_distribution(RealType(1)) {}
  explicit noncentral_f_distribution(RealType m, RealType n = 1, RealType lambda = 1) : base(detail::noncentral_f_parameters<RealType>(m, n, lambda)) {}
  explicit noncentral_f_distribution(const detail::noncentral_f_parameters<RealType> &parameters) : base(parameters) {}
  RealType m() const noexcept { return this->param().m(); }
  RealType n() const noexcept { return this->param().n(); }
  RealType lambda() const noexcept { return this->param().lambda(); }
  RealType(min)() const noexcept { return 0; }
  RealType(max)() const noexcept { return (std::numeric_limits<RealType>::max)(); }
};

template <class RealType = double>
class power_distribution;

namespace detail {
inline lanerng_status prepare_power(lanerng_prepared_f64 *out, double shape) { return lanerng_prepare_power_f64(shape, out); }
inline lanerng_status prepare_power(lanerng_prepared_f32 *out, float shape) { return lanerng_prepare_power_f32(shape, out); }

template <class RealType>
class power_parameters : public parameter_defaults {
 public:
  using distribution_type = power_distribution<RealType>;
  using result_type = RealType;
  using drawn_type = real_for<RealType>;

  power_parameters() : power_parameters(RealType(1)) {}
  explicit power_parameters(RealType a) : a_(a) {}
  RealType a() const noexcept { return a_; }
  friend bool operator==(const power_parameters &left, const power_parameters &right) { return left.a_ == right.a_; }
  friend bool operator!=(const power_parameters &left, const power_parameters &right) { return !(left == right); }

  lanerng_status prepare(prepared_for<drawn_type> *out) const { return prepare_power(out, static_cast<drawn_type>(a_)); }
  template <class Engine>
  drawn_type draw(Engine &rng) const { return rng.template power<drawn_type>(static_cast<drawn_type>(a_)); }
  template <class Self, class Visitor>
  static void visit(Self &self, Visitor &visitor) { visitor(self.a_); }

 private:
  RealType a_;
};
}  // namespace detail

// The power function on (0, 1], by inversion.
template <class RealType>
class power_distribution : public detail::distribution<detail::power_parameters<RealType>> {
  using base = detail::distribution<detail::power_parameters<RealType>>;

 public:
  power_distribution() : power_distribution(RealType(1)) {}
  explicit power_distribution(RealType a) : base(detail::power_parameters<RealType>(a)) {}
  explicit power_distribution(const detail::power_parameters<RealType> &parameters) : base(parameters) {}
  RealType a() const noexcept { return this->param().a(); }
  RealType(min)() const noexcept { return 0; }
  RealType(max)() const noexcept { return 1; }
};

template <class IntType = int>
class uniform_int_distribution;

namespace detail {
inline lanerng_status prepare_between(lanerng_prepared_u32 *out, uint32_t low, uint32_t high) { return lanerng_prepare_between_u32(low, high, out); }
inline lanerng_status prepare_between(lanerng_prepared_u64 *out, uint64_t low, uint64_t high) { return lanerng_prepare_between_u64(low, high, out); }
inline lanerng_status prepare_between(lanerng_prepared_i32 *out, int32_t low, int32_t high) { return lanerng_prepare_between_i32(low, high, out); }
inline lanerng_status prepare_between(lanerng_prepared_i64 *out, int64_t low, int64_t high) { return lanerng_prepare_between_i64(low, high, out); }

template <class IntType>
class uniform_int_parameters : public parameter_defaults {
 public:
  using distribution_type = uniform_int_distribution<IntType>;
  using result_type = IntType;
  using drawn_type = integer_for<IntType>;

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
  static constexpr bool is_inline = true;
  template <class Stream>
  bool read_standard(Stream &in) {
    std::uniform_int_distribution<widest_for<IntType>> standard;
    if (!(in >> standard)) return false;
    if (!fits<IntType>(standard.a())) return false;
    a_ = static_cast<IntType>(standard.a());
    if (!fits<IntType>(standard.b())) return false;
    b_ = static_cast<IntType>(standard.b());
    return true;
  }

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

class bernoulli_parameters : public parameter_defaults {
 public:
  using distribution_type = bernoulli_distribution;
  using result_type = bool;
  using drawn_type = std::uint8_t;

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
  static constexpr bool is_inline = true;
  template <class Stream>
  bool read_standard(Stream &in) {
    std::bernoulli_distribution standard;
    if (!(in >> standard)) return false;
    p_ = static_cast<double>(standard.p());
    return true;
  }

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
class poisson_parameters : public parameter_defaults {
 public:
  using distribution_type = poisson_distribution<IntType>;
  using result_type = IntType;
  using drawn_type = std::uint64_t;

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
  bool may_overflow() const noexcept { return binade(mean_) + 2 > std::numeric_limits<IntType>::digits; }
  template <class Stream>
  bool read_standard(Stream &in) {
    std::poisson_distribution<widest_for<IntType>> standard;
    if (!(in >> standard)) return false;
    mean_ = static_cast<double>(standard.mean());
    return true;
  }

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
class binomial_parameters : public parameter_defaults {
 public:
  using distribution_type = binomial_distribution<IntType>;
  using result_type = IntType;
  using drawn_type = std::uint64_t;

  binomial_parameters() : binomial_parameters(IntType(1)) {}
  explicit binomial_parameters(IntType t, double p = 0.5) : t_(t), p_(p) {}
  IntType t() const noexcept { return t_; }
  double p() const noexcept { return p_; }
  friend bool operator==(const binomial_parameters &left, const binomial_parameters &right) { return left.t_ == right.t_ && left.p_ == right.p_; }
  friend bool operator!=(const binomial_parameters &left, const binomial_parameters &right) { return !(left == right); }

  lanerng_status prepare(prepared_for<drawn_type> *out) const { return is_negative(t_) ? LANERNG_ERROR_NEGATIVE : prepare_binomial(out, static_cast<drawn_type>(t_), p_); }
  template <class Engine>
  drawn_type draw(Engine &rng) const { return rng.binomial(t_, p_); }
  template <class Self, class Visitor>
  static void visit(Self &self, Visitor &visitor) { visitor(self.t_); visitor(self.p_); }
  template <class Stream>
  bool read_standard(Stream &in) {
    std::binomial_distribution<widest_for<IntType>> standard;
    if (!(in >> standard)) return false;
    if (!fits<IntType>(standard.t())) return false;
    t_ = static_cast<IntType>(standard.t());
    p_ = static_cast<double>(standard.p());
    return true;
  }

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
class geometric_parameters : public parameter_defaults {
 public:
  using distribution_type = geometric_distribution<IntType>;
  using result_type = IntType;
  using drawn_type = std::uint64_t;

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
  bool may_overflow() const noexcept { return 6 - binade(p_) > std::numeric_limits<IntType>::digits; }
  template <class Stream>
  bool read_standard(Stream &in) {
    std::geometric_distribution<widest_for<IntType>> standard;
    if (!(in >> standard)) return false;
    p_ = static_cast<double>(standard.p());
    return true;
  }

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

template <class IntType = int>
class negative_binomial_distribution;

namespace detail {
inline lanerng_status prepare_negative_binomial(lanerng_prepared_u64 *out, double r, double p) { return lanerng_prepare_negative_binomial_u64(r, p, out); }

template <class IntType>
class negative_binomial_parameters : public parameter_defaults {
 public:
  using distribution_type = negative_binomial_distribution<IntType>;
  using result_type = IntType;
  using drawn_type = std::uint64_t;

  negative_binomial_parameters() : negative_binomial_parameters(double(1)) {}
  explicit negative_binomial_parameters(detail::any_number k, double p = 0.5) : k_(k), p_(p) {}
  IntType k() const { return whole<IntType>(k_); }
  double r() const noexcept { return k_; }
  double p() const noexcept { return p_; }
  friend bool operator==(const negative_binomial_parameters &left, const negative_binomial_parameters &right) { return left.k_ == right.k_ && left.p_ == right.p_; }
  friend bool operator!=(const negative_binomial_parameters &left, const negative_binomial_parameters &right) { return !(left == right); }

  lanerng_status prepare(prepared_for<drawn_type> *out) const { return prepare_negative_binomial(out, k_, p_); }
  template <class Engine>
  drawn_type draw(Engine &rng) const { return rng.negative_binomial(k_, p_); }
  template <class Self, class Visitor>
  static void visit(Self &self, Visitor &visitor) { visitor(self.k_); visitor(self.p_); }
  bool may_overflow() const noexcept { return (std::max)(binade(k_), 5) + 3 - binade(p_) > std::numeric_limits<IntType>::digits; }
  template <class Stream>
  bool read_standard(Stream &in) {
    std::negative_binomial_distribution<widest_for<IntType>> standard;
    if (!(in >> standard)) return false;
    k_ = static_cast<double>(standard.k());
    p_ = static_cast<double>(standard.p());
    return true;
  }

 private:
  double k_;
  double p_;
};
}  // namespace detail

// The number of failures before success number `r`, which need not be whole.
template <class IntType>
class negative_binomial_distribution : public detail::distribution<detail::negative_binomial_parameters<IntType>> {
  using base = detail::distribution<detail::negative_binomial_parameters<IntType>>;

 public:
  negative_binomial_distribution() : negative_binomial_distribution(double(1)) {}
  explicit negative_binomial_distribution(detail::any_number k, double p = 0.5) : base(detail::negative_binomial_parameters<IntType>(k, p)) {}
  explicit negative_binomial_distribution(const detail::negative_binomial_parameters<IntType> &parameters) : base(parameters) {}
  IntType k() const { return this->param().k(); }
  double r() const noexcept { return this->param().r(); }
  double p() const noexcept { return this->param().p(); }
  IntType(min)() const noexcept { return 0; }
  IntType(max)() const noexcept { return (std::numeric_limits<IntType>::max)(); }
};
#if defined(__cpp_deduction_guides)
template <class IntType, detail::only_if<std::is_integral<IntType>::value> = 0>
explicit negative_binomial_distribution(IntType, double = 0) -> negative_binomial_distribution<IntType>;
#endif

template <class IntType = int>
class hypergeometric_distribution;

namespace detail {
inline lanerng_status prepare_hypergeometric(lanerng_prepared_u64 *out, uint64_t good, uint64_t bad, uint64_t draws) { return lanerng_prepare_hypergeometric_u64(good, bad, draws, out); }

template <class IntType>
class hypergeometric_parameters : public parameter_defaults {
 public:
  using distribution_type = hypergeometric_distribution<IntType>;
  using result_type = IntType;
  using drawn_type = std::uint64_t;

  hypergeometric_parameters() : hypergeometric_parameters(IntType(1)) {}
  explicit hypergeometric_parameters(IntType good, IntType bad = 1, IntType draws = 1) : good_(good), bad_(bad), draws_(draws) {}
  IntType good() const noexcept { return good_; }
  IntType bad() const noexcept { return bad_; }
  IntType draws() const noexcept { return draws_; }
  friend bool operator==(const hypergeometric_parameters &left, const hypergeometric_parameters &right) { return left.good_ == right.good_ && left.bad_ == right.bad_ && left.draws_ == right.draws_; }
  friend bool operator!=(const hypergeometric_parameters &left, const hypergeometric_parameters &right) { return !(left == right); }

  lanerng_status prepare(prepared_for<drawn_type> *out) const { return is_negative(good_) ? LANERNG_ERROR_NEGATIVE : is_negative(bad_) ? LANERNG_ERROR_NEGATIVE : is_negative(draws_) ? LANERNG_ERROR_NEGATIVE : prepare_hypergeometric(out, static_cast<drawn_type>(good_), static_cast<drawn_type>(bad_), static_cast<drawn_type>(draws_)); }
  template <class Engine>
  drawn_type draw(Engine &rng) const { return rng.hypergeometric(good_, bad_, draws_); }
  template <class Self, class Visitor>
  static void visit(Self &self, Visitor &visitor) { visitor(self.good_); visitor(self.bad_); visitor(self.draws_); }

 private:
  IntType good_;
  IntType bad_;
  IntType draws_;
};
}  // namespace detail

// The number of good items among `draws` that are drawn without replacement from `good` and `bad` ones.
template <class IntType>
class hypergeometric_distribution : public detail::distribution<detail::hypergeometric_parameters<IntType>> {
  using base = detail::distribution<detail::hypergeometric_parameters<IntType>>;

 public:
  hypergeometric_distribution() : hypergeometric_distribution(IntType(1)) {}
  explicit hypergeometric_distribution(IntType good, IntType bad = 1, IntType draws = 1) : base(detail::hypergeometric_parameters<IntType>(good, bad, draws)) {}
  explicit hypergeometric_distribution(const detail::hypergeometric_parameters<IntType> &parameters) : base(parameters) {}
  IntType good() const noexcept { return this->param().good(); }
  IntType bad() const noexcept { return this->param().bad(); }
  IntType draws() const noexcept { return this->param().draws(); }
  IntType(min)() const noexcept { return 0; }
  IntType(max)() const noexcept { return draws(); }
};

template <class IntType = int>
class logseries_distribution;

namespace detail {
inline lanerng_status prepare_logseries(lanerng_prepared_u64 *out, double p) { return lanerng_prepare_logseries_u64(p, out); }

template <class IntType>
class logseries_parameters : public parameter_defaults {
 public:
  using distribution_type = logseries_distribution<IntType>;
  using result_type = IntType;
  using drawn_type = std::uint64_t;

  logseries_parameters() : logseries_parameters(double(0.5)) {}
  explicit logseries_parameters(double p) : p_(p) {}
  double p() const noexcept { return p_; }
  friend bool operator==(const logseries_parameters &left, const logseries_parameters &right) { return left.p_ == right.p_; }
  friend bool operator!=(const logseries_parameters &left, const logseries_parameters &right) { return !(left == right); }

  lanerng_status prepare(prepared_for<drawn_type> *out) const { return prepare_logseries(out, p_); }
  template <class Engine>
  drawn_type draw(Engine &rng) const { return rng.logseries(p_); }
  template <class Self, class Visitor>
  static void visit(Self &self, Visitor &visitor) { visitor(self.p_); }
  bool may_overflow() const noexcept { return 7 - binade(1 - p_) > std::numeric_limits<IntType>::digits; }

 private:
  double p_;
};
}  // namespace detail

// The logarithmic series, from 1 up.
template <class IntType>
class logseries_distribution : public detail::distribution<detail::logseries_parameters<IntType>> {
  using base = detail::distribution<detail::logseries_parameters<IntType>>;

 public:
  logseries_distribution() : logseries_distribution(double(0.5)) {}
  explicit logseries_distribution(double p) : base(detail::logseries_parameters<IntType>(p)) {}
  explicit logseries_distribution(const detail::logseries_parameters<IntType> &parameters) : base(parameters) {}
  double p() const noexcept { return this->param().p(); }
  IntType(min)() const noexcept { return 1; }
  IntType(max)() const noexcept { return (std::numeric_limits<IntType>::max)(); }
};

template <class IntType = int>
class zipf_distribution;

namespace detail {
inline lanerng_status prepare_zipf(lanerng_prepared_u64 *out, double exponent, uint64_t last) { return lanerng_prepare_zipf_u64(exponent, last, out); }

template <class IntType>
class zipf_parameters : public parameter_defaults {
 public:
  using distribution_type = zipf_distribution<IntType>;
  using result_type = IntType;
  using drawn_type = std::uint64_t;

  zipf_parameters() : zipf_parameters(double(2)) {}
  explicit zipf_parameters(double exponent, IntType last = 0) : exponent_(exponent), last_(last) {}
  double exponent() const noexcept { return exponent_; }
  IntType last() const noexcept { return last_; }
  friend bool operator==(const zipf_parameters &left, const zipf_parameters &right) { return left.exponent_ == right.exponent_ && left.last_ == right.last_; }
  friend bool operator!=(const zipf_parameters &left, const zipf_parameters &right) { return !(left == right); }

  lanerng_status prepare(prepared_for<drawn_type> *out) const { return is_negative(last_) ? LANERNG_ERROR_NEGATIVE : prepare_zipf(out, exponent_, static_cast<drawn_type>(last_)); }
  template <class Engine>
  drawn_type draw(Engine &rng) const { return rng.zipf(exponent_, last_); }
  template <class Self, class Visitor>
  static void visit(Self &self, Visitor &visitor) { visitor(self.exponent_); visitor(self.last_); }
  bool may_overflow() const noexcept { return 63 > std::numeric_limits<IntType>::digits; }

 private:
  double exponent_;
  IntType last_;
};
}  // namespace detail

// Zipf, from 1 to `last`. A `last` of 0 means none.
template <class IntType>
class zipf_distribution : public detail::distribution<detail::zipf_parameters<IntType>> {
  using base = detail::distribution<detail::zipf_parameters<IntType>>;

 public:
  zipf_distribution() : zipf_distribution(double(2)) {}
  explicit zipf_distribution(double exponent, IntType last = 0) : base(detail::zipf_parameters<IntType>(exponent, last)) {}
  explicit zipf_distribution(const detail::zipf_parameters<IntType> &parameters) : base(parameters) {}
  double exponent() const noexcept { return this->param().exponent(); }
  IntType last() const noexcept { return this->param().last(); }
  IntType(min)() const noexcept { return 1; }
  IntType(max)() const noexcept { return last() ? last() : (std::numeric_limits<IntType>::max)(); }
};

}  // namespace lanerng

#endif  // LANERNG_DISTRIBUTIONS_HPP
