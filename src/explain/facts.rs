//! A lesson with its analysis, seen as named numbers.

use std::rc::Rc;

use super::families::describe;
use super::family::{Names, Precision};
use super::memo::Memo;
use super::{Expr, Quantity, Subject, exactly, noise};
use crate::fem::{Analysis, Boundary, Mesh, System};
use crate::lesson::{Datum, Lesson};
use crate::math::Math;
use crate::model::{Kind, Load, Model, NodeId, Space};
use crate::text::{Dimension, Message, Numbers, Voice, msg};

pub(crate) struct Facts<'a> {
    pub lesson: &'a Lesson,
    pub analysis: &'a Analysis,
    /// The parts of the analysis that nearly everything reads.
    pub model: &'a Model,
    pub mesh: &'a Mesh,
    pub system: &'a System,
    pub boundary: &'a Boundary,
    pub numbers: Numbers,
    pub lang: Voice,
    pub(super) memo: Rc<Memo>,
    /// Beside the penalty method's results, those without its error.
    pub(super) rigidly_held: Option<Box<Facts<'a>>>,
}

impl<'a> Facts<'a> {
    pub fn new(lesson: &'a Lesson, analysis: &'a Analysis, numbers: Numbers) -> Self {
        Self::remembering(lesson, analysis, numbers, Rc::default())
    }

    /// With what earlier facts of the same analysis, in the same numbers, have worked out.
    pub fn remembering(lesson: &'a Lesson, analysis: &'a Analysis, numbers: Numbers, memo: Rc<Memo>) -> Self {
        let held =
            |exact| Facts::remembering(lesson, exact, numbers, memo.rigidly_held.get_or_init(Rc::default).clone());
        Self {
            lesson,
            analysis,
            model: &analysis.mesh.model,
            mesh: &analysis.mesh,
            system: &analysis.system,
            boundary: &analysis.boundary,
            numbers,
            lang: lesson.voice(numbers.lang),
            rigidly_held: analysis.rigidly_held().map(held).map(Box::new),
            memo,
        }
    }

    /// At full precision.
    pub fn value(&self, quantity: Quantity) -> f64 {
        let derived = || self.formula(quantity).map_or(f64::NAN, |expr| expr.evaluate(&|operand| self.value(operand)));
        describe(quantity, |own| own.value(self)).unwrap_or_else(derived)
    }

    /// The value as a page shows it: what is zero but for rounding, or for the penalty method's error, is zero.
    pub fn shown(&self, quantity: Quantity) -> f64 {
        self.memo.shown.get(quantity, || {
            let value = self.value(quantity);
            if value == 0.0 || noise::is_zero(self, quantity, value) { 0.0 } else { value }
        })
    }

    pub fn precision(&self, quantity: Quantity) -> Precision {
        describe(quantity, |own| own.precision(self))
    }

    /// How it follows from other quantities. The lesson's own data follow from none.
    pub fn formula(&self, quantity: Quantity) -> Option<Expr> {
        Some(describe(quantity, |own| own.rule(self)).0).filter(|expr| *expr != Expr::Of(quantity))
    }

    /// The same with the terms that are zero, which they need not be after a mistake.
    pub fn full_formula(&self, quantity: Quantity) -> Option<Expr> {
        self.memo.keeps_zeros.set(true);
        let formula = self.formula(quantity);
        self.memo.keeps_zeros.set(false);
        formula
    }

    /// The key of [`Facts::idea`], which tells which of a quantity's formulas applies.
    pub fn idea_key(&self, quantity: Quantity) -> &'static str {
        describe(quantity, |own| own.rule(self)).1
    }

    /// The thought behind the formula, without its numbers.
    pub fn idea(&self, quantity: Quantity) -> String {
        self.model.convention.relettered(&self.lang.say(&self.about(quantity, self.idea_key(quantity))))
    }

    /// What it is, in a few words.
    pub fn meaning(&self, quantity: Quantity) -> String {
        self.lang.say(&self.about(quantity, self.names(quantity).meaning))
    }

    /// A message that may use the quantity's element, node and other details.
    fn about(&self, quantity: Quantity, key: &'static str) -> Message {
        let subject = self.subject(quantity);
        let is_plain = subject.elements.first().is_some_and(|&e| self.is_plain(e));
        let mut message = msg!(
            key,
            element = subject.elements.first().map_or(0, |&e| self.element_id(e)),
            node = subject.nodes.first().map_or(0.into(), |&node| self.node_id(node)),
            bends = self.mesh.has(Kind::bends),
            space = self.model.space == Space::Spatial,
            k = if is_plain { "Kᵉ" } else { "k′" },
            z = if is_plain { "z" } else { "z′" },
            x = if is_plain { "x" } else { "x′" }
        );
        let details = self.names(quantity).details;
        message.args.retain(|(name, _)| details.iter().all(|(own, _)| own != name));
        message.args.extend(details);
        message
    }

    fn names(&self, quantity: Quantity) -> Names {
        describe(quantity, |own| own.names(self))
    }

    /// As it is typed.
    pub fn name(&self, quantity: Quantity) -> String {
        self.names(quantity).typed
    }

    pub fn math(&self, quantity: Quantity) -> Math {
        self.memo.symbols.get(quantity, || self.lettered(quantity))
    }

    fn lettered(&self, quantity: Quantity) -> Math {
        let mut symbol = self.names(quantity).symbol;
        if self.model.convention.letters.is_some()
            && !matches!(quantity, Quantity::Of(..) | Quantity::Given(Datum::Parameter(_)))
        {
            self.reletter(&mut symbol, matches!(quantity, Quantity::Given(_)));
        }
        symbol
    }

    /// Puts the book's letters into a symbol of the whole system. A force that would share its letter with the load
    /// vector becomes W.
    fn reletter(&self, symbol: &mut Math, is_datum: bool) {
        let convention = &self.model.convention;
        match symbol {
            Math::Letters(letters) if is_datum && *letters == convention.letter('f').to_string() => {
                *letters = "W".into()
            }
            Math::Letters(letters) if !is_datum => *letters = convention.relettered(letters),
            other => other.parts_mut().into_iter().for_each(|part| self.reletter(part, is_datum)),
        }
    }

    /// The same symbol for running text.
    pub fn symbol(&self, quantity: Quantity) -> String {
        self.math(quantity).in_line()
    }

    /// The elements and nodes that it is about.
    pub fn subject(&self, quantity: Quantity) -> Subject {
        describe(quantity, |own| own.subject(self))
    }

    pub fn dimension(&self, quantity: Quantity) -> Dimension {
        describe(quantity, |own| own.dimension(self))
    }

    pub fn unit(&self, quantity: Quantity) -> String {
        match (quantity, self.units(self.dimension(quantity))) {
            (Quantity::Given(datum), _) if datum.is_angle() => "°".into(),
            // A torque per unit of length has the dimension of a force, but nobody writes it so.
            (Quantity::Given(Datum::Load(load, _)), unit)
                if !unit.is_empty() && matches!(self.model.loads[load], Load::Torque { .. }) =>
            {
                format!("{}/{}", self.units(Dimension::MOMENT), self.units(Dimension::LENGTH))
            }
            (_, unit) => unit,
        }
    }

    /// The lesson's unit of a dimension.
    pub fn units(&self, dimension: Dimension) -> String {
        self.memo.units.get(dimension, || {
            if exactly::has_letters(self) { String::new() } else { self.lesson.units.label(dimension) }
        })
    }

    pub fn element_id(&self, e: usize) -> u32 {
        self.model.elements[e].id
    }

    /// Whether an element runs along x in a model on a line. Its symbols then need no prime.
    pub fn is_plain(&self, e: usize) -> bool {
        self.model.space == Space::Line && self.model.elements[e].kind.is_member() && self.mesh.member(e).is_plain()
    }

    pub fn node_id(&self, node: usize) -> NodeId {
        self.model.nodes[node].id
    }

    /// The numbers of an element's nodes.
    pub fn node_ids(&self, e: usize) -> Vec<String> {
        self.model.elements[e].nodes.iter().map(|&node| self.node_id(node).to_string()).collect()
    }
}
