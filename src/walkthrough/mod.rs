//! The page of any step, generated from the lesson and its analysis.

mod handout;
mod matrices;
mod notes;
mod predict;
mod scene;
mod sketch;
mod stages;
mod step;
mod studies;
mod tables;
mod tasks;
#[cfg(test)]
mod tests;
mod why;

pub(crate) use predict::Seen;
pub(crate) use scene::{Scene, View};
pub(crate) use step::{Step, Worked};
