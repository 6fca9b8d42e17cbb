//! The built-in course: every file of `lessons/`.

use super::{Lesson, Source};

/// Names and texts.
pub(crate) const BUILT_IN: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/lessons.rs"));

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Default)]
pub(crate) enum Chapter {
    Core,
    FirstSteps,
    Trusses,
    Frames,
    Inside,
    Continua,
    Errors,
    #[default]
    Other,
}

impl Chapter {
    pub const ALL: [Chapter; 7] = {
        use Chapter::*;
        [Core, FirstSteps, Trusses, Frames, Inside, Continua, Errors]
    };
    pub const NAMES: [&str; 7] = ["Core", "FirstSteps", "Trusses", "Frames", "Inside", "Continua", "Errors"];

    pub fn key(self) -> &'static str {
        ["core", "first-steps", "trusses", "frames", "inside", "continua", "errors", "other"][self as usize]
    }
}

/// In the suggested order. A test holds that every one of them reads.
pub(crate) fn built_in() -> Vec<Lesson> {
    let mut lessons: Vec<_> =
        BUILT_IN.iter().flat_map(|(name, text)| Lesson::read(Source::from_text(name, text))).collect();
    lessons.sort_by_key(|lesson| lesson.place);
    lessons
}
