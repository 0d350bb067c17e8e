//! Sobol' points by name, as `lanerng gen` takes them.

use lanerng::dist::Precision;
use lanerng::quasi::Sobol;
use lanerng::{Cpu, Key};

use super::source::{SourceSpec, parameters_of};
use super::{Result, ensure, invalid, text};

const NAME: &str = "sobol";
const FORMS: [&str; 4] = ["uniform", "normal", "uniform-f32", "normal-f32"];

/// The points of `sobol:dimension,replicate=none,scramble=yes`, from a place in their sequence on.
pub struct Points {
    sobol: Sobol<Box<[u32]>>,
    next: u64,
    are_normal: bool,
    is_single: bool,
}

impl Points {
    /// Whether this is the name of a source of points.
    pub fn are_named(source: &str) -> bool {
        text::name_and_rest(source).0 == NAME
    }

    /// Opens them. `fresh_seed` is called last, and only if a scramble has neither a seed nor a key.
    pub fn open(spec: &SourceSpec, fresh_seed: impl FnOnce() -> Result<u64>) -> Result<Self> {
        Self::parse(spec, fresh_seed).map_err(|error| error.about(NAME))
    }

    fn parse(spec: &SourceSpec, fresh_seed: impl FnOnce() -> Result<u64>) -> Result<Self> {
        let others = SourceSpec { seed: None, key: None, skip: None, dist: None, ..spec.clone() };
        if let Some(option) = others.arguments().get(1) {
            return Err(invalid!(
                "points take --seed or --key, --skip and --dist, but not {option}"
            ));
        }
        let [dimension, replicate, scramble] =
            parameters_of(NAME, text::name_and_rest(&spec.name).1)?;
        let dimension =
            text::number_in(dimension, 1..=Sobol::MAX_DIMENSION as u64, "the dimension")? as usize;
        let replicate = (!replicate.eq_ignore_ascii_case("none"))
            .then(|| text::number(replicate))
            .transpose()?;
        let skip = spec.skip.as_deref().unwrap_or("0");
        let next = text::number_in(skip, 0..=Sobol::POINTS, "--skip, which counts points,")?;
        let form = form(spec.dist.as_deref().unwrap_or(FORMS[0]))?;
        let cpu = spec
            .backend
            .as_deref()
            .map_or(Ok(Cpu::best()), |name| Cpu::new(name.to_lowercase().parse()?))?;

        let sobol = match scramble.to_lowercase().as_str() {
            "yes" | "true" | "1" => {
                let key = key(spec, fresh_seed)?;
                Sobol::new(dimension, replicate.map_or(key, |number| key.child(number)))
            }
            "no" | "false" | "0" => {
                let has_key = spec.seed.is_some() || spec.key.is_some() || replicate.is_some();
                ensure!(!has_key, "points without a scramble have no seed, key or replicate");
                Sobol::plain(dimension)
            }
            _ => return Err(invalid!("scramble is yes or no, not '{scramble:.40}'")),
        };
        Ok(Self {
            sobol: sobol?.on(cpu),
            next,
            are_normal: form.starts_with("normal"),
            is_single: form.ends_with("f32"),
        })
    }

    /// The coordinates of a point.
    pub fn dimension(&self) -> usize {
        self.sobol.dimension()
    }

    /// How many points the sequence still has.
    pub fn left(&self) -> u64 {
        Sobol::POINTS - self.next
    }

    /// Writes the next points, as the bits of an `f64` for each coordinate.
    pub fn fill(&mut self, out: &mut [u64]) -> Result<()> {
        if self.is_single { self.fill_as::<f32>(out) } else { self.fill_as::<f64>(out) }
    }

    fn fill_as<R: Precision + Default>(&mut self, out: &mut [u64]) -> Result<()> {
        let mut values = vec![R::default(); out.len()];
        let write = if self.are_normal { Sobol::normal } else { Sobol::uniform };
        write(&self.sobol, self.next, &mut values)?;
        out.iter_mut()
            .zip(values)
            .for_each(|(bits, value)| *bits = Into::<f64>::into(value).to_bits());
        self.next += (out.len() / self.dimension()) as u64;
        Ok(())
    }
}

/// One of [`FORMS`], which may be written with its standard parameters.
fn form(dist: &str) -> Result<String> {
    let (name, parameters) = text::name_and_rest(dist);
    let numbers: Result<Vec<f64>> =
        parameters.split(',').map(|number| text::real(number.trim())).collect();
    ensure!(
        FORMS.contains(&name.as_str()) && (parameters.is_empty() || numbers == Ok(vec![0.0, 1.0])),
        "--dist for points is one of {}, with no parameters but 0,1",
        FORMS.join(", ")
    );
    Ok(name)
}

fn key(spec: &SourceSpec, fresh_seed: impl FnOnce() -> Result<u64>) -> Result<Key> {
    let Some(typed) = &spec.key else { return spec.seed.map_or_else(fresh_seed, Ok).map(Key::new) };
    ensure!(spec.seed.is_none(), "--seed and --key exclude each other");
    let narrow: Option<Vec<u32>> =
        text::hex_words(typed)?.into_iter().map(|word| word.try_into().ok()).collect();
    let words = narrow.and_then(|words| words.try_into().ok());
    words.map(|words| Key { words }).ok_or_else(|| invalid!("--key is three words of 32 bits"))
}
