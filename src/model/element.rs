//! The kinds of element, and what each asks of its nodes and its section.

use super::{Dof, Property, Space};

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Kind {
    Bar,
    Beam,
    Frame,
    Tri3,
    Quad4,
    Quad8,
    Tet4,
}

impl Kind {
    pub const ALL: [Kind; 7] = [Kind::Bar, Kind::Beam, Kind::Frame, Kind::Tri3, Kind::Quad4, Kind::Quad8, Kind::Tet4];
    pub const NAMES: [&str; 7] = ["Bar", "Beam", "Frame", "Tri3", "Quad4", "Quad8", "Tet4"];

    pub fn name(self) -> &'static str {
        Self::NAMES[self as usize]
    }

    pub fn node_count(self) -> usize {
        match self {
            Kind::Bar | Kind::Beam | Kind::Frame => 2,
            Kind::Tri3 => 3,
            Kind::Quad4 | Kind::Tet4 => 4,
            Kind::Quad8 => 8,
        }
    }

    /// A line between two nodes, as opposed to a piece of a plate or a solid.
    pub fn is_member(self) -> bool {
        self.node_count() == 2
    }

    pub fn bends(self) -> bool {
        matches!(self, Kind::Beam | Kind::Frame)
    }

    pub fn stretches(self) -> bool {
        matches!(self, Kind::Bar | Kind::Frame)
    }

    pub fn lives_in(self, space: Space) -> bool {
        match self {
            Kind::Bar | Kind::Frame => true,
            Kind::Beam | Kind::Tri3 | Kind::Quad4 | Kind::Quad8 => space == Space::Plane,
            Kind::Tet4 => space == Space::Spatial,
        }
    }

    /// The DOFs at each of its nodes, in global axes.
    pub fn dofs(self, space: Space) -> &'static [Dof] {
        match self {
            Kind::Beam => &[Dof::Uy, Dof::Rz],
            Kind::Frame => space.motions(),
            _ => &Dof::ALL[..space.dimensions()],
        }
    }

    pub fn needs(self, space: Space) -> &'static [Property] {
        use Property::*;
        match (self, space) {
            (Kind::Bar, _) => &[EA],
            (Kind::Beam, _) => &[EI],
            (Kind::Frame, Space::Plane) => &[EA, EI],
            (Kind::Frame, Space::Spatial) => &[E, Nu, EA, Iy, Iz, J],
            (Kind::Tri3 | Kind::Quad4 | Kind::Quad8, _) => &[E, Nu, Thickness],
            (Kind::Tet4, _) => &[E, Nu],
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub(crate) enum Hinge {
    #[default]
    None,
    Start,
    End,
    Both,
}

impl Hinge {
    /// The hinged ends: 0 is the first node, 1 the second.
    pub fn ends(self) -> &'static [usize] {
        match self {
            Hinge::None => &[],
            Hinge::Start => &[0],
            Hinge::End => &[1],
            Hinge::Both => &[0, 1],
        }
    }
}

#[derive(Debug, Clone)]
pub(crate) struct Element {
    pub id: u32,
    pub kind: Kind,
    pub nodes: Vec<usize>,
    pub section: usize,
    pub hinge: Hinge,
}
