//! `lanerng gen sobol`.

use lanerng::Key;
use lanerng::quasi::Sobol;

use crate::command::run;

fn numbers(arguments: &str) -> Vec<f64> {
    let text = run(&format!("lanerng gen {arguments}")).exits(0).text();
    text.split_whitespace().map(|number| number.parse().unwrap()).collect()
}

#[test]
fn plain_points_are_scipys() {
    let text = run("lanerng gen sobol:2,scramble=no --count 4").exits(0).text();
    assert_eq!(text, "0.0 0.0\n0.5 0.5\n0.75 0.25\n0.25 0.75\n");
}

#[test]
fn scrambled_points_are_the_librarys() {
    let (mut doubles, mut singles) = (vec![0.0; 3 * 5000], [0.0_f32; 3 * 16]);
    Sobol::new(3, Key::new(42).child(2)).unwrap().normal(1000, &mut doubles).unwrap();
    assert_eq!(
        numbers("Sobol:3,replicate=2 --seed 42 --skip 1e3 --count 5000 --dist normal:0,1"),
        doubles
    );
    Sobol::new(3, Key { words: [1, 2, 3] }).unwrap().uniform(0, &mut singles).unwrap();
    assert_eq!(
        numbers("sobol:dimension=3 --key 1,2,3 --dist uniform-f32 --backend scalar"),
        singles.map(f64::from)
    );

    let fresh = run("lanerng gen sobol:2").exits(0);
    let again = format!(
        "lanerng gen sobol:2 --seed {}",
        fresh.errors().trim().trim_start_matches("seed: ")
    );
    assert_eq!(run(&again).exits(0).text(), fresh.text());
}

#[test]
fn raw_points_end_with_the_sequence() {
    let ran = run("lanerng gen sobol:3 --seed 1 --skip 2^32-5 --format raw").exits(0);
    assert_eq!(ran.0.stdout.len(), 5 * 3 * 8);
}

#[test]
fn refusals_name_the_cause() {
    for (arguments, cause) in [
        ("gen sobol", "dimension is missing"),
        ("gen sobol:0", "the dimension must be"),
        ("gen sobol:21202", "the dimension must be"),
        ("gen sobol:2 --seed 1 --skip 2^32-1 --count 2", "ends after 2^32 points"),
        ("gen sobol:2 --skip 2^32+1", "--skip"),
        ("gen sobol:2 --stream 1", "not --stream"),
        ("gen sobol:2 --dist normal:0,2", "--dist for points"),
        ("gen sobol:2 --key 1,2", "three words"),
        ("gen sobol:2,scramble=no --seed 1", "no seed"),
        ("gen sobol:2,scramble=maybe", "yes or no"),
        ("gen sobol:2 --save points.ckpt", "give --skip"),
        ("test sobol:2 --seed 1", "only `lanerng gen`"),
    ] {
        let ran = run(&format!("lanerng {arguments}")).exits(2);
        assert!(
            ran.errors().contains(cause) && ran.text().is_empty(),
            "{arguments}: {}",
            ran.errors()
        );
    }
}
