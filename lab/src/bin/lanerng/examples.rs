//! The examples at the end of each `--help`. Their lines fit in 80 columns.

pub const OVERVIEW: &str = "\
Examples:
  lanerng list
  lanerng gen mt19937 --seed 1 --count 5
  lanerng test xoshiro256++ --seed 1 --battery smallcrush
  lanerng test text32:numbers.txt --battery alphabit
  ./mine | lanerng test stdin64 --battery smallcrush

Numbers are written as in 1000, 1_000, 1e6, 0xff or 2^31-1.

Exit status: 0 pass or suspect, 1 fail, 2 bad arguments or input, 3 incomplete.";

pub const LIST: &str = "\
Examples:
  lanerng list
  lanerng list --all | less";

pub const GEN: &str = "\
Examples:
  lanerng gen std::mt19937_64 --seed 5489 --count 3 --format dec
  lanerng gen pcg64 --seed 1 --dist normal:0,1 --count 1e3 --out normals.txt
  lanerng gen chacha20 --seed 1 --bytes 1MiB --out words.bin
  lanerng gen sobol:8 --seed 1 --dist normal --count 2^10 --out points.csv
  lanerng gen text32:run.csv,column=x --count 5

Input takes options after its path: bits=N for narrower words, as=f64 or as=f32
for raw floats, and in text column=NAME, skip=LINES and as=dec, hex or bin.";

pub const ANALYZE: &str = "\
Examples:
  lanerng analyze period xoshiro256++
  lanerng analyze equidistribution tt800 --json
  lanerng analyze spectral --modulus 2^31-1 --multiplier 16807 --max-dim 6
  lanerng analyze overlap xoroshiro128pp --streams 1e9 --length 2^64";

pub const CREATE: &str = "\
Examples:
  lanerng create --id 7
  lanerng create --id 8 --exponent 607 --json";

pub const PLOT: &str = "\
Examples:
  lanerng plot lattice3d randu mt19937 --seed 1 --out planes.svg
  lanerng plot qq pcg64 --seed 1 --dist gamma:2 --count 1e3 --out qq.svg
  lanerng plot recovery tt800 --count 1e4 --size 500x300 --title '' --out a.png";

pub const COMPLETIONS: &str = "\
Examples:
  source <(lanerng completions bash)
  lanerng completions fish >~/.config/fish/completions/lanerng.fish";

pub const MAN: &str = "\
Examples:
  lanerng man ~/.local/share/man/man1";
