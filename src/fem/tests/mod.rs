//! The engine against printed figures, closed forms and its own invariants.

mod closed_forms;
mod printed;
mod properties;
