//! The endings of file names that name a format. A file with one of these gets that format, or is not written.

use std::path::Path;

use lanerng_lab::Error;

/// What people and programs expect in a file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ending {
    Binary,
    Text,
    Hex,
    Decimal,
    Csv,
    Tsv,
    Json,
    Html,
    /// A format that only pictures, or no output at all, can have.
    Other,
}

const ENDINGS: [(Ending, &str); 15] = [
    (Ending::Binary, "bin raw"),
    (Ending::Text, "txt text"),
    (Ending::Hex, "hex"),
    (Ending::Decimal, "dec"),
    (Ending::Csv, "csv"),
    (Ending::Tsv, "tsv tab"),
    (Ending::Json, "json"),
    (Ending::Html, "html htm"),
    (
        Ending::Other,
        "npy npz mat h5 hdf hdf5 nc cdf fits parquet arrow feather orc avro root zarr safetensors pt",
    ),
    (
        Ending::Other,
        "pkl pickle rds rda rdata sav dta jld jld2 db sqlite sqlite3 sql msgpack cbor bson",
    ),
    (Ending::Other, "jsonl ndjson xml xhtml mhtml yaml yml toml ipynb md markdown rst adoc tex"),
    (Ending::Other, "pdf ps eps rtf doc docx odt xls xlsx xlsm xlsb ods ppt pptx odp epub"),
    (Ending::Other, "png svg svgz jpg jpeg gif bmp tif tiff webp avif pbm pgm ppm"),
    (Ending::Other, "wav flac ogg mp3 mp4"),
    (Ending::Other, "zip gz gzip tgz bz2 xz lzma zst zstd lz4 br 7z rar tar"),
];

impl Ending {
    /// That of `path`, in any letter case, if it names a format.
    pub fn of(path: &Path) -> Option<Self> {
        let typed = path.extension()?.to_str()?;
        let names_it = |names: &str| names.split(' ').any(|name| name.eq_ignore_ascii_case(typed));
        ENDINGS.iter().find(|(_, names)| names_it(names)).map(|&(ending, _)| ending)
    }
}

/// The refusal of a `path` whose ending names another format than it would get.
pub fn mismatch(path: &Path, advice: &str) -> Error {
    let ending = path.extension().unwrap_or_default();
    Error::Invalid(format!(
        "{} would not have the format that .{} names: {advice}",
        path.display(),
        ending.display()
    ))
}
