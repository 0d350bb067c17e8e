//! The project's files, and what they are to become.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

pub const FROM_THE_TABLE: &str =
    "Generated from src/distributions/table.toml by `make generate`. Do not edit.";

/// Of a file, given from the project's root.
pub fn path(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(name)
}

/// For sources, and for the parts of a file that are not generated.
pub fn read(name: &str) -> String {
    std::fs::read_to_string(path(name)).unwrap_or_else(|error| panic!("{name}: {error}"))
}

/// The generated text of each file, by its name.
#[derive(Default)]
pub struct Files {
    whole: BTreeMap<String, String>,
    in_part: BTreeMap<String, String>,
}

impl Files {
    pub fn set(&mut self, name: &str, text: String) {
        self.whole.insert(name.into(), text);
    }

    /// For a file of which only the lines between its two markers are generated.
    pub fn set_part(&mut self, name: &str, generated: &str) {
        let text = read(name);
        let line_start =
            |marker: &str| text[..text.find(marker).expect(marker)].rfind('\n').unwrap() + 1;
        let begin = line_start("BEGIN GENERATED");
        let after_begin = begin + text[begin..].find('\n').unwrap() + 1;
        let end = line_start("END GENERATED");
        self.in_part.insert(name.into(), [&text[..after_begin], generated, &text[end..]].concat());
    }

    /// The files in `folder` as they are to be, whether or not the generated ones are there yet.
    pub fn in_folder(&self, folder: &str) -> BTreeMap<String, String> {
        let entries =
            std::fs::read_dir(path(folder)).unwrap_or_else(|error| panic!("{folder}: {error}"));
        let names = entries.map(|entry| entry.unwrap().file_name().into_string().unwrap());
        let mut texts: BTreeMap<String, String> =
            names.map(|name| (name.clone(), read(&format!("{folder}/{name}")))).collect();
        for (name, text) in &self.whole {
            if let Some(name) = name.strip_prefix(&format!("{folder}/")) {
                texts.insert(name.into(), text.clone());
            }
        }
        texts
    }

    /// So that reviews fold the files that have been set whole.
    pub fn mark_in_gitattributes(&mut self) {
        let marks: String =
            self.whole.keys().map(|name| format!("/{name} linguist-generated\n")).collect();
        self.set_part(".gitattributes", &marks);
    }

    /// Those that differ from what is on the disk, by more than their line endings.
    pub fn stale(&self) -> Vec<(&String, &String)> {
        let is_stale = |(name, text): &(&String, &String)| {
            !path(name).exists() || !read(name).lines().eq(text.lines())
        };
        self.whole.iter().chain(&self.in_part).filter(is_stale).collect()
    }
}
