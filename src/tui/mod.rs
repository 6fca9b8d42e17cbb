//! The terminal interface: key → [`Action`](action::Action) → [`State::update`] → [`draw`](draw::draw).
//!
//! Updating does no input or output and drawing changes nothing; [`run`] does the rest.

mod action;
mod coaching;
mod colour;
mod cursor;
mod desk;
mod display;
mod draw;
mod drill;
mod editor;
mod files;
mod frames;
mod graphics;
mod input;
mod job;
mod keyboard;
mod keys;
mod look;
mod menu;
mod mouse;
mod projecting;
mod prompt;
mod recall;
mod runtime;
mod saver;
mod state;
mod terminal;
#[cfg(test)]
mod tests;
mod theme;
mod tutor;
mod typing;
mod update;
mod what_if;
mod when;
mod worker;

pub(crate) use graphics::Wish;
pub(crate) use job::{Exercise, Opening};
pub(crate) use look::{Look, Preferences};
pub(crate) use runtime::run;
pub(crate) use state::State;
pub(crate) use theme::Theme;
