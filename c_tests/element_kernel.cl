// The draws of element_draws.h on a device, as OpenCL C or as CUDA.
#include "element_draws.h"

#ifdef __CUDACC__
#define KERNEL extern "C" __global__
#define GLOBAL
#define CASE_NUMBER (blockIdx.x * blockDim.x + threadIdx.x)
#else
#define KERNEL __kernel
#define GLOBAL __global
#define CASE_NUMBER get_global_id(0)
#endif

KERNEL void draw(lanerng_key root, GLOBAL const test_case *cases, GLOBAL results *all) {
  const test_case own = cases[CASE_NUMBER];
  results out = all[CASE_NUMBER];
  draw_element(root, own.id, &own.given, &out);
  draw_stream(own.stream, &own.given, &out);
  all[CASE_NUMBER] = out;
}
