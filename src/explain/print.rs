//! Writes a derivation out: as a formula, with its values substituted, and as one line of working.

use std::rc::Rc;

use super::families::counts::lettered;
use super::{Expr, Facts, Function, Item, Quantity, exactly};
use crate::math::{Math, Times};
use crate::text::{Dimension, Unit, printable_line, rounded};

/// Longer sums than this are cut short with an ellipsis.
const MOST_TERMS: usize = 24;

/// The share by which a substitution, as it is printed, may miss its result.
const REACHED: f64 = 0.002;
/// All that an `f64` is sure of.
const MOST_DIGITS: usize = 15;

/// `digits` are those of the values that stand in for the symbols, if they do.
fn written(facts: &Facts, expr: &Expr, digits: Option<usize>) -> Math {
    let part = |expr: &Expr| written(facts, expr, digits);
    match expr {
        Expr::Named(notation, value) if digits.is_none() || value.is_nan() => constant(notation),
        Expr::Number(value) | Expr::Named(_, value) => {
            facts.numbers.numeral(*value, digits.unwrap_or(facts.numbers.digits())).without_unit_factor().into()
        }
        Expr::Typed(value) => facts.numbers.numeral(*value, 7).without_unit_factor().into(),
        Expr::Of(quantity) => digits.map_or_else(|| facts.math(*quantity), |digits| numeral(facts, *quantity, digits)),
        Expr::Sum(terms) => {
            // A subtracted zero keeps its sign in a sum, where the sign is the formula's.
            let term = |(index, term): (usize, &Expr)| match term {
                Expr::Minus(inner) if index > 0 => part(inner).minus(),
                _ => part(term),
            };
            let rest = (terms.len() > MOST_TERMS).then(|| Math::words("…"));
            Math::Sum(terms.iter().take(MOST_TERMS).enumerate().map(term).chain(rest).collect())
        }
        Expr::Product(factors) => Math::Product(Times::Dot, factors.iter().map(part).collect()),
        Expr::Ratio(above, below) => part(above).over(part(below)),
        Expr::Power(base, power) => part(base).pow(power),
        Expr::Minus(inner) => match part(inner) {
            zero if zero == Math::whole(0) => zero,
            inner => inner.minus(),
        },
        Expr::Call(function, argument) => {
            let angle = || part(argument).with_unit(if digits.is_some() { "°" } else { "" });
            match function {
                Function::Sqrt => Math::Root(part(argument).bracketed().into()),
                Function::Abs => Math::Size(part(argument).into()),
                Function::Cos => Math::words("cos").at(angle()),
                Function::Sin => Math::words("sin").at(angle()),
            }
        }
    }
}

/// A named constant, which is one symbol however it is written.
fn constant(notation: &'static str) -> Math {
    let is_dof = notation.len() == 2 && notation.is_ascii();
    Math::Name(vec![if is_dof { Math::symbol(notation) } else { Math::read(notation, Vec::new()) }])
}

pub(crate) fn in_symbols(facts: &Facts, expr: &Expr) -> Math {
    written(facts, expr, None)
}

/// What a formula is made of and how it reads, without its numbers.
pub(crate) struct Outline {
    pub operands: Vec<Quantity>,
    pub in_symbols: String,
    /// Whether it only repeats another quantity.
    pub is_copy: bool,
}

pub(crate) fn outline(facts: &Facts, quantity: Quantity) -> Option<Rc<Outline>> {
    facts.memo.outlines.get(quantity, || {
        let expr = facts.formula(quantity)?;
        let (operands, is_copy) = (expr.operands(), matches!(expr, Expr::Of(_)));
        Some(Rc::new(Outline { operands, in_symbols: in_symbols(facts, &expr).in_line(), is_copy }))
    })
}

/// With the usual digits. A named constant that has no value keeps its name.
pub(crate) fn with_values(facts: &Facts, expr: &Expr) -> Math {
    written(facts, expr, Some(facts.numbers.digits()))
}

/// Where large terms nearly cancel, the values get as many more digits as it takes, unless the result is zero.
pub(crate) fn in_numbers(facts: &Facts, expr: &Expr, result: Quantity) -> Math {
    let usual = facts.numbers.digits();
    let digits = if facts.shown(result) == 0.0 { usual } else { digits_needed(facts, expr).unwrap_or(MOST_DIGITS) };
    written(facts, expr, Some(digits))
}

/// How many digits a calculator needs in the operands to reach a formula's result; `None` if no number is enough.
pub(crate) fn digits_needed(facts: &Facts, expr: &Expr) -> Option<usize> {
    let exact = expr.evaluate(&|operand| facts.shown(operand));
    let reaches = |&digits: &usize| (with_rounded(facts, expr, digits) - exact).abs() <= REACHED * exact.abs();
    (facts.numbers.digits()..=MOST_DIGITS).find(reaches)
}

/// What a formula gives from operands that are rounded to so many digits.
pub(crate) fn with_rounded(facts: &Facts, expr: &Expr, digits: usize) -> f64 {
    expr.evaluate(&|operand| rounded(facts.shown(operand), digits_of(operand, digits)))
}

/// The named constants in a quantity's formula, each with its value.
pub(crate) fn constants(facts: &Facts, quantity: Quantity) -> Vec<String> {
    let found = std::cell::RefCell::new(Vec::new());
    let note = |part: &Expr| {
        if let Expr::Named(symbol, value) = part {
            found.borrow_mut().push(format!("{symbol}\u{a0}=\u{a0}{}", facts.numbers.show(*value)));
        }
        None
    };
    facts.formula(quantity).iter().for_each(|expr| _ = expr.rewritten(&note));
    found.into_inner()
}

/// The lesson's own data and whole numbers keep all their digits.
fn digits_of(quantity: Quantity, wanted: usize) -> usize {
    if quantity.is_exact() { wanted.max(7) } else { wanted }
}

/// `x^2` as x². A power that is more than one digit keeps its sign.
fn with_powers(formula: &str) -> String {
    let mut parts = formula.split('^');
    let start = parts.next().unwrap_or_default().to_owned();
    parts.fold(start, |text, part| match part.as_bytes() {
        [digit @ b'0'..=b'9', rest @ ..] if !matches!(rest.first(), Some(b'0'..=b'9' | b'.' | b',')) => {
            text + &crate::text::sup(digit - b'0') + &part[1..]
        }
        _ => text + "^" + part,
    })
}

/// What stands for a value that is no number: the letters of a node, or the formula of a datum that varies.
pub(crate) fn in_words(facts: &Facts, quantity: Quantity) -> Option<String> {
    match quantity {
        Quantity::Of(_, Item::Node(_)) => lettered(facts, quantity, facts.value(quantity)),
        Quantity::Given(datum) => {
            Some(with_powers(&printable_line(&facts.lesson.profile(datum)?.text)).replace('*', "·").replace('-', "−"))
        }
        _ => None,
    }
}

fn numeral(facts: &Facts, quantity: Quantity, digits: usize) -> Math {
    if let Some(words) = in_words(facts, quantity) {
        return Math::words(words);
    }
    let decimal = || facts.numbers.numeral(facts.shown(quantity), digits_of(quantity, digits)).into();
    exactly::closed(facts, &quantity.into()).map_or_else(decimal, |closed| closed.math())
}

/// The value of any formula, as the pages write numbers.
pub(crate) fn value_of(facts: &Facts, expr: &Expr) -> Math {
    let decimal = || facts.numbers.usual(expr.evaluate(&|operand| facts.shown(operand))).into();
    exactly::closed(facts, expr).map_or_else(decimal, |closed| closed.math())
}

/// The same without its sign and with its unit, for a label beside an arrow.
pub(crate) fn magnitude(facts: &Facts, expr: Expr, unit: &str) -> String {
    let is_negative = expr.evaluate(&|operand| facts.shown(operand)) < 0.0;
    value_of(facts, &if is_negative { -expr } else { expr }).with_unit(unit).to_string()
}

/// The value without its unit.
pub(crate) fn bare_value(facts: &Facts, quantity: Quantity) -> Math {
    numeral(facts, quantity, facts.numbers.digits())
}

pub(crate) fn measured(facts: &Facts, quantity: Quantity) -> Math {
    let (value, is_rounded) =
        (bare_value(facts, quantity), exactly::is_on(facts) && exactly::closed(facts, &quantity.into()).is_none());
    if is_rounded { Math::Name(vec![Math::words("≈"), value]) } else { value }.with_unit(&facts.unit(quantity))
}

/// `3780 kN/m`, for running text.
pub(crate) fn with_unit(facts: &Facts, quantity: Quantity) -> String {
    measured(facts, quantity).to_string()
}

/// `K[6,6] = 3780 kN/m`, for running text.
pub(crate) fn stated(facts: &Facts, quantity: Quantity) -> String {
    format!("{}\u{a0}=\u{a0}{}", facts.math(quantity), measured(facts, quantity))
}

/// The symbol, the formula, the substitution and the result, without any that only repeats its neighbour.
pub(crate) fn links(facts: &Facts, quantity: Quantity) -> Vec<Math> {
    facts.memo.links.get(quantity, || find_links(facts, quantity))
}

fn find_links(facts: &Facts, quantity: Quantity) -> Vec<Math> {
    let mut links = vec![facts.math(quantity)];
    if let Some(expr) = facts.formula(quantity).filter(|_| in_words(facts, quantity).is_none()) {
        links.extend([in_symbols(facts, &expr), in_numbers(facts, &expr, quantity)]);
    }
    let (mut before, value) = (String::new(), bare_value(facts, quantity).in_line());
    links.retain(|link| std::mem::replace(&mut before, link.in_line()) != before);
    if links.len() > 1 && before == value {
        links.pop();
    }
    links.push(measured(facts, quantity));
    // A fraction of plain numbers is easier to judge with its decimal beside it.
    let is_fraction = !exactly::has_letters(facts) && value.contains(['/', '√']);
    if let Some(last) = links.pop_if(|_| is_fraction) {
        links.push(Math::Relation(last.into(), '≈', Math::from(facts.numbers.usual(facts.shown(quantity))).into()));
    }
    links.extend(in_megapascals(facts, quantity));
    links
}

/// `K[6,6] = K⁽¹⁾[4,4] + K⁽²⁾[4,4] = 2500 + 1280 = 3780 kN/m`
pub(crate) fn working(facts: &Facts, quantity: Quantity) -> Math {
    Math::Chain(links(facts, quantity))
}

/// Stresses are compared with strengths in MPa, whatever the lesson's units.
fn in_megapascals(facts: &Facts, quantity: Quantity) -> Option<Math> {
    if facts.dimension(quantity) != Dimension::STRESS {
        return None;
    }
    let is_awkward = ["Pa", "kPa"].contains(&facts.unit(quantity).as_str()) && !matches!(quantity, Quantity::Given(_));
    let value = facts.shown(quantity) * facts.lesson.units.size(Dimension::STRESS)? / Unit::named("MPa")?.size;
    (is_awkward && value.abs() >= 1.0).then(|| Math::from(facts.numbers.usual(value)).with_unit("MPa"))
}
