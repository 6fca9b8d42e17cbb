//! The list of lessons.

use std::cell::OnceCell;

use crate::lesson::{Lesson, course};

#[derive(Default)]
pub(super) struct Menu {
    /// Read when first shown, so that opening one lesson does not wait for the others.
    lessons: OnceCell<Vec<Lesson>>,
    pub selected: usize,
}

impl Menu {
    pub fn lessons(&self) -> &[Lesson] {
        self.lessons.get_or_init(course::built_in)
    }

    pub fn lesson(&self) -> Option<&Lesson> {
        self.lessons().get(self.selected)
    }

    pub fn shift(&mut self, by: isize) {
        self.selected = self.selected.saturating_add_signed(by).min(self.lessons().len().saturating_sub(1));
    }

    pub fn select(&mut self, name: &str) {
        self.selected = self.lessons().iter().position(|lesson| lesson.source.name == name).unwrap_or(self.selected);
    }
}
