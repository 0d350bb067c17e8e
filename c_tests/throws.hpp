// The check that a C++ call is refused.
#ifndef THROWS_HPP
#define THROWS_HPP

#include <lanerng.hpp>

#include "check.h"

template <class Call>
static lanerng_status status_of(Call call) {
  try {
    call();
  } catch (const lanerng::error &error) {
    return error.status();
  }
  return LANERNG_OK;
}
#define THROWS(cause, ...) REFUSED(status_of([&] { (void)(__VA_ARGS__); }), cause)

#endif
