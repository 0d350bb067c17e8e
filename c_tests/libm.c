// The library is linked before libm, and must not displace it: Rust's own sqrt and fmod set no errno.
#include <errno.h>
#include <lanerng.h>
#include <math.h>

#include "check.h"

int main(void) {
  volatile double minus_one = -1, zero = 0;
  CHECK(lanerng_engine_count() > 0);
#ifndef __APPLE__  // Its libm never sets errno.
  errno = 0;
  CHECK(isnan(sqrt(minus_one)) && errno == EDOM);
#endif
#if !defined(__APPLE__) && !defined(__MINGW64_VERSION_MAJOR)  // Nor does MinGW's fmod.
  errno = 0;
  CHECK(isnan(fmod(minus_one, zero)) && errno == EDOM);
#endif
  CHECK(cbrt(minus_one) == -1 && fma(minus_one, minus_one, zero) == 1);
  return 0;
}
