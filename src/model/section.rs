//! Material and cross-section data.

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) enum Property {
    E,
    Nu,
    Alpha,
    /// Weight of a unit volume.
    Gamma,
    A,
    I,
    Iy,
    Iz,
    J,
    Thickness,
    EA,
    EI,
}

impl Property {
    pub const ALL: [Property; 12] = {
        use Property::*;
        [E, Nu, Alpha, Gamma, A, I, Iy, Iz, J, Thickness, EA, EI]
    };
    pub const NAMES: [&str; 12] = ["E", "nu", "alpha", "gamma", "A", "I", "Iy", "Iz", "J", "t", "EA", "EI"];

    pub fn name(self) -> &'static str {
        Self::NAMES[self as usize]
    }

    /// For a rigidity, the property that E multiplies to give it.
    pub fn factor(self) -> Option<Property> {
        match self {
            Property::EA => Some(Property::A),
            Property::EI => Some(Property::I),
            _ => None,
        }
    }
}

#[derive(Debug, Clone, Default)]
pub(crate) struct Section {
    pub name: String,
    /// The values as the lesson gives them, by [`Property`].
    pub given: [Option<f64>; 12],
    pub plane_strain: bool,
}

impl Section {
    pub fn given(&self, property: Property) -> Option<f64> {
        self.given[property as usize]
    }

    /// A given value, or a rigidity as the product of its given factors.
    pub fn find(&self, property: Property) -> Option<f64> {
        self.given(property).or_else(|| Some(self.given(Property::E)? * self.given(property.factor()?)?))
    }

    /// A value that [`super::Model::flaws`] has found to be there.
    pub fn get(&self, property: Property) -> f64 {
        self.find(property).unwrap_or(f64::NAN)
    }

    pub fn shear_modulus(&self) -> f64 {
        self.get(Property::E) / (2.0 * (1.0 + self.get(Property::Nu)))
    }
}
