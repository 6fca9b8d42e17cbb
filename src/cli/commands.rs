//! What each command does.

use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::ArgMatches;

use super::output::write_to;
use super::{Stop, complain};
use crate::explain::Facts;
use crate::fem::Method;
use crate::lesson::{Choices, Lesson, Stage, course};
use crate::practice::Store;
use crate::text::{Format, Lang, Numbers, msg, say};
use crate::walkthrough::Worked;
use crate::{export, tui};

/// One command's arguments, with the language that it speaks.
pub(super) struct Call<'a> {
    pub matches: &'a ArgMatches,
    pub lang: Lang,
}

pub(super) fn run(matches: &ArgMatches, lang: Lang) -> Result<ExitCode, Stop> {
    let (name, own) = matches.subcommand().unwrap_or(("", matches));
    if let Some(stray) = matches.get_one::<PathBuf>("lesson").filter(|_| !name.is_empty()) {
        return Err(Stop::Usage(msg!("usage-order", command = name, lesson = stray.display().to_string())));
    }
    let call = Call { matches: own, lang };
    match name {
        "list" => call.list()?,
        "solve" => call.solve()?,
        "export" => call.export()?,
        "new" => call.new_lesson()?,
        "check" => return call.check(),
        "why" => call.why()?,
        "mark" => return call.mark(),
        _ => call.tutor()?,
    }
    Ok(ExitCode::SUCCESS)
}

impl Call<'_> {
    pub fn path(&self, name: &str) -> Option<&Path> {
        self.matches.get_one::<PathBuf>(name).map(PathBuf::as_path)
    }

    pub fn word(&self, name: &str) -> Option<String> {
        self.matches.get_one::<String>(name).map(|word| word.to_lowercase())
    }

    pub fn method(&self) -> Option<Method> {
        Method::ALL.into_iter().find(|method| Some(method.key()) == self.word("bc").as_deref())
    }

    pub fn choices(&self) -> Choices {
        let settings = self.matches.get_many::<(String, String)>("set").into_iter().flatten().cloned().collect();
        Choices { variant: self.matches.get_one("variant").copied(), settings }
    }

    pub fn numbers(&self, format: Format) -> Numbers {
        Numbers::new(self.lang, format)
    }

    pub fn worked(&self) -> Result<Worked, Stop> {
        let lesson = Lesson::open(self.path("lesson").unwrap_or(Path::new("")), &self.choices())?;
        Ok(Worked::new(lesson, self.method())?)
    }

    /// A lesson that has a solution. Its warnings go to standard error.
    pub fn solved(&self) -> Result<Worked, Stop> {
        let worked = self.worked()?;
        if let Some(refusal) = worked.lesson.refusal(&worked.analysis) {
            return Err(refusal.into());
        }
        self.warn(&worked);
        Ok(worked)
    }

    pub fn warn(&self, worked: &Worked) {
        if let Some(warnings) = worked.lesson.warnings(&worked.analysis) {
            complain(&warnings.render_as(&say!(self.lang, "label-warning"), self.lang));
        }
    }

    fn list(&self) -> Result<(), Stop> {
        let lessons = course::built_in();
        let width = lessons.iter().map(|lesson| lesson.source.name.len()).max().unwrap_or(0);
        write_to(None, |out| {
            lessons
                .iter()
                .try_for_each(|lesson| writeln!(out, "{:width$}  {}", lesson.source.name, lesson.title(self.lang)))
        })
    }

    fn solve(&self) -> Result<(), Stop> {
        let Worked { lesson, analysis, .. } = &self.solved()?;
        write_to(None, |out| match self.matches.get_flag("json") {
            true => export::json::write(analysis, out),
            false => export::tables::write(&Facts::new(lesson, analysis, self.numbers(Format::Precise)), out),
        })
    }

    /// A mechanism is worked as far as it goes, and then refused.
    fn export(&self) -> Result<(), Stop> {
        let (worked, output) = (self.worked()?, self.path("output"));
        let real = |path: &Path| path.canonicalize().ok();
        if output
            .and_then(real)
            .is_some_and(|output| Some(output) == worked.lesson.source.path.as_deref().and_then(real))
        {
            return Err(Stop::Usage(msg!("usage-overwrite-lesson")));
        }
        self.warn(&worked);
        write_to(output, |out| export::text::write(&worked, self.numbers(Format::Factored), out))?;
        worked.lesson.refusal(&worked.analysis).map_or(Ok(()), |refusal| Err(refusal.into()))
    }

    fn tutor(&self) -> Result<(), Stop> {
        let worked = self.path("lesson").map(|_| self.worked()).transpose()?;
        if !io::stdout().is_terminal()
            || !io::stdin().is_terminal()
            || std::env::var("TERM").is_ok_and(|term| term == "dumb")
        {
            return Err(Stop::Usage(msg!(
                "usage-no-terminal",
                lesson = worked.as_ref().map_or("LESSON", |worked| &worked.lesson.source.name)
            )));
        }
        let stage = self
            .word("stage")
            .and_then(|word| Stage::ALL.into_iter().find(|stage| stage.key() == word.replace('z', "s")));
        let mut state = tui::State::new(self.lang, self.method());
        let store = Store::locate();
        (state.tolerance, state.seed) = (self.tolerance(), self.matches.get_one("seed").copied().unwrap_or(0));
        state.restore(store.load());
        if let Some(worked) = worked {
            state.open(worked, (stage.unwrap_or(Stage::Problem), 0), self.matches.get_flag("practice"));
            state.keep_choices(self.choices());
        }
        Ok(tui::run(state, &store)?)
    }
}
