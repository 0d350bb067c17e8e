# The Fortran tests, against target/dist. Run them with `make fortran-tests` in the root, and FORTRAN=flang for flang.
FORTRAN ?= gfortran
ROOT := ../../..
OUT := $(ROOT)/target/fortran/$(notdir $(FORTRAN))
LIBRARY := $(ROOT)/target/dist/lib/liblanerng.a
LIBS := $(LIBRARY) -lm -pthread -ldl
ifeq ($(findstring flang,$(FORTRAN)),)
FLAGS := -std=f2018 -Wall -Wextra -Werror -ffpe-trap=invalid,zero,overflow -fcheck=all -fsanitize=address -J$(OUT)
else
FLAGS := -std=f2018 -Werror -module-dir $(OUT) $(if $(findstring -19,$(FORTRAN)),-mmlir -allow-assumed-rank)
endif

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
	! $(OUT)/behaviour stop 2>$(OUT)/stopped
	grep -x 'lanerng: gamma: a shape must be positive and finite (at index 2)' $(OUT)/stopped
	@echo "ok: Fortran, with $(FORTRAN)"
programs: $(OUT)/values $(OUT)/behaviour $(OUT)/checksum
endif

$(OUT)/lanerng.o: ../lanerng.f90 $(wildcard ../*.inc)
	@mkdir -p $(@D)
	$(FORTRAN) $(FLAGS) -c $< -o $@

$(OUT)/checks.o: checks.f90
	@mkdir -p $(@D)
	$(FORTRAN) $(FLAGS) -c $< -o $@

$(OUT)/expected.o: expected.c samples.h
	@mkdir -p $(@D)
	$(CC) -std=c11 -Wall -Wextra -Werror -pedantic -I$(ROOT)/include -c $< -o $@

vpath %.f90 $(ROOT)/examples
$(OUT)/%: %.f90 samples.inc $(OUT)/lanerng.o $(OUT)/checks.o $(OUT)/expected.o $(LIBRARY)
	$(FORTRAN) $(FLAGS) $< $(filter %.o,$^) $(LIBS) -o $@
