//! Sets a formula as MathML. It reads the line that the terminal shows, so the two cannot disagree.

use super::words::{escaped, inline};
use crate::text::{plain_of_lowered, plain_of_raised};

/// Brackets inside this many others are left as plain signs.
const DEEPEST: usize = 16;

#[derive(Debug, Clone, PartialEq)]
enum Piece {
    /// Something that can be multiplied, with the same again without its brackets, for a fraction or a root.
    Factor {
        whole: String,
        bare: String,
    },
    /// Words, or a unit.
    Words(String),
    Sign(char),
    Space,
}

fn factor(markup: String) -> Piece {
    Piece::Factor { bare: markup.clone(), whole: markup }
}

fn tag(name: &str, text: &str) -> String {
    format!("<{name}>{}</{name}>", escaped(text))
}

fn is_letter(c: char) -> bool {
    (c.is_alphabetic() || c == '\u{304}') && plain_of_raised(c).or(plain_of_lowered(c)).is_none()
}

fn letter(text: &str) -> String {
    match text.strip_suffix('\u{304}').or(text.eq("ū").then_some("u")).or(text.eq("ȳ").then_some("y")) {
        Some(base) => format!("<mover accent=\"true\">{}<mo>¯</mo></mover>", tag("mi", base)),
        None => tag("mi", text),
    }
}

/// The letters of a word, each with its bar.
fn letters(word: &str) -> Vec<&str> {
    let starts: Vec<usize> = word
        .char_indices()
        .filter(|&(at, c)| at == 0 || c != '\u{304}')
        .map(|(at, _)| at)
        .chain([word.len()])
        .collect();
    starts.windows(2).map(|pair| &word[pair[0]..pair[1]]).collect()
}

struct Reader<'a>(&'a str);

impl<'a> Reader<'a> {
    fn take(&mut self, belongs: impl Fn(char) -> bool) -> &'a str {
        let (taken, rest) = self.0.split_at(self.0.find(|c| !belongs(c)).unwrap_or(self.0.len()));
        self.0 = rest;
        taken
    }

    fn skip(&mut self, c: char) -> bool {
        self.0.strip_prefix(c).map(|rest| self.0 = rest).is_some()
    }

    /// Adds any indices, lowered or in square brackets, and any power.
    fn scripted(&mut self, base: String, mut lower: String) -> String {
        let mut upper = String::from(if self.skip('*') { "*" } else { "" });
        for _ in 0..2 {
            lower.extend(self.take(|c| plain_of_lowered(c).is_some()).chars().filter_map(plain_of_lowered));
            upper.extend(self.take(|c| plain_of_raised(c).is_some()).chars().filter_map(plain_of_raised));
        }
        if let Some((indices, rest)) =
            self.0.strip_prefix('[').and_then(|rest| rest.split_once(']')).filter(|(indices, _)| !indices.contains(' '))
        {
            lower += &format!("{}{indices}", if lower.is_empty() { "" } else { "," });
            self.0 = rest;
        }
        match [lower, upper].map(|script| (!script.is_empty()).then(|| tag("mn", &script.replace('-', "−")))) {
            [None, None] => base,
            [Some(lower), None] => format!("<msub>{base}{lower}</msub>"),
            [None, Some(upper)] => format!("<msup>{base}{upper}</msup>"),
            [Some(lower), Some(upper)] => format!("<msubsup>{base}{lower}{upper}</msubsup>"),
        }
    }

    fn number(&mut self) -> Piece {
        let mut digits = self.take(|c| c.is_ascii_digit()).to_owned();
        if self.0.strip_prefix(['.', ',']).is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit())) {
            digits += self.take(|c| c == '.' || c == ',');
            digits += self.take(|c| c.is_ascii_digit());
        }
        let mut markup = self.scripted(tag("mn", &digits), String::new());
        if self.0.starts_with("×10") && self.skip('×') {
            let ten = tag("mn", self.take(|c| c.is_ascii_digit()));
            markup = format!("<mrow>{markup}<mo>×</mo>{}</mrow>", self.scripted(ten, String::new()));
        }
        factor(markup)
    }

    /// `EA` is a product and `σx` has an index; `cos` and `far` are words.
    fn word(&mut self) -> Piece {
        let word = self.take(is_letter);
        let parts = letters(word);
        let rest = &word[parts[0].len()..];
        let is_index = !rest.is_empty() && (rest.chars().all(|c| "xyz".contains(c)) || ["max", "min"].contains(&rest));
        if is_index && !["by", "my", "czy", "dx", "dy"].contains(&word) {
            return factor(self.scripted(letter(parts[0]), rest.into()));
        }
        let is_word = parts.len() > 1 && rest.chars().all(|c| c.is_lowercase() && c < '\u{300}') && word < "\u{300}";
        if is_word && !self.0.starts_with(['/', '·', '[', '(']) {
            return Piece::Words(self.scripted(tag("mtext", word), String::new()));
        }
        let (last, first) = if is_word {
            (tag("mi", word), &[][..])
        } else {
            (letter(parts[parts.len() - 1]), &parts[..parts.len() - 1])
        };
        factor(format!(
            "<mrow>{}{}</mrow>",
            first.iter().map(|part| letter(part)).collect::<String>(),
            self.scripted(last, String::new())
        ))
    }

    fn piece(&mut self, depth: usize) -> Option<Piece> {
        let c = self.0.chars().next().filter(|&c| c != ')' || depth == 0)?;
        if c.is_ascii_digit() {
            return Some(self.number());
        } else if is_letter(c) {
            return Some(self.word());
        }
        self.skip(c);
        Some(match c {
            ' ' => Piece::Space,
            '\u{a0}' => {
                let unit = self.take(|c| !" ,;:)".contains(c));
                Piece::Words(format!("<mtext>\u{a0}{}</mtext>", escaped(unit)))
            }
            '(' if depth < DEEPEST => {
                let bare = format!("<mrow>{}</mrow>", joined(&self.pieces(depth + 1)).concat());
                let close = if self.skip(')') { "<mo>)</mo>" } else { "" };
                let closed = format!("<mrow><mo>(</mo>{bare}{close}</mrow>");
                let whole = self.scripted(closed.clone(), String::new());
                Piece::Factor { bare: if whole == closed { bare } else { whole.clone() }, whole }
            }
            '√' if depth < DEEPEST && self.0.starts_with(|c: char| c == '(' || c.is_ascii_digit() || is_letter(c)) => {
                match self.piece(depth + 1)? {
                    Piece::Factor { bare, .. } | Piece::Words(bare) => factor(format!("<msqrt>{bare}</msqrt>")),
                    other => other,
                }
            }
            '∂' => factor(tag("mi", "∂")),
            _ => Piece::Sign(c),
        })
    }

    /// A slash stands over the product before it and the factors that follow it at once.
    fn pieces(&mut self, depth: usize) -> Vec<Piece> {
        let flat: Vec<Piece> = std::iter::from_fn(|| self.piece(depth)).collect();
        let is_factor = |piece: &&Piece| matches!(piece, Piece::Factor { .. });
        let (mut pieces, mut at): (Vec<Piece>, _) = (Vec::new(), 0);
        while let Some(piece) = flat.get(at) {
            let over = pieces.iter().rev().take_while(|piece| is_factor(piece) || **piece == Piece::Sign('·')).count();
            let under = flat[at + 1..].iter().take_while(is_factor).count();
            if *piece == Piece::Sign('/') && over > 0 && under > 0 {
                let part = |run: &[Piece]| match run {
                    [Piece::Factor { bare, .. }] => bare.clone(),
                    _ => format!("<mrow>{}</mrow>", joined(run).concat()),
                };
                let top = part(&pieces.split_off(pieces.len() - over));
                pieces.push(factor(format!("<mfrac>{top}{}</mfrac>", part(&flat[at + 1..=at + under]))));
                at += under;
            } else {
                pieces.push(piece.clone());
            }
            at += 1;
        }
        pieces
    }
}

/// Markup in parts, between which a line may break.
fn joined(pieces: &[Piece]) -> Vec<String> {
    let mut parts = vec![String::new()];
    for (at, piece) in pieces.iter().enumerate() {
        let is_spaced = |at: usize| pieces.get(at) == Some(&Piece::Space);
        let is_infix = |at: usize| {
            matches!(pieces.get(at), Some(Piece::Sign(c)) if "=+−≈≤≥<>→".contains(*c))
                && at > 0
                && is_spaced(at - 1)
                && is_spaced(at + 1)
        };
        let markup = match piece {
            Piece::Factor { whole, .. } | Piece::Words(whole) => whole.clone(),
            Piece::Sign(c) if is_infix(at) => {
                format!("<mo lspace=\"0.28em\" rspace=\"0.28em\">{}</mo>", escaped(&c.to_string()))
            }
            Piece::Sign('·') => "<mo lspace=\"0.1em\" rspace=\"0.1em\">·</mo>".into(),
            Piece::Sign(c) => format!("<mtext>{}</mtext>", inline(&c.to_string())),
            Piece::Space if is_infix(at + 1) || (at > 0 && is_infix(at - 1)) => String::new(),
            Piece::Space => "<mspace width=\"0.3em\"/>".into(),
        };
        let last = parts.len() - 1;
        parts[last] += &markup;
        parts.extend((*piece == Piece::Space && !(at > 0 && is_infix(at - 1))).then(String::new));
    }
    parts
}

pub(super) fn formula(text: &str) -> String {
    let parts = joined(&Reader(text).pieces(0));
    parts.iter().map(|part| format!("<math displaystyle=\"true\">{part}</math>")).collect::<Vec<_>>().join("<wbr>")
}
