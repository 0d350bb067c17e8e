//! Text gives the words that were meant, or a message that names the line.

use super::files::{assert_reads, assert_unread, fraction, lines, run_on, words32, words64};
use crate::command::run;

fn decimals() -> String {
    lines(&words32(), |word| word.to_string())
}

fn table() -> String {
    let row = |word| format!("7,\"a, \"\"b\"\"\nc\",{word},{}", fraction(word));
    format!("run,note,x,u\n{}", lines(&words32(), row))
}

/// `text` with the line of this number replaced.
fn with_line(text: &str, number: usize, line: &str) -> String {
    text.lines()
        .zip(1..)
        .map(|(old, at)| format!("{}\n", if at == number { line } else { old }))
        .collect()
}

#[test]
fn every_notation_gives_the_same_words() {
    let words = words32();
    let notations: [fn(u64) -> String; 15] = [
        |word| format!("{word:10} "),
        |word| format!("{word:010}"),
        |word| format!("{}", word as i32),
        |word| format!("{word}.0"),
        |word| format!("{:.18e}", word as f64).replace('e', "e+0"),
        |word| format!("\"{word}\","),
        |word| format!("no remark;{word}"),
        |word| format!("{word:08x}"),
        |word| format!("{word:#X}"),
        |word| format!("{word:032b}"),
        |word| format!("{}", fraction(word)),
        |word| format!("{:.10}", word as f64 / 4_294_967_296.0),
        |word| format!("{:.14e}", word as f64 / 4_294_967_296.0),
        |word| format!("{}", fraction(word)).replace('.', ","),
        |word| format!("{:.16E}", fraction(word)).replace('E', "D"),
    ];
    for notation in notations {
        assert_reads("text32:FILE", lines(&words, notation), &words);
    }
    let wide = words64();
    let notations: [fn(u64) -> String; 4] = [
        |word| format!("{word}"),
        |word| format!("{}", word as i64),
        |word| format!("{word:x}"),
        |word| format!("{word:064b}"),
    ];
    for notation in notations {
        assert_reads("text64:FILE", lines(&wide, notation), &wide);
    }
    assert_reads("text32:FILE,as=hex", "10\n20\n", &[16, 32]);
    assert_reads("text32:FILE,as=dec", "10\n11\n", &[10, 11]);
    let top_24: Vec<u64> = words.iter().map(|word| word >> 8).collect();
    let singles = lines(&top_24, |word| (word as f32 / 16_777_216.0).to_string());
    assert_reads("text32:FILE,as=f32", singles, &top_24);
}

#[test]
fn the_formats_of_dieharder_and_nist_are_read() {
    // From `dieharder -o -g 13 -S 1`, and with `-O 2`.
    let header = "#=====\n# generator mt19937  seed = 1\n#=====\ntype: d\ncount: 3\nnumbit: 32\n";
    let first = [1791095845, 4282876139, 3093770124];
    assert_reads("text32:FILE", format!("{header}1791095845\n4282876139\n3093770124\n"), &first);
    let fractions = header.replace(": d", ": f") + "0.4170219984\n0.9971848081\n0.7203244893\n";
    assert_reads("text32:FILE", fractions, &first);
    assert_unread(
        "text32:FILE",
        header.replace("32", "31") + "5\n",
        "line 6: the words have 31 bits",
    );

    let words = words32().repeat(3);
    let bits: Vec<char> =
        words.iter().flat_map(|word| format!("{word:032b}").chars().collect::<Vec<_>>()).collect();
    let in_groups = |size: usize, between: &str| {
        bits.chunks(size).map(String::from_iter).collect::<Vec<_>>().join(between)
    };
    for text in [
        in_groups(25, "\n   "),
        in_groups(1, "\n"),
        in_groups(1, ""),
        in_groups(1, " "),
        in_groups(8, ","),
    ] {
        assert_reads("text32:FILE", text, &words);
    }
}

#[test]
fn encodings_line_ends_titles_and_empty_rows_change_nothing() {
    let text = format!("Zufallsgröße\n{}", decimals());
    let marked = format!("\u{feff}{text}");
    let encoded: [Vec<u8>; 5] = [
        marked.clone().into(),
        text.chars().map(|letter| letter as u8).collect(),
        marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        text.clone().into(),
    ];
    for bytes in encoded {
        assert_reads("text32:FILE", &bytes, &words32());
        assert_unread("file32:FILE", &bytes, "looks like text");
    }
    let undecoded: [Vec<u8>; 3] = [
        text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        marked.chars().flat_map(|letter| u32::from(letter).to_le_bytes()).collect(),
        marked.chars().flat_map(|letter| u32::from(letter).to_be_bytes()).collect(),
    ];
    for bytes in undecoded {
        assert_unread("text32:FILE", &bytes, "save it as UTF-8");
        assert_unread("file32:FILE", &bytes, "looks like text");
    }
    for text in [
        text.replace('\n', "\r\n"),
        text.replace('\n', "\r"),
        text.replace('\n', "\n \n,,\n"),
        text.replace('\n', "\n# a comment\n"),
        format!("\u{feff}{}", decimals().trim_end()),
        format!("Run 7 of 5\" disks, seed 42\n\n乱数\n{}", decimals()),
        format!("f64\n{}", lines(&words32(), |word| format!("{word:08x}"))),
        format!("dec\n{}", lines(&words32(), |word| format!("{word:08x}"))),
    ] {
        assert_reads("text32:FILE", text, &words32());
    }
    assert_reads("text32:FILE,skip=2", format!("1500\n\"\n{}", decimals()), &words32());
}

#[test]
fn a_column_is_chosen_by_name_or_number_and_never_guessed() {
    let words = words32();
    for column in ["x", "X", "3", "u"] {
        let source = format!("text32:FILE,column={column}");
        assert_reads(&source, table(), &words);
        assert_reads(&source, table().replace(',', ";").replace('.', ","), &words);
        assert_reads(&source, format!("x\n\n{}", table().replace(',', "\t")), &words);
    }
    assert_reads(
        "text32:FILE,column=x",
        format!("# i x\n{}", lines(&words, |word| format!(" 1  {word}"))),
        &words,
    );
    assert_reads(
        "text32:FILE,column=2",
        format!("\"\",\"x\"\n{}", lines(&words, |word| format!("\"1\",{word}"))),
        &words,
    );
    let many = words.repeat(9);
    assert_reads(
        "text32:FILE,column=all",
        lines(&many, |word| word.to_string()).replace('\n', ", "),
        &many,
    );
    assert_unread("text32:FILE", table(), "line 1: 'run,note,x,u' has 4 columns");
    assert_unread("text32:FILE,column=y", table(), "the name 'y'");
    assert_unread("text32:FILE,column=5", table(), "no column 5");
    assert_unread("text32:FILE,column=x", table().replacen('u', "x", 2), "two columns are named");
    assert_unread("text32:FILE,colum=x", table(), "no option 'colum'");
}

#[test]
fn a_bad_line_is_named_wherever_it_is() {
    let text = format!("value\n{}", decimals());
    for number in [2, 3, 1400] {
        for bad in [
            "NaN",
            "n/a",
            "#DIV/0!",
            "about 1234567890",
            "12345x789",
            "１２３",
            "4294967296",
            "0.5",
            "1.79E+09",
            "1 2",
        ] {
            for line_end in ["\n", "\r\n"] {
                let damaged = with_line(&text, number, bad).replace('\n', line_end);
                assert_unread("text32:FILE", damaged, &format!("line {number}:"));
            }
        }
    }
    assert_unread("text32:FILE", with_line(&text, 1400, "-1"), "line 1400: '-1' makes a mix");
    assert_unread("text32:FILE", with_line(&text, 9, "\"5"), "line 9: a quote is not closed");
    let pairs = format!("i,u\n{}", lines(&words32(), |word| format!("1,{}", fraction(word))));
    for (number, bad) in [(2, "1,"), (9, "1,"), (9, "1,1.0"), (9, "1,-0.5"), (9, "1,0,5"), (9, "1")]
    {
        assert_unread(
            "text32:FILE,column=u",
            with_line(&pairs, number, bad),
            &format!("line {number}:"),
        );
    }
    let hex = lines(&words32(), |word| format!("{word:08x}"));
    assert_unread("text32:FILE", with_line(&hex, 1, "dezdbeef"), "line 1:");
    let bits = lines(&words32(), |word| format!("{word:032b}"));
    assert_unread("text32:FILE", with_line(&bits, 1400, "0120"), "line 1400: '2' is neither");
}

#[test]
fn an_empty_cell_among_the_values_is_named() {
    let column = format!("x\n{}", decimals());
    for number in [2, 3, 1400, 1501] {
        for source in ["text32:FILE", "text32:FILE,column=x"] {
            assert_unread(
                source,
                with_line(&column, number, "\"\""),
                &format!("line {number}: a cell is empty"),
            );
        }
    }
    let words = words32().repeat(3);
    let rows: String =
        words.chunks(3).map(|row| format!("{},{},{}\n", row[0], row[1], row[2])).collect();
    for separator in [",", ";", "\t"] {
        let all = "text32:FILE,column=all";
        let separated = |text: &str| text.replace(',', separator);
        for number in [2, 1400] {
            for row in ["5,6,", "5,,", "5,,7", ",6,7", ",,", "\"\",\"\",\"\""] {
                for source in [all, "text32:FILE,column=3"]
                    .into_iter()
                    .take(1 + usize::from(!row.ends_with('7')))
                {
                    assert_unread(
                        source,
                        separated(&with_line(&rows, number, row)),
                        &format!("line {number}:"),
                    );
                }
            }
            let ending_each = with_line(&rows, number, "5,6,").replace('\n', ",\n");
            assert_unread(all, separated(&ending_each), &format!("line {number}:"));
        }
        assert_reads(all, separated(&rows.replace('\n', ",\n")), &words);
        assert_reads(
            all,
            separated(&format!("title,,\n,,\n{rows}9,,\n,,\n")),
            &[&words[..], &[9]].concat(),
        );
    }
    assert_unread(
        "text32:FILE,column=all",
        format!("x,y\n{}", decimals().replace('\n', ",\n")),
        "line 2:",
    );
    let mostly_missing: String = (0..90)
        .map(|row| format!("{row},{}\n", if row % 9 == 0 { "4282876139" } else { "" }))
        .collect();
    assert_unread("text32:FILE", mostly_missing, "has 2 columns");
}

#[test]
fn numbers_that_have_lost_digits_are_refused() {
    assert_unread(
        "text64:FILE",
        lines(&words64(), |word| format!("{:.1}", word as f64)),
        "through a float",
    );
    assert_unread("text32:FILE", lines(&words32(), |word| format!("{word:b}")), "leading zeros");
    let six_places = lines(&words32(), |word| format!("{:.6}", fraction(word)));
    assert_unread("text32:FILE", &six_places, "line 1: the fractions have only 6 digits");
    assert_unread(
        "text64:FILE",
        lines(&words32(), |word| fraction(word).to_string()),
        "at most 53 bits",
    );
    assert_unread(
        "text32:FILE",
        lines(&words32(), |word| format!("{:.5e}", word as f64)),
        "rounded",
    );
    assert_unread(
        "text64:FILE",
        lines(&words64(), |word| format!("{:.18e}", word as f64)),
        "rounded",
    );
    assert_unread(
        "text64:FILE",
        lines(&words64(), |word| (word / 100_000 * 100_000).to_string()),
        "rounded",
    );
    assert_unread("text32:FILE", lines(&words64(), |word| word.to_string()), "use text64");
}

#[test]
fn what_is_no_text_of_numbers_is_refused() {
    assert_unread("text32:FILE", "", "no numbers");
    assert_unread("text32:FILE", "\"1,234,567\"\n".repeat(9), "separators of thousands");
    assert_unread("text32:FILE", "title\nvalue\n", "no numbers");
    assert_unread("text32:FILE", "7".repeat(200_000), "line 1 has");
    assert_unread(
        "text32:FILE",
        words64().iter().flat_map(|word| word.to_le_bytes()).collect::<Vec<_>>(),
        "binary, not text",
    );
}

#[test]
fn a_battery_gives_the_p_values_of_the_binary_words_or_no_verdict() {
    let (battery, words) = ("--battery alphabit:2^14 --json", "lanerng gen mt19937 --seed 1");
    let direct = run(&format!("lanerng test mt19937 --seed 1 {battery}")).statistics();
    // The pipe has no end, so this also shows that text is streamed.
    let piped = run(&format!("{words} --count 2^60 | lanerng test text32:- {battery}"));
    assert_eq!(piped.exits(0).statistics(), direct);
    let damaged = run(&format!(
        "{words} --count 9999 | sed 3500s/.*/oops/ | lanerng test text32:- {battery}"
    ))
    .exits(2);
    assert!(
        damaged.errors().contains("line 3500: 'oops'") && damaged.text().is_empty(),
        "{}",
        damaged.errors()
    );
}

#[test]
fn a_heading_that_is_a_zero_gets_a_remark() {
    let ran = run_on(format!("0\n{}", decimals()), "lanerng gen text32:data").exits(0);
    assert!(ran.errors().contains("skip=1"), "{}", ran.errors());
}
