//! What acts on the structure.

use super::Dof;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Direction {
    X,
    Y,
    Z,
    /// A member's local x.
    Axial,
    /// A member's local y.
    Transverse,
    /// Outwards from the edge of a plane element.
    Normal,
}

impl Direction {
    pub const ALL: [Direction; 6] = {
        use Direction::*;
        [X, Y, Z, Axial, Transverse, Normal]
    };
    pub const NAMES: [&str; 6] = ["X", "Y", "Z", "Axial", "Transverse", "Normal"];

    /// The global axis, for a direction that is one.
    pub fn axis(self) -> Option<usize> {
        ((self as usize) < 3).then_some(self as usize)
    }
}

/// Distances run from the element's first node.
#[derive(Debug, Clone, PartialEq)]
pub(crate) enum Load {
    /// One component of a nodal force or moment.
    Force {
        node: usize,
        dof: Dof,
        value: f64,
    },
    /// `q[0]` acts at `range[0]` and `q[1]` at `range[1]`, whichever is farther. No range is the whole length.
    Distributed {
        element: usize,
        dir: Direction,
        q: [f64; 2],
        range: Option<[f64; 2]>,
    },
    Point {
        element: usize,
        at: f64,
        dir: Direction,
        p: f64,
    },
    Couple {
        element: usize,
        at: f64,
        m: f64,
    },
    Temperature {
        element: usize,
        dt: f64,
    },
    /// Force per unit area on one side of a plane element; side 0 joins its first two corners.
    Traction {
        element: usize,
        side: usize,
        dir: Direction,
        q: f64,
    },
    /// The weight of every element whose section has γ, against the last axis of the space.
    SelfWeight,
}

impl Load {
    pub fn element(&self) -> Option<usize> {
        match *self {
            Load::Force { .. } | Load::SelfWeight => None,
            Load::Distributed { element, .. }
            | Load::Point { element, .. }
            | Load::Couple { element, .. }
            | Load::Temperature { element, .. }
            | Load::Traction { element, .. } => Some(element),
        }
    }

    pub fn direction(&self) -> Option<Direction> {
        match *self {
            Load::Distributed { dir, .. } | Load::Point { dir, .. } | Load::Traction { dir, .. } => Some(dir),
            _ => None,
        }
    }
}
