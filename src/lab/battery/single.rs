//! The limits on the parameters of TestU01's single tests. TestU01 checks few of them, and ends the
//! process over those. The letters are those of its manual.

use super::{BatteryInfo, Kind};
use crate::lab::{Result, ensure};

pub fn check(info: &BatteryInfo, parameters: &[f64; 8]) -> Result<()> {
    let names = info.parameters.iter().map(|name| name.split('=').next().unwrap_or_default());
    for (name, &value) in names.clone().zip(parameters) {
        let (least, most) = match name {
            "alpha" | "beta" | "delta" => continue,
            "r" => (0.0, 31.0),
            "sparse" => (0.0, 1.0),
            "s" => (1.0, 32.0),
            "t" => (1.0, 62.0),
            "d" => (2.0, 2_f64.powi(32)),
            "L" | "k" => (2.0, 65536.0),
            "N" => (1.0, 1e6),
            _ => (8.0, 2e9),
        };
        ensure!(
            value.fract() == 0.0 && (least..=most).contains(&value),
            "{name} must be a whole number from {least} to {most}"
        );
    }
    let value = |wanted: &str| {
        names.clone().zip(parameters).find(|(name, _)| *name == wanted).map(|(_, &value)| value)
    };
    let (n, r) = (parameters[1], parameters[2]);
    let bits = value("s").or(value("d").map(f64::log2)).unwrap_or(1.0);
    ensure!(
        r + bits <= 32.0,
        "r drops {r} of a word's 32 bits, which leaves fewer than the {} that the test reads",
        bits.ceil()
    );
    let cells = value("d").zip(value("t")).map_or(1.0, |(d, t)| d.powf(t));
    ensure!(cells <= 2_f64.powi(63), "d^t must be at most 2^63");
    match info.kind {
        Kind::MatrixRank => {
            ensure!(n >= 30.0, "n must be at least 30");
        }
        Kind::Serial | Kind::Multinomial if value("sparse") != Some(1.0) => {
            ensure!(
                cells <= 2_f64.powi(26) && n >= 10.0 * cells,
                "d^t must be at most 2^26, and n at least 10 d^t"
            );
        }
        Kind::WeightDistribution => {
            let (alpha, beta) = (parameters[4], parameters[5]);
            ensure!(
                0.0 <= alpha && alpha < beta && beta <= 1.0 && beta - alpha < 1.0,
                "it needs 0 <= alpha < beta <= 1, and not both ends"
            );
        }
        Kind::RandomWalk => {
            ensure!(parameters[4] % 2.0 == 0.0 && n >= 30.0, "L must be even, and n at least 30");
        }
        _ => {}
    }
    ensure!(
        value("delta").is_none_or(|delta| delta > -1.0 && delta < 10.0),
        "delta must lie between -1 and 10"
    );
    Ok(())
}
