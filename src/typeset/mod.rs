//! Sets pages in character cells. The terminal and the text export both print what this makes.

mod ascii;
mod canvas;
mod figure;
mod fit;
mod formula;
mod gauge;
mod grid;
mod labels;
mod layout;
mod line;
mod packing;
mod pane;
mod pattern;

pub(crate) use ascii::{Charset, spelt};
pub(crate) use gauge::gauge;
pub(crate) use grid::{Density, cell_text};
pub(crate) use layout::{ROOMY, Room, arrange, zoomed};
pub(crate) use line::{Line, Span, clip, is_narrow, is_plain, width, wrap};
pub(crate) use packing::{Area, Placement};
pub(crate) use pane::{Setter, rule};
