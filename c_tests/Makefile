# The C and C++ tests and examples, against target/dist. Run them with `make test` in the root.
# They run under AddressSanitizer; for valgrind, set RUN=valgrind SANITIZE= and another OUT.
DIST := ../target/dist
TESTU01 := ../target/testu01
OUT ?= ../target/c
SANITIZE ?= -fsanitize=address,undefined -fno-sanitize-recover=all
FLAGS := -O2 -gdwarf-4 -Wall -Wextra -Werror -pedantic -I$(DIST)/include
LIBRARY := $(DIST)/lib/liblanerng.a
NEEDS := $(LIBRARY) check.h $(wildcard $(DIST)/include/*.h* $(DIST)/include/lanerng/*)
LIBS := -lm -pthread -ldl

vpath %.c ../examples

# What a machine with only a C compiler cannot build is reported as skipped.
has = $(shell $(1) -E - </dev/null >/dev/null 2>&1 && echo yes)
TESTS := draws errors streams libm shared testu01 inventory
OPTIONAL := engines gsl
FOUND := $(if $(call has,$(CXX) -xc++ -include random),engines) $(if $(call has,$(CC) -xc -include gsl/gsl_rng.h),gsl)

.PHONY: check
check: $(addprefix $(OUT)/,$(TESTS) $(FOUND) fill bigcrush monte_carlo)
	@RUN='$(RUN)' ./run.sh $(OUT) '$(TESTS) $(FOUND)' '$(filter-out $(FOUND),$(OPTIONAL))'

$(OUT)/%: %.c $(NEEDS)
	@mkdir -p $(@D)
	$(CC) -std=c11 $(FLAGS) $(SANITIZE) $(EXTRA) $< $(LIBRARY) $(LIBS) -o $@

$(OUT)/%: %.cpp $(NEEDS)
	@mkdir -p $(@D)
	$(CXX) -std=$(or $(CXXSTD),c++17) $(FLAGS) -O1 $(SANITIZE) $< $(LIBRARY) $(LIBS) -o $@

$(OUT)/shared: streams.c $(NEEDS)
	@mkdir -p $(@D)
	$(CC) -std=c11 $(FLAGS) $< -L$(DIST)/lib -llanerng -Wl,-rpath,$(abspath $(DIST)/lib) -o $@

# A sanitizer would slow the demonstration, replace libm's errno, and report TestU01's own leaks.
$(addprefix $(OUT)/,fill libm testu01 bigcrush monte_carlo): SANITIZE :=
$(OUT)/testu01 $(OUT)/bigcrush: EXTRA := -isystem $(TESTU01)/include
$(OUT)/testu01 $(OUT)/bigcrush: LIBS := -L$(TESTU01)/lib -ltestu01 -ltestu01probdist -ltestu01mylib $(LIBS)
$(OUT)/gsl: LIBS := -lgsl -lgslcblas $(LIBS)
$(OUT)/monte_carlo: EXTRA := $(if $(call has,$(CC) -fopenmp -xc -include omp.h),-fopenmp)
