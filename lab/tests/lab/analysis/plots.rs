//! `lanerng plot`.

use lanerng_lab::plot::uniform_band;

use crate::command::{assert_refused, run_in};

#[test]
fn every_plot_has_a_title_and_axes_in_both_formats() {
    let folder = tempfile::tempdir().unwrap();
    for (arguments, texts) in [
        ("lattice minstd0 mt19937 --seed 1", ["mt19937", "u[n+1]"]),
        ("lattice3d swb:2^24,24,10 --seed 1 --lags 0,14,24", ["cube of side 1", "u[n+24]"]),
        ("recovery mt19937 well19937a", ["well19937a", "words drawn"]),
        ("equidistribution tt800", ["defect 261", "k(v)"]),
        ("seeding minstd", ["minstd", "output position"]),
        ("scaling --max-bits 22", ["good LCG", "log2 of the period"]),
        ("histogram pcg64 --seed 1 --dist poisson:4 --count 9999", ["poisson:4", "density"]),
        ("qq pcg64 --seed 1 --dist gamma:2 --count 9999", ["gamma:2", "exact quantile"]),
    ] {
        let svg = run_in(folder.path(), &format!("lanerng plot {arguments} --out a.png && lanerng plot {arguments} --out a.svg && cat a.svg")).exits(0).text();
        assert!(texts.iter().all(|text| svg.contains(text)), "{arguments}");
        assert!(std::fs::read(folder.path().join("a.png")).unwrap().starts_with(b"\x89PNG"));
    }
    assert_refused(
        "lanerng plot lattice3d pcg64 --seed 1 --zoom 1e-4 --out a.svg",
        "the limit is 2^33",
    );
    assert_refused("lanerng plot lattice pcg64 --seed 1 --out a.jpg", ".svg or .png");
}

fn svg(arguments: &str) -> String {
    let folder = tempfile::tempdir().unwrap();
    run_in(folder.path(), &format!("lanerng plot {arguments} --out a.svg && cat a.svg"))
        .exits(0)
        .text()
}

/// The value of the first attribute `name` in `svg`.
fn attribute<'a>(svg: &'a str, name: &str) -> &'a str {
    svg.split_once(&format!(" {name}=\"")).unwrap().1.split('"').next().unwrap()
}

#[test]
fn size_scale_and_titles_are_as_asked() {
    let one = svg("scaling --max-bits 20 --size 400x300 --scale 2 --title '<b> & c'");
    assert_eq!([attribute(&one, "width"), attribute(&one, "height")], ["800", "600"]);
    assert!(one.contains("&lt;b&gt; &amp; c") && !one.contains("good LCG"));
    let two = svg("lattice randu pcg64 --seed 1 --points 9 --title left --title right");
    assert!(two.contains("left") && two.contains("right") && !two.contains("randu"));
    for (options, cause) in [
        ("--size 50x50", "at least 280x240"),
        ("--size 800", "800x600"),
        ("--scale 99", "at most 8192"),
        ("--title a --title b", "one for each figure"),
    ] {
        assert_refused(
            &format!("lanerng plot lattice pcg64 --seed 1 {options} --out a.svg"),
            cause,
        );
    }
}

#[test]
fn a_picture_with_no_room_for_data_is_refused() {
    let engines =
        "xoshiro256pp-x8 xoroshiro128p-2016 splitmix64-haskell xoshiro256ss-x8 threefry4x64-20";
    assert_refused(
        &format!("lanerng plot recovery {engines} --count 400 --size 280x240 --out a.svg"),
        "no room",
    );
}

#[test]
fn the_legend_stands_above_the_data() {
    let svg = svg("histogram pcg64 --seed 1 --dist between:1,6 --count 999");
    let heights = |tag: &str, name: &str| -> Vec<u32> {
        svg.split(tag).skip(1).map(|element| attribute(element, name).parse().unwrap()).collect()
    };
    // Counts get a dot on each bar and no line. The first dot is the legend's.
    let (dots, tops) = (heights("<circle", "cy"), heights("<rect", "y"));
    assert_eq!(dots.len(), 1 + 6);
    assert!(tops[tops.len() - 6..].iter().chain(&dots[1..]).all(|&top| top > dots[0] + 10));
}

#[test]
fn no_text_reaches_the_edge_of_a_picture() {
    let folder = tempfile::tempdir().unwrap();
    for arguments in [
        "histogram xoshiro256pp-x8 --seed 1 --dist normal-inverse:-123456789,0.25 --count 999",
        "recovery xoshiro256pp-x8 xoroshiro128p-2016 mt19937-64 well19937a --count 2e5",
        "lattice3d pcg64 --seed 1 --lags 0,100000,131072 --points 9",
    ] {
        run_in(folder.path(), &format!("lanerng plot {arguments} --size 280x260 --out a.png"))
            .exits(0);
        let file = std::io::Cursor::new(std::fs::read(folder.path().join("a.png")).unwrap());
        let mut pixels = vec![0; 3 * 280 * 260];
        png::Decoder::new(file).read_info().unwrap().next_frame(&mut pixels).unwrap();
        let on_edge = |at: usize| [0, 279].contains(&(at % 280)) || [0, 259].contains(&(at / 280));
        let inked =
            pixels.chunks(3).enumerate().filter(|&(at, pixel)| on_edge(at) && pixel != [255; 3]);
        assert_eq!(inked.count(), 0, "{arguments}");
    }
}

#[test]
fn the_band_of_a_qq_plot_has_the_quantiles_of_order_statistics() {
    // From the binomial tail, summed in Python: the value is below x if more than `rank` uniforms are.
    for (count, rank, expected) in [
        (100, 0, [2.531460e-04, 3.621669e-02]),
        (100, 50, [4.080363e-01, 6.016789e-01]),
        (1_000, 300, [2.726912e-01, 3.294617e-01]),
        (1_000_000, 3, [1.089866e-06, 8.767248e-06]),
        (1_000_000, 250, [2.209093e-04, 2.829830e-04]),
        (1_000_000, 500_000, [4.990205e-01, 5.009805e-01]),
    ] {
        let (band, [low, high]): ([f64; 2], [f64; 2]) = (uniform_band(count, rank), expected);
        let error = (band[0] - low).abs().max((band[1] - high).abs());
        assert!(error < 0.01 * (high - low), "{count} {rank} {band:?}");
    }
    assert!(svg("qq pcg64 --seed 1 --dist normal --count 200").contains("<polygon"));
}
