# The Fortran tests, against target/dist. Run them with `make fortran-tests` in the root, and FORTRAN=flang for flang.
FORTRAN ?= gfortran
ROOT := ../../..
OUT := $(ROOT)/target/fortran/$(notdir $(FORTRAN))
LIBRARY := $(ROOT)/target/dist/lib/liblanerng.a
SYSTEM_LIBS := -lm -pthread -ldl
LIBS := $(LIBRARY) $(SYSTEM_LIBS)
ifeq ($(findstring flang,$(FORTRAN)),)
STRICT := -std=f2018 -Wall -Wextra -Werror -ffpe-trap=invalid,zero,overflow
FLAGS := $(STRICT) -fcheck=all -fsanitize=address -J$(OUT)
WIDE_FLAGS := $(STRICT) -O2
else
STRICT := -std=f2018 -Werror $(if $(findstring -19,$(FORTRAN)),-mmlir -allow-assumed-rank)
FLAGS := $(STRICT) -module-dir $(OUT)
WIDE_FLAGS := $(STRICT)
endif
WIDE_KINDS ?= -fdefault-integer-8 -fdefault-real-8

.PHONY: check programs
.DELETE_ON_ERROR:

ifeq ($(shell command -v $(FORTRAN) 2>/dev/null),)
check:
	@echo "skipped: the Fortran tests, because $(FORTRAN) is not installed"
programs:
else
# gfortran's checks remark on each section that gets packed, which these tests do on purpose.
check: programs
	$(OUT)/values
	$(OUT)/behaviour 2>$(OUT)/remarks || { cat $(OUT)/remarks; exit 1; }
	$(OUT)/default_kinds 2>$(OUT)/remarks || { cat $(OUT)/remarks; exit 1; }
	$(OUT)/wide/default_kinds
	$(OUT)/points 2>$(OUT)/remarks || { cat $(OUT)/remarks; exit 1; }
	$(OUT)/wide/points
	! $(OUT)/wide/default_kinds stop 2>$(OUT)/stopped
	grep 'lanerng: normal: .*standard deviation' $(OUT)/stopped
	! $(OUT)/behaviour stop 2>$(OUT)/stopped
	grep 'lanerng: gamma: a shape must be positive and finite (at index 2)$$' $(OUT)/stopped
	@echo "ok: Fortran, with $(FORTRAN)"
programs: $(OUT)/values $(OUT)/behaviour $(OUT)/default_kinds $(OUT)/wide/default_kinds $(OUT)/points $(OUT)/wide/points $(OUT)/checksum
endif

$(OUT)/lanerng.o: ../lanerng.f90 $(wildcard ../*.inc)
	@mkdir -p $(@D)
	$(FORTRAN) $(FLAGS) -c $< -o $@

$(OUT)/checks.o: checks.f90 $(OUT)/lanerng.o
	@mkdir -p $(@D)
	$(FORTRAN) $(FLAGS) -c $< -o $@

$(OUT)/lanerng_quasi.o: ../lanerng_quasi.f90 $(OUT)/lanerng.o
	$(FORTRAN) $(FLAGS) -c $< -o $@

$(OUT)/points $(OUT)/checksum: $(OUT)/lanerng_quasi.o

$(OUT)/expected.o: expected.c samples.h
	@mkdir -p $(@D)
	$(CC) -std=c11 -Wall -Wextra -Werror -pedantic -I$(ROOT)/include -c $< -o $@

# Only an optimiser acts on `pure`, so gfortran's has a go here.
$(OUT)/wide/lanerng.o: ../lanerng.f90 ../lanerng_quasi.f90 checks.f90 $(wildcard ../*.inc)
	@mkdir -p $(@D)
	cd $(@D) && $(FORTRAN) $(WIDE_FLAGS) $(WIDE_KINDS) -c $(abspath $(filter %.f90,$^))

$(OUT)/wide/default_kinds $(OUT)/wide/points: $(OUT)/wide/%: %.f90 $(OUT)/wide/lanerng.o $(LIBRARY)
	cd $(@D) && $(FORTRAN) $(WIDE_FLAGS) $(WIDE_KINDS) $(abspath $<) lanerng.o lanerng_quasi.o checks.o $(abspath $(LIBRARY)) \
		$(SYSTEM_LIBS) -o $(@F)

vpath %.f90 $(ROOT)/examples
$(OUT)/%: %.f90 samples.inc $(OUT)/lanerng.o $(OUT)/checks.o $(OUT)/expected.o $(LIBRARY)
	$(FORTRAN) $(FLAGS) $< $(filter %.o,$^) $(LIBS) -o $@
