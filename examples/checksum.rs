//! Prints what `checksum.c` prints.

use lanerng::dist::{Gamma, Integers, Normal, Poisson};
use lanerng::quasi::{Bridge, BridgeStep, Directions, Sobol};
use lanerng::{Error, Key, Rng};

const COUNT: usize = 1000;

fn main() -> Result<(), Error> {
    let mut checksum = 0_u64;
    let mut add = |value: f64| checksum = checksum.rotate_left(7) ^ value.to_bits();
    let (mut noise, mut rates) = ([0.0; COUNT], [0.0; COUNT]);
    let (mut counts, mut kicks) = ([0; COUNT], [0.0_f32; 3 * COUNT]);

    let mut rng: Rng = Rng::new(42);
    rng.seek(7, 0)?;
    rng.fill_with(&Normal::new(1.0, 2.0)?, &mut noise);
    rng.fill_with(&Gamma::new(0.5, 30.0)?, &mut rates);
    noise.into_iter().for_each(&mut add);
    for rate in rates {
        add(rng.sample(&Poisson::new(rate)?) as f64);
    }
    add(rng.sample(&Integers::between(-1000_i64, 1000)?) as f64);

    Key::new(42).child(1).batch(0..COUNT as u64).poisson(&rates, &mut counts)?;
    counts.into_iter().for_each(|count| add(count as f64));
    Key::new(42).child(2).batch(0..COUNT as u64).width(3).normal(0.0, 2.0, &mut kicks)?;
    kicks.into_iter().for_each(|kick| add(kick.into()));

    let (mut table, mut steps) = ([0; Sobol::words(3)], [BridgeStep::default(); 3]);
    let (mut normals, mut paths) = ([0.0; 3 * COUNT], [0.0; 3 * COUNT]);
    let points = Sobol::new_in(Directions::ALL, 3, Key::new(42).child(3), &mut table)?;
    points.uniform(5, &mut kicks)?;
    points.normal(5 + COUNT as u64, &mut normals)?;
    Bridge::new_in(&[0.25, 1.0, 3.0], 1, &mut steps)?.paths(&normals, &mut paths)?;
    kicks.into_iter().map(f64::from).chain(paths).for_each(add);
    println!("{checksum:016X}");
    Ok(())
}
