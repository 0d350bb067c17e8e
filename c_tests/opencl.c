// The headers for devices give the library's bits on an OpenCL device: a GPU if there is one. It runs in this folder.
// Usage: opencl [IDS [PART]]
#define CL_TARGET_OPENCL_VERSION 120
#include <CL/cl.h>

#include "device_check.h"

#define CL(call) CHECK((call) == CL_SUCCESS)
#define OPTIONS "-cl-std=CL1.2 -Werror -I. -I../include"
#define FLUSHING " -cl-denorms-are-zero"
#define WITHOUT_DOUBLES " -DLANERNG_NO_F64 -cl-fp32-correctly-rounded-divide-sqrt"

static cl_device_id device;
static cl_context context;
static cl_command_queue queue;

static bool find_device(cl_device_type type) {
  cl_platform_id platforms[16];
  cl_uint count;
  if (clGetPlatformIDs(16, platforms, &count) != CL_SUCCESS) return false;
  for (cl_uint at = 0; at < count && at < 16; at++) {
    if (clGetDeviceIDs(platforms[at], type, 1, &device, NULL) == CL_SUCCESS) return true;
  }
  return false;
}

static bool can(cl_device_info precision, cl_device_fp_config ability) {
  cl_device_fp_config abilities = 0;
  CL(clGetDeviceInfo(device, precision, sizeof abilities, &abilities, NULL));
  return (abilities & ability) != 0;
}

static cl_kernel built(const char *options) {
  const char *source = "#include \"element_kernel.cl\"\n";
  cl_program program = clCreateProgramWithSource(context, 1, &source, NULL, NULL);
  if (clBuildProgram(program, 1, &device, options, NULL, NULL) != CL_SUCCESS) {
    static char log[1 << 20];
    clGetProgramBuildInfo(program, device, CL_PROGRAM_BUILD_LOG, sizeof log - 1, log, NULL);
    fprintf(stderr, "%s\n", log);
    exit(1);
  }
  return clCreateKernel(program, "draw", NULL);
}

static cl_mem argument(cl_kernel kernel, cl_uint place, void *values, size_t bytes) {
  cl_mem buffer = clCreateBuffer(context, CL_MEM_READ_WRITE | CL_MEM_COPY_HOST_PTR, bytes, values, NULL);
  CL(clSetKernelArg(kernel, place, sizeof buffer, &buffer));
  return buffer;
}

static void run(cl_kernel kernel, lanerng_key root) {
  const size_t items = case_count;
  memset(found, 0, sizeof found);
  memset(found_blocks, 0, sizeof found_blocks);
  CL(clSetKernelArg(kernel, 0, sizeof root, &root));
  cl_mem inputs = argument(kernel, 1, cases, sizeof cases), outputs = argument(kernel, 2, found, sizeof found);
  cl_mem blocks = argument(kernel, 3, found_blocks, sizeof found_blocks);
  CL(clEnqueueNDRangeKernel(queue, kernel, 1, NULL, &items, NULL, 0, NULL, NULL));
  CL(clEnqueueReadBuffer(queue, outputs, CL_TRUE, 0, sizeof found, found, 0, NULL, NULL));
  CL(clEnqueueReadBuffer(queue, blocks, CL_TRUE, 0, sizeof found_blocks, found_blocks, 0, NULL, NULL));
  CL(clReleaseMemObject(inputs) | clReleaseMemObject(outputs) | clReleaseMemObject(blocks));
}

// For a device that flushes subnormal floats, the header promises the library's bits only within this range.
static bool is_safe_from_flushing(float parameter) {
  return parameter == 0 || (fabsf(parameter) >= 0x1p-40f && fabsf(parameter) <= 0x1p40f);
}

static void excuse_flushed_cases(void) {
  for (int at = 0; at < case_count; at++) {
    const float *parameters = cases[at].given.floats;
    if (!is_safe_from_flushing(parameters[0]) || !is_safe_from_flushing(parameters[1])) found[at] = expected[at];
  }
}

static void check_build(const char *options, bool with_doubles) {
  const bool flushes = !can(CL_DEVICE_SINGLE_FP_CONFIG, CL_FP_DENORM) || strstr(options, FLUSHING);
  cl_kernel kernel = built(options);
  for (uint64_t round = 0; round < rounds; round++) {
    run(kernel, start_round(round));
    if (flushes) excuse_flushed_cases();
    check_what_was_found(with_doubles);
  }
  printf("  %.0f elements and streams are the same with %s\n", (double)rounds * case_count, options);
}

int main(int argc, char **argv) {
  read_arguments(argc, argv);
  char name[256] = "";
  if (!find_device(CL_DEVICE_TYPE_GPU) && !find_device(CL_DEVICE_TYPE_ALL)) {
    puts("  there is no OpenCL device");
    return SKIPPED;
  }
  CL(clGetDeviceInfo(device, CL_DEVICE_NAME, sizeof name - 1, name, NULL));
  printf("  on %s\n", name);
  context = clCreateContext(NULL, 1, &device, NULL, NULL, NULL);
  queue = clCreateCommandQueue(context, device, 0, NULL);

  const bool has_doubles = can(CL_DEVICE_DOUBLE_FP_CONFIG, CL_FP_FMA);
  const bool divides_floats_exactly = can(CL_DEVICE_SINGLE_FP_CONFIG, CL_FP_CORRECTLY_ROUNDED_DIVIDE_SQRT);
  if (!has_doubles) puts("skipped: OpenCL with double, which this device lacks");
  if (!divides_floats_exactly) puts("skipped: OpenCL without double, because this device cannot divide floats exactly");
  if (has_doubles) check_build(OPTIONS, true);
  if (divides_floats_exactly) check_build(OPTIONS WITHOUT_DOUBLES FLUSHING, false);
  return has_doubles || divides_floats_exactly ? 0 : SKIPPED;
}
