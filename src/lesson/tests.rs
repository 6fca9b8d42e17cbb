use proptest::prelude::*;

use super::encoding::decode;
use super::{Lesson, Source, course};
use crate::testing::{assert_close, open, parse, seeded, work};
use crate::text::Lang;

const TRUSS: &str = include_str!("../../lessons/truss-settlement.ron");

fn problems(text: &str) -> Vec<String> {
    Lesson::read(Source::from_text("test", text))
        .unwrap_err()
        .problems
        .into_iter()
        .map(|problem| problem.message.key.to_owned())
        .collect()
}

#[test]
fn the_built_in_lessons_are_plain_ron() {
    course::BUILT_IN.iter().for_each(|(name, text)| assert!(ron::from_str::<ron::Value>(text).is_ok(), "{name}"));
}

#[test]
fn the_frozen_sample_of_format_1_opens_whole() {
    let analysed = open("tests/frozen/lesson-1.ron");
    assert_eq!(
        (analysed.lesson.title(Lang::Pl), analysed.lesson.variants, analysed.lesson.model.loads.len()),
        ("Próbka", 2, 8)
    );
    // The lesson's own comment sums its vertical loads.
    assert_close(
        analysed.get("Y(r1)") + analysed.get("Y(r4)") + analysed.get("Y(r5)"),
        38.0,
        1e-9,
        "vertical reactions",
    );
}

#[test]
fn files_as_people_save_them_give_the_same_lesson() {
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>();
    let plain = TRUSS.lines().take_while(|line| !line.contains("notes:")).collect::<Vec<_>>().join("\n") + "\n)";
    let marked = format!("\u{feff}{plain}");
    let saved = [
        marked.clone().into_bytes(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(&plain, u16::to_le_bytes),
        encoding_rs::WINDOWS_1250.encode(&plain).0.into_owned(),
        plain.replace('\n', "\r\n").into_bytes(),
        format!("// comment\n{plain}").replace('\n', "\r").into_bytes(),
        plain.replace("    ", "\t").into_bytes(),
        plain.replace(": ", ":\u{a0}").into_bytes(),
        plain.replace(": -", ": −").into_bytes(),
        plain.replace("\"bar\"", "„bar”").replace("\"kN\"", "“kN”").into_bytes(),
        plain
            .replace("Bar(", "bar(")
            .replace("EA:", "ea:")
            .replace("fx:", "Fx:")
            .replace("Axial", "AXIAL")
            .into_bytes(),
        format!(
            "#![enable(implicit_some)] /* a /* nested */ comment */ {}",
            plain.replace("fx: 35", "fx: Some(3_5.), fy: None")
        )
        .into_bytes(),
    ];
    for (index, bytes) in saved.iter().enumerate() {
        let analysed = work(parse(&decode(bytes).unwrap().text), None);
        assert_eq!(analysed.lesson.title(Lang::Pl), "Kratownica z osiadającą podporą", "form {index}");
        assert_close(analysed.get("r[2]"), -88.1481481481, 1e-9, "reaction");
    }
}

#[test]
fn a_slip_of_syntax_is_named() {
    let cases = [
        ("fx: 35", "fx: 3,5", "read-decimal-comma"),
        ("fx: 35", "fx: 35 kN", "syntax-quote-it"),
        ("fx: 35", "fx: 35kN", "read-not-number"),
        ("fx: 35", "fx: 5*7", "syntax-quote-it"),
        ("fx: 35", "fx = 35", "syntax-equals"),
        ("fx: 35", "fx 35", "syntax-no-colon"),
        ("fx: 35", "fx: 35, FX: 1", "read-field-twice"),
        ("fx: 35", "fx: 1e999", "read-not-finite"),
        ("fx: 35", "fx: \"1,500\"", "expression-comma"),
        ("fx: 35)", "fx: 35", "syntax-unclosed"),
        ("\"kN\"", "'kN'", "syntax-single-quote"),
        ("\"kN\"", "\"KN\"", "read-unknown-guess"),
        ("2: (3, 0)", "2: (3,5, 0,5)", "read-coordinates-comma"),
        ("2: (3, 0)", "2: (3; 0)", "syntax-semicolon"),
        ("    nodes: {", "    nodse: {", "read-unknown-guess"),
        ("    order", "    format: 2, colour: Red, order", "read-newer-format"),
    ];
    for (right, wrong, key) in cases {
        assert_eq!(problems(&TRUSS.replacen(right, wrong, 1)), [key], "{wrong}");
    }
}

#[test]
fn all_the_errors_of_a_model_are_reported_together_and_each_once() {
    let text = TRUSS
        .replace("EA: 1e4", "EA: -1")
        .replace("[2, 3]", "[2, 9]")
        .replace("node: 4, ux", "node: 7, ux")
        .replace("q: 30", "q: 30, to: 9")
        .replace("q: -50", "q: \"5 kN\"");
    assert_eq!(
        problems(&text),
        ["flaw-not-positive", "read-element-node", "read-no-node", "flaw-beyond", "read-dimension"]
    );
}

#[test]
fn a_lesson_without_a_title_goes_by_its_file_name() {
    assert_eq!(open("tests/awkward/sway-frame.ron").lesson.title(Lang::En), "sway-frame.ron");
}

#[test]
fn control_characters_never_get_through() {
    let lesson = parse(&TRUSS.replace("Truss with", "\\u{1b}[2J\u{7}\u{9b}\u{202e}Truss with"));
    assert_eq!(lesson.title(Lang::En), "[2JTruss with a settling support");
    let refusal =
        Lesson::read(Source::from_text("test", &TRUSS.replace("fx: 35", "fx: \"\u{1b}]0;x\u{7}\""))).unwrap_err();
    assert!(!refusal.render(Lang::En).contains(|c: char| c.is_control() && c != '\n'));
}

#[test]
fn what_is_beyond_the_limits_is_refused() {
    assert_eq!(problems(&"[".repeat(100_000)), ["syntax-too-deep"]);
    let nodes = "1: (0, 0),".repeat(500_001);
    assert_eq!(problems(&format!("(sections: {{s: (EA: 1)}}, nodes: {{{nodes}}}, elements: {{}})")), ["read-too-many"]);
    let file = tempfile::NamedTempFile::new().unwrap();
    file.as_file().set_len(65 << 20).unwrap();
    assert_eq!(Source::from_file(file.path()).unwrap_err().problems[0].message.key, "file-too-large");
}

fn portal(force: &str, length: &str, [span, load]: [f64; 2]) -> String {
    format!(
        r#"(units: (force: "{force}", length: "{length}"), parameters: {{"a": "{span} m"}},
        sections: {{s: (E: "200 GPa", A: "12 cm^2", I: "8356 cm4", alpha: "1.2e-5 /K")}},
        nodes: {{1: (0, 0), 2: (0, "10 ft"), 3: ("2*a", "10 ft")}}, elements: {{1: Frame(nodes: [1, 2]), 2: Frame(nodes: [2, 3])}},
        supports: [(node: 1, ux: 0, uy: "-5 mm", rz: "0.1 deg"), (node: 3, uy: 0, angle: "0.5 rad")], springs: [(node: 2, rz: "300 kNm/rad")],
        loads: [Distributed(element: 2, dir: Y, q: "{load} kN/m", from: "a/2"), Force(node: 2, fx: "2 kip"), Temperature(element: 2, dt: "54 degF")])"#
    )
}

proptest! {
    #![proptest_config(seeded(30))]

    #[test]
    fn other_units_give_the_same_physical_answer(
        (force, newtons) in prop::sample::select(&[("N", 1.0), ("MN", 1e6), ("kip", 4448.2216152605), ("lbf", 4.4482216152605)][..]),
        (length, metres) in prop::sample::select(&[("mm", 1e-3), ("cm", 0.01), ("in", 0.0254), ("ft", 0.3048)][..]),
        values in prop::array::uniform2(1.0..9.0_f64),
    ) {
        let [base, other] = [("kN", "m"), (force, length)].map(|(force, length)| work(parse(&portal(force, length, values)), None));
        for (name, factor) in [("d[4]", metres), ("d[6]", 1.0), ("r[1]", newtons / 1e3), ("r[3]", newtons * metres / 1e3), ("Mmax2", newtons * metres / 1e3)] {
            assert_close(other.get(name) * factor, base.get(name), 1e-8 * base.get(name).abs(), name);
        }
    }
}

#[test]
fn a_modulus_that_lost_its_unit_is_suspected() {
    let warns = |units: &str, modulus: &str| {
        let lesson = crate::testing::parse(&format!(
            "({units} sections: {{s: (E: {modulus}, A: 0.001)}}, nodes: {{1: (0, 0), 2: (2, 0)}},
              elements: {{1: Bar(nodes: [1, 2])}}, supports: [(node: 1, ux: 0, uy: 0), (node: 2, uy: 0)],
              loads: [Force(node: 2, fx: 10)])"
        ));
        lesson.warnings(&lesson.analyse(None)).is_some_and(|found| found.render(Lang::En).contains("not small"))
    };
    let units = r#"units: (force: "kN", length: "m"),"#;
    assert_eq!([warns(units, "200"), warns(units, r#""200 GPa""#), warns("", "200")], [true, false, false]);
}

#[test]
fn each_built_in_lesson_leads_to_the_next_in_the_menu() {
    let lessons = course::built_in();
    for (place, lesson) in lessons.iter().enumerate() {
        let next = lessons.get(place + 1).map(|next| (next.source.name.as_str(), next.title.clone()));
        assert_eq!(course::after(lesson), next, "{}", lesson.source.name);
    }
}
