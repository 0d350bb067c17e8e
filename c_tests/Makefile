# The C and C++ tests and examples, against target/dist. Run them with `make test` in the root.
# They run under AddressSanitizer; for valgrind, set RUN=valgrind SANITIZE= and another OUT.
DIST := ../target/dist
TESTU01 := ../target/testu01
OUT ?= ../target/c
SANITIZE ?= -fsanitize=address,undefined -fno-sanitize-recover=all
FLAGS := -O2 -gdwarf-4 -g1 -Wall -Wextra -Werror -pedantic -I$(DIST)/include
LIBRARY := $(DIST)/lib/liblanerng.a
NEEDS := $(LIBRARY) $(wildcard *.h *.hpp ../examples/*.hpp) $(wildcard $(DIST)/include/*.h* $(DIST)/include/lanerng/*)
LIBS := -lm -pthread -ldl
# The oldest that the header takes. CI runs a later one too.
CXXSTD ?= c++11
FORTRAN ?= gfortran
# Empty it under valgrind, which would also run the OpenCL compiler and report its leaks.
OPENCL ?= opencl

vpath %.c ../examples
vpath %.cpp ../examples

# What a machine with only a C compiler cannot build is reported as skipped.
has = $(shell $(1) -E - </dev/null >/dev/null 2>&1 && echo yes)
TESTS := draws errors refusals streams prepared pools environment inline_draws inline_native inline_fast_math fast_math small_stack aliasing \
	libm shared testu01 inventory each keyed arrays element element_native element_fast_math blocks quasi
CXX_TESTS := engines drop_ins members distributions batches vectors counts clauses restart_files integer_types points
OPTIONAL := $(CXX_TESTS) gsl fortran_traps $(OPENCL)
FOUND := $(if $(call has,$(CXX) -xc++ -include random),$(CXX_TESTS)) \
	$(if $(call has,$(CC) -xc -include gsl/gsl_rng.h),gsl) $(if $(call has,$(FORTRAN) -xf95-cpp-input -ffree-form),fortran_traps) \
	$(if $(call has,$(CC) -xc -include CL/cl.h),$(OPENCL))
KEYED_EXAMPLES := langevin epidemic $(if $(filter engines,$(FOUND)),langevin_cpp epidemic_cpp)

.PHONY: check programs
check: programs
	@RUN='$(RUN)' CC='$(CC)' CXX='$(CXX)' ./run.sh $(OUT) '$(TESTS) $(FOUND)' '$(filter-out $(FOUND),$(OPTIONAL))'

programs: $(addprefix $(OUT)/,$(TESTS) $(FOUND) fill bigcrush monte_carlo $(KEYED_EXAMPLES))

$(OUT)/%: %.c $(NEEDS)
	@mkdir -p $(@D)
	$(CC) -std=c11 $(FLAGS) $(SANITIZE) $(EXTRA) $(filter %.c,$^) $(LIBRARY) $(LIBS) -o $@

$(OUT)/%: %.cpp $(NEEDS)
	@mkdir -p $(@D)
	$(CXX) -std=$(CXXSTD) $(FLAGS) -O0 $(SANITIZE) $(EXTRA) $< $(LIBRARY) $(LIBS) -o $@

$(OUT)/%_cpp: %.cpp $(NEEDS)
	@mkdir -p $(@D)
	$(CXX) -std=$(CXXSTD) $(FLAGS) $(EXTRA) $< $(LIBRARY) $(LIBS) -o $@

$(OUT)/%: %.f90 $(LIBRARY)
	@mkdir -p $(@D)
	$(FORTRAN) -Wall -Wextra -Werror -ffpe-trap=invalid,zero,overflow,underflow $< $(LIBRARY) $(LIBS) -o $@

$(OUT)/inline_native $(OUT)/inline_fast_math: inline_draws.c $(NEEDS)
	@mkdir -p $(@D)
	$(CC) -std=gnu11 $(FLAGS) -O3 $(EXTRA) $< $(LIBRARY) $(LIBS) -o $@

# GNU C lets the compiler fuse a multiply and an add.
$(OUT)/element_native $(OUT)/element_fast_math: element.c $(NEEDS)
	@mkdir -p $(@D)
	$(CC) -std=gnu11 $(FLAGS) -O3 $(EXTRA) $< $(LIBRARY) $(LIBS) -o $@

$(OUT)/shared: streams.c $(NEEDS)
	@mkdir -p $(@D)
	$(CC) -std=c11 $(FLAGS) $< -L$(DIST)/lib -llanerng -Wl,-rpath,$(abspath $(DIST)/lib) -o $@

# A sanitizer would slow the demonstration, replace libm's errno, report TestU01's own leaks, need more stack, and
# keep the optimiser from the mistakes that two of the tests look for.
$(addprefix $(OUT)/,fill libm testu01 bigcrush monte_carlo small_stack aliasing fast_math opencl $(KEYED_EXAMPLES)): SANITIZE :=
$(OUT)/testu01 $(OUT)/bigcrush: EXTRA := -isystem $(TESTU01)/include
$(OUT)/testu01 $(OUT)/bigcrush: LIBS := -L$(TESTU01)/lib -ltestu01 -ltestu01probdist -ltestu01mylib $(LIBS)
$(addprefix $(OUT)/,$(KEYED_EXAMPLES)): EXTRA := -ffp-contract=off
# These hold a few lines for every sample, which a sanitizer makes very slow to optimise.
$(addprefix $(OUT)/,draws prepared environment keyed arrays): EXTRA := -O0
$(OUT)/gsl: gsl_other_file.c
$(OUT)/gsl: LIBS := -lgsl -lgslcblas $(LIBS)
NATIVE := $(if $(call has,$(CC) -xc -march=native),-march=native)
$(OUT)/opencl: LIBS := -lOpenCL $(LIBS)
$(OUT)/inline_native $(OUT)/element_native: EXTRA := $(NATIVE)
$(OUT)/fast_math $(OUT)/element_fast_math: EXTRA := -ffast-math
# Without AVX-512, whose draws need no test of the rounding mode for the compiler to remove.
$(OUT)/inline_fast_math: EXTRA := -ffast-math $(NATIVE) $(if $(call has,$(CC) -xc -mno-avx512f),-mno-avx512f)
$(OUT)/monte_carlo: EXTRA := $(if $(call has,$(CC) -fopenmp -xc -include omp.h),-fopenmp)
