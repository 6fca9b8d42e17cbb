//! What an open lesson keeps from one page to the next. Neighbouring steps show mostly the same numbers, and a key that
//! moves the cursor shows exactly the same.

use std::cell::RefCell;
use std::rc::Rc;
use std::sync::{Arc, Weak};

use crate::explain::{Facts, Memo};
use crate::text::Numbers;
use crate::walkthrough::AnalysedLesson;
use crate::walkthrough::screen::LastFrame;

/// A page and its skeleton differ in their numbers, and so may a lesson and the one before its last change.
const MOST_KEPT: usize = 4;

pub(super) struct Kept {
    analysed: Weak<AnalysedLesson>,
    numbers: Numbers,
    memo: Rc<Memo>,
    pub frame: LastFrame,
}

impl Kept {
    /// `analysed` is the lesson for which this was asked.
    pub fn facts<'a>(&self, analysed: &'a AnalysedLesson) -> Facts<'a> {
        Facts::remembering(&analysed.lesson, &analysed.analysis, self.numbers, self.memo.clone())
    }
}

#[derive(Default)]
pub(super) struct Recall(RefCell<Vec<Rc<Kept>>>);

impl Recall {
    pub fn of(&self, analysed: &Arc<AnalysedLesson>, numbers: Numbers) -> Rc<Kept> {
        let (analysed, mut all) = (Arc::downgrade(analysed), self.0.borrow_mut());
        let place = all.iter().position(|kept| kept.analysed.ptr_eq(&analysed) && kept.numbers == numbers);
        let fresh = || Rc::new(Kept { analysed, numbers, memo: Rc::default(), frame: LastFrame::default() });
        let kept = place.map_or_else(fresh, |place| all.remove(place));
        all.insert(0, kept.clone());
        all.truncate(MOST_KEPT);
        kept
    }
}
