//! The loop that joins the state to the terminal and the files. It draws after an event and otherwise sleeps.

use std::io;
use std::path::PathBuf;
use std::time::{Duration, Instant};

use crossterm::event::{Event, KeyCode};

use super::action::Action;
use super::display::Display;
use super::files::{self, Saved, Watch};
use super::graphics::Surroundings;
use super::job::{Effect, Opening, Outcome, Purpose};
use super::keyboard::Keyboard;
use super::saver::{Entry, Saver};
use super::terminal;
use super::worker::Worker;
use super::{State, Wish, editor, keys, mouse, when};
use crate::lesson::{Refusal, Source, Stamp};
use crate::practice::Store;
use crate::text::{msg, printable_line};
use crate::work::PATIENCE;

/// How often a lesson's file is checked for a change, and a save for its end.
const GLANCE: Duration = Duration::from_millis(300);

/// How long autoplay stays on a step.
const BEAT: Duration = Duration::from_millis(1800);

/// How long a drawing moves, and how long it stays in each position.
const MOVEMENT: Duration = Duration::from_secs(1);
const FRAME: Duration = Duration::from_millis(40);

struct Runtime {
    state: State,
    display: Display,
    saver: Saver,
    keyboard: Keyboard,
    watch: Watch,
    has_failed_to_save: bool,
    /// Whether a frame was skipped for the events behind it.
    is_stale: bool,
}

/// How a long job ended.
enum End {
    Done(Purpose, Box<Outcome>),
    Cancelled,
    Quit,
}

/// A lesson named on the command line that cannot be opened is refused on the ordinary screen.
pub(crate) fn run(
    state: State,
    store: Store,
    opening: Option<Opening>,
    graphics: Wish,
) -> io::Result<Result<(), Refusal>> {
    let mut worker = opening.as_ref().map(|opening| Worker::start(opening.job(state.method))).transpose()?;
    if let Some(worker) = &mut worker
        && let Some(Err(refusal)) = worker.wait(PATIENCE)?
    {
        return Ok(Err(refusal.clone()));
    }
    let mut runtime = Runtime {
        state,
        display: Display::enter(Surroundings::new(graphics, |name| std::env::var(name).ok()))?,
        saver: Saver::start(store)?,
        keyboard: Keyboard::default(),
        watch: Watch::default(),
        has_failed_to_save: false,
        is_stale: true,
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
    take_memory_in_small_pages();
    'running: loop {
        runtime.animate()?;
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
                    let theme = runtime.state.look.theme.name();
                    runtime.saver.save(Entry::Preference(Box::new(move |kept| kept.theme = Some(theme.into()))));
                }
                Effect::RememberLanguage => {
                    let lang = runtime.state.lang.code();
                    runtime.saver.save(Entry::Preference(Box::new(move |kept| kept.lang = Some(lang.into()))));
                }
                Effect::RememberMotion => {
                    let is_still = runtime.state.look.is_still;
                    runtime.saver.save(Entry::Preference(Box::new(move |kept| kept.is_still = is_still)));
                }
                Effect::Suspend => {
                    runtime.display.lend(terminal::suspend)?;
                    runtime.measure()?;
                }
                Effect::Edit(path) => action = runtime.edit(path)?,
                Effect::HandIn(path, text, empty) => {
                    runtime.state.notice = Some(match files::save_form(&path, &text) {
                        Ok(saved) => msg!(
                            "notice-handed-in",
                            file = saved.file_name().unwrap_or_default().to_string_lossy().as_ref(),
                            empty = empty
                        ),
                        Err(error) => {
                            msg!("file-unwritable", path = path.display().to_string(), reason = error.to_string())
                        }
                    })
                }
                Effect::Save(path, source, agreed) => runtime.save_lesson(path, &source, agreed),
            }
        }
    }
    runtime.save_progress();
    Ok(Ok(()))
}

/// Huge pages speed up a large solve. But clearing one takes longer than a key should, and a virtual machine may take 20 ms.
fn take_memory_in_small_pages() {
    #[cfg(target_os = "linux")]
    let _ = rustix::thread::disable_transparent_huge_pages(true);
}

impl Runtime {
    fn measure(&mut self) -> io::Result<()> {
        let (columns, rows) = self.display.measure(&mut self.state)?;
        self.state.update(Action::Resize(columns, rows));
        Ok(())
    }

    fn draw(&mut self) -> io::Result<()> {
        self.display.draw(&self.state)
    }

    /// Waits for an event, unless one is waiting already. True if the terminal's replies have changed the look.
    fn listen(&mut self, patience: Option<Duration>) -> io::Result<bool> {
        let has_news = self.display.waiting.is_empty() && self.display.listen(patience)?;
        if has_news {
            self.display.measure(&mut self.state)?;
        }
        Ok(has_news)
    }

    /// Keys that have piled up are all handled before the next frame.
    fn show(&mut self) -> io::Result<()> {
        self.listen(Some(Duration::ZERO))?;
        self.is_stale = !self.display.waiting.is_empty();
        if !self.is_stale {
            self.draw()?;
            self.save_progress();
        }
        Ok(())
    }

    /// Moves the drawing of a step that has just come up, to its end or until any event.
    fn animate(&mut self) -> io::Result<()> {
        let (Some(motion), start) = (self.state.take_motion(), Instant::now()) else { return Ok(()) };
        self.listen(Some(Duration::ZERO))?;
        while self.display.waiting.is_empty() && start.elapsed() < MOVEMENT {
            self.state.pose(Some(motion.amplitude(start.elapsed().div_duration_f64(MOVEMENT))));
            self.draw()?;
            self.listen(Some(FRAME))?;
        }
        self.state.pose(None);
        Ok(())
    }

    /// Sleeps until there is something to do. Events that mean nothing, such as the mouse moving, draw no frame.
    fn wait(&mut self) -> io::Result<Action> {
        let due = when::is_playing(&self.state).then(|| Instant::now() + BEAT);
        loop {
            if self.hear_from_saver() {
                self.draw()?;
            }
            let path = self.state.tutor.as_ref().and_then(|tutor| tutor.analysed.lesson.source.path.as_deref());
            if path.is_some_and(|path| self.watch.has_changed(path)) {
                return Ok(Action::Reload);
            }
            let left = due.map(|due| due.saturating_duration_since(Instant::now()));
            if left == Some(Duration::ZERO) {
                return Ok(Action::Tick);
            }
            let patience = left.into_iter().chain((path.is_some() || self.saver.is_busy()).then_some(GLANCE)).min();
            if self.listen(patience)? {
                self.draw()?;
            }
            let Some(event) = self.display.waiting.pop_front() else { continue };
            let action = match event {
                Event::Key(key) => self.keyboard.press(key).and_then(|key| keys::action(&self.state, key)),
                Event::Paste(text) => {
                    self.state.paste(&text);
                    self.is_stale = true;
                    None
                }
                Event::Mouse(event) => mouse::action(event),
                Event::Resize(..) => {
                    self.display.resized(&self.state)?;
                    self.display.measure(&mut self.state).map(|(columns, rows)| Some(Action::Resize(columns, rows)))?
                }
                _ => None,
            };
            match action {
                Some(action) => return Ok(action),
                None if self.is_stale => self.show()?,
                None => {}
            }
        }
    }

    /// Shows a job's progress until it ends. Other keys than Esc and Ctrl-C wait for it.
    fn follow(&mut self, mut worker: Worker) -> io::Result<End> {
        let mut typed_ahead = std::mem::take(&mut self.display.waiting);
        let end = 'waiting: loop {
            if let Some(outcome) = worker.take() {
                break End::Done(worker.purpose, outcome.into());
            }
            self.listen(Some(Duration::ZERO))?;
            while let Some(event) = self.display.waiting.pop_front() {
                match event {
                    Event::Key(key) if key.is_press() && key.code == KeyCode::Esc => {
                        typed_ahead.clear();
                        self.state.notice = Some(msg!("notice-cancelled"));
                        break 'waiting End::Cancelled;
                    }
                    Event::Key(key) if key.is_press() && keys::action(&self.state, key) == Some(Action::Abort) => {
                        break 'waiting End::Quit;
                    }
                    Event::Resize(..) => self.measure()?,
                    event @ (Event::Key(_) | Event::Paste(_)) => typed_ahead.push_back(event),
                    _ => {}
                }
            }
            self.state.busy = Some(worker.report());
            self.draw()?;
            worker.wait(PATIENCE / 2)?;
        };
        self.state.busy = None;
        typed_ahead.append(&mut self.display.waiting);
        self.display.waiting = typed_ahead;
        Ok(end)
    }

    fn edit(&mut self, path: PathBuf) -> io::Result<Option<Action>> {
        self.state.notice = match editor::command(&path) {
            Ok(mut editor) => (!self.display.lend(|| editor.status().is_ok_and(|status| status.success()))?)
                .then(|| msg!("editor-failed")),
            Err(reason) => Some(reason),
        };
        self.measure()?;
        Ok(self.watch.has_changed(&path).then_some(Action::Reload))
    }

    fn save_lesson(&mut self, path: PathBuf, source: &Source, agreed: Option<Stamp>) {
        match files::save(&path, source, agreed) {
            Ok(Saved::Done(path, stamp)) => self.state.note_saved(&path, stamp),
            Ok(Saved::InTheWay(stamp)) => {
                self.state.ask_to_overwrite(path.canonicalize().unwrap_or(path), stamp, agreed.is_some())
            }
            Err(error) => {
                self.state.notice =
                    Some(msg!("file-unwritable", path = path.display().to_string(), reason = error.to_string()))
            }
        }
    }

    fn save_progress(&mut self) {
        if !self.state.unsaved.is_empty() {
            self.saver.save(Entry::Events(std::mem::take(&mut self.state.unsaved)));
        }
    }

    /// Picks up what other running tutors have saved. True when a failure is to be reported, which happens once.
    fn hear_from_saver(&mut self) -> bool {
        let mut has_news = false;
        while let Some(outcome) = self.saver.outcome() {
            match outcome {
                Ok(Some(progress)) if !self.saver.is_busy() && self.state.unsaved.is_empty() => {
                    self.state.progress = progress
                }
                Err(reason) if !std::mem::replace(&mut self.has_failed_to_save, true) => {
                    (self.state.notice, has_news) = (Some(reason), true)
                }
                _ => {}
            }
        }
        has_news
    }
}
