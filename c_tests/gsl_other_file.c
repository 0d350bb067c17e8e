// The second source file of the GSL test.
#include <lanerng_gsl.h>

LANERNG_GSL_TYPE(counter_based, "philox4x32-10")

gsl_rng *allocate_elsewhere(int which) {
  const gsl_rng_type *types[] = {lanerng_gsl_default(), lanerng_gsl_mt19937(), counter_based()};
  return gsl_rng_alloc(types[which]);
}
