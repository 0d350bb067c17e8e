# make            target/dist: the lanerng command, the C libraries and the headers
# make lib        the libraries and headers alone, which never need TestU01
# make demo       fills buffers from C, sieves a good and a weak engine, and runs SmallCrush if TestU01 is at hand
# make test       the Rust, C and Fortran tests
# make slow-tests the two batteries that are too long for that
# make python     the Python wheel, installed with its test tools in target/python/venv
# make python-tests  pytest on that, and the checksum that all five languages must print
# make generate   rewrites the generated sources and headers
# make bench      the comparison with peers
# make limits     the headline fills against the CPU's throughput limits
# make install    into $(DESTDIR)$(PREFIX); install-lib leaves out the command, its man pages and completions
# make dist       archives that need no Rust, for Linux on x86-64 and AArch64, into target/packages
# make wheels     manylinux wheels and the Python source package, into the same
# make check-packages  uses both, and builds from source, as a user who is not root
# make firmware   static libraries for Cortex-M
# make windows    the C libraries for 64-bit Windows, with MinGW, into target/windows
# make gpu-tests  the headers for devices on this machine's GPU, and the race against cuRAND
# make check-gpu-compilers  those headers under nvcc, as HIP and as SPIR-V, without a GPU
# make check-other-linux    glibc 2.17, other linkers, ppc64le and CMake's cross-compilers
# make check-macos, make check-msvc  cross-builds for those, with the C and C++ tests
# make reproduce  the published battery results, beside ours
# make evidence   the campaigns of docs/quality.md afresh, into target/evidence; CAMPAIGNS picks among them

COMMA := ,
PREFIX ?= /usr/local
CARGO ?= cargo
VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
# To cross-compile the libraries, give `make lib` a RUST_TARGET and a CC for it.
RUST_TARGET :=
CARGO_DIR := target
BUILT := $(CARGO_DIR)$(RUST_TARGET:%=/%)
DIST := $(BUILT)/dist
TESTU01 := target/testu01
WINDOWS := x86_64-pc-windows-gnu
HEADERS := $(wildcard include/*.h include/*.hpp include/lanerng/*)
FORTRAN_SOURCES := $(notdir $(wildcard bindings/fortran/*.f90 bindings/fortran/*.inc))
PC_FILES := lanerng.pc lanerng-fortran.pc
CMAKE_FILES := lanerngConfig.cmake lanerngConfigVersion.cmake lanerngFortran.cmake lanerngLinking.cmake
# The linker's flag that leaves out of a program the kernels that it does not call.
DROP_UNUSED := $(if $(findstring apple,$(shell $(CC) -dumpmachine)),-Wl$(COMMA)-dead_strip,-Wl$(COMMA)--gc-sections)
FILL_IN_PC = s|@VERSION@|$(VERSION)|; s|@DROP_UNUSED@|$(DROP_UNUSED)|
# Apple's make 3.81 cannot keep the output of parallel jobs apart.
IN_BLOCKS := $(if $(filter output-sync,$(.FEATURES)),--output-sync=recurse)
VENV := target/python/venv
# Under `make -j`, cargo gets an empty MAKEFLAGS, or it would look for a job server that it cannot reach.
FOR_CARGO := --locked --target-dir $(CARGO_DIR)

.PHONY: all lib cli manuals demo test slow-tests rust-programs rust-tests c-programs c-tests fortran-tests python \
	python-tests generate bench limits install install-lib firmware windows reproduce evidence clean FORCE \
	gpu-tests check-gpu-compilers check-other-linux dist wheels check-packages check-archives check-wheels check-from-source \
	check-macos check-msvc
.DELETE_ON_ERROR:

all: lib cli

lib: $(DIST)/lib/liblanerng.a $(HEADERS:%=$(DIST)/%) $(FORTRAN_SOURCES:%=$(DIST)/include/lanerng-fortran/%) \
	$(PC_FILES:%=$(DIST)/lib/pkgconfig/%) $(CMAKE_FILES:%=$(DIST)/lib/cmake/lanerng/%)

# Cargo decides whether the archive is stale, and leaves its date alone if not.
$(BUILT)/capi/liblanerng.a: FORCE
	MAKEFLAGS= $(CARGO) rustc $(FOR_CARGO) $(RUST_TARGET:%=--target %) --lib --profile capi --features c-runtime,os-seed --crate-type staticlib

$(DIST)/lib/liblanerng.a: $(BUILT)/capi/liblanerng.a scripts/prelink.sh
	CC="$(CC)" scripts/prelink.sh $< $(@D) $(VERSION)

$(DIST)/include/%: include/%
	@mkdir -p $(@D) && cp $< $@

$(DIST)/include/lanerng-fortran/%: bindings/fortran/%
	@mkdir -p $(@D) && cp $< $@

$(DIST)/lib/pkgconfig/%.pc: packaging/%.pc.in Cargo.toml
	@mkdir -p $(@D) && sed 's|@PREFIX@|$${pcfiledir}/../..|; $(FILL_IN_PC)' $< >$@

$(DIST)/lib/cmake/lanerng/%.cmake: packaging/%.cmake
	@mkdir -p $(@D) && cp $< $@

$(DIST)/lib/cmake/lanerng/%.cmake: packaging/%.cmake.in Cargo.toml
	@mkdir -p $(@D) && sed 's|@VERSION@|$(VERSION)|' $< >$@

$(TESTU01)/lib/libtestu01.a:
	scripts/get-testu01.sh $(TESTU01)

# Without TestU01 the command still builds; only its TestU01 batteries are missing.
cli:
	@if $(MAKE) -s $(TESTU01)/lib/libtestu01.a; then features=testu01; \
	else features=; echo "Building the lanerng command without TestU01" >&2; fi; set -x; \
	TESTU01_DIR="$(CURDIR)/$(TESTU01)" $(CARGO) build $(FOR_CARGO) --release --package lanerng-lab --features "$$features"
	@mkdir -p $(DIST)/bin && install -m 755 target/release/lanerng $(DIST)/bin/

demo: all
	@$(MAKE) -s -C c_tests ../target/c/fill
	target/c/fill
	$(DIST)/bin/lanerng test xoshiro256pp-x8 --seed 42
	@echo; echo "A weak engine must fail:"
	$(DIST)/bin/lanerng test xoroshiro128p --seed 42; test $$? = 1
	@echo; if test -f $(TESTU01)/lib/libtestu01.a; then set -x; \
		$(DIST)/bin/lanerng test xoshiro256pp-x8 --seed 42 --battery smallcrush --confirm; \
	else echo "skipped: SmallCrush, because TestU01 is not at hand. docs/lab.md says how to get it"; fi

# The C library's build keeps only one core busy, and so do the C tests. The Rust side runs beside each.
test:
	$(MAKE) -j2 rust-programs c-programs
	$(MAKE) -j2 $(IN_BLOCKS) rust-tests c-tests fortran-tests

XTASK = MAKEFLAGS= $(CARGO) run -q $(FOR_CARGO) --package xtask --
LIBRARY_FEATURES := --features std,rand_core,serde,os-seed
LIBRARY_TEST = MAKEFLAGS= $(CARGO) test $(FOR_CARGO) $(LIBRARY_FEATURES)
# The lab and the sieve are tested as they are shipped, and share their build with the command.
LAB_TEST = MAKEFLAGS= TESTU01_DIR="$(CURDIR)/$(TESTU01)" $(CARGO) test $(FOR_CARGO) --release --package lanerng-lab \
	--package lanerng-sieve --features lanerng-lab/testu01
# Unit tests need a second build of their crate. They run in seconds, and optimising it would take minutes.
LIBRARY_UNITS := --lib --config profile.dev.package.lanerng.opt-level=0
LAB_UNITS := --lib --config profile.release.package.lanerng-lab.opt-level=0

rust-programs: $(TESTU01)/lib/libtestu01.a
	$(LIBRARY_TEST) --no-run --test '*'
	MAKEFLAGS= $(CARGO) build $(FOR_CARGO) $(LIBRARY_FEATURES) --examples
	$(LIBRARY_TEST) --no-run $(LIBRARY_UNITS)
	$(LAB_TEST) --no-run --test '*'
	$(LAB_TEST) --no-run $(LAB_UNITS)

rust-tests: $(TESTU01)/lib/libtestu01.a
	$(XTASK) check
	$(LIBRARY_TEST) $(LIBRARY_UNITS)
	$(LIBRARY_TEST) --test '*'
	$(LIBRARY_TEST) --doc
	$(LAB_TEST) $(LAB_UNITS)
	$(LAB_TEST) --test '*'
	$(LAB_TEST) --doc

slow-tests: $(TESTU01)/lib/libtestu01.a
	$(LAB_TEST) --test lab -- --ignored

c-tests:
	$(MAKE) -C c_tests check

c-programs: $(TESTU01)/lib/libtestu01.a lib
	$(MAKE) -s -C c_tests programs

fortran-tests: lib
	$(MAKE) -s -C bindings/fortran/tests check

$(VENV)/ready: bindings/python/requirements-test.txt
	python3 -m venv $(VENV)
	$(VENV)/bin/pip install -q -r $<
	touch $@

python: $(VENV)/ready
	rm -rf target/python/wheels
	MAKEFLAGS= $(VENV)/bin/maturin build -q --release -m bindings/python/Cargo.toml --target-dir target/python -o target/python/wheels
	$(VENV)/bin/pip install -q --force-reinstall --no-deps target/python/wheels/*.whl

python-tests: lib python rust-programs
	$(VENV)/bin/pytest -q bindings/python
	$(MAKE) -s -C c_tests ../target/c/checksum ../target/c/checksum_cpp
	$(MAKE) -s -C bindings/fortran/tests ../../../target/fortran/gfortran/checksum
	scripts/same-checksum.sh target/c/checksum target/c/checksum_cpp target/debug/examples/checksum \
		target/fortran/gfortran/checksum "$(VENV)/bin/python examples/checksum.py"

generate:
	$(XTASK) generate

bench: lib python
	$(MAKE) -C benches/peers run

limits: lib
	$(MAKE) -C benches/peers limits

firmware:
	scripts/build-firmware.sh thumbv6m-none-eabi thumbv7em-none-eabi thumbv7em-none-eabihf

windows:
	scripts/cross-cargo.sh $(WINDOWS) rustc --lib --profile capi --features c-runtime,os-seed --crate-type staticlib
	CC=x86_64-w64-mingw32-gcc scripts/prelink.sh target/cross/$(WINDOWS)/capi/liblanerng.a target/windows $(VERSION)

gpu-tests: lib
	scripts/run-on-gpu.sh

check-gpu-compilers check-other-linux: lib
	scripts/$@.sh

dist:
	MAKEFLAGS= scripts/build-archives.sh

wheels:
	MAKEFLAGS= scripts/build-wheels.sh

check-packages: check-archives check-wheels check-from-source

check-archives: dist
check-wheels check-from-source: wheels
check-archives check-wheels check-from-source check-macos check-msvc:
	MAKEFLAGS= scripts/$@.sh

reproduce: $(TESTU01)/lib/libtestu01.a cli
	scripts/reproduce.py $(DIST)/bin/lanerng

evidence: $(TESTU01)/lib/libtestu01.a cli
	scripts/evidence.sh $(DIST)/bin/lanerng target/evidence $(CAMPAIGNS)

install-lib: lib
	mkdir -p "$(DESTDIR)$(PREFIX)/share/licenses/lanerng"
	cp -RPf $(DIST)/include $(DIST)/lib "$(DESTDIR)$(PREFIX)/"
	install -m 644 LICENSE-* "$(DESTDIR)$(PREFIX)/share/licenses/lanerng/"
	for file in $(PC_FILES); do \
		sed 's|@PREFIX@|$(PREFIX)|; $(FILL_IN_PC)' packaging/$$file.in >"$(DESTDIR)$(PREFIX)/lib/pkgconfig/$$file" || exit 1; \
	done

# The command writes its own man pages and completions.
manuals: cli
	rm -rf $(DIST)/share
	$(DIST)/bin/lanerng man $(DIST)/share/man/man1
	cd $(DIST)/share && mkdir -p bash-completion/completions zsh/site-functions fish/vendor_completions.d
	$(DIST)/bin/lanerng completions bash >$(DIST)/share/bash-completion/completions/lanerng
	$(DIST)/bin/lanerng completions zsh >$(DIST)/share/zsh/site-functions/_lanerng
	$(DIST)/bin/lanerng completions fish >$(DIST)/share/fish/vendor_completions.d/lanerng.fish

install: install-lib manuals
	mkdir -p "$(DESTDIR)$(PREFIX)/bin"
	@# File by file, because share/man may be a link, as it is in Debian's /usr/local.
	for file in $$(cd $(DIST) && find share -type f); do \
		mkdir -p "$(DESTDIR)$(PREFIX)/$${file%/*}" && install -m 644 $(DIST)/$$file "$(DESTDIR)$(PREFIX)/$$file" || exit 1; \
	done
	install -m 755 $(DIST)/bin/lanerng "$(DESTDIR)$(PREFIX)/bin/"

clean:
	rm -rf target
