//! An SIR epidemic in a ring of a million cells, by tau-leaping: each cell has its own Poisson and binomial parameters
//! every day. The result is the same on any number of threads. `epidemic.c` and `epidemic.cpp` print the same line.
//!
//!     cargo run --release --features std --example epidemic [THREADS]

use lanerng::Key;

const CELLS: usize = 1_000_000;
const DAYS: u64 = 30;
const SEED: u64 = 2026;
const INFECTION: u64 = 1;
const RECOVERY: u64 = 2;

/// For each day: the contacts of an infected person at home and in each neighbour, and the chance of recovery.
const AT_HOME: f64 = 0.3;
const NEXT_DOOR: f64 = 0.05;
const CHANCE_OF_RECOVERY: f64 = 0.1;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let threads = std::env::args().nth(1).map_or(Ok(1), |text| text.parse())?;
    // Cells have 20 to 10,000 people, most of them few. Every third starts with an outbreak.
    let people: Vec<u64> =
        (0..CELLS as u64).map(|cell| 10_000 / (1 + cell * 7919 % 500 / (1 + cell % 7))).collect();
    let mut infected: Vec<u64> =
        (0..CELLS).map(|cell| if cell % 3 == 0 { people[cell] / 20 } else { 0 }).collect();
    let mut susceptible: Vec<u64> = (0..CELLS).map(|cell| people[cell] - infected[cell]).collect();
    let (mut mean_infections, mut infections, mut recoveries) =
        (vec![0.0; CELLS], vec![0; CELLS], vec![0; CELLS]);

    for day in 0..DAYS {
        for (cell, mean) in mean_infections.iter_mut().enumerate() {
            let neighbours = infected[(cell + CELLS - 1) % CELLS] + infected[(cell + 1) % CELLS];
            let contacts = AT_HOME * infected[cell] as f64 + NEXT_DOOR * neighbours as f64;
            *mean = contacts * susceptible[cell] as f64 / people[cell] as f64;
        }
        let all_cells = |purpose| {
            Key::new(SEED).child(purpose).child(day).batch(0..CELLS as u64).threads(threads)
        };
        all_cells(INFECTION).poisson(&mean_infections, &mut infections)?;
        all_cells(RECOVERY).binomial(&infected, CHANCE_OF_RECOVERY, &mut recoveries)?;
        for cell in 0..CELLS {
            let new_cases = infections[cell].min(susceptible[cell]);
            susceptible[cell] -= new_cases;
            infected[cell] = infected[cell] + new_cases - recoveries[cell];
        }
    }
    println!(
        "{} susceptible, {} infected",
        susceptible.iter().sum::<u64>(),
        infected.iter().sum::<u64>()
    );
    Ok(())
}
