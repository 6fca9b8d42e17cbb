//! The ways in which a node can move.

#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub(crate) enum Space {
    #[default]
    Plane,
    Spatial,
}

impl Space {
    pub fn dimensions(self) -> usize {
        match self {
            Space::Plane => 2,
            Space::Spatial => 3,
        }
    }

    /// The rigid motions of this space, which are also its equations of equilibrium.
    pub fn motions(self) -> &'static [Dof] {
        match self {
            Space::Plane => &[Dof::Ux, Dof::Uy, Dof::Rz],
            Space::Spatial => &Dof::ALL,
        }
    }
}

/// A degree of freedom of a node. The order is the order of numbering.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Dof {
    Ux,
    Uy,
    Uz,
    Rx,
    Ry,
    Rz,
}

impl Dof {
    pub const ALL: [Dof; 6] = [Dof::Ux, Dof::Uy, Dof::Uz, Dof::Rx, Dof::Ry, Dof::Rz];
    pub const NAMES: [&str; 6] = ["ux", "uy", "uz", "rx", "ry", "rz"];
    pub const FORCE_NAMES: [&str; 6] = ["fx", "fy", "fz", "mx", "my", "mz"];

    pub fn name(self) -> &'static str {
        Self::NAMES[self as usize]
    }

    pub fn force_name(self) -> &'static str {
        Self::FORCE_NAMES[self as usize]
    }

    pub fn is_rotation(self) -> bool {
        self >= Dof::Rx
    }

    /// The axis along or about which it moves: 0, 1, 2 for x, y, z.
    pub fn axis(self) -> usize {
        self as usize % 3
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub(crate) struct DofSet(u8);

impl DofSet {
    pub fn with(self, dofs: &[Dof]) -> Self {
        Self(dofs.iter().fold(self.0, |bits, &dof| bits | 1 << dof as u8))
    }

    pub fn contains(self, dof: Dof) -> bool {
        self.0 & 1 << dof as u8 != 0
    }

    pub fn len(self) -> usize {
        self.0.count_ones() as usize
    }

    /// How many of the set's DOFs come before this one.
    pub fn position(self, dof: Dof) -> Option<usize> {
        self.contains(dof).then(|| (self.0 & ((1 << dof as u8) - 1)).count_ones() as usize)
    }

    pub fn iter(self) -> impl Iterator<Item = Dof> {
        Dof::ALL.into_iter().filter(move |&dof| self.contains(dof))
    }
}
