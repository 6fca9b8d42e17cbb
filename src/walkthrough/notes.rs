//! The lesson's own notes. `{d[5]}` in a note stands for that quantity's value, so no result is typed by hand.

use super::Scene;
use crate::lesson::Stage;
use crate::page::{Role, Text};

impl Scene<'_> {
    pub(super) fn note(self, stage: Stage) -> Option<Text> {
        let note = self.lesson.notes[stage as usize].get(self.lang)?;
        Some(Text::new(self.filled_in(note), Role::Note))
    }

    /// Braces around anything but a quantity's name are left as they are.
    pub fn filled_in(self, note: &str) -> String {
        let mut parts = note.split('{');
        let mut text = parts.next().unwrap_or_default().to_owned();
        for part in parts {
            let filled =
                part.split_once('}').and_then(|(name, rest)| Some(self.with_unit(self.find(name).ok()?) + rest));
            text += &filled.unwrap_or_else(|| format!("{{{part}"));
        }
        text
    }
}
