//! Reading and analysing a lesson, which an update asks for and the runtime carries out.

use std::sync::Arc;

use super::State;
use super::action::Effect;
use super::tutor::Mode;
use crate::lesson::{Datum, Refusal, Stage};
use crate::text::msg;
use crate::walkthrough::Worked;

/// What to do with the analysis when it is ready.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Purpose {
    /// Opens the lesson at a stage and a step within it, and perhaps starts practising there.
    Open {
        place: (Stage, usize),
        practise: bool,
    },
    Method,
    Change(Datum),
    Reload,
}

pub(super) type Outcome = Result<Worked, Refusal>;

pub(super) struct Job {
    pub purpose: Purpose,
    pub work: Box<dyn FnOnce() -> Outcome + Send>,
}

impl Purpose {
    pub fn by(self, work: impl FnOnce() -> Outcome + Send + 'static) -> Option<Effect> {
        Some(Effect::Work(Job { purpose: self, work: Box::new(work) }))
    }
}

impl State {
    pub(super) fn finish(&mut self, purpose: Purpose, outcome: Outcome) {
        match (purpose, outcome, &mut self.tutor) {
            (Purpose::Open { place, practise }, Ok(worked), _) => self.open(worked, place, practise),
            (Purpose::Change(datum), Ok(worked), _) => self.accept_change(datum, worked),
            (Purpose::Method, Ok(worked), Some(tutor)) => {
                let method = msg!(format!("method-{}", worked.analysis.method().key()));
                tutor.replace(Arc::new(worked));
                self.notice = (tutor.step().stage() != Stage::Boundary).then(|| msg!("notice-method", method = method));
            }
            (Purpose::Reload, Ok(worked), Some(tutor)) => {
                tutor.fault = None;
                if worked.lesson.source.text != tutor.worked.lesson.source.text {
                    if tutor.round().is_none() && !matches!(tutor.mode, Mode::Walk) {
                        tutor.enter(Mode::Walk);
                    }
                    tutor.remember();
                    tutor.replace(Arc::new(worked));
                    self.notice = Some(msg!("notice-reloaded"));
                }
                tutor.saved = tutor.worked.lesson.source.text.clone();
            }
            (Purpose::Reload, Err(refusal), Some(tutor)) => tutor.fault = Some(refusal),
            (_, Err(refusal), _) => self.notice = refusal.problems.into_iter().next().map(|problem| problem.message),
            (_, Ok(_), None) => {}
        }
        self.settle();
    }
}
