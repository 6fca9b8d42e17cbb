//! When a key applies: the questions that the key table asks of the state.

use super::tutor::{Mode, Tutor};
use super::{State, prompt};
use crate::lesson::Stage;
use crate::practice::solo::Solo;
use crate::practice::{Phase, Question, Round};
use crate::walkthrough::Step;
use crate::walkthrough::stages::forces;

/// The lesson, unless the help covers it or a prompt has the keys.
fn front(state: &State) -> Option<&Tutor> {
    state.tutor.as_ref().filter(|tutor| state.help.is_none() && tutor.prompt.is_none())
}

fn prompt(state: &State) -> Option<&prompt::Question> {
    Some(&state.tutor.as_ref().filter(|_| state.help.is_none())?.prompt.as_ref()?.question)
}

pub(super) fn is_filling_in(state: &State) -> bool {
    prompt(state).is_some() && !is_confirming(state)
}

pub(super) fn is_confirming(state: &State) -> bool {
    matches!(prompt(state), Some(prompt::Question::Overwrite(..)))
}

pub(super) fn can_change(state: &State) -> bool {
    is_walking(state) && front(state).is_some_and(|tutor| tutor.editable().is_some())
}

pub(super) fn has_file(state: &State) -> bool {
    is_walking(state)
        && !can_change(state)
        && front(state).is_some_and(|tutor| tutor.analysed.lesson.source.path.is_some())
}

pub(super) fn can_undo(state: &State) -> bool {
    is_walking(state) && front(state).is_some_and(|tutor| !tutor.history.is_empty())
}

pub(super) fn has_unsaved(state: &State) -> bool {
    is_walking(state) && front(state).is_some_and(Tutor::has_unsaved)
}

pub(super) fn is_helping(state: &State) -> bool {
    state.help.is_some()
}

pub(super) fn is_in_menu(state: &State) -> bool {
    state.tutor.is_none() && state.help.is_none()
}

pub(super) fn has_page(state: &State) -> bool {
    front(state).is_some()
}

pub(super) fn is_walking(state: &State) -> bool {
    front(state).is_some_and(|tutor| matches!(tutor.mode, Mode::Walk))
}

/// Walking the eight stages, as opposed to a study.
pub(super) fn is_in_stages(state: &State) -> bool {
    is_walking(state) && front(state).is_some_and(|tutor| tutor.analysed.study.is_none())
}

pub(super) fn has_dial<const WHICH: usize>(state: &State) -> bool {
    is_walking(state) && front(state).is_some_and(|tutor| tutor.summary.dials[WHICH].is_some())
}

pub(super) fn has_quiz(state: &State) -> bool {
    is_walking(state) && front(state).is_some_and(|tutor| tutor.summary.quiz.is_some())
}

pub(super) fn is_filtering(state: &State) -> bool {
    is_in_menu(state) && state.menu.filter.is_some()
}

pub(super) fn is_explaining(state: &State) -> bool {
    front(state).is_some_and(|tutor| matches!(tutor.mode, Mode::Why(_) | Mode::Account(_)))
}

pub(super) fn can_explain(state: &State) -> bool {
    is_inspecting(state)
        && front(state).is_some_and(|tutor| tutor.summary.under_cursor.is_some() || tutor.summary.account.is_some())
}

pub(super) fn can_zoom(state: &State) -> bool {
    is_walking(state) || is_explaining(state)
}

pub(super) fn can_resume(state: &State) -> bool {
    is_in_menu(state)
        && state.lesson_progress().is_some_and(|lesson| lesson.resume.is_some_and(|place| place != (Stage::Problem, 0)))
}

fn round_in(state: &State, phase: Phase) -> Option<&Round> {
    front(state)?.round().filter(|round| round.phase == phase)
}

pub(super) fn is_asking(state: &State) -> bool {
    round_in(state, Phase::Asking).is_some()
}

/// While this holds, letters and digits are text.
pub(super) fn is_typing(state: &State) -> bool {
    is_filling_in(state)
        || is_solving(state)
        || round_in(state, Phase::Asking).is_some_and(|round| matches!(round.question(), Question::Value(_)))
}

pub(super) fn is_pointing(state: &State) -> bool {
    is_asking(state) && !is_typing(state)
}

pub(super) fn is_marking_rows(state: &State) -> bool {
    round_in(state, Phase::Asking).is_some_and(|round| round.question().marks_rows())
}

pub(super) fn is_answered(state: &State) -> bool {
    round_in(state, Phase::Answered).is_some()
}

pub(super) fn is_at_summary(state: &State) -> bool {
    round_in(state, Phase::Summary).is_some()
}

pub(super) fn can_retry(state: &State) -> bool {
    round_in(state, Phase::Summary).is_some_and(Round::has_missed)
}

pub(super) fn can_practise_on(state: &State) -> bool {
    round_in(state, Phase::Summary).is_some_and(Round::has_next_stage)
}

pub(super) fn can_advance(state: &State) -> bool {
    is_walking(state)
        && front(state)
            .is_some_and(|tutor| tutor.at + 1 < tutor.steps.len() || tutor.summary.quiz.is_some() || tutor.is_veiled)
}

pub(super) fn can_step_back(state: &State) -> bool {
    is_walking(state) && front(state).is_some_and(|tutor| tutor.at > 0)
}

pub(super) fn is_at_boundary(state: &State) -> bool {
    is_walking(state) && front(state).is_some_and(|tutor| tutor.step().stage() == Stage::Boundary)
}

pub(super) fn is_at_map(state: &State) -> bool {
    is_walking(state)
        && front(state).is_some_and(|tutor| matches!(tutor.step(), Step::Forces(forces::Step::StressMap(_))))
}

pub(super) fn can_turn(state: &State) -> bool {
    can_zoom(state) && front(state).is_some_and(|tutor| tutor.analysed.lesson.model.view().dimensions() == 3)
}

pub(super) fn has_hidden_elements(state: &State) -> bool {
    let goes_by_element =
        |tutor: &Tutor| matches!(tutor.step().stage(), Stage::Elements | Stage::Aggregation | Stage::Forces);
    is_walking(state)
        && front(state).is_some_and(|tutor| goes_by_element(tutor) && !tutor.analysed.shows_every_element())
}

pub(super) fn is_inspecting(state: &State) -> bool {
    front(state).is_some_and(|tutor| tutor.cursor.is_some() && tutor.summary.has_cells)
}

pub(super) fn can_inspect(state: &State) -> bool {
    can_zoom(state) && front(state).is_some_and(|tutor| tutor.summary.can_inspect)
}

/// Whether Esc has something to close before it goes up to the menu.
pub(super) fn can_leave(state: &State) -> bool {
    is_helping(state)
        || is_filtering(state)
        || prompt(state).is_some()
        || front(state).is_some_and(|tutor| {
            tutor.fault.is_some() || tutor.cursor.is_some() || tutor.is_zoomed || !matches!(tutor.mode, Mode::Walk)
        })
}

fn adds(step: Option<&Step>) -> bool {
    matches!(step, Some(Step::Aggregation(step)) if step.adds())
}

pub(super) fn is_veiled(state: &State) -> bool {
    is_walking(state) && state.tutor.as_ref().is_some_and(|tutor| tutor.is_veiled)
}

pub(super) fn is_playing(state: &State) -> bool {
    state.show.is_playing
}

pub(super) fn can_play(state: &State) -> bool {
    is_in_stages(state) && state.tutor.as_ref().is_some_and(|tutor| adds(tutor.steps.get(tutor.at + 1)))
}

pub(super) fn is_at_fold(state: &State) -> bool {
    is_walking(state) && front(state).is_some_and(|tutor| tutor.step().fold().is_some())
}

fn is_at_recap(state: &State) -> bool {
    front(state).is_some_and(|tutor| matches!(tutor.step(), Step::Recap(_)))
}

fn has_link(state: &State) -> bool {
    is_walking(state) && front(state).is_some_and(|tutor| tutor.summary.link.is_some())
}

pub(super) fn has_study(state: &State) -> bool {
    has_link(state) && !is_at_recap(state)
}

pub(super) fn has_next_lesson(state: &State) -> bool {
    has_link(state) && is_at_recap(state)
}

pub(super) fn is_in_aside(state: &State) -> bool {
    is_walking(state) && !state.parked.is_empty()
}

fn solo(state: &State) -> Option<&Solo> {
    front(state)?.solo()
}

/// Filling in an object of a whole problem.
pub(super) fn is_solving(state: &State) -> bool {
    solo(state).is_some_and(|solo| !solo.is_over())
}

/// A fresh problem is on no sheet.
pub(super) fn can_hand_in(state: &State) -> bool {
    solo(state).is_some_and(|solo| solo.is_over() && solo.seed().is_none())
}

pub(super) fn has_solved(state: &State) -> bool {
    solo(state).is_some_and(Solo::is_over)
}

pub(super) fn can_fill(state: &State) -> bool {
    is_solving(state) && solo(state).is_some_and(Solo::can_fill)
}

pub(super) fn can_help(state: &State) -> bool {
    solo(state).is_some_and(Solo::can_help)
}

pub(super) fn has_levels(state: &State) -> bool {
    is_asking(state) || solo(state).is_some_and(|solo| !solo.is_exam && !solo.is_over())
}

pub(super) fn can_solve(state: &State) -> bool {
    is_in_stages(state) || (is_in_menu(state) && state.menu.lesson().is_some_and(|lesson| lesson.study.is_none()))
}

pub(super) fn can_review(state: &State) -> bool {
    is_in_menu(state) && !state.topics().is_empty()
}

pub(super) fn is_reviewing(state: &State) -> bool {
    is_at_summary(state) && !state.review.is_empty()
}
