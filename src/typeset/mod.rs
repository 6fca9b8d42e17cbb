//! Sets pages in character cells. The terminal and the text export both print what this makes.

mod canvas;
mod figure;
mod fit;
mod grid;
mod labels;
mod layout;
mod line;
mod pane;
mod pattern;

pub(crate) use grid::Density;
pub(crate) use layout::{Area, arrange};
pub(crate) use line::{Line, Span, clip, width, wrap};
pub(crate) use pane::{Setter, rule};
