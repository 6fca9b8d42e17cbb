//! The terminal as the runtime sees it: frames and pictures go out, and events come in.

use std::collections::VecDeque;
use std::io;
use std::time::{Duration, Instant};

use crossterm::event::Event;
use crossterm::terminal::{BeginSynchronizedUpdate, EndSynchronizedUpdate};

use super::frames::Frames;
use super::graphics::{Answers, CELL_SIZE_QUESTION, Gallery, Surroundings};
use super::input::{Input, Reader};
use super::terminal::Screen;
use super::{State, draw};

/// A reply that came after the program had ended would be typed into the shell. So a very short run lasts this long.
const LAST_REPLY: Duration = Duration::from_millis(400);

pub(super) struct Display {
    screen: Screen,
    frames: Frames,
    reader: Reader,
    gallery: Gallery,
    surroundings: Surroundings,
    answers: Answers,
    asked: Option<Instant>,
    /// Events that have come and are still to be handled.
    pub waiting: VecDeque<Event>,
}

impl Display {
    pub fn enter(surroundings: Surroundings) -> io::Result<Self> {
        let (reader, mut screen, questions) = (Reader::new()?, Screen::enter()?, surroundings.questions());
        // A terminal that does not know a question may print it, but the first frame clears the screen.
        screen.write(questions.as_bytes())?;
        let (asked, answers) = ((!questions.is_empty()).then(Instant::now), Answers::default());
        let (frames, gallery) = (Frames::default(), Gallery::default());
        Ok(Self { screen, frames, reader, gallery, surroundings, answers, asked, waiting: VecDeque::new() })
    }

    /// The size in cells. Brings the state's look up to what is known of the terminal.
    pub fn measure(&mut self, state: &mut State) -> io::Result<(u16, u16)> {
        let (columns, rows) = crossterm::terminal::size()?;
        let pixels = crossterm::terminal::window_size().map_or((0, 0), |own| (own.width.into(), own.height.into()));
        state.look.graphics = self.surroundings.graphics(&self.answers, [(columns.into(), rows.into()), pixels]);
        state.look.background = self.answers.background;
        Ok((columns, rows))
    }

    /// A change of size may have scrambled the screen. It may also be a change of font, which pictures must follow.
    pub fn resized(&mut self, state: &State) -> io::Result<()> {
        self.frames.forget();
        self.gallery.redo();
        let asks = self.answers.is_complete && state.look.graphics.is_some();
        self.screen.write(if asks { CELL_SIZE_QUESTION.as_bytes() } else { &[] })
    }

    pub fn draw(&mut self, state: &State) -> io::Result<()> {
        let (has_pictures, mut bytes) = (state.look.graphics.is_some(), Vec::with_capacity(1 << 14));
        if has_pictures {
            crossterm::queue!(bytes, BeginSynchronizedUpdate)?;
        }
        let sheet = self.frames.blank(state.size);
        let pixels = self.gallery.hang(draw::draw(state, sheet), sheet, state.look);
        self.frames.send(&mut bytes);
        bytes.extend(pixels);
        if has_pictures {
            crossterm::queue!(bytes, EndSynchronizedUpdate)?;
        }
        self.screen.write(&bytes)
    }

    /// Waits for something to come, and takes in all that has. True if the terminal has said something new of itself.
    pub fn listen(&mut self, mut patience: Option<Duration>) -> io::Result<bool> {
        let known = self.answers.clone();
        while let Some(input) = self.reader.next(patience)? {
            match input {
                Input::Event(event) => self.waiting.push_back(event),
                Input::Reply(reply) => self.answers.hear(&reply),
            }
            patience = Some(Duration::ZERO);
        }
        Ok(self.answers != known)
    }

    /// Gives the terminal to another program for a while.
    pub fn lend<T>(&mut self, program: impl FnOnce() -> T) -> io::Result<T> {
        self.await_replies();
        self.gallery.forget();
        self.frames.forget();
        self.screen.lend(program)
    }

    fn await_replies(&mut self) {
        let left = |asked: Instant| (asked + LAST_REPLY).checked_duration_since(Instant::now());
        while let Some(left) = self.asked.and_then(left).filter(|_| !self.answers.is_complete) {
            if self.listen(Some(left)).is_err() {
                return;
            }
        }
    }
}

impl Drop for Display {
    fn drop(&mut self) {
        self.await_replies();
    }
}
