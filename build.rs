//! With the `testu01` feature, finds TestU01 and compiles the bridge to it. It downloads nothing. With `capi`, gives
//! the build an identity.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    #[cfg(feature = "capi")]
    identity::set().expect("the sources and the compiler are at hand");
    #[cfg(feature = "testu01")]
    testu01::link();
}

/// `LANERNG_BUILD`: a hash of all that the bytes of a sampler depend on. See `src/capi/prepared.rs`.
#[cfg(feature = "capi")]
mod identity {
    use std::hash::{DefaultHasher, Hash, Hasher};
    use std::path::Path;
    use std::process::Command;
    use std::{env, fs, io};

    fn hash_sources(path: &Path, hasher: &mut DefaultHasher) -> io::Result<()> {
        if path.is_file() {
            return fs::read(path).map(|bytes| bytes.hash(hasher));
        }
        let entries = fs::read_dir(path)?.map(|entry| Ok(entry?.path()));
        let mut paths = entries.collect::<io::Result<Vec<_>>>()?;
        paths.sort();
        paths.iter().try_for_each(|path| hash_sources(path, hasher))
    }

    pub fn set() -> io::Result<()> {
        let mut hasher = DefaultHasher::new();
        let compiler =
            Command::new(env::var_os("RUSTC").unwrap_or("rustc".into())).arg("-V").output()?;
        (compiler.stdout, env::var_os("TARGET")).hash(&mut hasher);
        for folder in ["src/capi", "src/distributions", "src/math", "src/sampling", "src/simd"] {
            println!("cargo::rerun-if-changed={folder}");
            hash_sources(Path::new(folder), &mut hasher)?;
        }
        println!("cargo::rustc-env=LANERNG_BUILD={:016x}", hasher.finish());
        Ok(())
    }
}

#[cfg(feature = "testu01")]
mod testu01 {
    use std::env;
    use std::path::{Path, PathBuf};

    const MISSING: &str = "TestU01 was not found. Install libtestu01-0-dev (Debian non-free, Ubuntu multiverse), \
        or set TESTU01_DIR to a prefix with include/ and lib/; scripts/get-testu01.sh DIR makes one. \
        To build TestU01 from source, configure it with --with-pic.";

    /// `parent` itself, then its folder for this target on Debian, then `others` below it.
    fn folders(parent: &Path, others: &[&str]) -> Vec<PathBuf> {
        let target =
            env::var("TARGET").unwrap_or_default().replace("-unknown", "").replace("i686", "i386");
        ["", &target]
            .iter()
            .chain(others)
            .map(|name| parent.join(name))
            .filter(|folder| folder.is_dir())
            .collect()
    }

    pub fn link() {
        println!("cargo::rerun-if-changed=src/testu01/bridge.c");
        println!("cargo::rerun-if-env-changed=TESTU01_DIR");
        let prefixes =
            match env::var_os("TESTU01_DIR").filter(|prefix| !prefix.is_empty()).map(PathBuf::from)
            {
                Some(prefix) => vec![prefix.join("usr"), prefix],
                None => ["/usr/local", "/usr", "/opt/homebrew", "target/testu01"]
                    .map(PathBuf::from)
                    .into(),
            };
        let found =
            prefixes.iter().filter_map(|prefix| prefix.canonicalize().ok()).find_map(|prefix| {
                let includes = folders(&prefix.join("include"), &["testu01"]);
                let mut libraries =
                    [folders(&prefix.join("lib"), &[]), folders(&prefix.join("lib64"), &[])]
                        .concat();
                libraries.retain(|folder| folder.join("libtestu01.a").is_file());
                includes
                    .iter()
                    .any(|folder| folder.join("bbattery.h").is_file())
                    .then_some((includes, libraries.pop()?))
            });
        let Some((includes, libraries)) = found else { return println!("cargo::error={MISSING}") };

        // For the tests that build a plain C program against the same TestU01.
        let search = includes
            .iter()
            .map(|folder| format!("-I{}", folder.display()))
            .chain([format!("-L{}", libraries.display())]);
        let mut flags: Vec<String> = search.collect();
        cc::Build::new()
            .file("src/testu01/bridge.c")
            .includes(includes)
            .extra_warnings(true)
            .compile("lanerng_bridge");
        println!("cargo::rustc-link-search=native={}", libraries.display());
        for name in ["testu01", "probdist", "mylib"] {
            // Debian gives upstream's support libraries a prefix.
            let prefix = if libraries.join(format!("libtestu01{name}.a")).is_file() {
                "testu01"
            } else {
                ""
            };
            println!("cargo::rustc-link-lib=static={prefix}{name}");
            flags.push(format!("-l{prefix}{name}"));
        }
        println!("cargo::rustc-env=TESTU01_FLAGS={}", flags.join("\t"));
    }
}
