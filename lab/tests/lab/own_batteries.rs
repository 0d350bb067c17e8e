//! The Ising test, and the tests of cells.

use serde_json::Value;

use crate::command::{Ran, assert_refused, run};

fn first_number_in_note(statistic: &Value) -> f64 {
    statistic["note"].as_str().unwrap().split([',', ' ']).next().unwrap().parse().unwrap()
}

fn test(arguments: &str) -> Ran {
    run(&format!("lanerng test {arguments} --json"))
}

#[test]
fn the_ising_energy_is_right_unless_the_source_is_a_short_shift_register() {
    let good = &test("ars7 --seed 1 --battery ising:1e5").exits(0).statistics()[0];
    // Ferdinand and Fisher's energy for 16 by 16 spins.
    assert!(good["note"].as_str().unwrap().ends_with("-1.4530649"), "{good}");
    assert!((first_number_in_note(good) + 1.453).abs() < 0.005);
    test("gfsr:17,5 --seed 1 --battery ising:2e5").exits(1);
    assert_refused("lanerng test ars7 --seed 1 --battery ising:L=64", "from 4 to 32");
}

#[test]
fn lags_0_20_and_24_of_subtract_with_borrow_collide_as_lecuyer_found() {
    let battery = "--seed 1 --battery occupancy:n=1e4,d=100,t=3";
    let collisions = |ran: Ran| first_number_in_note(&ran.statistics()[0]);
    let bad = collisions(
        test(&format!("swb:2^31,48,8 --view joined:31,lags:0,20,24 {battery}")).exits(1),
    );
    let good = collisions(test(&format!("mrg32k3a --view scaled,lags:0,20,24 {battery}")).exits(0));
    assert!((1950.0..2250.0).contains(&bad) && (25.0..80.0).contains(&good), "{bad} {good}");
}

#[test]
fn occupancy_counts_cells_and_knows_their_means() {
    // These words visit each of 16 cells of the 256 in turn, so 32 points put two in each.
    let crowded =
        test("weyl:0x1000000000000001 --seed 0 --view high32 --battery occupancy:32,256,1")
            .statistics();
    let notes: Vec<&str> =
        crowded.iter().map(|statistic| statistic["note"].as_str().unwrap()).collect();
    // The means are from SciPy's binomial.
    assert_eq!(
        notes,
        [
            "16, where 1.86 are expected",
            "16, where 1.72 are expected",
            "16, where 1.79 are expected"
        ]
    );
    let empty_cells = "--seed 1 --battery occupancy:n=4e5,d=256,t=2,b=0";
    assert_eq!(test(&format!("ars7 {empty_cells}")).exits(0).outcomes(), ["pass"]);
    test(&format!("lcg:2^16+1,75 --view joined:16 {empty_cells}")).exits(1);
    assert_refused("lanerng test ars7 --seed 1 --battery occupancy:n=1e4,d=10", "8 n <= d^t");
}

#[test]
fn overlapping_tests_pass_a_good_source_and_fail_a_lattice() {
    for battery in ["serial-over:n=3e6,d=64,t=3", "collision-over:n=1e6,d=1024,t=3"] {
        assert_eq!(
            test(&format!("ars7 --seed 1 --battery {battery}")).exits(0).outcomes(),
            ["pass"]
        );
        test(&format!("randu --seed 1 --battery {battery}")).exits(1);
    }
    assert_refused("lanerng test ars7 --seed 1 --battery collision-over:d=2,t=32", "clumps");
    assert_refused("lanerng test ars7 --seed 1 --battery serial-over:t=1", "t >= 2");
}
