# Peers are built for this CPU. lanerng is the generic library from target/dist, as shipped. Loops start at a cache
# line on both sides, because one that straddles two can take a third longer.
# ONLY=regex runs the matching rows. The results go to target/bench/results.tsv too.
export ONLY
OUT := $(abspath ../../target/bench)
DIST := $(abspath ../../target/dist)
NATIVE := -O3 -march=native -falign-loops=64 -fPIC -fvisibility=hidden
FLAGS := -std=c++17 $(NATIVE) -shared -Wall -Wextra -Werror -Wno-psabi
SHARED := cases.hpp calls.hpp keyed.hpp models.hpp randoms.hpp simulations.hpp $(wildcard ../../examples/*.hpp)

.PHONY: run blocks points bindings limits page rust
run: $(addprefix $(OUT)/,lanerng.so peers.so call_members.so call_peers.so keyed_members.so keyed_peers.so \
		model_members.so model_peers.so mkl.so) rust
	rm -f $(OUT)/results.tsv
	$(OUT)/venv/bin/python compare.py
	$(OUT)/venv/bin/python onemkl.py avx512
	$(OUT)/venv/bin/python onemkl.py avx2
	$(MAKE) blocks
	$(MAKE) points
	$(MAKE) bindings

blocks: $(OUT)/blocks.so $(OUT)/lanerng.so
	$(OUT)/venv/bin/python blocks.py

points: $(OUT)/points.so
	../../target/python/venv/bin/python points.py

bindings: $(if $(shell command -v gfortran),$(OUT)/fortran.so)
	../../target/python/venv/bin/python bindings.py
	../../target/python/venv/bin/python sweep.py

limits: $(OUT)/lanerng.so $(OUT)/trace.so
	$(OUT)/venv/bin/python limits.py "$$ONLY"

page: $(OUT)/ready
	$(OUT)/venv/bin/python page.py

$(OUT)/trace.so: trace.c $(OUT)/ready
	$(CC) -O2 -fPIC -shared -Wall -Wextra -Werror $< -o $@

# The module is built as a user's project would build it. Fast math lets the peer's normals use glibc's vector functions.
$(OUT)/lanerng_module.o: $(wildcard $(DIST)/include/lanerng-fortran/*)
	@mkdir -p $(@D)
	gfortran -O2 -fPIC -J$(OUT) -c $(DIST)/include/lanerng-fortran/lanerng.f90 -o $@

$(OUT)/fortran.so: fortran.f90 $(OUT)/lanerng_module.o $(DIST)/lib/liblanerng.a
	gfortran $(NATIVE:-fvisibility=hidden=) -ffast-math -std=f2008 -Wall -Wextra -Werror -J$(OUT) -c $< -o $(OUT)/fortran.o
	gfortran -shared $(OUT)/fortran.o $(filter-out $<,$^) -Wl,-Bsymbolic -o $@

$(OUT)/ready:
	./setup.sh $(OUT)

HEADERS := $(wildcard $(DIST)/include/*.h* $(DIST)/include/lanerng/*)
$(OUT)/lanerng.so $(OUT)/call_members.so $(OUT)/keyed_members.so $(OUT)/model_members.so: $(OUT)/%.so: %.cpp $(SHARED) $(DIST)/lib/liblanerng.a $(HEADERS) $(OUT)/ready
	$(CXX) $(FLAGS) -I$(DIST)/include $< $(DIST)/lib/liblanerng.a -Wl,--exclude-libs,ALL -o $@

$(OUT)/blocks.so: blocks.cpp cases.hpp $(HEADERS) $(OUT)/ready
	$(CXX) $(FLAGS) -I$(DIST)/include -isystem $(OUT)/debian/usr/include $< -o $@

$(OUT)/dsfmt.o: $(OUT)/ready
	$(CC) $(NATIVE) -fno-strict-aliasing -DHAVE_SSE2 -DDSFMT_MEXP=19937 -c $(OUT)/dsfmt/dSFMT.c -o $@

$(OUT)/peers.so: peers.cpp $(SHARED) $(OUT)/dsfmt.o
	$(CXX) $(FLAGS) -DHAVE_SSE2 -DDSFMT_MEXP=19937 -isystem $(OUT)/dsfmt -isystem $(OUT)/debian/usr/include $< $(OUT)/dsfmt.o -o $@

$(OUT)/call_peers.so $(OUT)/keyed_peers.so: $(OUT)/%.so: %.cpp $(SHARED) $(OUT)/ready
	$(CXX) $(FLAGS) -isystem $(OUT)/debian/usr/include $< -o $@

# GSL's samplers and its BLAS are built for this CPU. What they call in the rest of it comes from the package.
GSL_SOURCES := randist/*.c cdf/gaussinv.c blas/blas.c cblas/dtrmv.c
GSL_LIBRARIES = $(dir $(wildcard $(OUT)/debian/usr/lib/*/libgsl.so))
$(OUT)/gsl.o: $(OUT)/ready
	cd $(OUT)/gsl && echo '#define HAVE_INLINE 1' >config.h && \
	$(CC) $(NATIVE) -DGSL_RANGE_CHECK_OFF -I. -isystem $(OUT)/debian/usr/include -r $$(ls $(GSL_SOURCES) | grep -v 'test\|discrete') -o $@

$(OUT)/model_peers.so: model_peers.cpp $(SHARED) $(OUT)/gsl.o
	$(CXX) $(FLAGS) -isystem $(OUT)/debian/usr/include $< $(OUT)/gsl.o -L$(GSL_LIBRARIES) -Wl,-rpath,$(GSL_LIBRARIES) \
		-Wl,--no-as-needed -lgsl -lgslcblas -o $@

$(OUT)/mkl.so: mkl.cpp $(SHARED) $(OUT)/ready
	$(CXX) $(FLAGS) -isystem $(OUT)/venv/include $< $(wildcard $(OUT)/venv/lib/libmkl_rt.so.*) -Wl,-rpath,$(OUT)/venv/lib -o $@

$(OUT)/points.so: points.cpp cases.hpp $(DIST)/lib/liblanerng.a $(HEADERS) $(OUT)/ready
	$(CXX) $(FLAGS) -I$(DIST)/include -isystem $(OUT)/debian/usr/include -isystem $(OUT)/venv/include $< $(DIST)/lib/liblanerng.a \
		$(wildcard $(OUT)/venv/lib/libmkl_rt.so.*) -L$(GSL_LIBRARIES) -Wl,-rpath,$(OUT)/venv/lib:$(GSL_LIBRARIES),--exclude-libs,ALL \
		-Wl,--no-as-needed -lgsl -lgslcblas -o $@

rust:
	RUSTFLAGS="-C target-cpu=native" cargo build -q --release --locked --manifest-path rust/Cargo.toml --target-dir $(OUT)/rust
