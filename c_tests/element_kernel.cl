// The draws of element_draws.h and block_draws.h on a device, as OpenCL C, CUDA or HIP.
#include "block_draws.h"
#include "element_draws.h"

#if defined(__CUDACC__) || defined(__HIP__)
#define KERNEL extern "C" __global__
#define GLOBAL
#define CASE_NUMBER (blockIdx.x * blockDim.x + threadIdx.x)
#else
#define KERNEL __kernel
#define GLOBAL __global
#define CASE_NUMBER get_global_id(0)
#endif

KERNEL void draw(lanerng_key root, GLOBAL const test_case *cases, GLOBAL results *all, GLOBAL lanerng_uint64 *blocks) {
  const test_case own = cases[CASE_NUMBER];
  results out = all[CASE_NUMBER];
  draw_element(root, own.id, &own.given, &out);
  draw_stream(own.stream, &own.given, &out);
  all[CASE_NUMBER] = out;
  blocks[CASE_NUMBER] = digest_of_blocks(own.id, own.given.wide[0]);
}
