//! Explanations, practice and progress, from the keyboard.

use super::*;
use crate::lesson::Stage;
use crate::practice::progress::Activity;
use crate::testing::{open, work};
use crate::tui::when;

#[test]
fn enter_goes_down_to_the_data_and_the_trail_leads_back() {
    let mut state = State::lesson("truss-settlement");
    state.press("4 Space Space Space Space Space Tab");
    let start = state.screen();
    state.press("Enter Down Enter");
    insta::assert_snapshot!("why", state.screen());
    state.press("Down Down Enter Enter");
    state.assert_shows("K[5,5] → K⁽²⁾[3,3] → c₂ → x₃");
    state.assert_shows("given in the lesson's data");
    state.press("Backspace Left");
    state.assert_shows("Why K⁽²⁾[3,3]?");
    state.press("Esc");
    assert_eq!(state.screen(), start);
}

#[test]
fn while_typing_letters_and_digits_are_text() {
    let mut state = State::lesson("truss-settlement");
    assert!(state.press("3 p sqrt(16)fbL Backspace Backspace Backspace").is_empty());
    state.assert_shows("sqrt(16)▏ m   (read as 4)");
    state.press("Esc");
    state.assert_shows("Element 1: geometry");
}

#[test]
fn a_wrong_answer_is_diagnosed_and_recorded() {
    let mut state = State::lesson("truss-settlement");
    state.press("7 p");
    while !state.screen().contains("what is r₂?") {
        state.press("Tab Tab Tab Tab Enter");
    }
    state.press("-28.15 Enter");
    insta::assert_snapshot!("diagnosis", state.screen());
    state.press("-88 Enter");
    state.assert_shows("You gave −88; exactly it is −88.1481");
    assert_eq!(
        state.unsaved.last().unwrap().activity,
        Activity::Answered { is_first_try: false, mistakes: vec!["load-not-subtracted"] }
    );
}

#[test]
fn every_question_of_the_core_lessons_fits_80_by_24_with_its_hints() {
    for (name, lang) in ["truss-settlement", "beam-distributed", "truss-three-lessons"]
        .into_iter()
        .flat_map(|name| Lang::ALL.map(|lang| (name, lang)))
    {
        let mut state = State::showing(work(open(name).lesson, None), lang, (80, 24));
        state.practise(Stage::Problem);
        while !when::is_at_summary(&state) || when::can_practise_on(&state) {
            let screen = state.screen();
            assert!(!screen.contains('…'), "{screen}");
            state.press(if when::is_asking(&state) { "Tab" } else { "Enter" });
        }
        assert_eq!(state.lesson_progress().unwrap().total(|stage| stage.rounds), 8);
    }
}

#[test]
fn a_round_ends_with_a_retry_or_fresh_numbers() {
    let mut state = State::lesson("truss-settlement");
    state.press("p 2 Enter Enter");
    while !when::is_at_summary(&state) {
        state.press("Tab Tab Tab Tab Enter");
    }
    state.assert_shows("1 of 5 right at the first try");
    state.press("r");
    state.assert_shows("1/4");
    state.press(&"Tab Tab Tab Tab Enter ".repeat(4));
    state.press("n");
    let tutor = state.tutor.as_ref().unwrap();
    assert_ne!(tutor.round().unwrap().analysed.lesson.source.text, tutor.analysed.lesson.source.text);
}

#[test]
fn the_menu_shows_progress_and_resumes() {
    let mut state = State::new(Lang::En, None);
    state.press("Down Down Down Down Enter 4 Space Space Space Space Esc");
    state.assert_shows("1○ 2· 3· 4○");
    state.press("Enter Esc R");
    state.assert_shows("Element 2 goes into K");
}

#[test]
fn a_seed_gives_the_same_round_whatever_the_progress() {
    let mut state = State::lesson("truss-settlement");
    state.seed = Some(7);
    let [first, again] = [0, 1].map(|_| {
        state.practise(Stage::Elements);
        while !when::is_at_summary(&state) {
            state.press("Tab Tab Tab Tab Enter");
        }
        state.screen()
    });
    assert_eq!(first, again);
}

#[test]
fn a_fold_opens_and_a_study_leads_back_to_its_step() {
    let mut state = State::lesson("two-springs");
    state.press("4 Left");
    state.assert_shows("Element 2 brings nothing new");
    state.press("o");
    state.assert_shows("Element 2: local stiffness");

    let mut state = State::lesson("two-bars");
    state.press("5 Left Left");
    state.assert_shows("Press o for the proof");
    state.press("o");
    state.assert_shows("Two ways to the same shape");

    let mut state = State::lesson("beam-distributed");
    state.press("4 Left");
    let step = state.screen();
    state.press("S");
    state.assert_shows("Why a cubic");
    state.press("Space Space Esc");
    assert_eq!(state.screen(), step);
}

#[test]
fn a_lesson_ends_with_its_recap_and_leads_to_the_next() {
    let mut state = State::lesson("two-springs");
    state.assert_shows("By the end you will be able to");
    state.press("End");
    state.assert_shows("You can now");
    state.press("n");
    state.assert_shows("A stepped bar");
}
