//! The loop that joins the state to the terminal. It draws after an event and otherwise sleeps.

use std::io;
use std::time::Duration;

use crossterm::event::{self, Event};

use super::action::{Action, Effect};
use super::terminal::Screen;
use super::{State, draw, keys};
use crate::practice::Store;
use crate::practice::progress::Progress;

/// Saves what has been done, and picks up what other running tutors have saved. A failure is reported once.
fn save(state: &mut State, store: &Store, has_failed: &mut bool) {
    if state.unsaved.is_empty() {
        return;
    }
    match store.update(|progress: &mut Progress| state.unsaved.iter().for_each(|event| progress.record(event))) {
        Ok(progress) => (state.progress, state.unsaved) = (progress, Vec::new()),
        Err(reason) if !std::mem::replace(has_failed, true) => state.notice = Some(reason),
        Err(_) => {}
    }
}

pub(crate) fn run(mut state: State, store: &Store) -> io::Result<()> {
    let mut screen = Screen::enter()?;
    let size = screen.0.size()?;
    state.update(Action::Resize(size.width, size.height));
    let mut has_failed = false;
    loop {
        save(&mut state, store, &mut has_failed);
        // Keys that have piled up are all handled before the next frame.
        if !event::poll(Duration::ZERO)? {
            screen.0.draw(|frame| draw::draw(&state, frame.buffer_mut()))?;
        }
        let action = match event::read()? {
            Event::Key(key) => keys::action(&state, key),
            Event::Resize(columns, rows) => Some(Action::Resize(columns, rows)),
            _ => None,
        };
        if let Some(Effect::Quit) = action.and_then(|action| state.update(action)) {
            save(&mut state, store, &mut has_failed);
            return Ok(());
        }
    }
}
