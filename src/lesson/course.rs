//! A course: the built-in one, which is every file of `lessons/`, or a folder of the user's.

use std::path::{Path, PathBuf};
use std::sync::LazyLock;

use super::{Lesson, Localised, Refusal, Source, read};
use crate::text::{Message, msg, printable_line};

/// Names and texts.
pub(crate) const BUILT_IN: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/lessons.rs"));

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Default)]
pub(crate) enum Chapter {
    Opening,
    Core,
    FirstSteps,
    Trusses,
    Frames,
    Torsion,
    Inside,
    Approximation,
    Continua,
    Heat,
    Errors,
    #[default]
    Other,
}

impl Chapter {
    pub const ALL: [Chapter; 11] = {
        use Chapter::*;
        [Opening, Core, FirstSteps, Trusses, Frames, Torsion, Inside, Approximation, Continua, Heat, Errors]
    };

    /// Its name in a lesson file, and the key of its heading.
    fn words(self) -> (&'static str, &'static str) {
        match self {
            Chapter::Opening => ("Opening", "chapter-opening"),
            Chapter::Core => ("Core", "chapter-core"),
            Chapter::FirstSteps => ("FirstSteps", "chapter-first-steps"),
            Chapter::Trusses => ("Trusses", "chapter-trusses"),
            Chapter::Frames => ("Frames", "chapter-frames"),
            Chapter::Inside => ("Inside", "chapter-inside"),
            Chapter::Continua => ("Continua", "chapter-continua"),
            Chapter::Torsion => ("Torsion", "chapter-torsion"),
            Chapter::Approximation => ("Approximation", "chapter-approximation"),
            Chapter::Heat => ("Heat", "chapter-heat"),
            Chapter::Errors => ("Errors", "chapter-errors"),
            Chapter::Other => ("Other", "chapter-other"),
        }
    }

    pub fn name(self) -> &'static str {
        self.words().0
    }

    pub fn key(self) -> &'static str {
        self.words().1
    }
}

/// In the suggested order. A test holds that every one of them reads.
pub(crate) fn built_in() -> Vec<Lesson> {
    let mut lessons: Vec<_> =
        BUILT_IN.iter().flat_map(|(name, text)| Lesson::read(Source::from_text(name, text))).collect();
    lessons.sort_by_key(|lesson| lesson.place);
    lessons
}

/// The built-in lessons in their order, from a glance at two lines of each. Reading them all would hold up a key.
fn in_order() -> Vec<&'static (&'static str, &'static str)> {
    let place = |text: &str| {
        let field = |name| text.split_once(name)?.1.split(',').next();
        let chapter = Chapter::ALL.into_iter().find(|chapter| field("\n    chapter: ") == Some(chapter.name()));
        (chapter.unwrap_or_default(), field("\n    order: ").and_then(|order| order.parse::<u32>().ok()))
    };
    let mut lessons = Vec::from_iter(BUILT_IN);
    lessons.sort_by_cached_key(|(_, text)| place(text));
    lessons
}

/// The name and the title of the built-in lesson that follows this one.
pub(crate) fn after(lesson: &Lesson) -> Option<(&'static str, Localised)> {
    static ORDER: LazyLock<Vec<&(&str, &str)>> = LazyLock::new(in_order);
    let place = ORDER.iter().position(|(name, _)| lesson.source.path.is_none() && *name == lesson.source.name)?;
    let &&(name, text) = ORDER.get(place + 1)?;
    Some((name, read::title(text)))
}

/// The lesson files of a folder, by name. Hidden files, such as an editor's drafts, are passed over.
pub(crate) fn files_in(folder: &Path) -> Result<Vec<PathBuf>, Refusal> {
    let refuse = |message| Refusal::whole(&printable_line(&folder.to_string_lossy()), message);
    let entries = folder.read_dir().map_err(|error| refuse(msg!("file-unreadable", reason = error.to_string())))?;
    let is_lesson = |path: &PathBuf| {
        let is_hidden = path.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b"."));
        !is_hidden && path.is_file() && path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("ron"))
    };
    let mut files: Vec<PathBuf> = entries.flatten().map(|entry| entry.path()).filter(is_lesson).collect();
    // Lesson 2 comes before lesson 10.
    files.sort_by_cached_key(|path| {
        let name = path.file_name().unwrap_or_default().to_string_lossy().into_owned();
        let runs = name.as_bytes().chunk_by(|a, b| a.is_ascii_digit() && b.is_ascii_digit());
        runs.map(|run| {
            (if run[0].is_ascii_digit() { b'0' } else { run[0].to_ascii_lowercase() }, run.len(), run.to_vec())
        })
        .collect::<Vec<_>>()
    });
    if files.is_empty() { Err(refuse(msg!("folder-empty"))) } else { Ok(files) }
}

/// A folder's lessons in their order, and a word about any that could not be read.
pub(crate) fn from_folder(folder: &Path) -> Result<(Vec<Lesson>, Option<Message>), Refusal> {
    let (mut lessons, mut refused) = (Vec::new(), Vec::new());
    for path in files_in(folder)? {
        match Source::from_file(&path).and_then(Lesson::read) {
            Ok(lesson) => lessons.push(lesson),
            Err(refusal) => refused.push(refusal),
        }
    }
    if lessons.is_empty() {
        return Err(refused.remove(0));
    }
    lessons.sort_by_key(|lesson| lesson.place);
    let folder = printable_line(&folder.to_string_lossy());
    Ok((
        lessons,
        refused.first().map(|first| msg!("folder-faults", count = refused.len(), first = &first.name, folder = folder)),
    ))
}
