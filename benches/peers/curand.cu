// Draws by id on the first GPU: lanerng_element.h against cuRAND's Philox device API. scripts/run-on-gpu.sh builds and
// runs it. Each thread starts a generator for its id and stores 16 bytes, so a kernel that only stores is the limit.
#include <curand_kernel.h>
#include <lanerng_element.h>

#include <algorithm>
#include <cstdio>

constexpr unsigned ids = 1u << 26, threads_in_block = 256, bytes_per_id = 16;
constexpr int rounds = 20, skipped = 77;

#define CUDA(call) succeeded(call, #call)

static void succeeded(cudaError_t status, const char *call) {
  if (status == cudaSuccess) return;
  std::fprintf(stderr, "%s: %s\n", call, cudaGetErrorString(status));
  std::exit(1);
}

// What an id stores, from a generator of each library. Braces draw in order, unlike the arguments of a call.
struct FourUniforms {
  using Values = float4;
  __device__ static float4 from(lanerng_element *own) {
    return {lanerng_element_f32(own), lanerng_element_f32(own), lanerng_element_f32(own), lanerng_element_f32(own)};
  }
  __device__ static float4 from(curandStatePhilox4_32_10_t *own) { return curand_uniform4(own); }
};

struct FourNormals {
  using Values = float4;
  __device__ static float4 from(lanerng_element *own) {
    return {lanerng_element_normal_f32(own, 0, 1), lanerng_element_normal_f32(own, 0, 1),
            lanerng_element_normal_f32(own, 0, 1), lanerng_element_normal_f32(own, 0, 1)};
  }
  __device__ static float4 from(curandStatePhilox4_32_10_t *own) { return curand_normal4(own); }
};

struct TwoWideNormals {
  using Values = double2;
  __device__ static double2 from(lanerng_element *own) {
    return {lanerng_element_normal_f64(own, 0, 1), lanerng_element_normal_f64(own, 0, 1)};
  }
  __device__ static double2 from(curandStatePhilox4_32_10_t *own) { return curand_normal2_double(own); }
};

__device__ static unsigned own_id() { return blockIdx.x * blockDim.x + threadIdx.x; }

template <class Draw>
__global__ void with_lanerng(unsigned seed, void *out) {
  lanerng_element element = lanerng_element_new(lanerng_inline_key_new(seed), own_id());
  static_cast<typename Draw::Values *>(out)[own_id()] = Draw::from(&element);
}

template <class Draw>
__global__ void with_curand(unsigned seed, void *out) {
  curandStatePhilox4_32_10_t state;
  curand_init(seed, own_id(), 0, &state);
  static_cast<typename Draw::Values *>(out)[own_id()] = Draw::from(&state);
}

__global__ void only_store(unsigned seed, void *out) { static_cast<uint4 *>(out)[own_id()] = {seed, own_id(), ~seed, ~own_id()}; }

// The gigabytes that the kernel stores in a second, in its fastest launch.
static double best_rate(void (*kernel)(unsigned, void *), void *out) {
  cudaEvent_t start, end;
  CUDA(cudaEventCreate(&start));
  CUDA(cudaEventCreate(&end));
  double best = 0;
  for (int round = 0; round < rounds; ++round) {
    float milliseconds;
    CUDA(cudaEventRecord(start));
    kernel<<<ids / threads_in_block, threads_in_block>>>(round, out);
    CUDA(cudaGetLastError());
    CUDA(cudaEventRecord(end));
    CUDA(cudaEventSynchronize(end));
    CUDA(cudaEventElapsedTime(&milliseconds, start, end));
    best = std::max(best, 1e-6 * ids * bytes_per_id / milliseconds);
  }
  CUDA(cudaEventDestroy(start));
  CUDA(cudaEventDestroy(end));
  return best;
}

template <class Draw>
static void race(const char *work, double bandwidth, void *out) {
  static_assert(sizeof(typename Draw::Values) == bytes_per_id, "each kernel stores as much");
  const double theirs = best_rate(with_curand<Draw>, out), ours = best_rate(with_lanerng<Draw>, out);
  std::printf("%-18s cuRAND %5.0f GB/s (%3.0f%%)   lanerng %5.0f GB/s (%3.0f%%)   %.2fx\n", work, theirs, 100 * theirs / bandwidth,
              ours, 100 * ours / bandwidth, ours / theirs);
}

int main() {
  int devices = 0;
  const cudaError_t status = cudaGetDeviceCount(&devices);
  if (devices == 0) {
    std::printf("  there is no GPU: %s\n", cudaGetErrorString(status));
    return skipped;
  }
  cudaDeviceProp device;
  void *out;
  CUDA(cudaGetDeviceProperties(&device, 0));
  CUDA(cudaMalloc(&out, std::size_t{ids} * bytes_per_id));
  const double bandwidth = best_rate(only_store, out);
  std::printf("%s stores %.0f GB/s. The percentages are shares of that.\n", device.name, bandwidth);
  race<FourUniforms>("four f32 uniforms", bandwidth, out);
  race<FourNormals>("four f32 normals", bandwidth, out);
  race<TwoWideNormals>("two f64 normals", bandwidth, out);
}
