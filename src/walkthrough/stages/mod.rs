//! One file for each of the eight stages.

mod aggregation;
mod boundary;
mod continuum;
mod discretisation;
mod elements;
mod forces;
mod problem;
mod reactions;
mod solution;
mod stresses;
