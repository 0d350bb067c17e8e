// The headers for devices give the library's bits on the first OpenCL device. It runs in this folder.
#define CL_TARGET_OPENCL_VERSION 120
#include <CL/cl.h>

#include "library_draws.h"

static test_case cases[case_count];
static results expected[case_count], found[case_count];

#define CL(call) CHECK((call) == CL_SUCCESS)

static cl_program built(cl_context context, cl_device_id device, const char *options) {
  const char *source = "#include \"element_kernel.cl\"\n";
  cl_program program = clCreateProgramWithSource(context, 1, &source, NULL, NULL);
  if (clBuildProgram(program, 1, &device, options, NULL, NULL) != CL_SUCCESS) {
    static char log[1 << 20];
    clGetProgramBuildInfo(program, device, CL_PROGRAM_BUILD_LOG, sizeof log - 1, log, NULL);
    fprintf(stderr, "%s\n", log);
    exit(1);
  }
  return program;
}

static void draw_on(cl_device_id device, const char *options) {
  const lanerng_key root = lanerng_key_new(test_seed);
  const size_t items = case_count;
  memset(found, 0, sizeof found);
  cl_context context = clCreateContext(NULL, 1, &device, NULL, NULL, NULL);
  cl_command_queue queue = clCreateCommandQueue(context, device, 0, NULL);
  cl_kernel kernel = clCreateKernel(built(context, device, options), "draw", NULL);
  cl_mem inputs = clCreateBuffer(context, CL_MEM_READ_ONLY | CL_MEM_COPY_HOST_PTR, sizeof cases, cases, NULL);
  cl_mem outputs = clCreateBuffer(context, CL_MEM_READ_WRITE | CL_MEM_COPY_HOST_PTR, sizeof found, found, NULL);
  CL(clSetKernelArg(kernel, 0, sizeof root, &root));
  CL(clSetKernelArg(kernel, 1, sizeof inputs, &inputs));
  CL(clSetKernelArg(kernel, 2, sizeof outputs, &outputs));
  CL(clEnqueueNDRangeKernel(queue, kernel, 1, NULL, &items, NULL, 0, NULL, NULL));
  CL(clEnqueueReadBuffer(queue, outputs, CL_TRUE, 0, sizeof found, found, 0, NULL, NULL));
}

#define OPTIONS "-cl-std=CL1.2 -Werror -I. -I../include"

int main(void) {
  cl_platform_id platform;
  cl_device_id device;
  char name[256] = "";
  if (clGetPlatformIDs(1, &platform, NULL) != CL_SUCCESS || clGetDeviceIDs(platform, CL_DEVICE_TYPE_ALL, 1, &device, NULL) != CL_SUCCESS) {
    puts("  there is no OpenCL device");
    return SKIPPED;
  }
  clGetDeviceInfo(device, CL_DEVICE_NAME, sizeof name - 1, name, NULL);
  make_cases(cases);
  draw_with_library(cases, expected);
  draw_on(device, OPTIONS);
  CHECK(same_results(expected, found, true, true));
  draw_on(device, OPTIONS " -DLANERNG_NO_F64 -cl-fp32-correctly-rounded-divide-sqrt");
  CHECK(same_results(expected, found, false, true));
  printf("  %d elements and streams are the same on %s\n", case_count, name);
  return 0;
}
