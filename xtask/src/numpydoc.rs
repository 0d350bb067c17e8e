//! Python's docstrings, in NumPy's format.

use crate::docs::comment;

const INDENT: &str = "       ";

/// What a parameter of the tables stands for, unless its row has its own `meanings`.
pub fn usual_meaning(parameter: &str) -> &'static str {
    match parameter {
        "low" => "The lower bound.",
        "high" => "The upper bound.",
        "mean" => "The mean.",
        "sd" => "The standard deviation.",
        "rate" => "The rate.",
        "shape" => "The shape.",
        "scale" => "The scale.",
        "freedom" => "The degrees of freedom.",
        "location" => "The location.",
        "mode" => "The peak of the density.",
        "kappa" => "The concentration.",
        "numerator" => "The degrees of freedom in the numerator.",
        "denominator" => "The degrees of freedom in the denominator.",
        "noncentrality" => "The noncentrality.",
        "p" => "The probability of a success.",
        "trials" => "The number of trials.",
        "r" => "The number of successes.",
        "good" => "The number of good items.",
        "bad" => "The number of bad items.",
        "draws" => "The number of items that are drawn.",
        "exponent" => "The exponent.",
        "last" => "The largest value, or 0 for none.",
        "a" => "The first shape.",
        "b" => "The second shape.",
        "dimension" => "The number of components.",
        "probabilities" => "The probability of each category, along the last axis.",
        "colours" => "The number of items of each colour, along the last axis.",
        other => panic!("the parameter {other} needs a meaning"),
    }
}

/// A parameter or a result.
pub struct Entry {
    /// Its name and its type.
    pub heading: String,
    pub text: String,
}

impl Entry {
    pub fn new(heading: impl Into<String>, text: impl Into<String>) -> Self {
        Self { heading: heading.into(), text: text.into() }
    }

    pub fn size() -> Self {
        Self::new(
            "size : int or tuple of ints, optional",
            "The shape of the draws. By default it is that of the broadcast parameters.",
        )
    }

    pub fn dtype(choices: &str) -> Self {
        Self::new("dtype : dtype, optional", format!("The type of the result: {choices}."))
    }

    pub fn out() -> Self {
        Self::new("out : ndarray, optional", "A contiguous array to fill, in place of a new one.")
    }
}

pub struct Docstring {
    pub paragraphs: Vec<String>,
    pub parameters: Vec<Entry>,
    pub result: Entry,
    pub notes: String,
    /// The method and its arguments, and the shape that it returns.
    pub example: (String, String),
}

fn section(title: &str, body: &str) -> String {
    format!("\n{INDENT} {title}\n{INDENT} {}\n{body}", "-".repeat(title.len()))
}

fn entries(entries: &[Entry]) -> String {
    let one = |Entry { heading, text }: &Entry| {
        format!(
            "{INDENT} {heading}\n{}",
            comment(&format!("{INDENT}    "), std::slice::from_ref(text))
        )
    };
    entries.iter().map(one).collect()
}

impl Docstring {
    /// For a method of `Key` or of `Generator`.
    pub fn source(mut self, is_keyed: bool) -> String {
        if is_keyed {
            self.parameters
                .push(Entry::new("**options", "`ids`, `width` and `threads`: see `Key`."));
        }
        let (name, made) = if is_keyed { ("key", "Key(42)") } else { ("rng", "default_rng(42)") };
        let (call, shape) = &self.example;
        let example = format!(
            "{INDENT} >>> {name} = lanerng.{made}\n{INDENT} >>> {name}.{call}.shape\n{INDENT} {shape}\n"
        );
        let text = [
            comment(INDENT, &self.paragraphs).replace(&format!("{INDENT}\n"), "\n"),
            section("Parameters", &entries(&self.parameters)),
            section("Returns", &entries(&[self.result])),
            section("Notes", &comment(INDENT, &[self.notes])),
            section("Examples", &example),
        ];
        format!("{INDENT} \"\"\"{}{INDENT} \"\"\"\n", text.concat().trim_start())
    }
}
