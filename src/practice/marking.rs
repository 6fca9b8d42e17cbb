//! Judges one answer and words what is said about it.

use super::diagnosis::diagnose;
use crate::explain::{Expr, Facts, Quantity};
use crate::text::{Lang, Message, Scope, msg};

/// What hand rounding may cost.
pub(crate) const DEFAULT_TOLERANCE: f64 = 0.01;

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Mistake {
    pub id: &'static str,
    pub advice: Message,
}

#[derive(Debug, Clone)]
pub(crate) struct Mark {
    pub quantity: Quantity,
    pub given: f64,
    pub expected: f64,
    pub is_correct: bool,
    pub mistakes: Vec<Mistake>,
    /// An earlier wrong answer from which this one follows by right working.
    pub follows_from: Option<Quantity>,
}

impl Facts<'_> {
    /// What was typed for a quantity, in the lesson's units.
    pub fn read_answer(&self, quantity: Quantity, typed: &str) -> Result<f64, Message> {
        let scope = Scope {
            units: self.lesson.units,
            parameters: &self.lesson.parameters,
            comma_is_decimal: self.lang == Lang::Pl,
        };
        let wanted = self.dimension(quantity);
        scope
            .evaluate(typed.trim_start_matches([' ', '=']))?
            .measured_as(wanted)
            .map_err(|found| msg!("answer-dimension", wanted = wanted.name(), found = found.name()))
    }

    /// The size of the terms that cancel to give a zero, where rounding by hand would show; or else of the
    /// largest value of its kind.
    fn neighbours(&self, quantity: Quantity) -> f64 {
        let (scale, noise) = self.scale_and_noise(quantity);
        let size = |expr: &Expr| expr.evaluate(&|operand| self.shown(operand)).abs();
        match self.derive(quantity).expr {
            Some(Expr::Sum(terms)) => Some(2.0 * terms.iter().map(size).fold(0.0, f64::max))
                .filter(|&largest| largest > noise)
                .unwrap_or(scale)
                .min(scale),
            Some(expr) if matches!(quantity, Quantity::Of(..)) && expr.operands().len() == 1 => {
                self.neighbours(expr.operands()[0]).min(scale)
            }
            _ => scale,
        }
    }

    /// Whether `given` passes for `value` of this quantity. A zero is judged against its neighbours.
    pub(super) fn passes(&self, quantity: Quantity, given: f64, value: f64, tolerance: f64) -> bool {
        let noise = self.scale_and_noise(quantity).1;
        match value.abs() {
            _ if self.is_exact(quantity) && !matches!(quantity, Quantity::Given(_)) => given == value,
            size if size <= noise => given.abs() <= tolerance * self.neighbours(quantity),
            size => (given - value).abs() <= tolerance * size * (1.0 + 1e-9),
        }
    }

    /// Whether right working from the four digits on the screen gives this value. Where large terms nearly cancel,
    /// it can be far from the exact one.
    pub(super) fn follows_from_shown(&self, quantity: Quantity, given: f64, tolerance: f64) -> bool {
        !self.is_exact(quantity)
            && self
                .derive(quantity)
                .expr
                .is_some_and(|expr| self.passes(quantity, given, self.with_rounded(&expr, 4), tolerance))
    }

    pub fn mark(&self, quantity: Quantity, given: f64, tolerance: f64) -> Mark {
        let expected = self.shown(quantity);
        let is_correct = self.passes(quantity, given, expected, tolerance);
        let mistakes =
            if is_correct { Vec::new() } else { diagnose(self, quantity, given, tolerance.max(DEFAULT_TOLERANCE)) };
        Mark { quantity, given, expected, is_correct, mistakes, follows_from: None }
    }
}

/// What to do differently, for up to `most` mistakes; or the admission that none fits.
pub(super) fn advice(lang: Lang, mistakes: &[Mistake], most: usize) -> String {
    let sentences = mistakes.iter().take(most).map(|mistake| mistake.advice.clone());
    lang.say(
        &sentences
            .reduce(|first, second| msg!("mistake-or", first = first, second = second))
            .unwrap_or_else(|| msg!("mistake-unknown")),
    )
}

impl Mark {
    pub fn advice(&self, lang: Lang) -> String {
        advice(lang, &self.mistakes, usize::MAX)
    }
}
