//! The loop that joins the state to the terminal and the files. It draws after an event and otherwise sleeps.

use std::io::{self, ErrorKind};
use std::path::PathBuf;
use std::time::Duration;

use crossterm::event::{self, Event};

use super::action::{Action, Effect};
use super::files::{self, Watch};
use super::job::Job;
use super::terminal::Screen;
use super::{State, draw, keys};
use crate::practice::Store;
use crate::practice::progress::Progress;
use crate::text::msg;

/// How often a lesson's file is checked for a change.
const GLANCE: Duration = Duration::from_millis(300);

struct Runtime<'a> {
    state: State,
    screen: Screen,
    store: &'a Store,
    watch: Watch,
    has_failed_to_save: bool,
}

pub(crate) fn run(state: State, store: &Store) -> io::Result<()> {
    let mut runtime =
        Runtime { state, screen: Screen::enter()?, store, watch: Watch::default(), has_failed_to_save: false };
    runtime.measure()?;
    loop {
        runtime.show()?;
        let mut action = runtime.wait()?;
        while let Some(effect) = action.take().and_then(|action| runtime.state.update(action)) {
            match effect {
                Effect::Quit => {
                    runtime.save_progress();
                    return Ok(());
                }
                Effect::Work(job) => runtime.work(job)?,
                Effect::Edit(path) => action = runtime.edit(path)?,
                Effect::Save { path, text, may_overwrite } => runtime.save_lesson(path, &text, may_overwrite),
            }
        }
    }
}

impl Runtime<'_> {
    fn measure(&mut self) -> io::Result<()> {
        let size = self.screen.0.size()?;
        self.state.update(Action::Resize(size.width, size.height));
        Ok(())
    }

    fn draw(&mut self) -> io::Result<()> {
        self.screen.0.draw(|frame| draw::draw(&self.state, frame.buffer_mut())).map(drop)
    }

    /// Keys that have piled up are all handled before the next frame, and the frame does not wait for the disk.
    fn show(&mut self) -> io::Result<()> {
        if !event::poll(Duration::ZERO)? {
            self.draw()?;
            if self.save_progress() {
                self.draw()?;
            }
        }
        Ok(())
    }

    fn wait(&mut self) -> io::Result<Option<Action>> {
        while let Some(path) = self.state.tutor.as_ref().and_then(|tutor| tutor.worked.lesson.source.path.as_deref()) {
            if self.watch.has_changed(path) {
                return Ok(Some(Action::Reload));
            }
            if event::poll(GLANCE)? {
                break;
            }
        }
        Ok(match event::read()? {
            Event::Key(key) => keys::action(&self.state, key),
            Event::Resize(columns, rows) => Some(Action::Resize(columns, rows)),
            _ => None,
        })
    }

    fn work(&mut self, job: Job) -> io::Result<()> {
        self.state.finish(job.purpose, (job.work)());
        Ok(())
    }

    fn edit(&mut self, path: PathBuf) -> io::Result<Option<Action>> {
        self.state.notice = match files::editor(&path) {
            Ok(mut editor) => (!self.screen.lend(|| editor.status().is_ok_and(|status| status.success()))?)
                .then(|| msg!("editor-failed")),
            Err(reason) => Some(reason),
        };
        self.measure()?;
        Ok(self.watch.has_changed(&path).then_some(Action::Reload))
    }

    fn save_lesson(&mut self, path: PathBuf, text: &str, may_overwrite: bool) {
        match files::save(&path, text, may_overwrite) {
            Err(error) if error.kind() == ErrorKind::AlreadyExists && !may_overwrite && !path.is_dir() => {
                self.state.ask_to_overwrite(path)
            }
            outcome => self.state.note_saved(outcome.map_err(|error| {
                msg!("file-unwritable", path = path.display().to_string(), reason = error.to_string())
            })),
        }
    }

    /// Saves what has been done, and picks up what other running tutors have saved. True when a failure is
    /// to be reported, which happens once.
    fn save_progress(&mut self) -> bool {
        let state = &mut self.state;
        if state.unsaved.is_empty() {
            return false;
        }
        match self.store.update(|progress: &mut Progress| state.unsaved.iter().for_each(|event| progress.record(event)))
        {
            Ok(progress) => (state.progress, state.unsaved) = (progress, Vec::new()),
            Err(reason) if !std::mem::replace(&mut self.has_failed_to_save, true) => {
                state.notice = Some(reason);
                return true;
            }
            Err(_) => {}
        }
        false
    }
}
