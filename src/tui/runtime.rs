//! The loop that joins the state to the terminal and the files. It draws after an event and otherwise sleeps.

use std::collections::VecDeque;
use std::io::{self, ErrorKind};
use std::path::PathBuf;
use std::time::{Duration, Instant};

use crossterm::event::{self, Event, KeyCode};

use super::action::{Action, Effect};
use super::files::{self, Watch};
use super::job::{Opening, Outcome, Purpose};
use super::terminal::Screen;
use super::worker::Worker;
use super::{Preferences, State, draw, keys, mouse};
use crate::lesson::Refusal;
use crate::practice::Store;
use crate::practice::progress::Progress;
use crate::text::{msg, printable_line};
use crate::work::PATIENCE;

/// How often a lesson's file is checked for a change.
const GLANCE: Duration = Duration::from_millis(300);

/// How long autoplay stays on a step.
const BEAT: Duration = Duration::from_millis(1800);

struct Runtime<'a> {
    state: State,
    screen: Screen,
    store: &'a Store,
    watch: Watch,
    has_failed_to_save: bool,
    /// Whether a frame was skipped for the events behind it.
    is_stale: bool,
    /// What came while a job was running.
    typed_ahead: VecDeque<Event>,
}

/// How a long job ended.
enum End {
    Done(Purpose, Box<Outcome>),
    Cancelled,
    Quit,
}

/// A lesson named on the command line that cannot be opened is refused on the ordinary screen.
pub(crate) fn run(state: State, store: &Store, opening: Option<Opening>) -> io::Result<Result<(), Refusal>> {
    let mut worker = opening.as_ref().map(|opening| Worker::start(opening.job(state.method))).transpose()?;
    if let Some(worker) = &mut worker
        && let Some(Err(refusal)) = worker.wait(PATIENCE)?
    {
        return Ok(Err(refusal.clone()));
    }
    let mut runtime = Runtime {
        state,
        screen: Screen::enter()?,
        store,
        watch: Watch::default(),
        has_failed_to_save: false,
        is_stale: true,
        typed_ahead: VecDeque::new(),
    };
    runtime.measure()?;
    if let Some((worker, opening)) = worker.zip(opening) {
        runtime.state.awaited = Some(printable_line(&opening.lesson.to_string_lossy()));
        let end = runtime.follow(worker)?;
        runtime.state.awaited = None;
        match end {
            End::Done(_, outcome) if outcome.is_err() => return Ok(outcome.map(drop)),
            End::Done(purpose, outcome) => runtime.state.finish(purpose, *outcome),
            End::Cancelled => {}
            End::Quit => return Ok(Ok(())),
        }
        runtime.state.keep_choices(opening.choices);
    }
    'running: loop {
        runtime.show()?;
        let mut action = Some(runtime.wait()?);
        while let Some(effect) = action.take().and_then(|action| runtime.state.update(action)) {
            match effect {
                Effect::Quit => break 'running,
                Effect::Work(job) => {
                    let mut worker = Worker::start(job)?;
                    worker.wait(PATIENCE)?;
                    match runtime.follow(worker)? {
                        End::Done(purpose, outcome) => runtime.state.finish(purpose, *outcome),
                        End::Cancelled => {}
                        End::Quit => break 'running,
                    }
                }
                Effect::RememberTheme => {
                    runtime.remember(|kept, state| kept.theme = Some(state.look.theme.key().into()))
                }
                Effect::RememberLanguage => runtime.remember(|kept, state| kept.lang = Some(state.lang.code().into())),
                Effect::Edit(path) => action = runtime.edit(path)?,
                Effect::Save { path, text, may_overwrite } => runtime.save_lesson(path, &text, may_overwrite),
            }
        }
    }
    runtime.save_progress();
    Ok(Ok(()))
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
        self.is_stale = !self.typed_ahead.is_empty() || event::poll(Duration::ZERO)?;
        if !self.is_stale {
            self.draw()?;
            if self.save_progress() {
                self.draw()?;
            }
        }
        Ok(())
    }

    /// Sleeps until there is something to do. Events that mean nothing, such as the mouse moving, draw no frame.
    fn wait(&mut self) -> io::Result<Action> {
        let due = self.state.is_playing().then(|| Instant::now() + BEAT);
        loop {
            let path = self.state.tutor.as_ref().and_then(|tutor| tutor.worked.lesson.source.path.as_deref());
            if path.is_some_and(|path| self.watch.has_changed(path)) {
                return Ok(Action::Reload);
            }
            let left = due.map(|due| due.saturating_duration_since(Instant::now()));
            if left == Some(Duration::ZERO) {
                return Ok(Action::Tick);
            }
            if let Some(patience) = left.into_iter().chain(path.map(|_| GLANCE)).min()
                && self.typed_ahead.is_empty()
                && !event::poll(patience)?
            {
                continue;
            }
            let action = match self.typed_ahead.pop_front().map_or_else(event::read, Ok)? {
                Event::Key(key) => keys::action(&self.state, key),
                Event::Mouse(event) => mouse::action(event),
                Event::Resize(columns, rows) => Some(Action::Resize(columns, rows)),
                _ => None,
            };
            match action {
                Some(action) => return Ok(action),
                None if self.is_stale => self.show()?,
                None => {}
            }
        }
    }

    fn remember(&mut self, change: impl FnOnce(&mut Preferences, &State)) {
        if let Err(reason) = self.store.update(|kept| change(kept, &self.state))
            && !std::mem::replace(&mut self.has_failed_to_save, true)
        {
            self.state.notice = Some(reason);
        }
    }

    /// Shows a job's progress until it ends. Other keys than Esc and Ctrl-C wait for it.
    fn follow(&mut self, mut worker: Worker) -> io::Result<End> {
        let end = 'waiting: loop {
            if let Some(outcome) = worker.take() {
                break End::Done(worker.purpose, outcome.into());
            }
            while event::poll(Duration::ZERO)? {
                match event::read()? {
                    Event::Key(key) if key.is_press() && key.code == KeyCode::Esc => {
                        self.typed_ahead.clear();
                        self.state.notice = Some(msg!("notice-cancelled"));
                        break 'waiting End::Cancelled;
                    }
                    Event::Key(key) if keys::action(&self.state, key) == Some(Action::Abort) => {
                        break 'waiting End::Quit;
                    }
                    Event::Resize(..) => self.measure()?,
                    event @ Event::Key(_) => self.typed_ahead.push_back(event),
                    _ => {}
                }
            }
            self.state.busy = Some(worker.report());
            self.draw()?;
            worker.wait(PATIENCE / 2)?;
        };
        self.state.busy = None;
        Ok(end)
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
