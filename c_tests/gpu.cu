// The headers for devices give the library's bits on the first GPU. It compiles as CUDA and as HIP.
// Usage: gpu [IDS [PART]]. scripts/run-on-gpu.sh builds and runs it.
#ifdef __HIP__
#include <hip/hip_runtime.h>
#define RUNTIME(name) hip##name
#else
#define RUNTIME(name) cuda##name
#endif

#include "device_check.h"
#include "element_kernel.cl"

#define GPU(call) succeeded(RUNTIME(call), #call)

static void succeeded(RUNTIME(Error_t) status, const char *call) {
  if (status == RUNTIME(Success)) return;
  fprintf(stderr, "%s: %s\n", call, RUNTIME(GetErrorString)(status));
  exit(1);
}

template <class T>
static T *array_on_device() {
  void *memory;
  GPU(Malloc(&memory, sizeof(T) * case_count));
  return static_cast<T *>(memory);
}

int main(int argc, char **argv) {
  constexpr int threads_in_block = 160;
  static_assert(case_count % threads_in_block == 0, "the kernel has a thread for each case, and no more");
  read_arguments(argc, argv);
  int devices = 0;
  const RUNTIME(Error_t) status = RUNTIME(GetDeviceCount)(&devices);
  if (devices == 0) {
    printf("  there is no GPU: %s\n", RUNTIME(GetErrorString)(status));
    return SKIPPED;
  }
  test_case *inputs = array_on_device<test_case>();
  results *outputs = array_on_device<results>();
  lanerng_uint64 *blocks = array_on_device<lanerng_uint64>();
  for (uint64_t round = 0; round < rounds; round++) {
    const lanerng_key root = start_round(round);
    GPU(Memcpy(inputs, cases, sizeof cases, RUNTIME(MemcpyHostToDevice)));
    GPU(Memset(outputs, 0, sizeof found));
    draw<<<case_count / threads_in_block, threads_in_block>>>(root, inputs, outputs, blocks);
    GPU(GetLastError());
    GPU(Memcpy(found, outputs, sizeof found, RUNTIME(MemcpyDeviceToHost)));
    GPU(Memcpy(found_blocks, blocks, sizeof found_blocks, RUNTIME(MemcpyDeviceToHost)));
    check_what_was_found(true);
  }
  printf("  %.0f elements and streams are the same on the GPU\n", static_cast<double>(rounds) * case_count);
  return 0;
}
