//! Particles of unequal mass in a double well, under a Langevin thermostat. The trajectory is the same to the bit on any
//! number of threads, and in any order of the particles. `langevin.c` and `langevin.cpp` print the same line, under
//! MPI too.
//!
//!     cargo run --release --features std --example langevin [THREADS [shuffled]]

use lanerng::{Key, Rng};

const PARTICLES: u32 = 1 << 16;
const STEPS: u64 = 200;
const SEED: u64 = 2026;
const THERMOSTAT: u64 = 1;

const DT: f32 = 0.01;
const DAMPING: f32 = 0.98;
const TEMPERATURE: f32 = 0.5;

fn mass(tag: u32) -> f32 {
    (1 + tag % 4) as f32
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let threads = std::env::args().nth(1).map_or(Ok(1), |text| text.parse())?;
    let mut tags = Vec::from_iter(0..PARTICLES);
    if std::env::args().len() > 2 {
        <Rng>::new(1).shuffle(&mut tags);
    }
    let sigma: Vec<f32> = tags
        .iter()
        .map(|&tag| ((1.0 - DAMPING * DAMPING) * TEMPERATURE / mass(tag)).sqrt())
        .collect();
    let [mut position, mut velocity, mut kicks] = [(); 3].map(|()| vec![0.0_f32; 3 * tags.len()]);

    // A sum of integers, which is the same in any order.
    let mut trajectory = 0_u64;
    for step in 0..STEPS {
        let key = Key::new(SEED).child(THERMOSTAT).child(step);
        key.batch(&tags).width(3).threads(threads).normal(0.0, &sigma, &mut kicks)?;

        for at in 0..position.len() {
            let (x, tag) = (position[at], tags[at / 3]);
            let force = x - x * x * x;
            velocity[at] = DAMPING * (velocity[at] + DT * force * (1.0 / mass(tag))) + kicks[at];
            position[at] = x + DT * velocity[at];
            let weight = 6 * u64::from(tag) + 2 * (at % 3) as u64 + 1;
            trajectory = trajectory.wrapping_add(u64::from(position[at].to_bits()) * weight);
        }
    }
    println!("trajectory {trajectory:016x}");
    Ok(())
}
