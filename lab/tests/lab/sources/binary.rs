//! Binary input: NumPy arrays, raw floats, narrow words, and formats that are none of these.

use super::files::{assert_reads, assert_unread, fraction, lines, read, run_on, words32, words64};
use crate::command::{assert_refused, run};

fn bytes<const N: usize>(words: &[u64], stored: impl Fn(u64) -> [u8; N]) -> Vec<u8> {
    words.iter().flat_map(|&word| stored(word)).collect()
}

/// As `numpy.save` writes it.
fn npy(descr: &str, order: &str, shape: &str, data: &[u8]) -> Vec<u8> {
    let header = format!("{{'descr': {descr}, 'fortran_order': {order}, 'shape': {shape}, }}");
    [b"\x93NUMPY\x01\x00v\x00", format!("{header:117}\n").as_bytes(), data].concat()
}

fn vector(descr: &str, data: &[u8]) -> Vec<u8> {
    npy(&format!("'{descr}'"), "False", "(1500,)", data)
}

#[test]
fn numpy_arrays_give_their_words() {
    let (words, wide) = (words32(), words64());
    let little = bytes(&words, |word| (word as u32).to_le_bytes());
    for array in [
        vector("<u4", &little),
        vector("<i4", &little),
        vector(">u4", &bytes(&words, |word| (word as u32).to_be_bytes())),
        vector("<f8", &bytes(&words, |word| fraction(word).to_le_bytes())),
        npy("'<u4'", "False", "(30, 50)", &little),
        npy("'<u4'", "True", "(1500, 1)", &little),
        npy("'|u1'", "False", "(6000,)", &little),
        [vector("<u4", &little), vector("<u4", &little)].concat(),
        [b"\x93NUMPY\x02\x00v\x00\x00\x00", &vector("<u4", &little)[10..]].concat(),
    ] {
        assert_reads("npy:FILE", array, &words);
    }
    assert_reads("npy:FILE", vector("<u8", &bytes(&wide, u64::to_le_bytes)), &wide);
    assert_reads("npy:FILE,bits=32", vector("<i8", &bytes(&words, u64::to_le_bytes)), &words);

    for (array, cause) in [
        (vector("<u8", &little), "cut short: it has 6000 of the array's 12000 bytes"),
        (vector("<u4", &little)[..50].to_vec(), "header"),
        (vector("<c8", &little), "the type '<c8'"),
        (npy("[('a', '<u4')]", "False", "(1,)", &little), "several fields"),
        (npy("'<u4'", "True", "(30, 50)", &little), "Fortran order"),
        (npy("'<u4'", "False", "(99999999999, 99999999999)", &little), "damaged"),
        (
            vector("<f8", &bytes(&words, |_| 1.5_f64.to_le_bytes())),
            "value 1: 1.5 is not a fraction",
        ),
        (little, "not a .npy file"),
    ] {
        assert_unread("npy:FILE", array, cause);
    }
    assert_refused("lanerng gen npy:-", "not in a pipe");
}

#[test]
fn other_formats_are_named_and_get_no_verdict() {
    let noise = bytes(&words64(), u64::to_le_bytes);
    for (file, name) in [
        (vector("<u8", &noise), "NumPy"),
        ([b"\x1f\x8b\x08\x00", &noise[..]].concat(), "gzip"),
        ([b"PK\x03\x04", &noise[..]].concat(), "zip archive"),
        ([b"BZh91AY&SY", &noise[..]].concat(), "bzip2"),
        ([b"\x89HDF\r\n\x1a\n", &noise[..]].concat(), "HDF5"),
    ] {
        assert_unread("file64:FILE", &file, name);
        assert_unread("text32:FILE", &file, name);
        assert_eq!(read("file32:FILE,as=words", &file).unwrap().len(), file.len() / 4);
    }
    let text = format!("Zufallsgröße\n{}", lines(&words32(), |word| word.to_string()));
    let ran = run_on(text, "lanerng test file32:data --battery alphabit:2^9").exits(2);
    assert!(ran.errors().contains("text32:") && ran.text().is_empty(), "{}", ran.errors());
}

#[test]
fn raw_floats_must_be_declared() {
    let words = words32();
    let doubles = bytes(&words, |word| fraction(word).to_le_bytes());
    assert_unread("file64:FILE", &doubles, "as=f64");
    assert_reads("file64:FILE,as=f64", &doubles, &words);
    let with_more_bits: Vec<u64> = words.iter().map(|word| word << 21 | 3 << 18).collect();
    assert_reads("file64:FILE,as=f64,bits=53", &doubles, &with_more_bits);
    let top_24: Vec<u64> = words.iter().map(|word| word >> 8).collect();
    let singles = bytes(&top_24, |word| (word as f32 / 16_777_216.0).to_le_bytes());
    assert_unread("file32:FILE", &singles, "as=f32");
    assert_reads("file32:FILE,as=f32", &singles, &top_24);
    assert_unread(
        "file64:FILE,as=f64",
        [&doubles[..], &f64::NAN.to_le_bytes()].concat(),
        "value 1501: NaN",
    );
}

#[test]
fn narrow_words_are_packed_without_loss() {
    let packed =
        run_on("1\n7fffffff\n2\n", "lanerng gen text32:data,bits=31,as=hex --format raw").exits(0);
    assert_eq!(
        packed.0.stdout,
        bytes(&[0x8000_0001, 0xbfff_ffff], |word| (word as u32).to_le_bytes())
    );
    assert_reads("text32:FILE,bits=8", "2\n3\n4\n255\n", &[0xff04_0302]);
    assert_unread("text32:FILE,bits=15", "2\n32768\n", "line 2: '32768' does not fit in 15 bits");
    assert_unread("file32:FILE,bits=31", [0, 0, 0, 0, 0, 0, 0, 128], "value 2:");
}

#[test]
fn a_dump_of_31_bits_fails_with_a_remark_until_it_is_declared() {
    let dump = "lanerng gen chacha8 --seed 1 --dist below:2^31 --count 40000";
    let test =
        |source: &str| run(&format!("{dump} | lanerng test {source} --battery alphabit:2^16"));
    let undeclared = test("text32:-").exits(1);
    let said = undeclared.text() + &undeclared.errors();
    assert!(said.contains("bit 31 is stuck") && said.contains("bits=31"), "{said}");
    let declared = test("text32:-,bits=31").exits(0);
    assert!(!(declared.text() + &declared.errors()).contains("stuck"));

    let odd = bytes(&words64(), |word| (word | 3).to_le_bytes());
    assert!(run_on(odd, "lanerng gen stdin64 <data").errors().contains("bits 0-1 are stuck"));
}

#[test]
fn the_advice_on_narrow_samples_reads_them() {
    let noise = run("lanerng gen chacha20 --seed 1 --bytes 160000").0.stdout;
    let masks: [(&[u8], &str); 6] = [
        (&[1], "file8:data,bits=1"),
        (&[15], "file8:data,bits=4"),
        (&[63], "file8:data,bits=6"),
        (&[127], "file8:data,bits=7"),
        (&[255, 15], "file16:data,bits=12"),
        (&[255, 255, 255, 127], "file32:data,bits=31"),
    ];
    for (mask, source) in masks {
        let samples: Vec<u8> =
            noise.iter().zip(mask.iter().cycle()).map(|(byte, mask)| byte & mask).collect();
        let test = |source: &str| {
            run_on(&samples, &format!("lanerng test {source} --battery alphabit:2^16 --tests 1-2"))
        };
        assert!(test("file64:data").exits(1).text().contains(source), "{source}");
        assert!(test("file64:data,bits=8").exits(2).errors().contains(source), "{source}");
        test(source).exits(0);
    }
    assert_reads("file8:FILE,bits=4", [1, 2, 3, 4, 5, 6, 7, 8], &[0x8765_4321]);
    assert_unread("file8:FILE,bits=4", [1, 16], "value 2: 16 does not fit in 4 bits");
}

#[test]
fn a_bare_path_gets_the_form_that_reads_it() {
    let noise = bytes(&words64(), u64::to_le_bytes);
    for (content, form) in [
        (vector("<u8", &noise), "npy:data"),
        (b"123456\n654321\n".to_vec(), "text32:data or text64:data"),
        (noise, "file32:data or file64:data"),
    ] {
        let ran = run_on(content, "lanerng gen data").exits(2);
        assert!(ran.errors().trim_end().ends_with(form), "{}", ran.errors());
    }
    assert_refused("lanerng gen 'runs/My (1).txt'", "'text32:runs/My (1).txt'");
}

#[test]
fn a_path_may_look_like_options() {
    let ran = run_on("5\n", "cp data a,bits=3 && lanerng gen text32:a,bits=3,as=dec --count 1");
    assert_eq!(ran.exits(0).text(), "00000005\n");
}
