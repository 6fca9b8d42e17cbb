//! Judges one answer and, if it is wrong, names the mistakes that give it.

use super::mistakes::slips;
use super::replay::{Displacements, Replay, Rewrite};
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
        let rounded = |operand| format!("{:.3e}", self.shown(operand) * (1.0 + 1e-7)).parse().unwrap_or(f64::NAN);
        !self.is_exact(quantity)
            && self
                .derive(quantity)
                .expr
                .is_some_and(|expr| self.passes(quantity, given, expr.evaluate(&rounded), tolerance))
    }

    pub fn mark(&self, quantity: Quantity, given: f64, tolerance: f64) -> Mark {
        let expected = self.shown(quantity);
        let is_correct = self.passes(quantity, given, expected, tolerance);
        let mistakes =
            if is_correct { Vec::new() } else { self.diagnose(quantity, given, tolerance.max(DEFAULT_TOLERANCE)) };
        Mark { quantity, given, expected, is_correct, mistakes, follows_from: None }
    }

    /// Mistakes in the quantity's own formula come first. Only if none fits are they sought further back, and
    /// last of all before the system was solved.
    fn diagnose(&self, asked: Quantity, given: f64, tolerance: f64) -> Vec<Mistake> {
        let (slips, expected) = (slips(self, asked), self.shown(asked));
        let fits = |value: f64| {
            value.is_finite()
                && self.passes(asked, given, value, tolerance)
                && !self.passes(asked, value, expected, tolerance)
        };
        // A wrong zero fits only a typed zero, not every small number.
        let fits = |value: f64| fits(value) && (given == 0.0 || value.abs() > self.scale_and_noise(asked).1);
        let mut found: Vec<Mistake> = Vec::new();
        let is_solved = asked.stage() >= crate::lesson::Stage::Solution;
        for (is_near, displacements) in
            [(true, Displacements::True), (false, Displacements::True), (false, Displacements::Resolved)]
        {
            for slip in slips.iter().filter(|_| is_solved || displacements == Displacements::True) {
                let rewrite: &Rewrite =
                    &|quantity, expr| if is_near && quantity != asked { None } else { (slip.rewrite)(quantity, expr) };
                if found.iter().all(|known| known.id != slip.id)
                    && fits(Replay::new(self, rewrite, displacements).value(asked))
                {
                    found.push(Mistake { id: slip.id, advice: slip.advice.clone() });
                }
            }
            let power = (given / expected).log10().round();
            if is_near && power.abs() <= 12.0 && fits(expected * 10f64.powf(power)) {
                found.push(Mistake {
                    id: "units",
                    advice: msg!("mistake-units", factor = 10f64.powf(power.abs()), large = power > 0.0),
                });
            }
            if !found.is_empty() {
                break;
            }
        }
        found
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
