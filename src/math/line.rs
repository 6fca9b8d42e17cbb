//! Sets a formula on one line of Unicode text.

use std::fmt;

use super::{Binding, Mark, Math, Times};
use crate::text::{Numeral, of_element, sub, sup};

impl fmt::Display for Math {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.in_line())
    }
}

impl Math {
    /// The same as its `Display`. A page sets thousands of symbols, so they go straight into one string.
    pub fn in_line(&self) -> String {
        let mut line = Writer(String::with_capacity(64));
        line.math(self);
        line.0
    }
}

struct Writer(String);

impl Writer {
    fn text(&mut self, text: &str) -> &mut Self {
        self.0.push_str(text);
        self
    }

    fn sign(&mut self, sign: char) -> &mut Self {
        self.0.push(sign);
        self
    }

    /// A formula with brackets around it, unless it holds together as tightly as is needed.
    fn within(&mut self, math: &Math, needed: Binding) -> &mut Self {
        if math.binding() < needed { self.sign('(').math(math).sign(')') } else { self.math(math) }
    }

    fn joined(&mut self, parts: &[Math], between: &str, needed: Binding) -> &mut Self {
        for (index, part) in parts.iter().enumerate() {
            self.text(if index == 0 { "" } else { between }).within(part, needed);
        }
        self
    }

    fn sum(&mut self, terms: &[Math]) -> &mut Self {
        for (index, term) in terms.iter().enumerate() {
            match term {
                _ if index == 0 => self.math(term),
                Math::Minus(inner) => self.text(" − ").within(inner, Binding::Product),
                _ => self.text(" + ").within(term, Binding::Product),
            };
        }
        self
    }

    fn mark(&mut self, mark: &Mark) -> &mut Self {
        match mark {
            Mark::Element(id) => self.text(&of_element("", *id)),
            Mark::Entry(indices) => {
                for (place, index) in indices.iter().enumerate() {
                    self.sign(if place == 0 { '[' } else { ',' }).text(&index.to_string());
                }
                self.sign(']')
            }
            Mark::Lower(index) => self.text(&sub(index)),
            Mark::Upper(label) => self.text(&sup(label)),
            Mark::Sign(sign) => self.sign(*sign),
        }
    }

    fn math(&mut self, math: &Math) -> &mut Self {
        match math {
            Math::Number(Numeral { figures, power: None }) => self.text(figures),
            Math::Number(numeral) => self.text(&String::from(numeral.clone())),
            Math::Letters(text) | Math::Words(text) => self.text(text),
            Math::Operator(sign) => self.sign(*sign),
            Math::Marked(base, mark) => self.math(base).mark(mark),
            Math::Sum(terms) => self.sum(terms),
            Math::Minus(inner) => self.sign('−').within(inner, Binding::Product),
            Math::Product(Times::Dot, factors) => self.joined(factors, "·", Binding::Product),
            Math::Product(Times::Space, factors) => self.joined(factors, " ", Binding::Product),
            Math::Product(Times::Nothing, factors) => self.joined(factors, "", Binding::Power),
            Math::Fraction(above, below) => {
                self.within(above, Binding::Product).sign('/').within(below, Binding::Power)
            }
            Math::Power(base, power) => self.within(base, Binding::Atom).text(&sup(power)),
            Math::Root(inner) => self.sign('√').within(inner, Binding::Atom),
            Math::Size(inner) => self.sign('|').math(inner).sign('|'),
            Math::Brackets(inner) => self.sign('(').math(inner).sign(')'),
            Math::Name(parts) | Math::Row(parts) => self.joined(parts, "", Binding::Sum),
            Math::Measured(value, unit) if unit == "°" => self.math(value).text(unit),
            Math::Measured(value, unit) => self.math(value).sign('\u{a0}').text(unit),
            Math::Chain(links) => self.joined(links, " = ", Binding::Sum),
            Math::Relation(left, sign, right) => self.math(left).sign(' ').sign(*sign).sign(' ').math(right),
        }
    }
}
