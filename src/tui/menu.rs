//! The list of lessons.

use std::cell::OnceCell;

use crate::lesson::{Lesson, course};
use crate::practice::progress;

#[derive(Default)]
pub(super) struct Menu {
    /// Read when first shown, so that opening one lesson does not wait for the others.
    lessons: OnceCell<Vec<Lesson>>,
    /// The chosen lesson, by its progress key. The first stands in for one that is not listed.
    pub wanted: Option<String>,
}

impl Menu {
    pub fn lessons(&self) -> &[Lesson] {
        self.lessons.get_or_init(course::built_in)
    }

    pub fn selected(&self) -> usize {
        self.lessons().iter().position(|lesson| Some(progress::key(lesson)) == self.wanted).unwrap_or(0)
    }

    pub fn lesson(&self) -> Option<&Lesson> {
        self.lessons().get(self.selected())
    }

    pub fn shift(&mut self, by: isize) {
        let index = self.selected().saturating_add_signed(by).min(self.lessons().len().saturating_sub(1));
        self.wanted = self.lessons().get(index).map(progress::key);
    }
}
