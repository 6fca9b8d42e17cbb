//! Superscripts and subscripts in plain Unicode.

const PLAIN: &[char] = &['0', '1', '2', '3', '4', '5', '6', '7', '8', '9', '-', '−'];
const RAISED: &[char] = &['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹', '⁻', '⁻'];
const LOWERED: &[char] = &['₀', '₁', '₂', '₃', '₄', '₅', '₆', '₇', '₈', '₉', '₋', '₋'];

/// The other characters that have a raised form.
const LABELS: &[char] = &['T', 'e', 'k', 'p', 'r', 's', 'x', 'n', '+', '(', ')'];
const RAISED_LABELS: &[char] = &['ᵀ', 'ᵉ', 'ᵏ', 'ᵖ', 'ʳ', 'ˢ', 'ˣ', 'ⁿ', '⁺', '⁽', '⁾'];

fn translate(c: char, from: &[char], to: &[char]) -> Option<char> {
    from.iter().position(|&other| other == c).map(|place| to[place])
}

pub(crate) fn sup(number: impl ToString) -> String {
    number
        .to_string()
        .chars()
        .map(|c| translate(c, PLAIN, RAISED).or_else(|| translate(c, LABELS, RAISED_LABELS)).unwrap_or(c))
        .collect()
}

/// `K⁽²⁾`: an element's number, in brackets so that it cannot be read as a power.
pub(crate) fn of_element(symbol: impl std::fmt::Display, id: u32) -> String {
    format!("{symbol}⁽{}⁾", sup(id))
}

pub(crate) fn sub(number: impl ToString) -> String {
    number.to_string().chars().map(|c| translate(c, PLAIN, LOWERED).unwrap_or(c)).collect()
}

/// The plain digit or minus that a superscript stands for.
pub(crate) fn unraised(c: char) -> Option<char> {
    translate(c, RAISED, PLAIN)
}

/// The plain character of any superscript.
pub(crate) fn plain_of_raised(c: char) -> Option<char> {
    translate(c, RAISED, PLAIN).or_else(|| translate(c, RAISED_LABELS, LABELS))
}

/// The same for a subscript.
pub(crate) fn plain_of_lowered(c: char) -> Option<char> {
    translate(c, LOWERED, PLAIN).or((c == 'ᵢ').then_some('i'))
}
