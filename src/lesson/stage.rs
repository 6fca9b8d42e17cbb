//! The eight stages of the method.

use serde::{Deserialize, Serialize};

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(crate) enum Stage {
    Problem,
    Discretisation,
    Elements,
    Aggregation,
    Boundary,
    Solution,
    Reactions,
    Forces,
}

impl Stage {
    pub const ALL: [Stage; 8] = {
        use Stage::*;
        [Problem, Discretisation, Elements, Aggregation, Boundary, Solution, Reactions, Forces]
    };
    /// As a lesson file spells them.
    pub const NAMES: [&str; 8] =
        ["Problem", "Discretisation", "Elements", "Aggregation", "Boundary", "Solution", "Reactions", "Forces"];
    /// As the command line and the catalogues spell them.
    pub const KEYS: [&str; 8] =
        ["problem", "discretisation", "elements", "aggregation", "boundary", "solution", "reactions", "forces"];

    pub fn key(self) -> &'static str {
        Self::KEYS[self as usize]
    }
}
