//! Physical dimensions, the units that can be typed, and a lesson's own units.

use std::f64::consts::PI;
use std::ops::{Div, Mul};

use super::{Message, msg, sup};

/// Exponents of force, length, temperature, angle and heat flow.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
pub(crate) struct Dimension(pub [i32; 5]);

impl Dimension {
    pub const NONE: Self = Self([0; 5]);
    pub const FORCE: Self = Self::of(1, 0);
    pub const LENGTH: Self = Self::of(0, 1);
    pub const MOMENT: Self = Self::of(1, 1);
    pub const PER_LENGTH: Self = Self::of(1, -1);
    pub const STRESS: Self = Self::of(1, -2);
    pub const TEMPERATURE: Self = Self([0, 0, 1, 0, 0]);
    pub const POWER: Self = Self::heat(0, 0);
    pub const ANGLE: Self = Self([0, 0, 0, 1, 0]);

    pub const fn of(force: i32, length: i32) -> Self {
        Self([force, length, 0, 0, 0])
    }

    /// A heat flow, times these powers of length and temperature.
    pub const fn heat(length: i32, temperature: i32) -> Self {
        Self([0, length, temperature, 0, 1])
    }

    pub fn pow(self, power: i32) -> Self {
        Self(self.0.map(|exponent| exponent.saturating_mul(power)))
    }

    /// A radian is a pure number, so kN·m/rad is a moment.
    pub fn without_angle(self) -> Self {
        Self([self.0[0], self.0[1], self.0[2], 0, self.0[4]])
    }

    pub fn name(self) -> Message {
        let key = match self.0 {
            [0, 0, 0, 0, 0] => "dimension-number",
            [1, 0, 0, _, 0] => "dimension-force",
            [0, 1, 0, _, 0] => "dimension-length",
            [0, 2, 0, _, 0] => "dimension-area",
            [0, 4, 0, _, 0] => "dimension-inertia",
            [1, 1, 0, _, 0] => "dimension-moment",
            [1, 2, 0, _, 0] => "dimension-rigidity",
            [1, -1, 0, _, 0] => "dimension-per-length",
            [1, -2, 0, _, 0] => "dimension-stress",
            [1, -3, 0, _, 0] => "dimension-weight",
            [0, 0, 1, _, 0] => "dimension-temperature",
            [0, 0, -1, _, 0] => "dimension-expansion",
            [0, 0, 0, _, 0] => "dimension-angle",
            [0, 0, 0, _, 1] => "dimension-power",
            [0, -2, 0, _, 1] => "dimension-flux",
            [0, -3, 0, _, 1] => "dimension-source",
            [0, -1, -1, _, 1] => "dimension-conductivity",
            [0, -2, -1, _, 1] => "dimension-film",
            _ => "dimension-other",
        };
        msg!(key)
    }
}

impl Mul for Dimension {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        Self(std::array::from_fn(|i| self.0[i].saturating_add(other.0[i])))
    }
}

impl Div for Dimension {
    type Output = Self;

    fn div(self, other: Self) -> Self {
        Self(std::array::from_fn(|i| self.0[i].saturating_sub(other.0[i])))
    }
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Unit {
    pub name: &'static str,
    /// Its size in N, m, K and radians.
    pub size: f64,
    pub dimension: Dimension,
}

const POUND: f64 = 4.448_221_615_260_5;
const INCH: f64 = 0.0254;
const FOOT: f64 = 0.3048;

#[rustfmt::skip]
const TABLE: &[(Dimension, &[(&str, f64)])] = &[
    (Dimension::FORCE, &[
        ("N", 1.0), ("daN", 10.0), ("kN", 1e3), ("MN", 1e6), ("GN", 1e9),
        ("lbf", POUND), ("lb", POUND), ("kip", 1e3 * POUND), ("kips", 1e3 * POUND),
    ]),
    (Dimension::LENGTH, &[
        ("m", 1.0), ("dm", 0.1), ("cm", 0.01), ("mm", 1e-3), ("µm", 1e-6), ("μm", 1e-6), ("um", 1e-6), ("km", 1e3),
        ("in", INCH), ("ft", FOOT), ("yd", 3.0 * FOOT),
    ]),
    (Dimension::STRESS, &[
        ("Pa", 1.0), ("kPa", 1e3), ("MPa", 1e6), ("GPa", 1e9),
        ("psi", POUND / (INCH * INCH)), ("ksi", 1e3 * POUND / (INCH * INCH)),
        ("psf", POUND / (FOOT * FOOT)), ("ksf", 1e3 * POUND / (FOOT * FOOT)),
    ]),
    (Dimension::MOMENT, &[("Nm", 1.0), ("Nmm", 1e-3), ("kNm", 1e3), ("kNcm", 10.0), ("MNm", 1e6)]),
    (Dimension::PER_LENGTH, &[("plf", POUND / FOOT), ("klf", 1e3 * POUND / FOOT)]),
    (Dimension::of(1, -3), &[("pcf", POUND / (FOOT * FOOT * FOOT))]),
    (Dimension::TEMPERATURE, &[("K", 1.0), ("°C", 1.0), ("degC", 1.0), ("°F", 5.0 / 9.0), ("degF", 5.0 / 9.0)]),
    (Dimension::ANGLE, &[("rad", 1.0), ("mrad", 1e-3), ("°", PI / 180.0), ("deg", PI / 180.0)]),
];

/// Known only in lessons about heat, so that W can still be a parameter in any other.
#[rustfmt::skip]
const THERMAL: &[(Dimension, &[(&str, f64)])] = &[
    (Dimension::POWER, &[("W", 1.0), ("mW", 1e-3), ("kW", 1e3), ("MW", 1e6), ("Btuh", 0.293_071_070_172_222_2)]),
    (Dimension([0, 1, 1, 0, 0]), &[("mK", 1.0)]),
    (Dimension([0, 2, 1, 0, 0]), &[("m2K", 1.0)]),
];

impl Unit {
    fn listed(table: &'static [(Dimension, &[(&str, f64)])]) -> impl Iterator<Item = Unit> {
        table
            .iter()
            .flat_map(|&(dimension, units)| units.iter().map(move |&(name, size)| Unit { name, size, dimension }))
    }

    pub fn thermal() -> impl Iterator<Item = Unit> {
        Self::listed(THERMAL)
    }

    /// For a unit of temperature, the zero of its scale in kelvins.
    pub fn zero(self) -> f64 {
        match self.name {
            "°C" | "degC" => 273.15,
            "°F" | "degF" => 459.67 * self.size,
            _ => 0.0,
        }
    }

    pub fn all() -> impl Iterator<Item = Unit> {
        Self::listed(TABLE)
    }

    pub fn named(name: &str) -> Option<Unit> {
        Self::all().find(|unit| unit.name == name)
    }

    /// What to say about a real unit that a lesson cannot have.
    pub fn unsupported(name: &str) -> Option<Message> {
        const MASSES: [&str; 11] = ["kg", "kG", "Kg", "KG", "kgf", "Mg", "ton", "tons", "tonne", "tonnes", "tf"];
        MASSES.contains(&name).then(|| msg!("expression-mass", unit = name))
    }
}

/// What a lesson's plain numbers are in. Without force and length they are any consistent set.
#[derive(Debug, Clone, Copy, PartialEq, Default)]
pub(crate) struct Units {
    /// In a lesson about heat, the unit of heat flow stands in place of that of force.
    pub force_and_length: Option<[Unit; 2]>,
    /// Whether the lesson is about heat. A temperature is then a point of its scale, and not a difference.
    pub is_thermal: bool,
    /// Degrees Celsius, which as a difference are kelvins, when left out.
    pub temperature: Option<Unit>,
}

impl Units {
    /// The size of the lesson's unit of a dimension, in N, m and K.
    pub fn size(&self, dimension: Dimension) -> Option<f64> {
        let [force, length, temperature, _, heat] = dimension.0;
        let force = force.saturating_add(heat);
        let thermal = self.temperature.map_or(1.0, |unit| unit.size).powi(temperature);
        if (force, length) == (0, 0) {
            return Some(thermal);
        }
        self.force_and_length.map(|[f, l]| f.size.powi(force) * l.size.powi(length) * thermal)
    }

    /// What to add to a number of these units to read it on the lesson's scale of temperature.
    pub fn shift(&self, unit: Unit) -> f64 {
        let (zero, size) = self.temperature.map_or((273.15, 1.0), |own| (own.zero(), own.size));
        if self.is_thermal && unit.dimension == Dimension::TEMPERATURE { (unit.zero() - zero) / size } else { 0.0 }
    }

    pub fn label(&self, dimension: Dimension) -> String {
        let Some([force, length]) = self.force_and_length else { return String::new() };
        if dimension == Dimension::STRESS {
            let size = force.size / length.size.powi(2);
            let is_same = |unit: &Unit| unit.dimension == dimension && (unit.size / size - 1.0).abs() < 1e-9;
            if let Some(unit) = Unit::all().find(is_same) {
                return unit.name.into();
            }
        }
        let degree = match self.temperature.map_or(if self.is_thermal { "°C" } else { "K" }, |unit| unit.name) {
            "°C" | "degC" if self.is_thermal && dimension != Dimension::TEMPERATURE => "K",
            name => name,
        };
        let names = [force.name, length.name, degree, "rad", force.name];
        let side = |sign: i32| {
            let powers = [4, 0, 1, 2, 3]
                .map(|place| (names[place], dimension.0[place]))
                .into_iter()
                .filter(|&(_, exponent)| exponent * sign > 0);
            let raised = |(name, exponent): (&str, i32)| {
                format!("{name}{}", if exponent.abs() == 1 { String::new() } else { sup(exponent.abs()) })
            };
            powers.map(raised).collect::<Vec<_>>().join("·")
        };
        match (side(1), side(-1)) {
            (above, below) if below.is_empty() => above,
            (above, below) if above.is_empty() => format!("1/{below}"),
            (above, below) if below.contains('·') => format!("{above}/({below})"),
            (above, below) => format!("{above}/{below}"),
        }
    }
}
