//! The loop that joins the state to the terminal. It draws after an event and otherwise sleeps.

use std::io;
use std::time::Duration;

use crossterm::event::{self, Event};

use super::action::{Action, Effect};
use super::terminal::Screen;
use super::{State, draw, keys};

pub(crate) fn run(mut state: State) -> io::Result<()> {
    let mut screen = Screen::enter()?;
    let size = screen.0.size()?;
    state.update(Action::Resize(size.width, size.height));
    loop {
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
            return Ok(());
        }
    }
}
