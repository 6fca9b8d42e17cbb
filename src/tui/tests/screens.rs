//! Every step at every size, and snapshots of the screens that matter most.

use std::collections::BTreeSet;

use super::*;
use crate::fem::Method;
use crate::testing::{all_lessons, open, work};
use crate::tui::when;

fn studies() -> impl Iterator<Item = crate::lesson::Lesson> {
    crate::lesson::course::built_in().into_iter().filter(|lesson| lesson.study.is_some())
}

fn assert_whole(state: &mut State) {
    let screen = state.screen();
    let scrolls = screen.lines().any(|line| {
        ["─ ↓", "─ ↑", "─ →", "─ ←"].iter().any(|mark| line.contains(mark))
            && line.contains("───")
            && line.starts_with('─')
            && line.ends_with(['↓', '↑', '→', '←'])
    });
    assert!(!scrolls && !screen.replace("1…8", "").contains('…'), "{screen}");
}

fn each_step(state: &mut State, mut check: impl FnMut(&mut State)) {
    loop {
        check(state);
        if !when::can_advance(state) {
            return;
        }
        state.press("Space");
    }
}

#[test]
fn every_step_of_every_lesson_renders_at_every_size() {
    for (index, lesson) in all_lessons().into_iter().chain(studies()).enumerate() {
        let mut state = State::showing(work(lesson, None), Lang::ALL[index % 2], (80, 24));
        each_step(&mut state, |state| {
            for (columns, rows) in [(140, 40), (60, 16), (59, 15), (7, 3), (1, 1), (0, 0), (80, 24)] {
                state.size = (columns, rows);
                let screen = state.screen();
                assert!(columns < 60 || screen.lines().skip(2).any(|line| line.starts_with('─')), "{screen}");
            }
        });
    }
}

#[test]
fn the_core_lessons_fit_whole_at_80_by_24() {
    for name in CORE {
        for (lang, method) in Lang::ALL.into_iter().flat_map(|lang| Method::ALL.map(|method| (lang, method))) {
            let mut state = State::showing(work(open(name).lesson, Some(method)), lang, (80, 24));
            each_step(&mut state, assert_whole);
        }
    }
}

#[test]
fn the_studies_fit_whole_at_80_by_24() {
    for lesson in studies() {
        let analysed = work(lesson, None);
        Lang::ALL
            .into_iter()
            .for_each(|lang| each_step(&mut State::showing(analysed.clone(), lang, (80, 24)), assert_whole));
    }
}

#[test]
fn a_small_window_asks_for_room_and_carries_on() {
    let mut state = State::lesson("truss-settlement");
    state.press("4 Space");
    let before = state.screen();
    state.update(Action::Resize(50, 12));
    state.assert_shows("needs 60×16");
    state.update(Action::Resize(80, 24));
    assert_eq!(state.screen(), before);
}

#[test]
fn key_screens() {
    let screens = [
        ("problem", "truss-settlement", ""),
        ("aggregation", "truss-settlement", "4 Space Space"),
        ("inspection", "truss-settlement", "4 Space Space Space Tab"),
        ("settlement", "truss-settlement", "5 Space Space"),
        ("beam_aggregation", "beam-distributed", "4 Space Space"),
        ("moments", "beam-distributed", "End Left Left"),
        ("penalty", "truss-three-lessons", "5 Space Space"),
        ("polish", "truss-three-lessons", "L 7 Space Space"),
    ];
    for (name, lesson, keys) in screens {
        let mut state = State::lesson(lesson);
        state.press(keys);
        insta::assert_snapshot!(name, state.screen());
    }
}

const CORE: [&str; 3] = ["truss-settlement", "beam-distributed", "truss-three-lessons"];

/// The drawing is where its nodes are. A page may draw only some of them.
#[test]
fn the_drawing_and_the_stage_line_hold_still() {
    for name in CORE {
        let (mut places, mut moves, mut last) = (Vec::<BTreeSet<(usize, usize)>>::new(), 0, None);
        let mut stage_lines = BTreeSet::new();
        each_step(&mut State::lesson(name), |state| {
            let screen = state.screen();
            stage_lines.insert(screen.lines().nth(1).unwrap().replace(['[', ']'], " ").trim_end().to_owned());
            let dots = |(row, line): (usize, &str)| -> Vec<_> {
                line.chars().enumerate().filter(|(_, c)| "●◉".contains(*c)).map(|(column, _)| (column, row)).collect()
            };
            let nodes: BTreeSet<_> = screen.lines().enumerate().flat_map(dots).collect();
            if !nodes.is_empty() {
                let place = places.iter().position(|place| nodes.is_subset(place)).unwrap_or(places.len());
                places.extend((place == places.len()).then_some(nodes));
                moves += usize::from(last.replace(place).is_some_and(|last| last != place));
            }
        });
        assert!(moves <= 10 && places.len() <= 8, "{name}: {moves} moves among {} places", places.len());
        assert_eq!(stage_lines.len(), 1);
    }
}

#[test]
fn a_large_screen_is_filled() {
    for name in CORE {
        let (mut steps, mut empty) = (0, 0);
        each_step(&mut State::showing(open(name), Lang::En, (140, 40)), |state| {
            steps += 1;
            empty += usize::from(state.screen().lines().filter(|line| line.is_empty()).count() >= 8);
        });
        assert!(10 * empty <= steps, "{name}: {empty} of {steps}");
    }
}

#[test]
fn the_twelve_rows_and_columns_of_a_frames_k_fit_whole() {
    let mut state = State::lesson("frame-inclined");
    state.press("4");
    while state.screen().contains("[4 Aggregation]") {
        assert_whole(&mut state);
        state.press("Space");
    }
}

#[test]
fn many_reactions_are_summed_and_supports_are_explained() {
    let mut state = State::lesson("plate-hole");
    state.assert_shows("A roller at");
    state.press("7 Space");
    // 50 MPa on an edge of 1000 mm².
    state.assert_shows("ΣRx = −50000 N");
}

/// An open lesson keeps numbers and frames from page to page, and none of them may leak into another page.
#[test]
fn a_screen_does_not_depend_on_the_steps_that_led_to_it() {
    for name in ["stepped-bar", "truss-three-lessons", "frame-inclined", "plate-hole"] {
        let analysed = open(name);
        let mut walked = State::showing(analysed.clone(), Lang::En, (140, 40));
        each_step(&mut walked, |walked| {
            let mut fresh = State::showing(analysed.clone(), walked.lang, walked.size);
            let (tutor, lang) = (walked.tutor.as_ref().unwrap(), walked.lang);
            let (at, twin) = (tutor.at, fresh.tutor.as_mut().unwrap());
            twin.go_to(at);
            twin.view = tutor.view;
            fresh.update(Action::Resize(140, 40));
            assert_eq!(walked.screen(), fresh.screen(), "{name} {lang:?}");
            if at % 5 == 0 {
                walked.press("L");
            }
        });
    }
}

#[test]
fn the_drawings_of_the_first_lessons_leave_nothing_out() {
    for name in ["two-springs", "stepped-bar", "two-bars"].into_iter().chain(CORE) {
        each_step(&mut State::lesson(name), |state| {
            assert!(!state.screen().contains("not shown"), "{name}\n{}", state.screen());
        });
    }
}

#[test]
fn a_term_stands_out_from_its_meaning() {
    let state = State::showing(open("two-springs"), Lang::En, (140, 40));
    let (screen, buffer) = (state.screen(), state.buffer());
    let (row, line) = screen.lines().enumerate().find(|(_, line)| line.contains("node: A point")).unwrap();
    let column = line.split("node: A point").next().unwrap().chars().count();
    let ink = |offset: usize| buffer[((column + offset) as u16, row as u16)].fg;
    assert!(ink(0) == ink(4) && ink(4) != ink(6));
}
