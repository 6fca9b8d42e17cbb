//! Lines of text with roles, and how text is measured, cut and wrapped.

use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

use super::ascii::{self, spelt};
use crate::page::Role;

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Span {
    pub text: String,
    pub role: Role,
    /// The row and column of its pane that it shows.
    pub cell: Option<(usize, usize)>,
}

#[derive(Debug, Clone, Default, PartialEq)]
pub(crate) struct Line(pub Vec<Span>);

impl Line {
    pub fn of(text: impl Into<String>, role: Role) -> Self {
        let mut line = Self::default();
        line.push(text.into(), role);
        line
    }

    pub fn push(&mut self, text: impl AsRef<str> + Into<String>, role: Role) {
        match self.0.last_mut() {
            Some(last) if last.role == role && last.cell.is_none() => last.text += text.as_ref(),
            _ => self.0.push(Span { text: text.into(), role, cell: None }),
        }
    }

    pub fn push_char(&mut self, c: char, role: Role) {
        match self.0.last_mut() {
            Some(last) if last.role == role && last.cell.is_none() => last.text.push(c),
            _ => self.0.push(Span { text: c.into(), role, cell: None }),
        }
    }

    pub fn space(&mut self, count: usize) {
        const SPACES: &str = "                                                                ";
        for done in (0..count).step_by(SPACES.len()) {
            self.push(&SPACES[..SPACES.len().min(count - done)], Role::Plain);
        }
    }

    /// Adds spaces up to a column.
    pub fn reach(&mut self, column: usize) {
        self.space(column.saturating_sub(self.width()));
    }

    pub fn width(&self) -> usize {
        self.0.iter().map(|span| width(&span.text)).sum()
    }

    pub fn plain(&self) -> String {
        self.0.iter().map(|span| span.text.as_str()).collect::<String>().replace('\u{a0}', " ").trim_end().into()
    }
}

/// Whether a character surely takes one cell by itself. Nearly all of a screen is letters, numbers, lines and dots, which so
/// need no look in the Unicode tables.
pub(crate) fn is_narrow(c: char) -> bool {
    matches!(c, ' '..='~' | '\u{a0}'..='¬' | '®'..='ſ' | 'Α'..='ω' | 'ᴬ'..='ᵪ' | '‐'..='…' | '′'..='‴' | '⁰'..='₎' | '←'..='⋯' | '─'..='◥' | '⠀'..='⣿')
}

/// Whether a text is all printable ASCII. The loop has no early end, so that many bytes are checked at once.
pub(crate) fn is_plain(text: &str) -> bool {
    text.bytes().fold(true, |is_plain, byte| is_plain & (b' '..=b'~').contains(&byte))
}

pub(crate) fn width(text: &str) -> usize {
    if is_plain(text) {
        return text.len();
    }
    let count = text.chars().try_fold(0, |count, c| is_narrow(c).then_some(count + 1));
    count.filter(|&count| count == text.len() || !ascii::is_in_force()).unwrap_or_else(|| spelt(text).width())
}

/// The byte length of the longest start of a text that fits.
fn fitting(text: &str, room: usize) -> usize {
    if text.get(..text.len().min(room.saturating_add(1))).is_some_and(is_plain) {
        return text.len().min(room);
    }
    let (mut used, mut spelling, mut before) = (0, ascii::is_in_force().then(String::new), None);
    let overflows = |&(_, c): &(usize, char)| {
        match &mut spelling {
            Some(spelling) => {
                ascii::spell_into(spelling, before.replace(c), c);
                used = spelling.len();
            }
            None if is_narrow(c) => used += 1,
            None => used += c.width().unwrap_or(0),
        }
        used > room
    };
    text.char_indices().find(overflows).map_or(text.len(), |(at, _)| at)
}

/// The text, or as much of it as fits before an ellipsis.
pub(crate) fn clip(text: &str, room: usize) -> String {
    match room {
        _ if width(text) <= room => text.into(),
        _ if room < width("…") => String::new(),
        _ => format!("{}…", text[..fitting(text, room - width("…"))].trim_end()),
    }
}

/// Where a product that runs past `end` can break: before the last operator among those in the fewest brackets.
fn before_operator(text: &str, end: usize) -> Option<usize> {
    let (mut depth, mut is_unit, mut places) = (0_i32, false, Vec::new());
    for (at, c) in text.char_indices().take_while(|&(at, _)| at <= end) {
        match c {
            '(' => depth += 1,
            ')' => depth -= 1,
            '\u{a0}' => is_unit = text[at + c.len_utf8()..].starts_with(char::is_alphabetic),
            '·' | '/' | '+' if at > 0 => places.push((!is_unit, at > end / 2, -depth, at)),
            _ => {}
        }
    }
    places.into_iter().max().map(|(.., at)| at)
}

/// Whether the space at `at` lies inside a formula: beside a sign, or between the factors of a product such as `K d`.
fn joins_symbols(text: &str, at: usize) -> bool {
    let words = [text[..at].rsplit(' ').next(), text[at + 1..].split(' ').next()].map(Option::unwrap_or_default);
    let letter = |word: &str| {
        let mut letters = word.chars().filter(|c| c.is_alphabetic());
        letters.next().filter(|_| letters.next().is_none())
    };
    let is_primed = |c: char| c.is_uppercase() || words[0].ends_with('′');
    words.iter().any(|word| ["=", "+", "−", "≈"].contains(word))
        || (letter(words[0]).is_some_and(is_primed) && letter(words[1]).is_some())
}

/// Breaks at spaces. A word longer than a line breaks before an operator, or failing that where the line ends.
pub(crate) fn wrap(text: &str, room: usize) -> Vec<String> {
    let room = room.max(2);
    let mut lines = Vec::new();
    for paragraph in text.split('\n') {
        let mut rest = paragraph;
        while let Some(end) = Some(fitting(rest, room)).filter(|&end| end < rest.len()) {
            let spaces = || (0..=end).rev().filter(|&at| rest.as_bytes()[at] == b' ');
            let late = spaces().take_while(|&at| at > end / 2).find(|&at| !joins_symbols(rest, at));
            let space = late.or_else(|| spaces().next());
            let cut = space
                .filter(|&at| !rest[..at].trim().is_empty())
                .or_else(|| before_operator(rest, end))
                .unwrap_or(end.max(rest.chars().next().map_or(0, char::len_utf8)));
            lines.push(rest[..cut].trim_end().to_owned());
            rest = rest[cut..].trim_start_matches(' ');
        }
        lines.push(rest.to_owned());
    }
    lines
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn prose_breaks_at_spaces_and_keeps_a_value_with_its_unit() {
        assert_eq!(wrap("a force of 35\u{a0}kN acts", 13), ["a force of", "35\u{a0}kN acts"]);
        assert_eq!(wrap("we must solve K d = f", 15), ["we must solve", "K d = f"]);
        assert_eq!(wrap("abcdefg", 3), ["abc", "def", "g"]);
    }

    #[test]
    fn a_formula_in_prose_stays_on_one_line() {
        for formula in ["K T = f", "r = K d − f", "F = k′ d′ − z′"] {
            let text = format!("So we must now go on to write {formula} for each of them.");
            assert!((30..60).all(|room| wrap(&text, room).iter().any(|line| line.contains(formula))), "{formula}");
        }
    }

    #[test]
    fn a_narrow_character_is_one_cell_wide() {
        assert!((' '..=char::MAX).filter(|&c| is_narrow(c)).all(|c| c.width() == Some(1)));
    }
}
