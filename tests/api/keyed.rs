//! Keys, elements, and what a batch does beside drawing. `tests/backends/keyed.rs` holds the values to their rule.

use lanerng::dist::{Normal, StudentT};
use lanerng::keyed::{Ids, MAX_WIDTH, Parameter, Refusal, pair_id};
use lanerng::{Error, Init, Key, find_engine};

/// Random123's known answer for Philox4x32-10 with a key and a counter of all ones.
#[test]
fn a_child_is_the_last_block_of_its_number() {
    let child = Key { words: [u32::MAX; 3] }.child(u64::MAX);
    assert_eq!(child.words, [0x408f_276d, 0x41c8_3b0e, 0xa20b_c7c6]);
    assert_eq!(Key::new(0x1122_3344_5566_7788).words, [0x5566_7788, 0x1122_3344, 0]);
    assert_eq!(
        [pair_id(3, 7), pair_id(7, 3), pair_id(u32::MAX, 0)],
        [0x7_0000_0003, 0x7_0000_0003, 0xffff_ffff << 32]
    );
}

#[test]
fn an_element_draws_what_its_generator_does() {
    let mut element = Key { words: [1, 2, 3] }.element(5 << 32 | 4);
    let mut rng =
        find_engine("philox4x32-10").unwrap().boxed(Init::State(&[1, 2, 0, 3, 4, 5])).unwrap();
    let (normal, t) = (Normal::new(1.0_f32, 2.0).unwrap(), StudentT::new(0.7).unwrap());
    for _ in 0..1000 {
        assert_eq!(
            (
                element.next_u32(),
                element.next_u64(),
                element.sample(&normal),
                element.next_f64(),
                element.sample(&t),
                element.next_f32()
            ),
            (
                rng.next_u32(),
                rng.next_u64(),
                rng.sample(&normal),
                rng.next_f64(),
                rng.sample(&t),
                rng.next_f32()
            )
        );
    }
}

#[test]
fn no_value_depends_on_threads_cuts_or_order() {
    const COUNT: usize = 100_001;
    let (key, shapes): (_, Vec<f32>) =
        (Key::new(9), (0..COUNT).map(|at| 0.05 + (at % 89) as f32 / 20.0).collect());
    let [mut whole, mut other] = [(); 2].map(|()| vec![0.0; 3 * COUNT]);
    key.batch(0..COUNT as u64).width(3).gamma(&shapes, 2.0, &mut whole).unwrap();

    for threads in [0, 2, 3, usize::MAX] {
        other.fill(0.0);
        key.batch(0..COUNT as u64)
            .width(3)
            .threads(threads)
            .gamma(&shapes, 2.0, &mut other)
            .unwrap();
        assert!(other == whole, "on {threads} threads");
    }
    for (start, end) in [(0, 1), (1, 70), (70, 4097), (COUNT - 5, COUNT)] {
        let part = &mut other[..3 * (end - start)];
        key.batch(start as u64..end as u64).width(3).gamma(&shapes[start..end], 2.0, part).unwrap();
        assert!(*part == whole[3 * start..3 * end], "from {start} to {end}");
    }
    let (every_third, part): (Vec<u32>, _) =
        ((0..300).map(|at| 3 * at).collect(), &mut other[..900]);
    key.batch(&every_third)
        .width(3)
        .gamma(Parameter::Strided { values: &shapes, stride: 3 }, 2.0, part)
        .unwrap();
    assert!(part.chunks(3).eq(whole.chunks(3).step_by(3).take(300)));
}

#[test]
fn a_bad_parameter_stops_every_thread() {
    let (mut rates, mut out) = (vec![1.0; 600_000], vec![0.0; 600_000]);
    (rates[299_999], rates[599_999]) = (0.0, f64::NAN);
    let refusal =
        Key::new(1).batch(0..600_000).threads(4).exponential(&rates, &mut out).unwrap_err();
    assert_eq!(refusal.to_string(), "element 299999: the rate must be positive and finite");
    assert!(out.iter().all(|&value| value == 0.0));
}

#[test]
fn batches_of_the_wrong_shape_are_refused() {
    let (key, out) = (Key::new(1), &mut [0.0_f64; 4]);
    let cause =
        |outcome: Result<(), Refusal>| outcome.map_err(|refusal| (refusal.error, refusal.element));
    let last_ids = |count| key.batch(Ids::Range { first: u64::MAX - 2, count });
    for (outcome, error) in [
        (key.batch(0..4).width(0).fill(out), Error::BadWidth),
        (key.batch(0..4).width(MAX_WIDTH + 1).fill(out), Error::BadWidth),
        (last_ids(4).fill(out), Error::IdsWrap),
        (key.batch(0..3).fill(out), Error::WrongLength),
        (key.batch(0..u64::MAX).width(2).fill(out), Error::BadArgument),
        (key.batch(0..5).fill(&mut [0_u8; 4]), Error::WrongLength),
        (key.batch(0..4).exponential(&[1.0; 3], out), Error::WrongLength),
        (key.batch(0..2).width(2).exponential(&[1.0; 4], out), Error::WrongLength),
        (
            key.batch(0..4).exponential(Parameter::Strided { values: &[1.0; 6], stride: 2 }, out),
            Error::WrongLength,
        ),
    ] {
        assert_eq!(cause(outcome), Err((error, None)));
    }
    assert_eq!(*out, [0.0; 4]);
    last_ids(3).fill(&mut out[..3]).unwrap();
    assert_eq!(out[2], key.element(u64::MAX).next_f64());
}
