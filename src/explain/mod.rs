//! Every number has a name, a [`Quantity`], and a formula over other quantities that leads down to the lesson's data.

mod aliases;
pub(crate) mod exactly;
mod expr;
mod facts;
pub(crate) mod families;
mod family;
mod finding;
mod memo;
pub(crate) mod noise;
pub(crate) mod print;
mod quantity;
#[cfg(test)]
mod tests;

pub(crate) use expr::{Expr, Function};
pub(crate) use facts::Facts;
pub(crate) use finding::find;
pub(crate) use memo::Memo;
pub(crate) use quantity::{Coefficient, Count, Item, Place, Quantity, Reading, Station, Subject};
